using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>The tables of a run on a supply, each starting with its header.</summary>
internal static class RunRows
{
    public static IEnumerable<object?[]> Periods(SupplyRun run, UnitSet units)
    {
        yield return
        [
            "Period",
            UnitSet.Hours.Title("Duration"),
            "Fluid",
            units.Celsius.Title("Temperature"),
            units.Pressure.Title("Inlet pressure"),
            units.Flow.Title("Inlet flow"),
            "Variation (%)",
            "In range",
        ];
        foreach ((int index, PeriodOutcome period) in run.Periods.Index())
        {
            yield return
            [
                index + 1,
                WrittenCell.Tidy(period.Duration.Hours),
                period.Fluid.Name,
                WrittenCell.Temperature(period.Fluid.Temperature, units),
                WrittenCell.Pressure(period.InletPressure, units),
                WrittenCell.Flow(period.InletFlow, units),
                period.FlowVariation.Percent,
                period.IsInRange ? "yes" : "no",
            ];
        }
    }

    public static IEnumerable<object?[]> Volumes(IReadOnlyList<Volume> volumes, UnitSet units)
    {
        yield return ["Outlet", units.Volume.Title("Volume")];
        foreach ((int index, Volume volume) in volumes.Index())
        {
            yield return [index + 1, units.Volume.FromSi(volume.CubicMeters)];
        }
    }
}
