using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Maps;

/// <summary>Lays pipes on a ground, each with its terrain and its route.</summary>
/// <param name="ground">The ground.</param>
/// <param name="plane">The plane that lines are given in.</param>
/// <param name="doubts">The doubts about the map, other than the ground's own.</param>
internal sealed class PipeLayer(Ground ground, LocalPlane plane, IEnumerable<HydraulicWarning> doubts)
{
    private readonly GroundSampler _sampler = ground.In(plane);
    private readonly HydraulicWarning[] _warnings = [.. doubts, .. ground.Warnings];

    /// <summary>The ground's cell, where it is much coarser than the rows.</summary>
    public Length? CoarseCell { get; init; }

    /// <summary>A pipe with outlets at some distances in plan, which ends at the last.</summary>
    public PipeLayout Feeder(PipeKind kind, PlaneLine line, double[] outlets)
    {
        var walk = new GroundWalk(_sampler, line);
        PipeLayout level = kind.At(Array.ConvertAll(outlets, walk.GoTo));
        PlaneLine used = outlets[^1] > PlaneLine.Apart ? line.UpTo(outlets[^1]) : line;
        return level.WithRoute(RouteAlong(used), walk.Profile());
    }

    /// <summary>A row's pipe, with as many outlets as its planted part holds.</summary>
    public PipeLayout Row(PipeKind kind, PlannedRow row, double plantSpacing)
    {
        var line = new PlaneLine([row.Start, row.End]);
        var walk = new GroundWalk(_sampler, line);
        walk.GoTo(row.Planted.From);
        if (!walk.TryUnroll(plantSpacing / 2))
        {
            // Only a gap at the row's very end can stop the first outlet.
            throw _sampler.Gap(plane.ToPosition(row.End));
        }

        double leadIn = walk.Distance;
        int outlets = 1;
        while (walk.TryUnroll(plantSpacing))
        {
            outlets++;
        }

        return kind.Spaced(leadIn, outlets, Length.FromMeters(plantSpacing))
            .WithRoute(RouteAlong(line), walk.Profile());
    }

    /// <summary>The pipe that runs straight from one place to another, along the ground.</summary>
    public double LengthBetween(PlanePoint from, PlanePoint to)
    {
        var line = new PlaneLine([from, to]);
        return new GroundWalk(_sampler, line).GoTo(line.Length);
    }

    private PipeRoute RouteAlong(PlaneLine line) =>
        line.ToRoute(plane).WithGroundAccuracy(ground.Accuracy).WithCoarseCell(CoarseCell).WithWarnings(_warnings);
}
