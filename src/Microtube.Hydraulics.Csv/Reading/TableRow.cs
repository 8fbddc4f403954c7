namespace Microtube.Hydraulics.Csv;

/// <summary>One reading of a table, in SI units.</summary>
internal readonly struct TableRow(TableValues table, int index)
{
    /// <summary>Which of a grid's columns it is from, counted from 0.</summary>
    public int Lane => table.LaneOf(index);

    /// <summary>The reading before it, or null for the first.</summary>
    public TableRow? Previous => index > 0 ? new(table, index - 1) : null;

    public string? TubeName => table.NameAt(index, CsvColumn.Tube);

    public string? PipeName => table.NameAt(index, CsvColumn.PipeName);

    public double this[CsvColumn column] => table.ValueAt(index, column);

    public bool Has(CsvColumn column) => table.Has(column);

    /// <summary>
    /// A value, passed through a check that throws an <see cref="ArgumentException"/> for what it refuses.
    /// </summary>
    /// <exception cref="CellRefusedException">The check refuses it.</exception>
    public T Get<T>(CsvColumn column, Func<double, T> check)
    {
        try
        {
            return check(this[column]);
        }
        catch (ArgumentException error)
        {
            throw new CellRefusedException(column, error);
        }
    }
}

/// <summary>Carries a check's refusal up to the reader, which knows the cell's place and text.</summary>
internal sealed class CellRefusedException(CsvColumn column, ArgumentException refusal)
    : Exception(Guard.ReasonOf(refusal), refusal)
{
    public CsvColumn Column => column;
}
