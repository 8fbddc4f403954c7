namespace Microtube.Hydraulics.Maps;

/// <summary>Tells the formats of a file of shapes apart by their content, and reads each.</summary>
internal static class ShapeFormats
{
    private const string Formats = "KML, KMZ, GeoJSON or a shapefile";

    private static readonly string[] Mains = [".kml", ".geojson", ".shp"];
    private static readonly string[] Companions = [".dbf", ".prj", ".cpg"];

    /// <param name="bytes">The file.</param>
    /// <param name="beside">Gives the file of the same name with another extension, or null.</param>
    public static ShapeList Read(ArraySegment<byte> bytes, Func<string, ArraySegment<byte>?> beside)
    {
        var list = new ShapeList();
        if (ZipFolder.IsFormOf(bytes))
        {
            ReadArchive(bytes, list);
        }
        else
        {
            ReadFile(bytes, beside, list);
        }

        return list;
    }

    private static void ReadArchive(ArraySegment<byte> bytes, ShapeList list)
    {
        OrderedDictionary<string, ArraySegment<byte>> files = ZipFolder.Unpack(bytes, [.. Mains, .. Companions]);
        string[] mains =
        [
            .. files.Keys.Where(path => Mains.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)),
        ];
        if (mains.Length == 0)
        {
            throw new MapDataException("The zip archive holds no .kml, .geojson or .shp file.");
        }

        foreach (string path in mains)
        {
            ArraySegment<byte>? Beside(string extension) =>
                files.TryGetValue(Path.ChangeExtension(path, extension), out ArraySegment<byte> file)
                    ? file
                    : default(ArraySegment<byte>?);

            int first = list.Shapes.Count;
            Folder.Naming(path, () => ReadFile(files[path], Beside, list));

            // Among several layers, the name of its own is one more way to choose a shape.
            string layer = Path.GetFileNameWithoutExtension(path);
            if (mains.Length > 1)
            {
                list.Amend(first, shape =>
                    shape with
                    {
                        Labels = new(shape.Labels.Name ?? layer, [.. shape.Labels.Values, layer]),
                    }
                );
            }
        }
    }

    private static ShapeList ReadFile(
        ArraySegment<byte> bytes,
        Func<string, ArraySegment<byte>?> beside,
        ShapeList list
    )
    {
        if (ShapefileReader.IsFormOf(bytes))
        {
            new ShapefileReader(list).Read(bytes, beside);
            return list;
        }

        string text = MapXml.Decode(bytes);
        switch (text.AsSpan().TrimStart())
        {
            case []:
                throw new MapDataException("The file is empty.");
            case ['<', ..]:
                new KmlReader(list).Read(text);
                return list;
            case ['{' or '/', ..]:
                new GeoJsonReader(list).Read(text);
                return list;
            default:
                throw new MapDataException(
                    $"The file is not {Formats}. Save it as one of them, as with \"ogr2ogr new.geojson FILE\"."
                );
        }
    }
}
