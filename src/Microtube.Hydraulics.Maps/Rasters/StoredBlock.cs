namespace Microtube.Hydraulics.Maps;

/// <summary>The bytes of one strip or tile, as they lie in a TIFF.</summary>
internal sealed class StoredBlock(TiffFile file, long offset, long length) : ForwardStream
{
    private const int BufferBytes = 1 << 14;

    private readonly byte[] _buffer = new byte[Math.Min(length, BufferBytes)];
    private long _taken;
    private int _at;
    private int _end;

    public override int ReadByte() => _at < _end || Fill() ? _buffer[_at++] : -1;

    public override int Read(Span<byte> buffer)
    {
        int count = _at < _end || Fill() ? Math.Min(buffer.Length, _end - _at) : 0;
        _buffer.AsSpan(_at, count).CopyTo(buffer);
        _at += count;
        return count;
    }

    private bool Fill()
    {
        _at = 0;
        _end = (int)Math.Min(_buffer.Length, length - _taken);
        file.Read(offset + _taken, _buffer.AsSpan(0, _end));
        _taken += _end;
        return _end > 0;
    }
}
