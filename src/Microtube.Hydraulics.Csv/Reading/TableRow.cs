namespace Microtube.Hydraulics.Csv;

/// <summary>One row of data. Whatever is wrong with a cell is reported with its row and column.</summary>
internal sealed class TableRow(SheetRow row, Dictionary<CsvColumn, UsedColumn> columns, NumberReader numbers)
{
    public bool Has(CsvColumn column) => columns.ContainsKey(column);

    /// <summary>
    /// A cell in SI units, passed through a check that throws an <see cref="ArgumentException"/> for what it refuses.
    /// </summary>
    public T Get<T>(CsvColumn column, Func<double, T> check)
    {
        UsedColumn used = columns[column];
        string text = row.TextAt(used.Index);
        if (!numbers.TryRead(text, out double value, out string? fault))
        {
            throw new CsvDataException(fault, row.Number, used.Heading.Text);
        }

        try
        {
            return check(used.ToSi(value));
        }
        catch (ArgumentException error)
        {
            string reason = error.Message.Replace($" (Parameter '{error.ParamName}')", "", StringComparison.Ordinal);
            string cause = $"{CsvDataException.Quote(text)} is out of range: {reason}";
            throw new CsvDataException(cause, row.Number, used.Heading.Text);
        }
    }
}
