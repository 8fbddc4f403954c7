using System.IO.Compression;
using ZstdSharp;

namespace Microtube.Hydraulics.Maps;

/// <summary>
/// One image of a TIFF, in strips or tiles, which are both called blocks here. A block is unpacked a row at a time, so
/// even a raster that is one vast strip takes little memory.
/// </summary>
internal sealed class TiffImage
{
    private const int Uncompressed = 1;
    private const int Lzw = 5;
    private const int Deflate = 8;
    private const int OldDeflate = 32946;
    private const int PackBits = 32773;
    private const int Zstandard = 50000;

    /// <summary>Cells along one side of an image or a block.</summary>
    private const int LongestSide = 4_000_000;

    /// <summary>A block up to this size is unpacked to its end, where its checksum is.</summary>
    private const int LargestChecked = 1 << 24;

    private readonly TiffDirectory _tags;
    private readonly long _compression;
    private readonly bool _isPlanar;
    private readonly TiffTag _offsets;
    private readonly TiffTag _lengths;
    private readonly int _blockWidth;
    private readonly int _blockHeight;
    private readonly TiffSamples _samples;

    /// <param name="tags">The image's tags.</param>
    /// <param name="bands">The numbers that each cell has.</param>
    public TiffImage(TiffDirectory tags, int bands)
    {
        _tags = tags;
        _compression = KnownCompression(tags.WholeOr(TiffTag.Compression, Uncompressed));
        _isPlanar = tags.WholeOr(TiffTag.PlanarConfiguration, 1) == 2;
        _samples = new(tags, _isPlanar ? 1 : bands, mayPredict: _compression is not (Uncompressed or PackBits));
        Whole = new(0, 0, Side(tags.Whole(TiffTag.ImageWidth)), Side(tags.Whole(TiffTag.ImageLength)));

        bool isTiled = tags.Count(TiffTag.TileWidth) > 0;
        long stripRows = Math.Min(tags.WholeOr(TiffTag.RowsPerStrip, Whole.Height), Whole.Height);
        _blockWidth = isTiled ? Side(tags.Whole(TiffTag.TileWidth)) : Whole.Width;
        _blockHeight = Side(isTiled ? tags.Whole(TiffTag.TileLength) : stripRows);
        _offsets = isTiled ? TiffTag.TileOffsets : TiffTag.StripOffsets;
        _lengths = isTiled ? TiffTag.TileByteCounts : TiffTag.StripByteCounts;

        // The last block is where a download that was cut off shows, even if the field lies elsewhere.
        Locate((BlocksAcross * BlocksDown * (_isPlanar ? bands : 1)) - 1);
    }

    public CellWindow Whole { get; }

    private bool IsChecked =>
        _compression is Deflate or OldDeflate or Zstandard
        && _blockHeight * _samples.BytesIn(_blockWidth) <= LargestChecked;

    private long BlocksAcross => ((Whole.Width - 1) / _blockWidth) + 1;

    private long BlocksDown => ((Whole.Height - 1) / _blockHeight) + 1;

    public static MapDataException Unsupported(string what) =>
        new(
            $"The TIFF has {what}, which cannot be read. "
                + "Convert it with \"gdal_translate -b 1 -ot Float32 -co COMPRESS=DEFLATE FILE new.tif\"."
        );

