namespace Microtube.Hydraulics.Csv;

/// <summary>Knows a row among the readings that is the header once more, or that of another table.</summary>
internal sealed class LaterHeaders(TableLayout layout)
{
    private static readonly Verdict Repeated = new(RowFate.RepeatedHeader, "it repeats a row of the header.");
    private static readonly Verdict Other = new(RowFate.OtherTable, "it seems to head another table.");

    private readonly SheetRow[] _rows =
    [
        .. layout.Header.Cells.Rows(layout.Header.Rows.First).TakeWhile(row => row.Number <= layout.Header.Rows.Last),
    ];

    /// <param name="row">A row that is not plainly a reading.</param>
    /// <param name="standsOut">Whether it breaks the numbering, or has no measurement.</param>
    public Verdict? Find(RowCursor row, bool standsOut)
    {
        if (_rows.Any(above => IsSame(above, row)))
        {
            return Repeated;
        }

        if (!standsOut)
        {
            return null;
        }

        string corner = row.Text(0);
        bool hasSameCorner =
            corner.Any(char.IsLetter) && row.FilledWidth > 1 && _rows.Any(above => AreSame(above.TextAt(0), corner));
        return hasSameCorner || layout.AllColumns.Any(column => IsHeadingOf(column, row)) ? Other : null;
    }

    private static bool AreSame(string first, string second) =>
        first.Equals(second, StringComparison.OrdinalIgnoreCase);

    private static bool IsSame(SheetRow above, RowCursor row) =>
        Enumerable
            .Range(0, Math.Min(Math.Max(above.Cells.Length, row.FilledWidth), RowCursor.MostColumns))
            .All(index => AreSame(above.TextAt(index), row.Text(index)));

    private static bool IsHeadingOf(UsedColumn column, RowCursor row)
    {
        string text = row.Text(column.Index);
        if (column.IsLabel || CellText.HoldsNumber(text) || MissingMarks.IsOne(text))
        {
            return false;
        }

        ColumnKind kind = ColumnKind.Of(column.Holds);
        var heading = Heading.Parse(text, column.Index);
        return kind.Units.Find(heading.Unit ?? text) is not null || ColumnKind.KindsNamedBy(heading).Any();
    }
}
