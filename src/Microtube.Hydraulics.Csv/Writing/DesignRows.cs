using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>The tables of a designer's questions, each starting with its header.</summary>
internal static class DesignRows
{
    public static IEnumerable<object?[]> Longest(LongestLateralTable table, UnitSet units)
    {
        yield return
        [
            "Slope (%)",
            units.Pressure.Title("Inlet pressure"),
            units.Distance.Title("Spacing"),
            "Outlets",
            units.Distance.Title("Length"),
            units.Flow.Title("Inlet flow"),
        ];
        foreach (LongestLateral entry in table.Entries)
        {
            yield return
            [
                WrittenCell.Tidy(entry.Slope.Percent),
                WrittenCell.Tidy(WrittenCell.Pressure(entry.InletPressure, units)),
                WrittenCell.Distance(entry.Spacing, units),
                entry.OutletCount,
                WrittenCell.Distance(entry.Length, units),
                WrittenCell.Flow(entry.InletFlow, units),
            ];
        }
    }

    public static IEnumerable<object?[]> Ends(FlushSolution flush, UnitSet units)
    {
        yield return
        [
            "Lateral",
            units.Flow.Title("End flow"),
            units.Velocity.Title("End velocity"),
            UnitSet.Minutes.Title("Travel time"),
        ];
        foreach (OpenEnd end in flush.Ends)
        {
            yield return
            [
                end.LateralNumber,
                WrittenCell.Flow(end.Flow, units),
                units.Velocity.FromSi(end.Velocity.MetersPerSecond),
                end.TravelTime?.Minutes,
            ];
        }
    }

    public static IEnumerable<object?[]> Levels(TankDrain drain, UnitSet units)
    {
        yield return [UnitSet.Hours.Title("Time"), units.Distance.Title("Level"), units.Flow.Title("Flow")];
        foreach (TankLevel point in drain.Levels)
        {
            yield return
            [
                point.Time.Hours,
                WrittenCell.Distance(point.Level, units),
                WrittenCell.Flow(point.Flow, units),
            ];
        }
    }

    public static IEnumerable<object?[]> PlantFlows(PlantTotals<VolumeFlow> plants, UnitSet units) =>
        plants
            .Totals.Select((flow, index) => new object?[] { index + 1, WrittenCell.Flow(flow, units) })
            .Prepend(["Plant", units.Flow.Title("Flow")]);

    public static IEnumerable<object?[]> PlantVolumes(PlantTotals<Volume> plants, UnitSet units) =>
        RunRows.Volumes(plants.Totals, units).Skip(1).Prepend(["Plant", units.Volume.Title("Volume")]);

    public static IEnumerable<object?[]> Position(ManifoldPosition position, UnitSet units) =>
        [
            [
                units.Distance.Title("Distance"),
                "Outlets backward",
                "Outlets forward",
                "Flow variation (%)",
                "Pressure variation (%)",
            ],
            [
                WrittenCell.Distance(position.Distance, units),
                position.Backward?.Lateral.OutletCount ?? 0,
                position.Forward?.Lateral.OutletCount ?? 0,
                position.Uniformity.FlowVariation.Percent,
                position.PressureVariation.Percent,
            ],
        ];
}