    /// <summary>Hands over one band of a window, but for blocks that were never written.</summary>
    public void Read(CellWindow window, int band, CellRun take)
    {
        var blocks = new CellWindow(
            window.Left / _blockWidth,
            window.Top / _blockHeight,
            ((window.Right - 1) / _blockWidth) + 1,
            ((window.Bottom - 1) / _blockHeight) + 1
        );
        byte[] row = new byte[_samples.BytesIn(_blockWidth)];
        int firstRow = _compression == Uncompressed ? window.Top : blocks.Top * _blockHeight;
        int rows = (IsChecked ? blocks.Bottom * _blockHeight : window.Bottom) - firstRow;
        if ((double)rows * blocks.Width * row.Length > MapLimits.RasterBytes)
        {
            throw new MapDataException(
                Invariant(
                    $"Reaching the field would unpack over {MapLimits.RasterBytes / 1e9} GB, which is the limit. "
                ) + "Save the raster in tiles, with \"gdal_translate -co TILED=YES FILE new.tif\"."
            );
        }

        double[] numbers = new double[Math.Min(window.Width, _blockWidth)];
        for (int down = blocks.Top; down < blocks.Bottom; down++)
        {
            for (int across = blocks.Left; across < blocks.Right; across++)
            {
                var block = new CellWindow(
                    across * _blockWidth,
                    down * _blockHeight,
                    (across + 1) * _blockWidth,
                    (down + 1) * _blockHeight
                );
                CellWindow wanted = window.Within(block);

                void TakeRow(int rowOfBlock)
                {
                    Span<double> run = numbers.AsSpan(0, wanted.Width);
                    _samples.Decode(row, wanted.Left - block.Left, _isPlanar ? 0 : band, run);
                    take(wanted.Left, block.Top + rowOfBlock, run);
                }

                long index = (((_isPlanar ? band * BlocksDown : 0) + down) * BlocksAcross) + across;
                ReadRows(index, (wanted.Top - block.Top, wanted.Bottom - block.Top), row, TakeRow);
            }
        }
    }

    private static int Side(long cells) =>
        cells is >= 1 and <= LongestSide
            ? (int)cells
            : throw TiffFile.Broken(
                Invariant($"it has a side of {cells:N0} cells, and may have from 1 to {LongestSide:N0}")
            );

    private static long KnownCompression(long code) =>
        code switch
        {
            Uncompressed or Lzw or Deflate or OldDeflate or PackBits or Zstandard => code,
            6 or 7 => throw Unsupported("JPEG compression"),
            34887 => throw Unsupported("LERC compression"),
            34925 => throw Unsupported("LZMA compression"),
            50001 => throw Unsupported("WebP compression"),
            _ => throw Unsupported(Invariant($"compression number {code}")),
        };

    private (long Offset, long Length) Locate(long block)
    {
        long offset = _tags.Whole(_offsets, block);
        long length = _tags.Whole(_lengths, block);
        _tags.File.Require(offset, length);
        return (offset, length);
    }

    /// <summary>Puts each of some rows of a block in a buffer, and calls back with its number.</summary>
    private void ReadRows(long block, (int First, int End) rows, byte[] row, Action<int> takeRow)
    {
        (long offset, long length) = Locate(block);
        if (offset == 0 || length == 0)
        {
            return;
        }

        int number = _compression == Uncompressed ? rows.First : 0;
        long skipped = Math.Min((long)number * row.Length, length);
        try
        {
            using Stream unpacked = Unpack(new StoredBlock(_tags.File, offset + skipped, length - skipped));
            for (; number < rows.End; number++)
            {
                unpacked.ReadExactly(row);
                if (number >= rows.First)
                {
                    takeRow(number);
                }
            }

            while (
                IsChecked
                && number <= _blockHeight
                && unpacked.ReadAtLeast(row, row.Length, throwOnEndOfStream: false) > 0
            )
            {
                number++;
            }
        }
        catch (Exception error) when (error is InvalidDataException or IOException or ZstdException)
        {
            throw TiffFile.Broken(Invariant($"its strip or tile number {block + 1:N0} cannot be unpacked"), error);
        }
    }

    private Stream Unpack(StoredBlock stored) =>
        _compression switch
        {
            Lzw => new LzwStream(stored),
            Deflate or OldDeflate => new ZLibStream(stored, CompressionMode.Decompress),
            PackBits => new PackBitsStream(stored),
            Zstandard => new DecompressionStream(stored),
            _ => stored,
        };
}
