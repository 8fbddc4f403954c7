namespace Microtube.Hydraulics.Csv;

/// <summary>
/// Reads the cells of one column from the top down, and fills those that stand for another: ditto marks, merged cells,
/// and the empty ones that the caller spoke of.
/// </summary>
internal sealed class CellReader
{
    private readonly CellParser _parser;
    private readonly TableValues _values;
    private readonly bool _fillsDown;

    /// <summary>The caller's one value, if any. Water that the caller gave has NaN for its temperature.</summary>
    private readonly double? _given;

    private double _above;

    /// <summary>Why there is no value above, or null where there is one.</summary>
    private CellFault? _faultAbove = CellFault.Empty;

    public CellReader(UsedColumn column, TableLayout layout, NumberReader numbers, TableValues values)
    {
        ReadOptions options = layout.Options;
        Column = column;
        _parser = new(column, layout, numbers);
        _values = values;

        // Where a tube's length is written once for its readings, so is its name.
        _fillsDown =
            options.FilledDown.Contains(column.Holds) || (IsName && options.FilledDown.Contains(CsvColumn.Length));
        if (options.GivesOnce(column.Holds) && layout.Columns[column.Holds].Length == 1)
        {
            _given = options.Constants.GetValueOrDefault(column.Holds, double.NaN);
        }
    }

    public UsedColumn Column { get; }

    public IEnumerable<string> UnitsInCells => _parser.UnitsInCells;

    /// <summary>
    /// By the number of each row, the value of its group, where the caller said that there are groups.
    /// </summary>
    public IReadOnlyDictionary<int, double>? GroupValues { get; set; }

    /// <summary>How many of its cells took the value of another.</summary>
    public int Repeated { get; private set; }

    /// <summary>How many of its cells took the caller's value.</summary>
    public int Given { get; private set; }

    /// <summary>
    /// Whether the value above has been part of a reading, as against standing in a row that was left out.
    /// </summary>
    public bool HasUsedAbove { get; private set; }

    private bool IsName => ColumnKind.HoldsNames(Column.Holds);

    /// <summary>Whether a row has nothing for it, not even from above.</summary>
    public bool IsMissing(RowCursor row) => row[Column.Index].IsEmpty && !_fillsDown;

    /// <summary>Whether a row has the value that the reading above had.</summary>
    public bool IsAsAbove(RowCursor row) =>
        StandsForAnother(row) || (_faultAbove is null && Parse(row, out double value) is null && value == _above);

    /// <summary>Gives a row's value, or the reason that there is none.</summary>
    public CellFault? Read(RowCursor row, out double value)
    {
        HasUsedAbove = true;
        CellFault? fault;
        if (StandsForAnother(row))
        {
            fault = Borrow(row, out value);
        }
        else
        {
            fault = Parse(row, out value);
            (_above, _faultAbove) = (value, fault);
        }

        if (fault?.Trouble is CellTrouble.Empty or CellTrouble.Missing && EquipmentKinds.IsOptional(Column.Holds))
        {
            value = double.NaN;
            (_above, _faultAbove) = (value, null);
            return null;
        }

        if (fault?.Trouble is CellTrouble.Empty or CellTrouble.Missing && (_given is not null || IsName))
        {
            Given += IsName ? 0 : 1;
            value = _given ?? _values.NumberOf("");
            (_above, _faultAbove) = (value, null);
            return null;
        }

        return fault;
    }

    /// <summary>
    /// Takes note of a row that is hidden or left out, since the cells below it may stand for its value.
    /// </summary>
    public void PassBy(RowCursor row)
    {
        if (StandsForAnother(row))
        {
            return;
        }

        CellFault? fault = Parse(row, out double value);
        bool isNote = IsName ? row.FilledWidth == 1 : fault?.Trouble == CellTrouble.NoNumber;
        if (!isNote)
        {
            (_above, _faultAbove) = (value, fault);
            HasUsedAbove = false;
        }
    }

    /// <summary>Reads a cell that has a value of its own.</summary>
    public CellFault? Parse(RowCursor row, out double value)
    {
        if (!IsName)
        {
            return _parser.Parse(row, out value);
        }

        value = _values.NumberOf(row.Text(Column.Index));
        return null;
    }

    /// <summary>Whether a cell is empty, or has a ditto mark.</summary>
    public bool StandsForAnother(RowCursor row)
    {
        ReadOnlySpan<byte> cell = row[Column.Index];
        return cell.IsEmpty || (!char.IsAsciiDigit((char)cell[0]) && CellText.IsDitto(row.Text(Column.Index)));
    }

    private CellFault? Borrow(RowCursor row, out double value)
    {
        if (GroupValues?.TryGetValue(row.Number, out value) == true)
        {
            Repeated++;
            return null;
        }

        value = _above;
        bool isEmpty = row[Column.Index].IsEmpty && !row.IsMerged(Column.Index);
        if (isEmpty && !_fillsDown)
        {
            return CellFault.Empty;
        }

        Repeated += _faultAbove is null ? 1 : 0;
        return isEmpty || !ReferenceEquals(_faultAbove, CellFault.Empty)
            ? _faultAbove
            : new(CellTrouble.NoNumber, "it has a ditto mark, and no value above it.");
    }
}
