namespace Microtube.Hydraulics.Csv;

/// <summary>Refuses rows whose cells would be read as something that they are not.</summary>
internal sealed class RowChecks(TableLayout layout)
{
    private readonly Header _header = layout.Header;
    private readonly UsedColumn[] _columns = [.. layout.AllColumns.Where(column => column.Holds != CsvColumn.Tube)];
    private int? _widthOfFirstRow;

    private char Delimiter => _header.Cells.Delimiter;

    public void CheckAboveHeader(RowCursor row)
    {
        // A lone number above a single column is more likely a date or a count than a reading.
        bool looksLikeData =
            _columns.Length > 1 && _columns.All(column => NumberReader.LooksNumeric(row.Text(column.Index)));
        if (looksLikeData && !SummaryWords.Suggests(row.Text(0)))
        {
            throw new CsvDataException(
                Invariant($"it holds numbers, but lies above the header in row {_header.Rows.First}. ")
                    + Invariant($"Move it below, or call WithoutRows({row.Number})."),
                row.Number
            );
        }
    }

    /// <summary>Checks the next row of readings.</summary>
    public void Check(RowCursor row)
    {
        _widthOfFirstRow ??= row.Count;
        RefuseExtraCells(row, _widthOfFirstRow.Value);
    }

    /// <summary>A stray quotation mark in a note would otherwise swallow the rows after it.</summary>
    public void RefuseStrayQuotationMark(RowCursor row)
    {
        if (!row.HasQuotedCell || _header.Cells.Page.IsFromWorkbook)
        {
            return;
        }

        for (int index = 0; index < row.Count && index < RowCursor.MostColumns; index++)
        {
            if (row[index].ContainsAny("\r\n"u8) && HoldsRowsOfData(row.Text(index)))
            {
                throw new CsvDataException(
                    "a quotation mark opens here and takes in the rows below. Close it, or remove it.",
                    row.Number,
                    _header.TextAt(index)
                );
            }
        }
    }

    private void RefuseExtraCells(RowCursor row, int widthOfFirstRow)
    {
        int headings = _header.Headings.Length;
        bool commas = Delimiter == ',';
        bool isSplitAtDecimalCommas = commas && row.Count > Math.Max(headings, widthOfFirstRow);
        if (row.FilledWidth > headings || isSplitAtDecimalCommas)
        {
            string hint = commas ? " If numbers have decimal commas, quote them or save the file with semicolons." : "";
            string cause = Invariant($"it has {row.Count} cells, while the header has {headings}.{hint}");
            throw new CsvDataException($"{cause} Give every column a heading, even an empty one.", row.Number);
        }
    }

    private bool HoldsRowsOfData(string cell)
    {
        int quantities = layout.Columns.Keys.Count(column => column != CsvColumn.Tube);
        IEnumerable<string> laterLines = cell.Split('\r', '\n').Skip(1);
        return laterLines.Any(line => line.Split(Delimiter).Count(CellText.HoldsNumber) >= quantities);
    }
}
