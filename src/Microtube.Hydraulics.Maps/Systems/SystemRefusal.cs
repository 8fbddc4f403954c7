namespace Microtube.Hydraulics.Maps;

/// <summary>Refuses a coordinate system by name, and says how to convert a file that is in it.</summary>
internal static class SystemRefusal
{
    private const string Taken =
        "Degrees and transverse Mercator, UTM included, are taken, on WGS 84 or a datum within about 2 m of it.";

    private const string HowToConvert =
        "Convert the file to WGS 84: in QGIS with Export, Save As and the CRS EPSG:4326; or an outline with "
        + "\"ogr2ogr -t_srs EPSG:4326 new.geojson FILE\", and a raster with "
        + "\"gdalwarp -t_srs EPSG:4326 -r bilinear -ot Float32 -dstnodata -9999 FILE new.tif\".";

    /// <param name="name">The system's name.</param>
    /// <param name="reason">A clause on what is amiss with it, if that is known.</param>
    public static MapDataException Of(string name, string? reason = null) =>
        new(
            $"The coordinate system {name} is not supported{(reason is null ? "" : $": {reason}")}. "
                + $"{Taken} {HowToConvert}"
        );

    public static MapDataException OfDatum(string name, string datum) =>
        Of(name, $"its datum, {datum}, may lie hundreds of metres from WGS 84");
}
