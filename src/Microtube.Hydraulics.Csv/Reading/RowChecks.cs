namespace Microtube.Hydraulics.Csv;

/// <summary>Refuses rows whose cells would be read as something that they are not.</summary>
internal sealed class RowChecks(Sheet sheet, IReadOnlyCollection<UsedColumn> columns)
{
    private static readonly HashSet<string> SummaryLabels =
    [
        .. "total totals subtotal grandtotal sum mean average avg media promedio soma suma".Split(' '),
    ];

    private int? _widthOfFirstRow;

    public void RefuseDataAboveHeader()
    {
        // A lone number above a single column is more likely a date or a count than a reading.
        if (columns.Count <= 1)
        {
            return;
        }

        SheetRow? above = sheet.RowsAboveHeader().FirstOrDefault(LooksLikeData);
        if (above is not null)
        {
            string cause = Invariant($"it holds numbers, but lies above the header in row {sheet.HeaderRow}.");
            throw new CsvDataException($"{cause} Move it below, or remove it.", above.Number);
        }
    }

    /// <summary>Checks the next row below the header.</summary>
    public void Check(SheetRow row)
    {
        _widthOfFirstRow ??= row.Cells.Length;
        RefuseExtraCells(row, _widthOfFirstRow.Value);
        RefuseSummary(row);
        RefuseStrayQuotationMark(row);
    }

    private bool LooksLikeData(SheetRow row) =>
        columns.All(column => NumberReader.LooksNumeric(row.TextAt(column.Index)));

    private void RefuseExtraCells(SheetRow row, int widthOfFirstRow)
    {
        int headings = sheet.Headings.Length;
        bool commas = sheet.Delimiter == ',';
        bool hasTextPastHeader = row.Cells.Skip(headings).Any(cell => !string.IsNullOrWhiteSpace(cell));
        bool isSplitAtDecimalCommas = commas && row.Cells.Length > Math.Max(headings, widthOfFirstRow);
        if (hasTextPastHeader || isSplitAtDecimalCommas)
        {
            string hint = commas ? " If numbers have decimal commas, quote them or save the file with semicolons." : "";
            string cause = Invariant($"it has {row.Cells.Length} cells, while the header has {headings}.{hint}");
            throw new CsvDataException(cause, row.Number);
        }
    }

    private void RefuseSummary(SheetRow row)
    {
        int index = Array.FindIndex(row.Cells, cell => !string.IsNullOrWhiteSpace(cell));
        string label = row.Cells[index];
        if (SummaryLabels.Contains(Heading.NameKey(label)))
        {
            string cause = $"{CsvDataException.Quote(label)} marks a summary, not a reading. Remove the row.";
            throw new CsvDataException(cause, row.Number, sheet.HeadingAt(index));
        }
    }

    /// <summary>A stray quotation mark in a note would otherwise swallow the rows after it.</summary>
    private void RefuseStrayQuotationMark(SheetRow row)
    {
        int index = Array.FindIndex(row.Cells, HoldsRowsOfData);
        if (index >= 0)
        {
            throw new CsvDataException(
                "a quotation mark opens here and takes in the rows below. Close it, or remove it.",
                row.Number,
                sheet.HeadingAt(index)
            );
        }
    }

    private bool HoldsRowsOfData(string cell)
    {
        if (!cell.AsSpan().ContainsAny('\r', '\n'))
        {
            return false;
        }

        IEnumerable<string> laterLines = cell.Split('\r', '\n').Skip(1);
        return laterLines.Any(line => line.Split(sheet.Delimiter).Count(NumberReader.LooksNumeric) >= columns.Count);
    }
}
