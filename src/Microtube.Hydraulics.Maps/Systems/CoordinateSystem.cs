namespace Microtube.Hydraulics.Maps;

/// <summary>
/// What the coordinates in a file mean. Degrees and transverse Mercator are taken, on WGS 84 or a datum within about
/// 2 m of it, such as NAD83, GDA94, SIRGAS 2000 or ETRS89. Most files name their own.
/// </summary>
public sealed class CoordinateSystem
{
    private const int UtmZones = 60;

    private readonly Projection _projection;

    internal CoordinateSystem(string name, Projection projection, double unit = 1)
    {
        Name = name;
        _projection = projection;
        Unit = unit;
    }

    /// <summary>Longitude and latitude, in decimal degrees.</summary>
    public static CoordinateSystem Degrees { get; } = new("degrees of longitude and latitude", Projection.Degrees);

    /// <summary>Metres east and north of a peg whose place on the earth is not known, as a tape gives them.</summary>
    public static CoordinateSystem Local { get; } = new("metres from a peg", Projection.Local);

    /// <summary>Its name, as its file gives it.</summary>
    public string Name { get; }

    /// <summary>The metres in one unit of its coordinates. For degrees it is 1.</summary>
    internal double Unit { get; }

    /// <summary>The metres in one unit of height, where the system has heights too.</summary>
    internal double? HeightUnit { get; private init; }

    internal bool IsInDegrees => _projection == Projection.Degrees;

    /// <summary>Whether its positions are latitudes and longitudes.</summary>
    internal bool IsGeographic => _projection != Projection.Local;

    /// <summary>Metres east and north of a peg whose latitude and longitude are known. North is true north.</summary>
    /// <exception cref="ArgumentException">The peg is no latitude and longitude.</exception>
    public static CoordinateSystem FromPeg(Position peg)
    {
        if (!peg.IsGeographic)
        {
            throw new ArgumentException($"peg is {peg}; it must be a latitude and longitude.", nameof(peg));
        }

        return new($"metres from a peg at {peg}", Projection.FromPegAt(peg));
    }

    /// <summary>A zone of UTM, in metres.</summary>
    /// <param name="zone">From 1 to 60.</param>
    /// <param name="south">Whether northings count from 10,000 km south of the equator.</param>
    /// <exception cref="ArgumentException">The zone is out of range.</exception>
    public static CoordinateSystem Utm(int zone, bool south)
    {
        Guard.Between(zone, 1, UtmZones);
        return new(Invariant($"UTM zone {zone}{(south ? 'S' : 'N')}"), TransverseMercator.Utm(zone, south));
    }

    /// <summary>The system that has a code in the EPSG dataset, such as 31983.</summary>
    /// <exception cref="MapDataException">It is not one that is taken. The message says how to convert.</exception>
    public static CoordinateSystem FromEpsg(int code) => FromEpsg(code, name: null);

    /// <summary>The position that a pair of coordinates stands for.</summary>
    /// <param name="x">The easting in the system's own unit, or the longitude.</param>
    /// <param name="y">The northing, or the latitude.</param>
    /// <exception cref="ArgumentException">They are no place in this system.</exception>
    public Position ToPosition(double x, double y) =>
        ToPositionOrNull(x, y) ?? throw new ArgumentException(NoPlace(x, y), nameof(x));

    /// <summary>Its name.</summary>
    public override string ToString() => Name;

    internal static CoordinateSystem FromEpsg(int code, string? name)
    {
        string whole = name is null ? Invariant($"EPSG:{code}") : Invariant($"{name} (EPSG:{code})");
        if (EpsgTable.IsDegrees(code))
        {
            return new(whole, Projection.Degrees);
        }

        (Projection projection, double unit) = EpsgTable.Mercator(code) ?? throw SystemRefusal.Of(whole);
        return new(whole, projection, unit);
    }

    internal CoordinateSystem WithUnit(double unit) => new(Name, _projection, unit) { HeightUnit = HeightUnit };

    internal CoordinateSystem WithHeightUnit(double? unit) => new(Name, _projection, Unit) { HeightUnit = unit };

    internal Position? ToPositionOrNull(double x, double y) => _projection.ToPosition(x * Unit, y * Unit);

    /// <summary>The coordinates of a position of this system's kind, or NaN if it is out of reach.</summary>
    internal (double X, double Y) ToCoordinates(Position position)
    {
        (double x, double y) = _projection.ToCoordinates(position);
        return (x / Unit, y / Unit);
    }

    internal string NoPlace(double x, double y) =>
        Invariant($"The coordinates {x:G12}, {y:G12} are no place in {Name}.");
}
