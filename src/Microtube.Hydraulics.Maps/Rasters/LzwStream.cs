namespace Microtube.Hydraulics.Maps;

/// <summary>Unpacks the LZW of TIFF 6.0, section 13: codes of 9 to 12 bits, with the highest bit first.</summary>
internal sealed class LzwStream(StoredBlock stored) : ForwardStream
{
    private const int Clear = 256;
    private const int End = 257;
    private const int FirstFree = 258;
    private const int Codes = 4096;
    private const int None = -1;

    // The string of a code is that of an earlier one, and one byte more.
    private readonly short[] _earlier = new short[Codes];
    private readonly byte[] _last = new byte[Codes];

    /// <summary>The latest string, which is spelled backwards from the end.</summary>
    private readonly byte[] _string = new byte[Codes];
    private int _unread = Codes;
    private byte _firstOfPrevious;
    private int _previous = None;
    private int _free = FirstFree;
    private int _bits;
    private int _bitCount;
    private bool _hasEnded;

    /// <summary>Codes widen one step before they have to.</summary>
    private int CodeBits =>
        _free switch
        {
            < 511 => 9,
            < 1023 => 10,
            < 2047 => 11,
            _ => 12,
        };

    public override int Read(Span<byte> buffer)
    {
        int count = 0;
        while (count < buffer.Length && (_unread < Codes || SpellNext()))
        {
            buffer[count++] = _string[_unread++];
        }

        return count;
    }

    private bool SpellNext()
    {
        int code = NextCode();
        for (; code == Clear; code = NextCode())
        {
            _free = FirstFree;
            _previous = None;
        }

        if (code == End)
        {
            _hasEnded = true;
            return false;
        }

        if (code > _free || (code == _free && _previous == None))
        {
            throw new InvalidDataException("An LZW code is used before it is defined.");
        }

        // The code that is about to be defined is the previous string and its own first byte.
        int rest = code;
        if (code == _free)
        {
            _string[--_unread] = _firstOfPrevious;
            rest = _previous;
        }

        for (; rest >= FirstFree; rest = _earlier[rest])
        {
            _string[--_unread] = _last[rest];
        }

        _string[--_unread] = (byte)rest;
        if (_previous != None && _free < Codes)
        {
            _earlier[_free] = (short)_previous;
            _last[_free++] = (byte)rest;
        }

        _previous = code;
        _firstOfPrevious = (byte)rest;
        return true;
    }

    private int NextCode()
    {
        int width = CodeBits;
        while (_bitCount < width)
        {
            int next = _hasEnded ? -1 : stored.ReadByte();
            if (next < 0)
            {
                return End;
            }

            _bits = (_bits << 8) | next;
            _bitCount += 8;
        }

        _bitCount -= width;
        return (_bits >> _bitCount) & ((1 << width) - 1);
    }
}
