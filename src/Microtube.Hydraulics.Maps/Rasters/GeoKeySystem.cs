namespace Microtube.Hydraulics.Maps;

/// <summary>Reads a GeoTIFF's coordinate system from its keys: by its code, or part by part.</summary>
internal sealed class GeoKeySystem(GeoKeys keys)
{
    private const int Projected = 1;
    private const int Geographic = 2;
    private const int MercatorMethod = 1;
    private const int FirstNorthernUtm = 16001;
    private const int FirstSouthernUtm = 16101;
    private const string EsriText = "ESRI PE String = ";

    private string? Citation =>
        (keys.Text(GeoKey.Citation) ?? keys.Text(GeoKey.ProjectedCitation) ?? keys.Text(GeoKey.GeodeticCitation))
            is { } text
            ? MapText.Quote(text)
            : null;

    private string Name => Citation ?? "of the GeoTIFF";

    /// <summary>The system, or null if the keys give none.</summary>
    public CoordinateSystem? Read()
    {
        int? model = keys.Code(GeoKey.ModelType);
        if (model != Geographic && keys.EpsgCode(GeoKey.ProjectedSystem) is { } code)
        {
            CoordinateSystem system = CoordinateSystem.FromEpsg(code, Citation);
            return LinearUnit() is { } unit ? system.WithUnit(unit) : system;
        }

        string? spelledOut = keys.Text(GeoKey.ProjectedCitation) ?? keys.Text(GeoKey.Citation);
        if (spelledOut?.StartsWith(EsriText, StringComparison.Ordinal) == true)
        {
            return WktSystem.Read(spelledOut[EsriText.Length..]);
        }

        if (model == Projected || keys.Code(GeoKey.Method) is not null)
        {
            return Mercator();
        }

        if (model == Geographic || (model is null && keys.Code(GeoKey.GeodeticSystem) is not null))
        {
            CheckDatum();
            return new(Name, Projection.Degrees);
        }

        if (model is not (null or GeoKeys.UserDefined))
        {
            throw SystemRefusal.Of(Name);
        }

        return LinearUnit() is { } localUnit ? CoordinateSystem.Local.WithUnit(localUnit) : null;
    }

    /// <summary>The metres in a unit of height, or null if the keys give none.</summary>
    public double? HeightUnit()
    {
        if (keys.EpsgCode(GeoKey.VerticalUnits) is { } unit)
        {
            return MapUnits.OfCode(unit) ?? throw RasterFacts.UnknownUnit(Invariant($"EPSG:{unit}"));
        }

        return keys.EpsgCode(GeoKey.VerticalSystem) is { } system ? EpsgTable.HeightUnit(system) : null;
    }

    private double? LinearUnit() =>
        keys.Code(GeoKey.LinearUnits) is { } code
            ? SystemParts.Unit(Name, MapUnits.OfCode(code) ?? keys.Number(GeoKey.LinearUnitSize))
            : null;

    private CoordinateSystem Mercator()
    {
        double unit = LinearUnit() ?? 1;
        TransverseMercator? utm = keys.Code(GeoKey.Projection) switch
        {
            >= FirstNorthernUtm and < FirstNorthernUtm + 60 and int code => TransverseMercator.Utm(
                code - FirstNorthernUtm + 1,
                south: false
            ),
            >= FirstSouthernUtm and < FirstSouthernUtm + 60 and int code => TransverseMercator.Utm(
                code - FirstSouthernUtm + 1,
                south: true
            ),
            _ => null,
        };
        if (utm is null && keys.Code(GeoKey.Method) != MercatorMethod)
        {
            throw SystemRefusal.Of(Name, $"its projection is {MethodName()}");
        }

        CheckDatum();
        if (utm is not null)
        {
            return new(Name, utm, unit);
        }

        double latitude = keys.Number(GeoKey.OriginLatitude) ?? keys.Number(GeoKey.CenterLatitude) ?? 0;
        double meridian = keys.Number(GeoKey.OriginLongitude) ?? keys.Number(GeoKey.CenterLongitude) ?? double.NaN;
        double scale = keys.Number(GeoKey.ScaleAtOrigin) ?? keys.Number(GeoKey.ScaleAtCenter) ?? 1;
        double easting = keys.Number(GeoKey.FalseEasting) ?? 0;
        double northing = keys.Number(GeoKey.FalseNorthing) ?? 0;
        return SystemParts.Mercator(Name, (latitude, meridian), scale, (easting * unit, northing * unit), unit);
    }

    private string MethodName() =>
        keys.Code(GeoKey.Method) switch
        {
            3 => "oblique Mercator",
            7 => "Mercator",
            8 or 9 => "Lambert conformal conic",
            10 => "Lambert azimuthal equal area",
            11 => "Albers equal area",
            14 or 15 or 16 => "stereographic",
            17 => "equirectangular",
            22 => "polyconic",
            24 => "sinusoidal",
            27 => "transverse Mercator to the south",
            int method => Invariant($"GeoTIFF's number {method}"),
            null => "not given",
        };

    private void CheckDatum()
    {
        if (keys.Code(GeoKey.AngularUnits) is not (null or 9102 or 9122))
        {
            throw SystemRefusal.Of(Name, "its angles are not in degrees");
        }

        int? system = keys.EpsgCode(GeoKey.GeodeticSystem);
        int? datum = keys.EpsgCode(GeoKey.Datum);
        bool isModern = (system, datum) switch
        {
            (int code, _) => EpsgTable.IsDegrees(code),
            (_, int code) => EpsgTable.IsModernDatum(code),
            _ => HasModernEllipsoid() && !SystemParts.IsShifted(keys.Numbers(GeoKey.ToWgs84)),
        };
        if (!isModern || keys.Number(GeoKey.PrimeMeridianLongitude) is not (null or 0))
        {
            string named = keys.Text(GeoKey.GeodeticCitation) is { } text ? MapText.Quote(text) : "which has no name";
            throw SystemRefusal.OfDatum(Name, (system ?? datum) is { } code ? Invariant($"EPSG:{code}") : named);
        }
    }

    private bool HasModernEllipsoid()
    {
        const int Grs80 = 7019;
        const int Wgs84 = 7030;

        double radius = keys.Number(GeoKey.SemiMajorAxis) ?? double.NaN;
        double? fromAxes = radius / (radius - keys.Number(GeoKey.SemiMinorAxis));
        return keys.Code(GeoKey.Ellipsoid) is Grs80 or Wgs84
            || SystemParts.IsModernEllipsoid(radius, keys.Number(GeoKey.InverseFlattening) ?? fromAxes ?? double.NaN);
    }
}
