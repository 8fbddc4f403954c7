using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.Subunits;

/// <summary>A manifold and where it is fed, as one or two pipes that start at the feed.</summary>
internal sealed class Manifold(PipeLayout layout, double? feed = null)
{
    private const int Backward = -1;
    private const int Forward = 1;

    /// <summary>The share by which rounding may part two distances that are meant to be the same.</summary>
    private const double Rounding = 1e-12;

    public PipeLayout Layout => layout;

    /// <summary>How far along the manifold it is fed.</summary>
    public double Feed => feed ?? 0;

    /// <summary>Each arm, with the take-offs on it in the order that water reaches them.</summary>
    public (PipeLayout Layout, int[] TakeOffs)[] Arms => field ??= FindArms();

    /// <summary>The height of a take-off above the feed.</summary>
    public double Height(int takeOff) => HeightAt(layout.Distances[takeOff]);

    public Manifold FedAt(Length distance)
    {
        double farthest = layout.Data.Length * (1 + Rounding);
        double meters = Guard.Between(distance, 0, farthest);
        return new(layout, meters > 0 ? meters : null);
    }

    /// <summary>Another pipe that is fed at the same place.</summary>
    public Manifold Along(PipeLayout other) =>
        feed is null ? new(other) : new Manifold(other).FedAt(Length.FromMeters(Feed));

    private double HeightAt(double distance) =>
        layout.Data.Ground.Elevation(distance) - layout.Data.Ground.Elevation(Feed);

    private (PipeLayout Layout, int[] TakeOffs)[] FindArms()
    {
        int[] takeOffs = [.. Enumerable.Range(0, layout.OutletCount)];
        if (feed is null)
        {
            return [(layout, takeOffs)];
        }

        int countBeforeFeed = layout.Distances.Count(distance => distance < Feed * (1 - Rounding));
        int[] before = takeOffs[..countBeforeFeed];
        int[] after = takeOffs[countBeforeFeed..];
        Array.Reverse(before);

        var arms = new List<(PipeLayout Layout, int[] TakeOffs)>();
        if (before.Length > 0)
        {
            arms.Add((LayOutArm(before, Backward), before));
        }

        if (after.Length > 0)
        {
            arms.Add((LayOutArm(after, Forward), after));
        }

        return [.. arms];
    }

    /// <summary>The pipe from the feed through the take-offs on one side of it.</summary>
    private PipeLayout LayOutArm(int[] takeOffs, int direction)
    {
        var ground = new GroundFrom(layout.Data.Ground, Feed, direction);
        LayoutData arm = layout.Data with { Sections = [.. SectionsOf(takeOffs)], LeadIn = null, Ground = ground };
        return new PipeLayout(arm, nameof(feed));
    }

    /// <summary>Each take-off keeps the bore of its section for the segment that feeds it.</summary>
    private PipeSection[] SectionsOf(int[] takeOffs)
    {
        double[] bores = [.. layout.Data.Bores()];
        double[] gaps = GapsBefore(takeOffs);
        var sections = new List<PipeSection>();
        int first = 0;
        for (int last = 0; last < takeOffs.Length; last++)
        {
            double bore = bores[takeOffs[first]];
            int next = last + 1;
            if (next == takeOffs.Length || bores[takeOffs[next]] != bore)
            {
                sections.Add(new(bore, next - first, double.NaN, gaps[first..next]));
                first = next;
            }
        }

        return [.. sections];
    }

    /// <summary>The pipe to each take-off from the one before it, or from the feed.</summary>
    private double[] GapsBefore(int[] takeOffs)
    {
        double[] gaps = new double[takeOffs.Length];
        double previous = Feed;
        for (int i = 0; i < takeOffs.Length; i++)
        {
            double distance = layout.Distances[takeOffs[i]];
            gaps[i] = Math.Abs(distance - previous);
            previous = distance;
        }

        return gaps;
    }
}
