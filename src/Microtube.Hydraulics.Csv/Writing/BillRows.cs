using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>The table of a bill of materials, starting with its header.</summary>
internal static class BillRows
{
    public static IEnumerable<object?[]> Of(BillOfMaterials bill, UnitSet units)
    {
        double? Distance(Length? length) => length is { } given ? WrittenCell.Distance(given, units) : null;

        yield return
        [
            "Kind",
            "Item",
            "Used for",
            "Count",
            units.Distance.Title("Length"),
            units.Distance.Title("Length to buy"),
            units.Distance.Title("Roll length"),
            "Rolls",
            $"Price (each or per {units.Distance.Symbol})",
            "Cost",
        ];
        foreach (BillItem item in bill.Items)
        {
            double? price = item.Length is null ? item.UnitPrice : item.UnitPrice * units.Distance.SiPerUnit;
            yield return
            [
                item.Kind.ToString(),
                item.NameIn(units.Kind),
                string.Join(", ", item.UsedFor),
                item.Count,
                Distance(item.Length),
                Distance(item.LengthToBuy),
                Distance(item.RollLength),
                item.Rolls,
                price is null ? null : WrittenCell.Tidy(price.Value),
                item.Cost is { } cost ? WrittenCell.Tidy(cost) : null,
            ];
        }
    }
}
