namespace Microtube.Hydraulics.Csv;

/// <summary>Reads the cells of one column, from the top down, as SI numbers.</summary>
internal sealed class CellReader(UsedColumn column, TableLayout layout, NumberReader numbers)
{
    /// <summary>Where a tube's length is written once for its readings, so is its name.</summary>
    private readonly bool _fillsDown =
        layout.Options.FilledDown.Contains(column.Holds)
        || (column.Holds == CsvColumn.Tube && layout.Options.FilledDown.Contains(CsvColumn.Length));
    private readonly bool _isWorkbook = layout.Header.Cells.Page.IsFromWorkbook;
    private double? _above;

    public UsedColumn Column => column;

    /// <summary>The units that were found in its cells.</summary>
    public SortedSet<string> UnitsInCells { get; } = new(StringComparer.Ordinal);

    /// <summary>How many of its cells took the value above them.</summary>
    public int Repeated { get; private set; }

    /// <summary>Whether a row has nothing for it, not even from above.</summary>
    public bool IsMissing(RowCursor row) => row[column.Index].IsEmpty && !_fillsDown;

    public double Read(RowCursor row)
    {
        bool isExact = _isWorkbook && !row.IsQuoted(column.Index);
        if (
            column.ToSi is not null
            && PlainNumber.TryParse(row[column.Index], out PlainNumber plain)
            && (isExact || numbers.Takes(plain))
        )
        {
            _above = column.ToSi(plain.Value);
            return _above.Value;
        }

        string text = row.Text(column.Index);
        if (_above is not null && (text.Length == 0 ? _fillsDown : CellText.IsDitto(text)))
        {
            Repeated++;
            return _above.Value;
        }

        _above = ReadText(row, text);
        return _above.Value;
    }

    public CsvDataException Fault(RowCursor row, string cause) => new(cause, row.Number, column.Name);

    private double ReadText(RowCursor row, string text)
    {
        (string digits, string? unit) = CellText.SplitUnit(text);
        if (!numbers.TryRead(digits, out double value, out string? fault))
        {
            throw Fault(row, fault + Advice(row, text));
        }

        UnitTable units = ColumnKind.Of(column.Holds).Units;
        bool isPunctuation = unit is not null && !units.NeedsUnit && Heading.UnitKey(unit).Length == 0;
        if (unit is null && column.ToSi is null)
        {
            throw Fault(
                row,
                $"{CsvDataException.Quote(text)} has no unit, and its heading has none. "
                    + $"Give one with WithUnit(CsvColumn.{column.Holds}, …)."
            );
        }

        if (unit is null || isPunctuation)
        {
            return column.ToSi!(value);
        }

        Func<double, double>? toSi = units.Find(unit);
        if (toSi is null)
        {
            throw Fault(
                row,
                $"{CsvDataException.Quote(text)} is not a number, nor one with a unit such as {units.Examples}."
            );
        }

        UnitsInCells.Add(unit);
        return toSi(value);
    }

    private string Advice(RowCursor row, string text)
    {
        if (CellText.HoldsNumber(text))
        {
            return "";
        }

        string leaveOut = Invariant($" To pass over the row, call WithoutRows({row.Number}).");
        bool mayFillDown = text.Length == 0 && _above is not null;
        return mayFillDown
            ? $" If the value above holds here too, call WithFillDown(CsvColumn.{column.Holds}).{leaveOut}"
            : leaveOut;
    }
}
