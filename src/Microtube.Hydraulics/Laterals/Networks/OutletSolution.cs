using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>One outlet of a solved pipe, and the segment that feeds it.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class OutletSolution
{
    internal OutletSolution() { }

    /// <summary>The outlet's number on its pipe, counted from 1.</summary>
    public int Number { get; internal init; }

    /// <summary>Its distance along the pipe.</summary>
    public Length Distance { get; internal init; }

    /// <summary>The pipe's height there, above the pipe at the inlet.</summary>
    public Length Elevation { get; internal init; }

    /// <summary>The gauge pressure in the pipe. The emitter sees this less the outlet rise.</summary>
    public Pressure Pressure { get; internal init; }

    /// <summary>The flow out of it.</summary>
    public VolumeFlow Flow { get; internal init; }

    /// <summary>The water's temperature there and in the segment, or null for a fluid that has none.</summary>
    public Temperature? Temperature { get; internal init; }

    /// <summary>
    /// The flow in the segment: that of this outlet and of all beyond it. With a footer it may be negative, where water
    /// runs toward the inlet; the losses are then those along its way.
    /// </summary>
    public VolumeFlow SegmentFlow { get; internal init; }

    /// <summary>The segment's bore.</summary>
    public Length SegmentDiameter { get; internal init; }

    /// <summary>The mean velocity in the segment, with the sign of its flow.</summary>
    public Speed SegmentVelocity =>
        Speed.FromMetersPerSecond(SegmentFlow.CubicMetersPerSecond / Physics.Area(SegmentDiameter.Meters));

    /// <summary>The segment's Reynolds number.</summary>
    public double SegmentReynolds { get; internal init; }

    /// <summary>The segment's Darcy friction factor, or 0 where the water is still.</summary>
    public double FrictionFactor { get; internal init; }

    /// <summary>The pressure lost to friction along the segment.</summary>
    public Pressure FrictionLoss { get; internal init; }

    /// <summary>The pressure lost in passing this outlet's insertion.</summary>
    public Pressure InsertionLoss { get; internal init; }

    /// <summary>The number, distance, flow and pressure.</summary>
    public override string ToString()
    {
        UnitSet units = UnitSet.Metric;
        string flow = units.Flow.Text(Flow.CubicMetersPerSecond);
        string pressure = units.Pressure.Text(Pressure.Pascals);
        return Invariant($"No. {Number} at {units.Distance.Text(Distance.Meters)}: {flow} at {pressure}");
    }

    /// <summary>The pipe's flow is worth a column where it may run either way.</summary>
    internal static SummaryTable Table(
        IReadOnlyList<OutletSolution> outlets,
        string name,
        UnitSet units,
        bool showsPipeFlow = false
    ) =>
        new(
            [
                name,
                units.Distance.Title("Distance"),
                units.Distance.Title("Elevation"),
                units.Pressure.Title("Pressure"),
                units.Flow.Title("Flow"),
                .. showsPipeFlow ? [units.Flow.Title("Pipe flow")] : Array.Empty<string>(),
                "Pipe Re",
            ],
            outlets.Count,
            i => outlets[i].Cells(units, showsPipeFlow)
        );

    private string[] Cells(UnitSet units, bool showsPipeFlow) =>
        [
            Invariant($"{Number}"),
            units.Distance.Number(Distance.Meters),
            units.Distance.Number(Elevation.Meters),
            units.Pressure.Number(Pressure.Pascals),
            units.Flow.Number(Flow.CubicMetersPerSecond),
            .. showsPipeFlow ? [units.Flow.Number(SegmentFlow.CubicMetersPerSecond)] : Array.Empty<string>(),
            Invariant($"{SegmentReynolds:F0}"),
        ];
}
