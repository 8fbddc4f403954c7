using System.Runtime.CompilerServices;
using System.Text;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// Steps through the rows of delimited text that are not empty, and makes no string unless asked. It follows RFC 4180,
/// but takes a lone quotation mark for a ditto mark, which no CSV library does.
/// </summary>
internal sealed partial class RowCursor(Page page, byte delimiter, int expectedWidth)
{
    /// <summary>The width of a spreadsheet.</summary>
    public const int MostColumns = 16_384;

    /// <summary>The most of a cell that is turned into text, which is what a spreadsheet's cell holds.</summary>
    private const int LongestText = 32_767;

    private const byte Quote = (byte)'"';

    private readonly ArraySegment<byte> _bytes = page.Bytes;
    private readonly byte[]? _array = page.Bytes.Array;
    private readonly int _offset = page.Bytes.Offset;
    private Cell[] _cells = new Cell[16];
    private int _next;
    private int _filledWidth;

    /// <summary>Where the row's first ditto mark stands, or −1.</summary>
    private int _dittoAt;

    /// <summary>The row's number, as a spreadsheet shows it.</summary>
    public int Number { get; private set; }

    public int Count { get; private set; }

    /// <summary>The number of cells up to the last that is not blank.</summary>
    public int FilledWidth => _filledWidth;

    /// <summary>Whether any of its cells is in quotation marks.</summary>
    public bool HasQuotedCell { get; private set; }

    /// <summary>Whether its last cell opens a quotation mark that nothing closes.</summary>
    public bool HasOpenQuote { get; private set; }

