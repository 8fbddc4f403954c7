using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Csv;

/// <summary>The tables of farms and of chosen pipes, each starting with its header.</summary>
internal static class FarmRows
{
    public static IEnumerable<object?[]> Branches(FarmSolution solution, UnitSet units)
    {
        yield return
        [
            "Branch",
            units.Distance.Title("Distance"),
            units.Pressure.Title("Pressure in the main"),
            units.Pressure.Title("Pressure after valves"),
            units.Flow.Title("Flow"),
            "Flow variation (%)",
        ];
        foreach (BranchSolution branch in solution.Branches)
        {
            yield return
            [
                branch.Name,
                WrittenCell.Distance(branch.Distance, units),
                WrittenCell.Pressure(branch.TakeOff.Pressure, units),
                branch.Solution is null ? null : WrittenCell.Pressure(branch.Solution.InletPressure, units),
                WrittenCell.Flow(branch.TakeOff.Flow, units),
                branch.Solution?.Uniformity.FlowVariation.Percent,
            ];
        }
    }

    public static IEnumerable<object?[]> PipePressures(NetworkSolution solution, UnitSet units)
    {
        yield return ["Extreme", units.Pressure.Title("Pressure"), "Pipe", units.Distance.Title("Distance")];
        yield return ["Least", .. PlaceCells(solution.LeastPipePressure, units)];
        yield return ["Greatest", .. PlaceCells(solution.GreatestPipePressure, units)];
        if (solution is FarmSolution farm)
        {
            yield return ["Greatest at rest", .. PlaceCells(farm.GreatestPressureAtRest, units)];
        }
    }

    public static IEnumerable<object?[]> Shifts(ShiftRun run, UnitSet units)
    {
        yield return
        [
            "Shift",
            UnitSet.Hours.Title("Duration"),
            units.Pressure.Title("Inlet pressure"),
            units.Flow.Title("Flow"),
            "Low-quarter DU (%)",
            units.Volume.Title("Volume"),
            "Power (kW)",
            "Energy (kWh)",
            .. PlaceTitles("Least", units),
            .. PlaceTitles("Greatest", units),
        ];
        foreach (ShiftOutcome outcome in run.Shifts)
        {
            yield return
            [
                outcome.Shift.Name,
                WrittenCell.Tidy(outcome.Shift.Duration.Hours),
                WrittenCell.Pressure(outcome.Solution.InletPressure, units),
                WrittenCell.Flow(outcome.Solution.InletFlow, units),
                outcome.Solution.Uniformity.LowQuarter.Percent,
                units.Volume.FromSi(outcome.Volume.CubicMeters),
                (double?)outcome.Power?.Kilowatts,
                outcome.Energy?.KilowattHours,
                .. PlaceCells(outcome.Solution.LeastPipePressure, units),
                .. PlaceCells(outcome.Solution.GreatestPipePressure, units),
            ];
        }
    }

    public static IEnumerable<object?[]> Duties(PumpDuty duty, UnitSet units) =>
        [
            ["Shift", units.Flow.Title("Flow"), units.Distance.Title("Head"), "Governing branch"],
            .. duty.Shifts.Select(each =>
                new object?[]
                {
                    each.Shift.Name,
                    WrittenCell.Flow(each.Flow, units),
                    WrittenCell.Distance(each.Head, units),
                    each.GoverningBranchName,
                }
            ),
        ];

    public static IEnumerable<object?[]> Materials(IEnumerable<PipeRun> runs, UnitSet units)
    {
        yield return
        [
            "Pipe",
            "First outlet",
            "Last outlet",
            "Name",
            units.Bore.Title("Inner diameter"),
            units.Distance.Title("Length"),
            "Cost",
        ];
        foreach (PipeRun run in runs)
        {
            double bore = WrittenCell.Tidy(units.Bore.FromSi(run.Size.InnerDiameter.Meters));
            yield return
            [
                run.PipeName,
                run.FirstOutletNumber,
                run.LastOutletNumber,
                run.Size.Name,
                bore,
                WrittenCell.Distance(run.Length, units),
                WrittenCell.Tidy(run.Cost),
            ];
        }
    }

    private static object?[] PlaceTitles(string extreme, UnitSet units) =>
        [units.Pressure.Title($"{extreme} pipe pressure"), $"{extreme} in", units.Distance.Title($"{extreme} at")];

    private static object?[] PlaceCells(PipePressure place, UnitSet units) =>
        [WrittenCell.Pressure(place.Pressure, units), place.PipeName, WrittenCell.Distance(place.Distance, units)];
}
