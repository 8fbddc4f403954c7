using Microtube.Hydraulics.Results;
using static Microtube.Hydraulics.Charts.PageFrame;
using static Microtube.Hydraulics.Results.SummaryHtml;

namespace Microtube.Hydraulics.Charts;

/// <summary>The part of a report that shows the line under each of some conditions.</summary>
internal static class ConditionSection
{
    private const int MostCurves = 12;

    public static string Of(SolvedCondition[] solved, UnitSet units)
    {
        if (solved.Length == 0)
        {
            return "";
        }

        string[] columns =
        [
            "Condition",
            units.Pressure.Title("Inlet"),
            units.Flow.Title("Mean flow"),
            "Variation (%)",
            "Low-quarter DU (%)",
        ];
        var table = new SummaryTable(columns, solved.Length, index => Row(solved[index], units)) { MaxRows = 100 };

        int stride = (solved.Length + MostCurves - 1) / MostCurves;
        SolvedCondition[] drawn = [.. solved.Where((_, index) => index % stride == 0)];
        string thinned = stride == 1 ? "" : Invariant($"<p>The chart shows one condition in {stride}.</p>");
        return UnbrokenSection(
            "Under each condition",
            WarningsOf(solved, units),
            Table(table),
            Figure(Chart.FlowsUnder(drawn), units, height: 340),
            thinned
        );
    }

    private static string[] Row(SolvedCondition each, UnitSet units) =>
        [
            each.NameIn(units),
            units.Pressure.Number(each.Solution.InletPressure.Pascals),
            units.Flow.Number(each.Solution.MeanFlow.CubicMetersPerSecond),
            UnitSet.Percent.Number(each.Solution.VariationOverTarget.DecimalFractions),
            UnitSet.Percent.Number(each.Solution.Uniformity.LowQuarter.DecimalFractions),
        ];

    /// <summary>Each kind of warning, for the first condition that has it.</summary>
    private static string WarningsOf(SolvedCondition[] solved, UnitSet units)
    {
        IEnumerable<string> messages = solved
            .SelectMany(each => each.Solution.Warnings, (each, warning) => (Name: each.NameIn(units), Warning: warning))
            .DistinctBy(found => found.Warning.Kind)
            .Select(found => $"{found.Name}: {found.Warning.ShownIn(units.Kind).Message}");
        return string.Concat(messages.Select(Warning));
    }
}
