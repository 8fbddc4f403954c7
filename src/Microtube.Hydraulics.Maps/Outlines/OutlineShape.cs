using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Valid;

namespace Microtube.Hydraulics.Maps;

/// <summary>Makes the polygon of an outline, and refuses one that is no field.</summary>
internal static class OutlineShape
{
    /// <summary>Metres. Corners in a line enclose a sliver, once they are rounded and projected.</summary>
    private const double LeastMeanWidth = 0.01;

    /// <param name="corners">The edge and then each hole, not closed.</param>
    /// <param name="plane">The plane that they lie in.</param>
    public static Polygon Of(PlanePoint[][] corners, LocalPlane plane)
    {
        var polygon = new Polygon(Ring(corners[0]), [.. corners.Skip(1).Select(Ring)]);
        Geometry hull = polygon.ConvexHull();
        if (hull.Area <= LeastMeanWidth * hull.Length / 2)
        {
            throw new ArgumentException("The corners lie in a line, so they enclose nothing.", nameof(corners));
        }

        if (new IsValidOp(polygon).ValidationError is { } error)
        {
            Position place = plane.ToPosition(new PlanePoint(error.Coordinate.X, error.Coordinate.Y));
            throw new ArgumentException(Describe(error.ErrorType, polygon, place), nameof(corners));
        }

        return polygon;
    }

    private static LinearRing Ring(PlanePoint[] corners) =>
        new([.. corners.Append(corners[0]).Select(corner => new Coordinate(corner.X, corner.Y))]);

    private static string Describe(TopologyValidationErrors error, Polygon polygon, Position place) =>
        error switch
        {
            TopologyValidationErrors.HoleOutsideShell => $"A hole lies outside the outline, at {place}.",
            TopologyValidationErrors.NestedHoles => $"A hole lies inside another, at {place}.",
            TopologyValidationErrors.DisconnectedInteriors => $"Holes cut the field in two, at {place}.",
            _ when polygon.Shell.IsSimple => $"A hole crosses itself, another hole or the outline, at {place}.",
            _ => $"The outline crosses itself at {place}. Give its corners in order round the field.",
        };
}
