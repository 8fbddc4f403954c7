using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Maps;

/// <summary>A shape of a file with its coordinates turned into positions.</summary>
internal sealed record PlacedShape(
    Position[][] Parts,
    CoordinateSystem System,
    IReadOnlyList<HydraulicWarning> Warnings
)
{
    private const string GiveSystem = "Say which it is with WithCoordinateSystem.";

    /// <param name="shape">The shape.</param>
    /// <param name="given">The caller's system, which stands in place of the file's.</param>
    public static PlacedShape Of(Shape shape, CoordinateSystem? given)
    {
        // Each ring repeats its first corner.
        if (shape.Parts.Sum(part => part.Length - 1) > MapLimits.Corners)
        {
            throw new MapDataException(
                Invariant($"The shape has more than {MapLimits.Corners:N0} corners, which is the limit. ")
                    + "Simplify it, as with Simplify in QGIS or the option -simplify of ogr2ogr."
            );
        }

        CoordinateSystem? named = given ?? shape.System();
        CoordinateSystem system = named ?? CoordinateSystem.Degrees;
        if (Place(shape, vertex => system.ToPositionOrNull(vertex.X, vertex.Y)) is { } parts)
        {
            return named is not null || IsFieldSized(parts)
                ? new(parts, system, system.IsInDegrees ? MapDoubts.OfLatitude(parts[0][0]) : [])
                : throw Unnamed();
        }

        if (named is null)
        {
            throw Unnamed();
        }

        if (
            system.IsInDegrees
            && Place(shape, vertex => system.ToPositionOrNull(vertex.Y, vertex.X)) is { } swapped
            && IsFieldSized(swapped)
        )
        {
            return new(swapped, system, [MapDoubts.SwappedOutline(swapped[0][0])]);
        }

        Vertex stray = shape
            .Parts.SelectMany(part => part)
            .First(vertex => system.ToPositionOrNull(vertex.X, vertex.Y) is null);
        throw new MapDataException(
            $"{system.NoPlace(stray.X, stray.Y)} The file may be in another system. {GiveSystem}"
        );
    }

    private static MapDataException Unnamed() =>
        new($"The shapefile has no .prj file to name its coordinate system, and it is not in degrees. {GiveSystem}");

    /// <summary>Metres that were taken for degrees would span whole countries.</summary>
    private static bool IsFieldSized(Position[][] parts) =>
        Array.TrueForAll(parts[0], LocalPlane.At(parts[0][0]).Reaches);

    /// <summary>The positions, or null if any vertex is no place.</summary>
    private static Position[][]? Place(Shape shape, Func<Vertex, Position?> place)
    {
        Position[][] parts = Array.ConvertAll(shape.Parts, part => part.Select(place).OfType<Position>().ToArray());
        return parts.Sum(part => part.Length) == shape.Parts.Sum(part => part.Length) ? parts : null;
    }
}
