using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Json;

/// <summary>The fields of bills of materials and of standard pipes.</summary>
internal static class MaterialJson
{
    public static JsonFields? Add(JsonFields json, object value) =>
        value switch
        {
            BillOfMaterials bill => json.Add("cost", bill.Cost)
                .Add("isFullyPriced", bill.IsFullyPriced)
                .Add("copies", bill.Copies)
                .List("items", bill.Items),
            BillItem item => json.Add("kind", item.Kind)
                .Add("name", item.Name)
                .List("usedFor", item.UsedFor)
                .Add("innerDiameter", item.InnerDiameter)
                .Add("count", item.Count)
                .Add("length", item.Length)
                .Add("lengthToBuy", item.LengthToBuy)
                .Add("rollLength", item.RollLength)
                .Add("rolls", item.Rolls)
                .Add("unitPrice", item.UnitPrice)
                .Add("cost", item.Cost),
            PipeSeries series => json.Add("name", series.Name)
                .Add("standard", series.Standard)
                .Add("source", series.Source)
                .List("pipes", series.Pipes),
            StandardPipe pipe => json.Add("name", pipe.Name)
                .Add("outerDiameter", pipe.OuterDiameter)
                .Add("wall", pipe.Wall)
                .Add("innerDiameter", pipe.InnerDiameter)
                .Add("pressureRating", pipe.PressureRating)
                .Add("source", pipe.Series.Source),
            _ => null,
        };
}
