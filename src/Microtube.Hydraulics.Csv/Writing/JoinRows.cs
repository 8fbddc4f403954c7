using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Csv;

/// <summary>The tables of footers, each starting with its header.</summary>
internal static class JoinRows
{
    public static IEnumerable<object?[]> OfBlock(SubunitSolution solution, UnitSet units) =>
        solution.Joins.Select(join => Cells(join, lateralsBefore: 0, units)).Prepend(Header(units));

    public static IEnumerable<object?[]> OfFarm(FarmSolution solution, UnitSet units)
    {
        yield return ["Branch", .. Header(units)];

        int lateralsBefore = 0;
        foreach (BranchSolution branch in solution.Branches)
        {
            foreach (FooterJoin join in (branch.Solution as SubunitSolution)?.Joins ?? [])
            {
                yield return [branch.Name, .. Cells(join, lateralsBefore, units)];
            }

            // The branches of a further main follow it, and count their own laterals.
            if (branch.Solution is SubunitSolution or LateralSolution)
            {
                lateralsBefore += branch.Solution.LateralSolutions.Count;
            }
        }
    }

    public static IEnumerable<object?[]> Choice(FooterChoice choice, UnitSet units)
    {
        string title = units.Bore.Title("Footer bore");
        double bore = WrittenCell.Tidy(units.Bore.FromSi(choice.InnerDiameter.Meters));
        return DesignRows
            .Ends(choice.Flush, units)
            .Select(object?[] (row, index) => [.. row, index == 0 ? title : bore]);
    }

    private static object?[] Header(UnitSet units) =>
        [
            "Lateral",
            "Side",
            units.Pressure.Title("Footer pressure"),
            units.Flow.Title("Tail flow into the footer"),
            units.Velocity.Title("Tail velocity"),
            units.Flow.Title("Footer flow"),
            "Meeting outlet",
            units.Distance.Title("Meeting distance"),
        ];

    private static object?[] Cells(FooterJoin join, int lateralsBefore, UnitSet units) =>
        [
            lateralsBefore + join.LateralNumber,
            join.Side.ToString(),
            WrittenCell.Pressure(join.Pressure, units),
            WrittenCell.Flow(join.TailFlow, units),
            units.Velocity.FromSi(join.TailVelocity.MetersPerSecond),
            WrittenCell.Flow(join.FooterFlow, units),
            join.MeetingOutletNumber,
            join.MeetingDistance is { } distance ? WrittenCell.Distance(distance, units) : null,
        ];
}