    /// <summary>A cell without its quotation marks and outer spaces. It is empty past the end of the row.</summary>
    public ReadOnlySpan<byte> this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => index < Stored ? new(_array, _offset + _cells[index].Start, _cells[index].Length) : [];
    }

    private int Stored => Math.Min(Count, MostColumns);

    /// <summary>Moves to the next row that is shown and not empty.</summary>
    public bool MoveNext()
    {
        while (MoveNextOrHidden())
        {
            if (!IsHidden)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Moves to the next row that is not empty, shown or not.</summary>
    public bool MoveNextOrHidden()
    {
        while (_next < _bytes.Count)
        {
            Number++;
            _next = _isSheet ? SplitSheetRow(_next) : SplitTextRow(_next);
            if (_filledWidth > 0)
            {
                return true;
            }
        }

        return false;
    }

    public bool IsQuoted(int index) => index < Stored && _cells[index].IsQuoted;

    public string Text(int index)
    {
        ReadOnlySpan<byte> cell = this[index];
        string text = Encoding.UTF8.GetString(cell[..Math.Min(cell.Length, LongestText)]).Trim();
        return IsQuoted(index) ? text.Replace("\"\"", "\"", StringComparison.Ordinal) : text;
    }

    public SheetRow ToRow() =>
        new(Number, [.. Enumerable.Range(0, Stored).Select(Text)])
        {
            FormatWords = _isSheet ? [.. Enumerable.Range(0, Stored).Select(WordsAfter)] : [],
        };

    private static bool IsAllSpace(ReadOnlySpan<byte> cell) =>
        cell.Length < 16 && string.IsNullOrWhiteSpace(Encoding.UTF8.GetString(cell));

    private static bool IsLineBreak(byte character) => character is (byte)'\n' or (byte)'\r';

    /// <summary>
    /// What looks like two ditto marks may be one quoted cell, and the width of the table tells which.
    /// </summary>
    private int SplitTextRow(int start)
    {
        int end = Split(start, allowsDitto: true);
        if (_dittoAt < 0 || expectedWidth == 0)
        {
            return end;
        }

        bool mayStartWithDelimiter = Count > expectedWidth;
        bool mayBeLines = expectedWidth > 1 && OpensAndClosesLines(_dittoAt, end);
        if (!mayStartWithDelimiter && !mayBeLines)
        {
            return end;
        }

        int endIfQuoted = Split(start, allowsDitto: false);
        bool isQuoted = mayBeLines ? Count <= expectedWidth : endIfQuoted == end;
        return isQuoted ? endIfQuoted : Split(start, allowsDitto: true);
    }

    /// <summary>
    /// Whether a mark ends its line and the next starts one, as round a note with a break at each end.
    /// </summary>
    private bool OpensAndClosesLines(int open, int endOfLine)
    {
        ReadOnlySpan<byte> text = _bytes;
        int close = ClosingQuote(text, open);
        bool endsLine = text[(open + 1)..endOfLine].Trim(" \r\n"u8).IsEmpty;
        return endsLine && close < text.Length && IsLineBreak(text[..close].TrimEnd((byte)' ')[^1]);
    }

    /// <summary>Finds the cells of the row that starts at a position, and returns where the next row starts.</summary>
    private int Split(int position, bool allowsDitto)
    {
        ReadOnlySpan<byte> text = _bytes;
        Count = 0;
        _filledWidth = 0;
        _dittoAt = -1;
        HasQuotedCell = false;
        HasOpenQuote = false;
        while (true)
        {
            position = TakeCell(text, SkipSpaces(text, position), allowsDitto);
            if (position == text.Length)
            {
                return position;
            }

            if (text[position] != delimiter)
            {
                return position + (text[position..].StartsWith("\r\n"u8) ? 2 : 1);
            }

            position++;
        }
    }

    /// <summary>
    /// Keeps the cell that starts at a position, and returns that of the delimiter or line break after it.
    /// </summary>
    private int TakeCell(ReadOnlySpan<byte> text, int start, bool allowsDitto)
    {
        if (start == text.Length || text[start] != Quote)
        {
            return TakePlain(text, start, start);
        }

        int close = ClosingQuote(text, start);
        bool closesCell = close < text.Length && EndsCell(text, close + 1);
        if (allowsDitto && EndsCell(text, start + 1) && (!closesCell || StartsCell(text, close)))
        {
            _dittoAt = _dittoAt < 0 ? start : _dittoAt;
            return TakePlain(text, start, start);
        }

        HasQuotedCell = true;
        if (close < text.Length && !closesCell)
        {
            // Text follows the closing mark, so the marks are part of the cell. Marks on two lines are no pair.
            bool isPair = !text[start..close].ContainsAny("\r\n"u8);
            return TakePlain(text, start, isPair ? close : start);
        }

        HasOpenQuote = close == text.Length;
        Add(text, start + 1, close, isQuoted: true);
        return SkipSpaces(text, Math.Min(close + 1, text.Length));
    }

    private int TakePlain(ReadOnlySpan<byte> text, int start, int end)
    {
        while (end < text.Length && text[end] != delimiter && !IsLineBreak(text[end]))
        {
            end++;
        }

        Add(text, start, end, isQuoted: false);
        return end;
    }

    /// <summary>The first mark after an opening one that is not doubled, or the end of the text.</summary>
    private static int ClosingQuote(ReadOnlySpan<byte> text, int open)
    {
        int position = open + 1;
        while (true)
        {
            int found = text[position..].IndexOf(Quote);
            if (found < 0)
            {
                return text.Length;
            }

            position += found + 1;
            if (position == text.Length || text[position] != Quote)
            {
                return position - 1;
            }

            position++;
        }
    }

    private int SkipSpaces(ReadOnlySpan<byte> text, int position)
    {
        while (position < text.Length && IsSpace(text[position]))
        {
            position++;
        }

        return position;
    }

    private bool IsSpace(byte character) => character == ' ' || (character == '\t' && delimiter != '\t');

    private bool EndsCell(ReadOnlySpan<byte> text, int position)
    {
        position = SkipSpaces(text, position);
        return position == text.Length || text[position] == delimiter || IsLineBreak(text[position]);
    }

    private bool StartsCell(ReadOnlySpan<byte> text, int position)
    {
        byte before = text[..position].TrimEnd((byte)' ')[^1];
        return before == delimiter || IsLineBreak(before);
    }

    private void Add(ReadOnlySpan<byte> text, int start, int end, bool isQuoted)
    {
        while (start < end && text[start] <= ' ')
        {
            start++;
        }

        while (end > start && text[end - 1] <= ' ')
        {
            end--;
        }

        bool isWideSpace = end > start && text[start] > 127 && IsAllSpace(text[start..end]);
        int length = isWideSpace ? 0 : end - start;

        if (Count < MostColumns)
        {
            if (Count == _cells.Length)
            {
                Array.Resize(ref _cells, 2 * Count);
            }

            _cells[Count] = new(start, length, isQuoted);
        }

        Count++;
        _filledWidth = length > 0 ? Count : _filledWidth;
    }

    /// <summary>Where a cell's text lies. The words of its format, if any, follow it.</summary>
    private readonly record struct Cell(int Start, int Length, bool IsQuoted, int WordsLength = 0);
}
