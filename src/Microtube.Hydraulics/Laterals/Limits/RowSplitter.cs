using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Splits a row into two laterals that leave one manifold, midway between two outlets or at an end.</summary>
internal static class RowSplitter
{
    public static ManifoldPosition FindBest(Lateral row, double inlet)
    {
        if (row.Layout.Data.Sections.DistinctBy(section => section.Bore).Count() > 1)
        {
            throw new DesignException(
                $"The row tapers, which suits water from one end only. Give it one bore to place a manifold on it."
            );
        }

        int best = PlaceSearch.FindBest(row.OutletCount, behind => Split(row, behind, inlet).Evenness);
        return Split(row, best, inlet);
    }

    /// <summary>The distance that has so many outlets behind it.</summary>
    public static double PlacePast(PipeLayout pipe, int outlets) =>
        outlets == 0 ? 0 : (pipe.Distances[outlets - 1] + pipe.Distances[Math.Min(outlets, pipe.OutletCount - 1)]) / 2;

    /// <summary>The row with so many of its outlets behind the manifold.</summary>
    public static ManifoldPosition Split(Lateral row, int behind, double inlet)
    {
        double[] distances = row.Layout.Distances;
        double place = PlacePast(row.Layout, behind);

        LateralSolution? Solved(int[] outlets, int direction) =>
            outlets.Length == 0 ? null : (LateralSolution)Part(row, place, outlets, direction).SolveAt(inlet);
        LateralSolution? backward = Solved([.. Enumerable.Range(0, behind).Reverse()], direction: -1);
        LateralSolution? forward = Solved([.. Enumerable.Range(behind, distances.Length - behind)], direction: 1);
        return new(row, place, backward, forward);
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
                Sections = [section],
                LeadIn = away[0],
                Ground = GroundAlong(data.Ground, place, away, direction),
            },
            nameof(row)
        );
        return row.On(layout, outlets);
    }

    /// <summary>The ground as a slope, or as a profile with a point at each outlet.</summary>
    private static Ground GroundAlong(Ground ground, double place, double[] away, int direction)
    {
        if (ground is SlopingGround even)
        {
            return new SlopingGround((direction * even.Slope) + 0.0);
        }

        return new SurveyedGround(
            away.Prepend(0)
                .Select(meters =>
                    (Length.FromMeters(meters), Length.FromMeters(ground.Elevation(place + (direction * meters))))
                )
        );
    }
}
