namespace Microtube.Hydraulics.Maps;

/// <summary>A GeoTIFF of one band of heights. An alpha band or a mask in it marks missing values too.</summary>
internal sealed class GeoTiff : IRaster
{
    private const int PixelIsPoint = 2;
    private const int MaskImage = 4;
    private const int Palette = 3;

    /// <summary>A mask is looked for among so many images, of which the others are overviews.</summary>
    private const int MostImages = 64;

    private readonly TiffImage _image;
    private readonly TiffImage? _mask;
    private readonly bool _hasAlpha;

    /// <param name="stream">The file.</param>
    /// <param name="start">Its first bytes.</param>
    public GeoTiff(Stream stream, ReadOnlySpan<byte> start)
    {
        var file = new TiffFile(stream, start);
        var tags = new TiffDirectory(file, file.Whole(file.OffsetBytes, file.OffsetBytes));
        long bands = tags.WholeOr(TiffTag.SamplesPerPixel, 1);
        _hasAlpha = bands == 2 && tags.WholeOr(TiffTag.ExtraSamples, 0) is 1 or 2;
        if (tags.WholeOr(TiffTag.Photometric, 1) is 2 or Palette or 6 || tags.WholeOr(TiffTag.BitsPerSample, 1) == 1)
        {
            throw new MapDataException(
                "The TIFF is a picture, and holds no heights. Export the terrain model (DTM or DEM)."
            );
        }

        if (bands != 1 && !_hasAlpha)
        {
            throw TiffImage.Unsupported(Invariant($"{bands} bands and not one"));
        }

        _image = new(tags, (int)bands);
        _mask = FindMask(tags);
        Facts = ReadFacts(tags);
    }

    public CellWindow Whole => _image.Whole;

    public RasterFacts Facts { get; }

    public void Read(CellWindow window, CellRun take)
    {
        void DropClear(int column, int row, ReadOnlySpan<double> opacities)
        {
            for (int index = 0; index < opacities.Length; index++)
            {
                if (opacities[index] == 0)
                {
                    take(column + index, row, [double.NaN]);
                }
            }
        }

        _image.Read(window, band: 0, take);
        _mask?.Read(window, band: 0, DropClear);
        if (_hasAlpha)
        {
            _image.Read(window, band: 1, DropClear);
        }
    }

    private static RasterFacts ReadFacts(TiffDirectory tags)
    {
        var keys = new GeoKeys(tags);
        var system = new GeoKeySystem(keys);
        Dictionary<string, string> items = MetadataItems(tags);
        (double? scale, double? offset) = HeightScale(tags, keys);
        return new()
        {
            Placement = Place(tags, isByCentre: keys.Code(GeoKey.RasterType) == PixelIsPoint),
            System = system.Read,
            Missing = RasterFacts.NumberIn(MapText.Decode(tags.Bytes(TiffTag.GdalNoData)), "missing value"),
            Scale = RasterFacts.NumberIn(items.GetValueOrDefault("SCALE"), "scale") ?? scale,
            Offset = RasterFacts.NumberIn(items.GetValueOrDefault("OFFSET"), "offset") ?? offset,
            HeightUnit = () => RasterFacts.UnitNamed(items.GetValueOrDefault("UNITTYPE")) ?? system.HeightUnit(),
        };
    }

    /// <summary>What GDAL notes of the band, by name.</summary>
    private static Dictionary<string, string> MetadataItems(TiffDirectory tags)
    {
        string xml = MapXml.Decode(tags.Bytes(TiffTag.GdalMetadata));
        Dictionary<string, string> items = [];
        foreach (MapXml.Element item in string.IsNullOrWhiteSpace(xml) ? [] : MapXml.Elements(xml))
        {
            if (item is { Name: "Item", Label: { } name, Role: not null })
            {
                items.TryAdd(name, item.Text);
            }
        }

        return items;
    }

    /// <summary>With a system of heights, the third axis of the cell's size and the tie point scale them.</summary>
    private static (double? Scale, double? Offset) HeightScale(TiffDirectory tags, GeoKeys keys)
    {
        bool hasThirdAxis = tags.Count(TiffTag.ModelPixelScale) >= 3 && tags.Count(TiffTag.ModelTiepoint) >= 6;
        if (!hasThirdAxis || keys.Code(GeoKey.VerticalSystem) is null)
        {
            return (null, null);
        }

        double scale = tags.Real(TiffTag.ModelPixelScale, 2);
        double offset = tags.Real(TiffTag.ModelTiepoint, 5) - (scale * tags.Real(TiffTag.ModelTiepoint, 2));
        return scale == 0 ? (null, null) : (scale, offset);
    }

    private static CellPlacement? Place(TiffDirectory tags, bool isByCentre)
    {
        PlanePoint Pair(TiffTag tag, int first, int second) => new(tags.Real(tag, first), tags.Real(tag, second));

        PlanePoint origin;
        PlanePoint across;
        PlanePoint down;
        if (tags.Count(TiffTag.ModelPixelScale) > 0 && tags.Count(TiffTag.ModelTiepoint) > 0)
        {
            PlanePoint size = Pair(TiffTag.ModelPixelScale, 0, 1);
            if (size.Y < 0)
            {
                // The standard reads it as rows that run north, and GDAL as rows that run south.
                throw TiffImage.Unsupported("cells of negative height");
            }

            PlanePoint tied = Pair(TiffTag.ModelTiepoint, 0, 1);
            across = new(size.X, 0);
            down = new(0, -size.Y);
            origin = Pair(TiffTag.ModelTiepoint, 3, 4) - (across * tied.X) - (down * tied.Y);
        }
        else if (tags.Count(TiffTag.ModelTransformation) > 0)
        {
            across = Pair(TiffTag.ModelTransformation, 0, 4);
            down = Pair(TiffTag.ModelTransformation, 1, 5);
            origin = Pair(TiffTag.ModelTransformation, 3, 7);
        }
        else
        {
            return null;
        }

        return isByCentre ? new(origin, across, down) : CellPlacement.FromCorner(origin, across, down);
    }

    private TiffImage? FindMask(TiffDirectory first)
    {
        TiffDirectory? tags = first.Next();
        for (int count = 1; tags is not null && count < MostImages; count++)
        {
            if (tags.WholeOr(TiffTag.NewSubfileType, 0) == MaskImage)
            {
                var mask = new TiffImage(tags, bands: 1);
                return mask.Whole == Whole ? mask : throw TiffFile.Broken("its mask is of another size");
            }

            tags = tags.Next();
        }

        return null;
    }
}
