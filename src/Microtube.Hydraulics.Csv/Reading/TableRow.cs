namespace Microtube.Hydraulics.Csv;

/// <summary>One row of data. Whatever is wrong with a cell is reported with its row and column.</summary>
internal sealed class TableRow(
    int number,
    string[] cells,
    Heading[] headings,
    Dictionary<CsvColumn, (int Index, Func<double, double> ToSi)> columns,
    NumberReader numbers
)
{
    public bool Has(CsvColumn column) => columns.ContainsKey(column);

    /// <summary>A cell in SI units, passed through a check that throws an <see cref="ArgumentException"/> for what it refuses.</summary>
    public T Get<T>(CsvColumn column, Func<double, T> check)
    {
        (double value, string? fault) = numbers.Read(Text(column));
        try
        {
            return fault is null ? check(columns[column].ToSi(value)) : throw Fault(column, fault);
        }
        catch (ArgumentException error)
        {
            throw Fault(
                column,
                $"{CsvDataException.Quote(Text(column))} is out of range: {error.Message.Replace($" (Parameter '{error.ParamName}')", "", StringComparison.Ordinal)}"
            );
        }
    }

    public CsvDataException Fault(CsvColumn column, string cause) =>
        new(cause, number, headings[columns[column].Index].Text);

    private string Text(CsvColumn column) => cells.ElementAtOrDefault(columns[column].Index) ?? "";
}
