using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Maps;

/// <summary>What a <see cref="FieldPlan"/> shows, and how.</summary>
/// <param name="Network">The pipes.</param>
/// <param name="Solution">What they deliver, if they were solved.</param>
/// <param name="Warnings">The warnings of the result that is shown.</param>
internal sealed record PlanSubject(
    TracedNetwork Network,
    NetworkSolution? Solution,
    IReadOnlyList<HydraulicWarning> Warnings
)
{
    public PlanColor Color { get; init; }

    public string Title { get; init; } = "Plan of the field";

    public UnitSet Units { get; init; } = UnitSet.Metric;

    /// <summary>The edge and the holes of each outline, in the network's plane.</summary>
    public PlanePoint[][][] Outlines { get; init; } = [];

    public GroundSampler? Ground { get; init; }

    public bool HasTubes =>
        Network.Laterals.Any(pipe => pipe.Lateral!.Emitters.Any(each => each.CutLength is not null));

    /// <summary>What each outlet of a lateral is coloured by, or NaN where it has no such value.</summary>
    public double[] ValuesOn(TracedPipe pipe)
    {
        int count = pipe.Layout.OutletCount;
        return Color switch
        {
            PlanColor.CutLength =>
            [
                .. pipe.Lateral!.Emitters.Select(emitter => emitter.CutLength?.Meters ?? double.NaN),
            ],
            PlanColor.Flow when !pipe.IsClosed =>
            [
                .. Solution!.FlowsInCubicMetersPerSecond.Slice(pipe.FirstOutlet, count),
            ],
            PlanColor.Pressure when !pipe.IsClosed => [.. Solution!.PressuresInPascals.Slice(pipe.FirstOutlet, count)],
            _ => [.. Enumerable.Repeat(double.NaN, count)],
        };
    }

    /// <summary>The scale for some such values, or null where the rows are not coloured.</summary>
    public ColorScale? ScaleFor(IEnumerable<double> values) =>
        Color switch
        {
            PlanColor.CutLength => ColorScale.OfLengths("Cut length", Units.TubeLength, values),
            PlanColor.Flow => ColorScale.OfBands("Flow", Units.Flow, values),
            PlanColor.Pressure => ColorScale.OfBands("Pressure", Units.Pressure, values),
            _ => null,
        };
}
