using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Splits a row into two laterals that leave one manifold, midway between two outlets or at an end.</summary>
internal static class RowSplitter
{
    /// <summary>
    /// A step of the terrain is kept this share of a segment off an outlet, so that rounding cannot cross it.
    /// </summary>
    private const double Clearance = 1e-7;

    public static ManifoldPosition FindBest(Lateral row, double inlet)
    {
        if (row.Layout.Data.Sections.DistinctBy(section => section.Bore).Count() > 1)
        {
            throw new DesignException(
                $"The row tapers, which suits water from one end only. Give it one bore to place a manifold on it."
            );
        }

        (int behind, HydraulicWarning[] doubts) = PlaceSearch.FindBest(row.OutletCount, row.OutletCount, place =>
            Split(row, place, inlet, doubts: [])?.Evenness ?? Evenness.Worst
        );
        ManifoldPosition best = Split(row, behind, inlet, doubts)!;
        foreach (LateralSolution half in best.Both)
        {
            Soundness.Require(half, $"At {Say.Pressure(inlet)}, even the best place for the manifold");
        }

        return best;
    }

    /// <summary>The distance that has so many outlets behind it.</summary>
    public static double PlacePast(PipeLayout pipe, int outlets) =>
        outlets == 0 ? 0 : (pipe.Distances[outlets - 1] + pipe.Distances[Math.Min(outlets, pipe.OutletCount - 1)]) / 2;

    /// <summary>
    /// The row with so many of its outlets behind the manifold, or null where a step of the terrain is higher than the
    /// pipe from the manifold is long.
    /// </summary>
    private static ManifoldPosition? Split(Lateral row, int behind, double inlet, HydraulicWarning[] doubts)
    {
        double[] distances = row.Layout.Distances;
        double place = PlacePast(row.Layout, behind);
        Ground ground = row.Layout.Data.Ground;
        bool isBetweenOutlets = behind > 0 && behind < distances.Length;
        if (
            isBetweenOutlets
            && (ground.IsTooSteep(distances[behind - 1], place) || ground.IsTooSteep(place, distances[behind]))
        )
        {
            return null;
        }

        LateralSolution? Solved(int[] outlets, int direction) =>
            outlets.Length == 0 ? null : (LateralSolution)Part(row, place, outlets, direction).SolveAt(inlet);
        LateralSolution? backward = Solved([.. Enumerable.Range(0, behind).Reverse()], direction: -1);
        LateralSolution? forward = Solved([.. Enumerable.Range(behind, distances.Length - behind)], direction: 1);
        return new(row, place, backward, forward, doubts);
    }

    private static Lateral Part(Lateral row, double place, int[] outlets, int direction)
    {
        LayoutData data = row.Layout.Data;
        double[] away = Array.ConvertAll(outlets, outlet => Math.Abs(row.Layout.Distances[outlet] - place));
        PipeSection section = data.Sections is [{ Gaps: null } even]
            ? even with
            {
                Count = outlets.Length,
            }
            : PipeSection.Listed(data.Sections[0].Bore, away.Select(meters => Length.FromMeters(meters)), start: 0);

        var layout = new PipeLayout(
            data with
            {
                Sections = [section with { Name = data.Sections[0].Name }],
                LeadIn = away[0],
                Ground = GroundAlong(row.Layout, place, outlets, direction),
            },
            nameof(row)
        );
        return row.On(layout, outlets);
    }

    /// <summary>
    /// The ground as a slope, or as a profile with a point at each outlet and each point of the row's own.
    /// </summary>
    private static Ground GroundAlong(PipeLayout row, double place, int[] outlets, int direction)
    {
        Ground ground = row.Data.Ground;
        if (ground is SlopingGround even)
        {
            return new SlopingGround((direction * even.Slope) + 0.0);
        }

        List<(Length, Length)> profile = [];
        void Add(double distance, double elevation) =>
            profile.Add((Length.FromMeters(Math.Abs(distance - place)), Length.FromMeters(elevation)));

        Add(place, ground.Elevation(place));
        double from = place;
        foreach (double to in outlets.Select(outlet => row.Distances[outlet]))
        {
            foreach (GroundPoint point in ground.PointsPassed(from, to))
            {
                double share = Math.Clamp((point.Distance - from) / (to - from), Clearance, 1 - Clearance);
                Add(double.Lerp(from, to, share), point.Elevation);
            }

            Add(to, ground.Elevation(to));
            from = to;
        }

        return new SurveyedGround(profile);
    }
}
