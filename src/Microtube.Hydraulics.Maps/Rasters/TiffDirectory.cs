namespace Microtube.Hydraulics.Maps;

/// <summary>The tags of one image in a TIFF. A value is read only when it is asked for.</summary>
internal sealed class TiffDirectory
{
    private const int FloatType = 11;
    private const int DoubleType = 12;
    private const int LongestText = 10_000_000;

    private readonly Dictionary<TiffTag, (int Type, long Count, long Offset)> _entries = [];
    private readonly long _nextAt;

    public TiffDirectory(TiffFile file, long offset)
    {
        File = file;
        int wide = file.OffsetBytes;
        int countBytes = wide == 8 ? 8 : 2;
        long count = file.Whole(offset, countBytes);
        if (offset == 0 || count is < 1 or > ushort.MaxValue)
        {
            throw TiffFile.Broken("it has no directory of tags");
        }

        // An entry is a tag and a type of 2 bytes each, a count, and a value or its offset.
        int entryBytes = 4 + (2 * wide);
        _nextAt = offset + countBytes + (count * entryBytes);
        for (long at = offset + countBytes; at < _nextAt; at += entryBytes)
        {
            int type = (int)file.Whole(at + 2, 2);
            long values = file.Whole(at + 4, wide);
            long valueAt = at + 4 + wide;
            if (SizeOf(type) > 0 && values is > 0 and <= uint.MaxValue)
            {
                bool isInPlace = values * SizeOf(type) <= wide;
                _entries[(TiffTag)file.Whole(at, 2)] = (type, values, isInPlace ? valueAt : file.Whole(valueAt, wide));
            }
        }
    }

    public TiffFile File { get; }

    public TiffDirectory? Next() =>
        File.Whole(_nextAt, File.OffsetBytes) is not 0 and long next ? new(File, next) : null;

    public long Count(TiffTag tag) => _entries.GetValueOrDefault(tag).Count;

    /// <summary>A tag's first value, or the usual one where the tag is absent.</summary>
    public long WholeOr(TiffTag tag, long usual) => Count(tag) == 0 ? usual : Whole(tag);

    public long Whole(TiffTag tag, long index = 0)
    {
        (int type, long count, long offset) = _entries.GetValueOrDefault(tag);
        if (index >= count)
        {
            throw TiffFile.Broken($"its tag {tag} is missing or too short");
        }

        File.Require(offset, count * SizeOf(type));
        return File.Whole(offset + (index * SizeOf(type)), SizeOf(type));
    }

    public double Real(TiffTag tag, long index)
    {
        long bits = Whole(tag, index);
        return _entries[tag].Type switch
        {
            DoubleType => BitConverter.Int64BitsToDouble(bits),
            FloatType => BitConverter.UInt32BitsToSingle((uint)bits),
            _ => throw TiffFile.Broken($"its tag {tag} does not hold real numbers"),
        };
    }

    /// <summary>The bytes of a tag that holds text, which are none where it is absent.</summary>
    public byte[] Bytes(TiffTag tag)
    {
        (_, long count, long offset) = _entries.GetValueOrDefault(tag);
        File.Require(offset, count);
        byte[] bytes = count <= LongestText ? new byte[count] : throw TiffFile.Broken($"its tag {tag} is over 10 MB");
        File.Read(offset, bytes);
        return bytes;
    }

    /// <summary>The bytes in one value of a type, or 0 for a type that is not known.</summary>
    private static int SizeOf(int type) =>
        type switch
        {
            1 or 2 or 6 or 7 => 1,
            3 or 8 => 2,
            4 or 9 or FloatType or 13 => 4,
            5 or 10 or DoubleType or 16 or 17 or 18 => 8,
            _ => 0,
        };
}
