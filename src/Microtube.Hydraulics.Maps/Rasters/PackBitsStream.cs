namespace Microtube.Hydraulics.Maps;

/// <summary>Unpacks the runs of TIFF 6.0, section 9. A signed byte says how many to copy or to repeat.</summary>
internal sealed class PackBitsStream(StoredBlock stored) : ForwardStream
{
    private const int Padding = 128;

    private int _left;
    private int? _repeated;

    public override int Read(Span<byte> buffer)
    {
        int count = 0;
        while (
            count < buffer.Length && (_left > 0 || StartRun()) && (_repeated ?? stored.ReadByte()) is >= 0 and int next
        )
        {
            buffer[count++] = (byte)next;
            _left--;
        }

        return count;
    }

    private bool StartRun()
    {
        int mark = stored.ReadByte();
        while (mark == Padding)
        {
            mark = stored.ReadByte();
        }

        _left = mark < Padding ? mark + 1 : 1 - (sbyte)mark;
        _repeated = mark < Padding ? null : stored.ReadByte();
        return mark >= 0;
    }
}
