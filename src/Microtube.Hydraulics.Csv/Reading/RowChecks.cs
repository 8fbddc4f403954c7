namespace Microtube.Hydraulics.Csv;

/// <summary>Finds rows whose cells would be read as something that they are not.</summary>
internal sealed class RowChecks(TableLayout layout)
{
    private readonly Header _header = layout.Header;
    private readonly UsedColumn[] _columns =
    [
        .. layout.AllColumns.Where(column => !ColumnKind.HoldsNames(column.Holds)),
    ];
    private int? _widthOfFirstRow;

    private char Delimiter => _header.Cells.Delimiter;

    public Fault? NumbersAboveHeader(RowCursor row)
    {
        // A lone number above a single column is more likely a date or a count than a reading.
        bool looksLikeData =
            _columns.Length > 1 && _columns.All(column => NumberReader.LooksNumeric(row.Text(column.Index)));
        if (!looksLikeData || SummaryWords.Suggests(row.Text(0)))
        {
            return null;
        }

        string cause = Invariant($"it holds numbers, but lies above the header in row {_header.Rows.First}.");
        return Fault.At(row.Number, column: null, cause) with { InFile = "Move any readings below the header." };
    }

    /// <summary>A stray quotation mark in a note would otherwise swallow the rows after it.</summary>
    public Fault? StrayQuotationMark(RowCursor row)
    {
        if (!row.HasQuotedCell || _header.Cells.Page.IsFromWorkbook || row.Number < _header.Rows.First)
        {
            return null;
        }

        for (int index = 0; index < row.Count && index < RowCursor.MostColumns; index++)
        {
            bool isOpen = row.HasOpenQuote && index == row.Count - 1;
            if ((isOpen || row[index].ContainsAny("\r\n"u8)) && HoldsRowsOfData(row, index, isOpen))
            {
                const string Cause = "a quotation mark opens here and takes in the cells after it.";
                return Fault.At(row.Number, _header.TextAt(index), Cause) with { InFile = "Close it, or remove it." };
            }
        }

        return null;
    }

    /// <summary>Checks the next row of readings.</summary>
    public Fault? ExtraCells(RowCursor row)
    {
        _widthOfFirstRow ??= row.Count;
        int headings = _header.Headings.Length;
        bool commas = Delimiter == ',';
        bool isSplitAtDecimalCommas = commas && row.Count > Math.Max(headings, _widthOfFirstRow.Value);
        if (row.FilledWidth <= headings && !isSplitAtDecimalCommas)
        {
            return null;
        }

        string hint = commas ? "If numbers have decimal commas, quote them or save the file with semicolons." : "";
        string cause = Invariant($"it has {row.Count} cells, while the header has {headings}.");
        return Fault.At(row.Number, column: null, cause) with
        {
            InFile = Fault.Join(hint, "Give every column a heading, even an empty one."),
        };
    }

    /// <summary>
    /// Whether the lines of a cell would be readings, or the rest of one, if it were not in quotation marks.
    /// </summary>
    private bool HoldsRowsOfData(RowCursor row, int index, bool isOpen)
    {
        string[][] lines = Array.ConvertAll(row.Text(index).Split('\r', '\n'), line => line.Split(Delimiter));
        int[] further = [.. _columns.Select(column => column.Index - index).Where(offset => offset >= 0)];
        bool takesRestOfRow =
            further.Length > 0
            && lines is not [[_]]
            && further.All(offset => CellText.HoldsNumber(lines[0].ElementAtOrDefault(offset) ?? ""));

        // A note that is closed may have a number on a line of its own. A row has delimiters too.
        int quantities = layout.Columns.Keys.Count(column => !ColumnKind.HoldsNames(column));
        bool IsRow(string[] cells) =>
            (cells.Length > 1 || isOpen || _header.Headings.Length == 1)
            && cells.Count(CellText.HoldsNumber) >= quantities;

        return takesRestOfRow || lines.Skip(1).Any(IsRow);
    }
}
