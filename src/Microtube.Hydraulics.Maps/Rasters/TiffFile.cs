namespace Microtube.Hydraulics.Maps;

/// <summary>The bytes of a TIFF or BigTIFF file, in either byte order. Nothing is read from beyond its end.</summary>
internal sealed class TiffFile
{
    private readonly Stream _stream;
    private readonly long _length;

    public TiffFile(Stream stream, ReadOnlySpan<byte> start)
    {
        _stream = stream;
        _length = stream.Length;
        IsBigEndian = start[0] == 'M';
        OffsetBytes = start[2..4].Contains((byte)43) ? 8 : 4;
    }

    public bool IsBigEndian { get; }

    /// <summary>The size of an offset, which is also where that of the first directory stands.</summary>
    public int OffsetBytes { get; }

    public static bool IsFormOf(ReadOnlySpan<byte> start) =>
        start is [(byte)'I', (byte)'I', 42 or 43, 0, ..] or [(byte)'M', (byte)'M', 0, 42 or 43, ..];

    public static MapDataException Broken(string cause, Exception? inner = null) =>
        new($"The TIFF is broken or cut off: {cause}.", inner);

    /// <summary>A whole number with no sign, of up to 8 bytes.</summary>
    public static ulong Bits(ReadOnlySpan<byte> bytes, bool isBigEndian)
    {
        ulong bits = 0;
        for (int index = 0; index < bytes.Length; index++)
        {
            bits = (bits << 8) | bytes[isBigEndian ? index : bytes.Length - 1 - index];
        }

        return bits;
    }

    public void Require(long offset, long length)
    {
        if (offset < 0 || length < 0 || offset > _length - length)
        {
            throw Broken(Invariant($"it ends after {_length:N0} bytes, and part of it should lie beyond"));
        }
    }

    public void Read(long offset, Span<byte> bytes)
    {
        Require(offset, bytes.Length);
        _stream.Position = offset;
        _stream.ReadExactly(bytes);
    }

    public long Whole(long offset, int size)
    {
        Span<byte> bytes = stackalloc byte[size];
        Read(offset, bytes);
        return (long)Bits(bytes, IsBigEndian);
    }
}
