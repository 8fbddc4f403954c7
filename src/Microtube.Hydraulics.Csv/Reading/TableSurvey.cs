namespace Microtube.Hydraulics.Csv;

/// <summary>What must be known of a whole table before any row of it can be read.</summary>
internal sealed class TableSurvey
{
    private readonly HashSet<char> _marks = [];
    private char _lastMark;

    public TableSurvey(TableLayout layout, RowPattern pattern)
    {
        Header header = layout.Header;
        int[] used =
        [
            .. layout.AllColumns.Where(column => !ColumnKind.HoldsNames(column.Holds)).Select(column => column.Index),
        ];
        RowCursor row = header.Cells.Open(header.Headings.Length);
        while (row.MoveNext())
        {
            if (row.Number <= header.Rows.Last || layout.Options.Rows?.Holds(row.Number) == false)
            {
                continue;
            }

            Gaps += LastRow > 0 && row.Number > LastRow + 1 ? 1 : 0;
            LastRow = row.Number;
            if (pattern.BrokenColumn(row) < 0 && HasNumber(row, pattern.Measured))
            {
                LastRegularRow = row.Number;
            }

            foreach (int index in used)
            {
                NoteMark(row, index);
            }
        }
    }

    /// <summary>The decimal marks that its numbers show beyond doubt.</summary>
    public IReadOnlyCollection<char> Marks => _marks;

    public int LastRow { get; }

    /// <summary>The last row that keeps the table's numbering and has a measurement.</summary>
    public int LastRegularRow { get; }

    /// <summary>The number of places where empty rows part it.</summary>
    public int Gaps { get; }

    private static bool HasNumber(RowCursor row, int[] indices)
    {
        foreach (int index in indices)
        {
            if (PlainNumber.IsLikely(row[index]) || CellText.HoldsNumber(row.Text(index)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a cell has only digits, and at most once the mark that is already known.</summary>
    private bool ShowsNothingNew(ReadOnlySpan<byte> cell)
    {
        int marks = 0;
        foreach (byte character in cell)
        {
            if (!char.IsAsciiDigit((char)character) && (character != _lastMark || ++marks > 1))
            {
                return false;
            }
        }

        return true;
    }

    private void NoteMark(RowCursor row, int index)
    {
        if (ShowsNothingNew(row[index]) || row.IsExact(index))
        {
            return;
        }

        if (!PlainNumber.TryParse(row[index], out PlainNumber number))
        {
            if (NumberReader.MarkShownBy(CellText.SplitUnit(row.Text(index)).Number) is { } mark)
            {
                _marks.Add(mark);
            }
        }
        else if (number.Mark != '\0' && number.Mark != _lastMark && !number.IsAmbiguous)
        {
            _lastMark = number.Mark;
            _marks.Add(number.Mark);
        }
    }
}
