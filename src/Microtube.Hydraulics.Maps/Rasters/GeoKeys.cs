namespace Microtube.Hydraulics.Maps;

/// <summary>The keys of GeoTIFF 1.1 that are read.</summary>
internal enum GeoKey
{
    ModelType = 1024,
    RasterType = 1025,
    Citation = 1026,
    GeodeticSystem = 2048,
    GeodeticCitation = 2049,
    Datum = 2050,
    AngularUnits = 2054,
    Ellipsoid = 2056,
    SemiMajorAxis = 2057,
    SemiMinorAxis = 2058,
    InverseFlattening = 2059,
    PrimeMeridianLongitude = 2061,
    ToWgs84 = 2062,
    ProjectedSystem = 3072,
    ProjectedCitation = 3073,
    Projection = 3074,
    Method = 3075,
    LinearUnits = 3076,
    LinearUnitSize = 3077,
    OriginLongitude = 3080,
    OriginLatitude = 3081,
    FalseEasting = 3082,
    FalseNorthing = 3083,
    CenterLongitude = 3088,
    CenterLatitude = 3089,
    ScaleAtOrigin = 3092,
    ScaleAtCenter = 3093,
    VerticalSystem = 4096,
    VerticalUnits = 4099,
}

/// <summary>The directory of keys by which a GeoTIFF gives its coordinate system.</summary>
internal sealed class GeoKeys
{
    /// <summary>In place of a code, it says that other keys spell the thing out.</summary>
    public const int UserDefined = 32767;

    private readonly TiffDirectory _tags;
    private readonly Dictionary<GeoKey, (TiffTag Tag, int Count, int Value)> _keys = [];

    public GeoKeys(TiffDirectory tags)
    {
        _tags = tags;
        int Short(int index) => (ushort)tags.Whole(TiffTag.GeoKeyDirectory, index);

        // The header and each key are four numbers. A key has its value in place, or its index in another tag.
        int count = tags.Count(TiffTag.GeoKeyDirectory) == 0 ? 0 : Short(3);
        for (int at = 4; at <= 4 * count; at += 4)
        {
            _keys[(GeoKey)Short(at)] = ((TiffTag)Short(at + 1), Short(at + 2), Short(at + 3));
        }
    }

    /// <summary>A key's code, or null where it is absent or 0.</summary>
    public int? Code(GeoKey key) => _keys.GetValueOrDefault(key) is (0, _, > 0 and int code) ? code : null;

    /// <summary>A key's code, unless it is user-defined.</summary>
    public int? EpsgCode(GeoKey key) => Code(key) is int code and not UserDefined ? code : null;

    public double[] Numbers(GeoKey key) =>
        _keys.GetValueOrDefault(key) is (TiffTag.GeoDoubleParams, int count, int first)
            ? [.. Enumerable.Range(first, count).Select(index => _tags.Real(TiffTag.GeoDoubleParams, index))]
            : [];

    public double? Number(GeoKey key) => Numbers(key) is [double number, ..] ? number : null;

    public string? Text(GeoKey key)
    {
        if (_keys.GetValueOrDefault(key) is not (TiffTag.GeoAsciiParams, int count, int first))
        {
            return null;
        }

        byte[] bytes = [.. _tags.Bytes(TiffTag.GeoAsciiParams).Skip(first).Take(count)];
        return MapText.Decode(bytes).TrimEnd('|', '\0') is { Length: > 0 } text ? text : null;
    }
}
