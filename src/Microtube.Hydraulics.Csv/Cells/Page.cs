namespace Microtube.Hydraulics.Csv;

/// <summary>A text file, or one sheet of a workbook, as delimited text in UTF-8.</summary>
/// <param name="Bytes">The text.</param>
/// <param name="SheetName">The sheet's name, or null for a text file.</param>
internal sealed record Page(ArraySegment<byte> Bytes, string? SheetName = null)
{
    /// <summary>What separates the cells of a workbook's sheet.</summary>
    public const char SheetDelimiter = '\t';

    /// <summary>In a sheet, it follows a value and comes before the words that the value's format shows.</summary>
    public const char WordsMark = '\u001F';

    /// <summary>It starts those words where they are shown before the value.</summary>
    public const char LeadingWordsMark = '^';

    /// <summary>
    /// In a sheet, a cell that is merged with a number above it: a ditto mark, without quotation marks.
    /// </summary>
    public const string MergedNumber = "〃";

    /// <summary>A cell that is merged with words above it. It reads as empty, as a header's lower rows need.</summary>
    public const string MergedWords = "\"\"";

    /// <summary>Semicolons come first, so that a single column keeps its decimal commas.</summary>
    private const string Delimiters = ";\t,";

    public bool IsHidden { get; init; }

    /// <summary>The number of a sheet's columns, of which each row leaves out the last empty ones.</summary>
    public int Width { get; init; }

    /// <summary>What a cursor passes over. Its cells are counted among the columns that are shown.</summary>
    public HiddenParts Hidden { get; init; } = HiddenParts.None;

    /// <summary>By row, the merged cells that start in a hidden column, and may still show in another.</summary>
    public ILookup<int, (int First, int Last)>? MergedAcross { get; init; }

    /// <summary>Where this is only the top of a vast sheet, the whole of it.</summary>
    public Lazy<Page>? Whole { get; init; }

    /// <summary>
    /// In a workbook's sheet, every text is quoted, and every number is bare and has a decimal point.
    /// </summary>
    public bool IsFromWorkbook => SheetName is not null;

    private static ReadOnlySpan<byte> FullWidthComma => "，"u8;

    /// <summary>The ways in which it might be split into cells.</summary>
    public IEnumerable<Cells> Splits()
    {
        if (IsFromWorkbook)
        {
            return [new(this, SheetDelimiter)];
        }

        IEnumerable<Cells> usual = Delimiters.Select(delimiter => new Cells(this, delimiter));
        return Bytes.AsSpan().IndexOf(FullWidthComma) < 0 ? usual : usual.Append(new(WithPlainCommas(), ','));
    }

    public Page WithAllColumns() => this with { Hidden = Hidden with { Columns = HiddenParts.None.Columns } };

    private Page WithPlainCommas()
    {
        byte[] copy = [.. Bytes];
        Span<byte> rest = copy;
        for (int at = rest.IndexOf(FullWidthComma); at >= 0; at = rest.IndexOf(FullWidthComma))
        {
            rest = rest[at..];
            ",  "u8.CopyTo(rest);
        }

        return this with
        {
            Bytes = copy,
        };
    }
}

/// <summary>A page, split at one delimiter.</summary>
internal sealed record Cells(Page Page, char Delimiter)
{
    /// <param name="width">The number of cells that a row is expected to have, or zero where that is not known.</param>
    public RowCursor Open(int width = 0) => new(Page, (byte)Delimiter, width);

    /// <summary>The rows that are shown and not empty, from a row's number on.</summary>
    public IEnumerable<SheetRow> Rows(int from = 1, int width = 0)
    {
        RowCursor cursor = Open(width);
        while (cursor.MoveNext())
        {
            if (cursor.Number >= from)
            {
                yield return cursor.ToRow();
            }
        }
    }
}
