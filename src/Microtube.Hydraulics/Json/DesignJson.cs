using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Json;

/// <summary>The fields of designs, plans, ranges and searches.</summary>
internal static class DesignJson
{
    public static JsonFields? Add(JsonFields json, object value) =>
        value switch
        {
            MicrotubeDesign design => json.Add("tubing", design.Tubing)
                .Add("inletPressure", design.InletPressure)
                .Add("variationOverTarget", design.VariationOverTarget)
                .Add("totalTubing", design.TotalTubing)
                .List("tubeLengths", design.TubeLengths)
                .List("conditions", design.Conditions)
                .Add("solution", design.NetworkSolution),
            CutPlan plan => json.Add("tubing", plan.Tubing)
                .Add("inletPressure", plan.InletPressure)
                .Add("variationOverTarget", plan.VariationOverTarget)
                .Add("worstFlowError", plan.WorstFlowError)
                .Add("totalTubing", plan.TotalTubing)
                .List("counts", plan.CutCounts)
                .List("runs", plan.Runs)
                .List("conditions", plan.Conditions)
                .Add("solution", plan.NetworkSolution),
            CutCount tally => json.Add("length", tally.Length).Add("count", tally.Count),
            CutRun run => json.Add("lateralNumber", run.LateralNumber)
                .Add("firstOutletNumber", run.FirstOutletNumber)
                .Add("lastOutletNumber", run.LastOutletNumber)
                .Add("count", run.Count)
                .Add("length", run.Length),
            OperatingRange<LateralSolution> range => Range(json, range),
            OperatingRange<SubunitSolution> range => Range(json, range),
            OperatingRange<FarmSolution> range => Range(json, range),
            OperatingRangeTable<LateralSolution> table => json.List("ranges", table.Ranges),
            OperatingRangeTable<SubunitSolution> table => json.List("ranges", table.Ranges),
            OperatingRangeTable<FarmSolution> table => json.List("ranges", table.Ranges),
            LongestLateralTable table => json.Add("limit", table.Limit).List("entries", table.Entries),
            LongestLateral entry => json.Add("inletPressure", entry.InletPressure)
                .Add("spacing", entry.Spacing)
                .Add("slope", entry.Slope)
                .Add("outletCount", entry.OutletCount)
                .Add("length", entry.Length)
                .Add("inletFlow", entry.InletFlow),
            ManifoldPosition position => json.Add("distance", position.Distance)
                .Add("pressureVariation", position.PressureVariation)
                .Add("uniformity", position.Uniformity)
                .Add("backward", position.Backward)
                .Add("forward", position.Forward),
            FooterChoice choice => json.Add("innerDiameter", choice.InnerDiameter).Add("flush", choice.Flush),
            PipeChoice<Lateral> choice => Choice(json, choice),
            PipeChoice<Subunit> choice => Choice(json, choice),
            PipeChoice<Farm> choice => Choice(json, choice),
            PipeRun run => json.Add("pipe", run.PipeName)
                .Add("firstOutletNumber", run.FirstOutletNumber)
                .Add("lastOutletNumber", run.LastOutletNumber)
                .Add("size", run.Size)
                .Add("length", run.Length)
                .Add("cost", run.Cost),
            _ => null,
        };

    private static JsonFields Range<TSolution>(JsonFields json, OperatingRange<TSolution> range)
        where TSolution : NetworkSolution
    {
        JsonFields Point(string name, TSolution? point) =>
            point is null ? json.Add(name, point) : json.Object(name, own => SolutionJson.Point(own, point));

        json.Add("maxFlowVariation", range.MaxFlowVariation)
            .Add("fluid", range.Fluid)
            .Add("lowestSearched", range.LowestSearched)
            .Add("highestSearched", range.HighestSearched)
            .Add("exists", range.Exists);
        Point("minimum", range.Minimum);
        Point("optimum", range.Optimum);
        return Point("maximum", range.Maximum);
    }

    private static JsonFields Choice<TNetwork>(JsonFields json, PipeChoice<TNetwork> choice)
        where TNetwork : Network =>
        json.Add("cost", choice.Cost)
            .Add("lowerBound", choice.LowerBound)
            .Add("isProvenCheapest", choice.IsProvenCheapest)
            .Add("gap", choice.Gap)
            .List("materials", choice.Materials)
            .List("solutions", choice.Solutions);
}
