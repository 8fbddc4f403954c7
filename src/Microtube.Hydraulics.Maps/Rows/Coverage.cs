using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;

namespace Microtube.Hydraulics.Maps;

/// <summary>How much of a field rows reach. Each reaches a strip of one spacing along its planted part.</summary>
internal static class Coverage
{
    /// <summary>Strips are wider by so many metres, so that rounding leaves no slivers between them.</summary>
    private const double Overlap = 1e-6;

    public static double UnreachedShare(Outline outline, FieldRows[] blocks)
    {
        Geometry[] strips = [.. blocks.SelectMany(rows => StripsOf(rows, outline.Plane))];
        if (strips.Length == 0)
        {
            return 1;
        }

        Geometry reached = OverlayNGRobust.Union(strips);
        Geometry bare = OverlayNGRobust.Overlay(outline.Polygon, reached, OverlayNG.DIFFERENCE);
        return Math.Clamp(bare.Area / outline.Polygon.Area, 0, 1);
    }

    private static IEnumerable<Geometry> StripsOf(FieldRows rows, LocalPlane plane)
    {
        LocalPlane own = rows.Outline.Plane;
        PlanePoint aside = rows.Finder.Frame.Across * ((rows.Pattern.RowMeters / 2) + Overlap);
        Coordinate Placed(PlanePoint point)
        {
            PlanePoint placed = own.Origin == plane.Origin ? point : plane.ToPlane(own.ToPosition(point), "blocks");
            return new(placed.X, placed.Y);
        }

        foreach (PlannedRow row in rows.TakeOffs.SelectMany(takeOff => takeOff.Rows))
        {
            PlanePoint first = row.At(row.Planted.From - Overlap);
            PlanePoint[] ring = [first - aside, first + aside, row.End + aside, row.End - aside, first - aside];
            yield return new Polygon(new LinearRing(Array.ConvertAll(ring, Placed)));
        }
    }
}
