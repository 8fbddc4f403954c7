namespace Microtube.Hydraulics.Maps;

/// <summary>Surveyed points, with the ground linear on their Delaunay triangles.</summary>
internal sealed class SurveyedSurface : Surface
{
    /// <summary>Metres. Elevations at one place that differ by more are a mistake, and not scatter.</summary>
    private const double MostDisagreement = 0.5;

    private readonly LatticePoint[] _points;
    private readonly double[] _elevations;
    private readonly Triangulation _triangles;

    // A square grid over the points holds a triangle near each of its cells, from which a walk is short.
    private readonly PlanePoint _least;
    private readonly PlanePoint _extent;
    private readonly int _side;
    private readonly int[] _nearTriangles;

    /// <param name="plane">The plane, which reaches every point.</param>
    /// <param name="points">Where each elevation was measured.</param>
    /// <param name="elevations">In metres.</param>
    public SurveyedSurface(LocalPlane plane, PlanePoint[] points, double[] elevations)
        : base(plane)
    {
        (_points, _elevations) = MergeRepeats(plane, points, elevations);
        _triangles = Triangulation.Of(_points)
            ?? throw new ArgumentException(
                "The ground needs at least 3 surveyed points that do not lie in a line.",
                nameof(points)
            );
        _least = new(points.Min(point => point.X), points.Min(point => point.Y));
        _extent = new PlanePoint(points.Max(point => point.X), points.Max(point => point.Y)) - _least;
        _side = (int)Math.Ceiling(Math.Sqrt(_points.Length));
        _nearTriangles = FindNearTriangles();
    }

    public override double? CellSize => null;

    public override double ElevationAt(PlanePoint point)
    {
        if (!(point.Length <= LocalPlane.Reach + EdgeTolerance))
        {
            return double.NaN;
        }

        var place = LatticePoint.Nearest(point);
        int triangle = Locate(point);
        if (_triangles.IsOuter(triangle))
        {
            (double distance, double elevation) = NearestOnHull(triangle, point);
            return distance <= EdgeTolerance ? elevation : double.NaN;
        }

        (int a, int b, int c) = _triangles.Corners(triangle);
        double whole = LatticePoint.Turn(_points[a], _points[b], _points[c]);
        double shareOfB = LatticePoint.Turn(_points[c], _points[a], place) / whole;
        double shareOfC = LatticePoint.Turn(_points[a], _points[b], place) / whole;
        return _elevations[a]
            + (shareOfB * (_elevations[b] - _elevations[a]))
            + (shareOfC * (_elevations[c] - _elevations[a]));
    }

    public override string ExplainGap(PlanePoint point)
    {
        double distance = NearestOnHull(Locate(point), point).Distance;
        return Invariant($"That is {distance:#,0.##} m outside the surveyed points. Add a point there, or beyond it.");
    }

    private static (LatticePoint[] Points, double[] Elevations) MergeRepeats(
        LocalPlane plane,
        PlanePoint[] points,
        double[] elevations
    )
    {
        Dictionary<LatticePoint, (double First, double Sum, int Count)> places = new(points.Length);
        for (int index = 0; index < points.Length; index++)
        {
            var place = LatticePoint.Nearest(points[index]);
            double elevation = elevations[index];
            (double first, double sum, int count) = places.GetValueOrDefault(place, (elevation, 0, 0));
            if (Math.Abs(elevation - first) > MostDisagreement)
            {
                throw new ArgumentException(
                    Invariant($"Two points at {plane.ToPosition(points[index])} have the elevations {first:0.###} m ")
                        + Invariant($"and {elevation:0.###} m. Remove the wrong one, or give positions more decimals."),
                    nameof(points)
                );
            }

            places[place] = (first, sum + elevation, count + 1);
        }

        return ([.. places.Keys], [.. places.Values.Select(place => place.Sum / place.Count)]);
    }

    private int[] FindNearTriangles()
    {
        int[] near = new int[_side * _side];
        int triangle = 0;
        for (int row = 0; row < _side; row++)
        {
            for (int step = 0; step < _side; step++)
            {
                int column = row % 2 == 0 ? step : _side - 1 - step;
                var fromLeast = new PlanePoint((column + 0.5) * _extent.X, (row + 0.5) * _extent.Y) * (1.0 / _side);
                triangle = _triangles.Locate(LatticePoint.Nearest(_least + fromLeast), triangle);
                near[(row * _side) + column] = triangle;
            }
        }

        return near;
    }

    private int Locate(PlanePoint point)
    {
        int column = Math.Clamp((int)((point.X - _least.X) / _extent.X * _side), 0, _side - 1);
        int row = Math.Clamp((int)((point.Y - _least.Y) / _extent.Y * _side), 0, _side - 1);
        return _triangles.Locate(LatticePoint.Nearest(point), _nearTriangles[(row * _side) + column]);
    }

    /// <summary>Follows the hull both ways from an outer triangle, for as long as it comes nearer to a point.</summary>
    private (double Distance, double Elevation) NearestOnHull(int outer, PlanePoint point)
    {
        (double Distance, double Elevation) nearest = NearestOnEdge(outer, point);
        for (int side = 1; side <= 2; side++)
        {
            int next = _triangles.Neighbour(outer, side);
            while (NearestOnEdge(next, point) is var candidate && candidate.Distance < nearest.Distance)
            {
                nearest = candidate;
                next = _triangles.Neighbour(next, side);
            }
        }

        return nearest;
    }

    private (double Distance, double Elevation) NearestOnEdge(int outer, PlanePoint point)
    {
        (int a, int b, _) = _triangles.Corners(outer);
        PlanePoint edge = _points[b].InMeters - _points[a].InMeters;
        PlanePoint step = point - _points[a].InMeters;
        double share = Math.Clamp(step.Dot(edge) / edge.Dot(edge), 0, 1);
        return ((step - (edge * share)).Length, double.Lerp(_elevations[a], _elevations[b], share));
    }
}
