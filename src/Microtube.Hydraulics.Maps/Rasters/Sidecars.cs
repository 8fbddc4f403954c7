namespace Microtube.Hydraulics.Maps;

/// <summary>Reads the files that lie beside a raster, and ranks what they say as GDAL does.</summary>
internal static class Sidecars
{
    private static readonly string[] WorldFiles = [".tfw", ".tifw", ".wld"];

    /// <summary>An .aux.xml file outranks the raster, and the raster a .prj or a world file.</summary>
    public static RasterFacts Join(RasterFacts own, string path)
    {
        var lesser = new RasterFacts
        {
            System = () => Folder.ReadBeside(path, ".prj") is { } prj ? WktSystem.Read(MapText.Decode(prj)) : null,
            Placement = own.Placement is null ? FromWorldFile(path) : null,
        };
        string auxiliary = path + ".aux.xml";
        RasterFacts greater = File.Exists(auxiliary) ? Folder.Naming(auxiliary, () => FromAuxiliary(auxiliary)) : new();
        return greater.Or(own).Or(lesser);
    }

    private static CellPlacement? FromWorldFile(string path)
    {
        if (
            WorldFiles.Select(extension => Folder.ReadBeside(path, extension)).FirstOrDefault(file => file is not null)
            is not { } bytes
        )
        {
            return null;
        }

        double[] terms = SixNumbers(
            MapText.Decode(bytes).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
            "world file"
        );
        return new(new(terms[4], terms[5]), new(terms[0], terms[1]), new(terms[2], terms[3]));
    }

    private static RasterFacts FromAuxiliary(string path)
    {
        var facts = new RasterFacts();
        foreach (MapXml.Element element in MapXml.Elements(MapXml.Decode(Folder.ReadWhole(path))))
        {
            string text = element.Text;
            facts = (element.Name, element.Parent?.Name) switch
            {
                ("SRS", "PAMDataset") => facts with { System = () => WktSystem.Read(text) },
                ("GeoTransform", "PAMDataset") => facts with { Placement = FromGeoTransform(text) },
                ("NoDataValue", "PAMRasterBand") => facts with
                {
                    Missing = facts.Missing ?? RasterFacts.NumberIn(text, "missing value"),
                },
                ("Scale", "PAMRasterBand") => facts with { Scale = facts.Scale ?? RasterFacts.NumberIn(text, "scale") },
                ("Offset", "PAMRasterBand") => facts with
                {
                    Offset = facts.Offset ?? RasterFacts.NumberIn(text, "offset"),
                },
                ("UnitType", "PAMRasterBand") => facts with { HeightUnit = () => RasterFacts.UnitNamed(text) },
                _ => facts,
            };
        }

        return facts;
    }

    private static CellPlacement FromGeoTransform(string text)
    {
        double[] terms = SixNumbers(text.Split(','), "GeoTransform");
        return CellPlacement.FromCorner(new(terms[0], terms[3]), new(terms[1], terms[4]), new(terms[2], terms[5]));
    }

    private static double[] SixNumbers(string[] words, string what) =>
        words.Length == 6
            ? Array.ConvertAll(words, word => RasterFacts.NumberIn(word, what) ?? double.NaN)
            : throw new MapDataException(
                Invariant($"The raster's {what} has {words.Length} numbers, and must have 6.")
            );
}
