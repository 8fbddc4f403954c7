using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.Subunits;

/// <summary>A manifold and where it is fed, as one or two pipes that start at the feed.</summary>
internal sealed class Manifold(PipeLayout layout, double? feed = null)
{
    public PipeLayout Layout => layout;

    /// <summary>How far along the manifold it is fed.</summary>
    public double Feed => feed ?? 0;

    /// <summary>Each arm, with the take-offs on it in the order that water reaches them.</summary>
    public (PipeLayout Layout, int[] TakeOffs)[] Arms =>
        field ??= feed is { } at
            ? [.. new[] { Arm(at, -1), Arm(at, 1) }.OfType<(PipeLayout, int[])>()]
            : [(layout, [.. Enumerable.Range(0, layout.OutletCount)])];

    /// <summary>The height of a take-off above the feed.</summary>
    public double Height(int takeOff) =>
        layout.Data.Ground.Elevation(layout.Distances[takeOff]) - layout.Data.Ground.Elevation(Feed);

    public Manifold FedAt(Length distance) =>
        new(layout, Guard.Between(distance.Meters, 0, layout.Data.Length * (1 + 1e-12), nameof(distance), "m"));

    /// <summary>The take-offs on one side of the feed. Each keeps the bore of its section for the segment that feeds it.</summary>
    private (PipeLayout, int[])? Arm(double at, int direction)
    {
        double[] distances = layout.Distances,
            bores = [.. layout.Data.Bores()];
        int before = distances.Count(distance => distance < at * (1 - 1e-12));
        int[] takeOffs =
        [
            .. direction > 0
                ? Enumerable.Range(before, distances.Length - before)
                : Enumerable.Range(0, before).Reverse(),
        ];
        double[] gaps =
        [
            .. takeOffs.Select(
                (takeOff, i) => Math.Abs(distances[takeOff] - (i == 0 ? at : distances[takeOffs[i - 1]]))
            ),
        ];
        var sections = new List<PipeSection>();
        for (int start = 0, end; start < takeOffs.Length; start = end)
        {
            double bore = bores[takeOffs[start]];
            end = Array.FindIndex(takeOffs, start, takeOff => bores[takeOff] != bore) is >= 0 and int next
                ? next
                : takeOffs.Length;
            sections.Add(new(bore, end - start, double.NaN, gaps[start..end]));
        }

        Ground whole = layout.Data.Ground;
        Ground ground = whole with
        {
            Elevation = distance => whole.Elevation(at + (direction * distance)) - whole.Elevation(at),
        };
        return takeOffs.Length == 0
            ? null
            : (
                new PipeLayout(
                    layout.Data with
                    {
                        Sections = [.. sections],
                        LeadIn = null,
                        Ground = ground,
                    },
                    nameof(at)
                ),
                takeOffs
            );
    }
}
