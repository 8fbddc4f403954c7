namespace Microtube.Hydraulics.Maps;

/// <summary>How the numbers in a row of a strip or tile are written: their type, and the predictor over them.</summary>
internal sealed class TiffSamples
{
    private const int Unsigned = 1;
    private const int Signed = 2;
    private const int Floating = 3;
    private const int Differences = 2;
    private const int ByteDifferences = 3;

    private readonly int _bits;
    private readonly long _format;
    private readonly long _predictor;
    private readonly int _perCell;
    private readonly bool _isBigEndian;

    /// <param name="tags">The image's tags.</param>
    /// <param name="perCell">The numbers that each cell has in one row.</param>
    /// <param name="mayPredict">Whether the compression is one that heeds a predictor.</param>
    public TiffSamples(TiffDirectory tags, int perCell, bool mayPredict)
    {
        long bits = tags.WholeOr(TiffTag.BitsPerSample, 1);
        _format = tags.WholeOr(TiffTag.SampleFormat, Unsigned);
        _predictor = mayPredict ? tags.WholeOr(TiffTag.Predictor, 1) : 1;
        _perCell = perCell;
        _isBigEndian = tags.File.IsBigEndian;
        bool isKnown = (_format, bits, _predictor) switch
        {
            (Unsigned, 1, 1) => true,
            (Unsigned or Signed, 8 or 16 or 32 or 64, 1 or Differences) => true,
            (Floating, 16 or 32 or 64, 1 or Differences or ByteDifferences) => true,
            _ => false,
        };
        if (!isKnown || tags.WholeOr(TiffTag.FillOrder, 1) != 1)
        {
            throw TiffImage.Unsupported(
                Invariant($"numbers of {bits} bits in format {_format} with predictor {_predictor}")
            );
        }

        if (_isBigEndian && _predictor == ByteDifferences)
        {
            // Some versions of libtiff write these with their bytes reversed, and nothing in the file says so.
            throw new MapDataException(
                "The TIFF is big-endian with the floating-point predictor, which programs write in two ways. "
                    + "Export it again little-endian, or with no predictor."
            );
        }

        _bits = (int)bits;
    }

    private int Size => _bits / 8;

    public long BytesIn(long cells) => ((cells * _perCell * _bits) + 7) / 8;

    /// <summary>Reads one number of each of some cells in a row, whose bytes it may change.</summary>
    /// <param name="row">A whole row of the strip or tile, unpacked.</param>
    /// <param name="first">The first cell that is wanted.</param>
    /// <param name="sample">Which of a cell's numbers is wanted.</param>
    /// <param name="numbers">Takes them.</param>
    public void Decode(Span<byte> row, int first, int sample, Span<double> numbers)
    {
        if (_predictor == ByteDifferences)
        {
            for (int at = _perCell; at < row.Length; at++)
            {
                row[at] += row[at - _perCell];
            }
        }

        ulong bits = 0;
        for (int cell = _predictor == Differences ? 0 : first; cell < first + numbers.Length; cell++)
        {
            ulong stored = BitsAt(row, (cell * _perCell) + sample);
            bits = _predictor == Differences ? bits + stored : stored;
            if (cell >= first)
            {
                numbers[cell - first] = ToNumber(bits);
            }
        }
    }

    private ulong BitsAt(ReadOnlySpan<byte> row, int index)
    {
        if (_bits == 1)
        {
            return (ulong)(row[index / 8] >> (7 - (index % 8))) & 1;
        }

        if (_predictor != ByteDifferences)
        {
            return TiffFile.Bits(row.Slice(index * Size, Size), _isBigEndian);
        }

        // This predictor puts the highest bytes of all the numbers first, then the next highest, and so on.
        ulong bits = 0;
        int count = row.Length / Size;
        for (int at = index; at < row.Length; at += count)
        {
            bits = (bits << 8) | row[at];
        }

        return bits;
    }

    /// <summary>The number in the lowest bits. A sum of differences may have carried into those above.</summary>
    private double ToNumber(ulong bits)
    {
        int spare = 64 - _bits;
        return (_format, _bits) switch
        {
            (Floating, 32) => BitConverter.UInt32BitsToSingle((uint)bits),
            (Floating, 64) => BitConverter.UInt64BitsToDouble(bits),
            (Floating, _) => (double)BitConverter.UInt16BitsToHalf((ushort)bits),
            (Signed, _) => (double)((long)(bits << spare) >> spare),
            _ => (double)((bits << spare) >> spare),
        };
    }
}
