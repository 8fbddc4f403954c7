using System.Numerics;
using System.Runtime.Intrinsics;

namespace Microtube.Hydraulics.Maps;

/// <summary>
/// Steps through the words of a stream of plain text, and can pass over millions without reading them.
/// </summary>
internal sealed class WordScanner(Stream stream)
{
    private const int LongestWord = 512;
    private const byte Space = (byte)' ';

    private readonly byte[] _buffer = new byte[1 << 16];
    private int _at;
    private int _end;

    /// <summary>The next word, which is empty at the end. It holds until the next call.</summary>
    public ReadOnlySpan<byte> Peek()
    {
        while (Fill() && _buffer[_at] <= Space)
        {
            _at++;
        }

        ReadOnlySpan<byte> rest = _buffer.AsSpan(_at, Math.Min(_end - _at, LongestWord));
        int length = rest.IndexOfAnyInRange((byte)0, Space);
        if (length < 0 && rest.Length == LongestWord)
        {
            throw new MapDataException(
                Invariant($"The grid has over {LongestWord} characters with no space among them.")
            );
        }

        return length < 0 ? rest : rest[..length];
    }

    /// <inheritdoc cref="Peek"/>
    public ReadOnlySpan<byte> Next()
    {
        ReadOnlySpan<byte> word = Peek();
        _at += word.Length;
        return word;
    }

    /// <summary>Passes over some words, and returns how many there were.</summary>
    public long Skip(long count)
    {
        long skipped = 0;
        while (skipped < count && Fill())
        {
            skipped += SkipQuickly(count - skipped);
            if (skipped < count && !Next().IsEmpty)
            {
                skipped++;
            }
        }

        return skipped;
    }

    /// <summary>Counts the ends of words a vector at a time, and stops just after one, short of a count.</summary>
    private int SkipQuickly(long count)
    {
        int width = Vector128<byte>.Count;
        int skipped = 0;
        uint carried = 0;
        for (int at = _at; at + width <= _end && skipped + width <= count; at += width)
        {
            Vector128<byte> bytes = Vector128.Create<byte>(_buffer.AsSpan(at, width));
            uint inWord = Vector128.GreaterThan(bytes, Vector128.Create(Space)).ExtractMostSignificantBits();
            uint ends = ((inWord << 1) | carried) & ~inWord & ((1u << width) - 1);
            carried = inWord >> (width - 1);
            if (ends != 0)
            {
                skipped += BitOperations.PopCount(ends);
                _at = at + BitOperations.Log2(ends);
            }
        }

        return skipped;
    }

    /// <summary>Keeps room for a whole word ahead, and says whether anything is left.</summary>
    private bool Fill()
    {
        if (_end - _at < LongestWord)
        {
            _buffer.AsSpan(_at.._end).CopyTo(_buffer);
            _end -= _at;
            _at = 0;
            _end += stream.ReadAtLeast(_buffer.AsSpan(_end), LongestWord, throwOnEndOfStream: false);
        }

        return _at < _end;
    }
}
