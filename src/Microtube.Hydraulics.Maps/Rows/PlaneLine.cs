using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;
using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;

namespace Microtube.Hydraulics.Maps;

/// <summary>A line that runs straight from corner to corner in a plane.</summary>
internal sealed class PlaneLine
{
    /// <summary>Corners that are nearer than so many metres are one.</summary>
    public const double Apart = 1e-6;

    private readonly double[] _distances;

    /// <exception cref="ArgumentException">There are not two different corners.</exception>
    public PlaneLine(IEnumerable<PlanePoint> corners, string name = "line")
    {
        List<PlanePoint> kept = [];
        foreach (PlanePoint corner in corners)
        {
            if (kept.Count == 0 || (corner - kept[^1]).Length > Apart)
            {
                kept.Add(corner);
            }
        }

        if (kept.Count < 2)
        {
            throw new ArgumentException($"{name} must run through at least two different places.", name);
        }

        Corners = [.. kept];
        _distances = new double[Corners.Length];
        for (int corner = 1; corner < Corners.Length; corner++)
        {
            _distances[corner] = _distances[corner - 1] + (Corners[corner] - Corners[corner - 1]).Length;
        }
    }

    public PlanePoint[] Corners { get; }

    public double Length => _distances[^1];

    /// <summary>A line that the user drew.</summary>
    public static PlaneLine Of(IEnumerable<Position> positions, LocalPlane plane, string name) =>
        new(Guard.List(positions, MapLimits.Corners, name).Select(position => plane.ToPlane(position, name)), name);

    /// <summary>Some corners without those that stray little from a straight line (Douglas and Peucker).</summary>
    public static PlanePoint[] Straightened(PlanePoint[] corners, double tolerance)
    {
        Coordinate[] given = Array.ConvertAll(corners, corner => new Coordinate(corner.X, corner.Y));
        Coordinate[] kept = DouglasPeuckerSimplifier.Simplify(new LineString(given), tolerance).Coordinates;
        return Array.ConvertAll(kept, corner => new PlanePoint(corner.X, corner.Y));
    }

    public bool HasCornersOf(PlaneLine other) => Corners.SequenceEqual(other.Corners);

    public double DistanceTo(int corner) => _distances[corner];

    public PlanePoint At(double distance)
    {
        int leg = Math.Clamp(Sorted.LastAtMost(_distances, distance), 0, Corners.Length - 2);
        double share = (distance - _distances[leg]) / (_distances[leg + 1] - _distances[leg]);
        return Corners[leg] + ((Corners[leg + 1] - Corners[leg]) * share);
    }

    /// <summary>The distance along it of its place that is nearest to a point.</summary>
    public double Nearest(PlanePoint point)
    {
        (double Away, double Distance) nearest = (double.PositiveInfinity, 0);
        for (int leg = 0; leg < Corners.Length - 1; leg++)
        {
            PlanePoint step = Corners[leg + 1] - Corners[leg];
            double share = Math.Clamp((point - Corners[leg]).Dot(step) / step.Dot(step), 0, 1);
            double away = (point - Corners[leg] - (step * share)).Length;
            if (away < nearest.Away)
            {
                nearest = (away, double.Lerp(_distances[leg], _distances[leg + 1], share));
            }
        }

        return nearest.Distance;
    }

    /// <summary>Its start, as far as a distance.</summary>
    public PlaneLine UpTo(double distance) =>
        new([.. Corners.Where((_, corner) => _distances[corner] < distance), At(distance)]);

    public PipeRoute ToRoute(LocalPlane plane)
    {
        var route = PipeRoute.Through(
            Corners.Select(corner => new RoutePoint(
                UnitsNet.Length.FromMeters(corner.X),
                UnitsNet.Length.FromMeters(corner.Y)
            ))
        );
        return plane.IsGeographic ? route.WithOrigin(latitude: plane.Origin.Y, longitude: plane.Origin.X) : route;
    }
}
