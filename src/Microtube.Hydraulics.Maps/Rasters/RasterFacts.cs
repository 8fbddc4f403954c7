namespace Microtube.Hydraulics.Maps;

/// <summary>What a raster, or a file beside it, says of its cells. Each is null where nothing is said.</summary>
internal sealed record RasterFacts
{
    public CellPlacement? Placement { get; init; }

    /// <summary>Gives the coordinate system. It is not asked where the caller gives one.</summary>
    public Func<CoordinateSystem?> System { get; init; } = () => null;

    /// <summary>The stored number that marks a missing value.</summary>
    public double? Missing { get; init; }

    /// <summary>A height is its stored number times the scale, plus the offset.</summary>
    public double? Scale { get; init; }

    public double? Offset { get; init; }

    /// <summary>Gives the metres in a unit of height. It is not asked where the caller gives one.</summary>
    public Func<double?> HeightUnit { get; init; } = () => null;

    /// <summary>The unit of a name that a file gives its heights, which is null if the name is blank.</summary>
    public static double? UnitNamed(string? name) =>
        string.IsNullOrWhiteSpace(name) || MapUnits.KeyOf(name) is "unknown" or "unspecified"
            ? null
            : MapUnits.OfName(name) ?? throw UnknownUnit(MapText.Quote(name));

    public static MapDataException UnknownUnit(string unit) =>
        new($"The unit of the raster's values is {unit}. If they are heights, give their unit with WithElevationUnit.");

    /// <summary>A number that a file gives as text, or null if it gives none.</summary>
    public static double? NumberIn(string? text, string what)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        bool isNotFinite = MapUnits.KeyOf(text) is "nan" or "inf" or "1qnan" or "1ind" or "1inf";
        return isNotFinite
            ? double.NaN
            : MapText.LoneNumber(text)
                ?? throw new MapDataException($"The raster's {what} is {MapText.Quote(text)}, which is no number.");
    }

    /// <summary>These facts, with others where these say nothing.</summary>
    public RasterFacts Or(RasterFacts others) =>
        new()
        {
            Placement = Placement ?? others.Placement,
            System = () => System() ?? others.System(),
            Missing = Missing ?? others.Missing,
            Scale = Scale ?? others.Scale,
            Offset = Offset ?? others.Offset,
            HeightUnit = () => HeightUnit() ?? others.HeightUnit(),
        };
}
