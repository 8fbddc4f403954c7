namespace Microtube.Hydraulics.Results;

/// <summary>Lays a summary out for a console.</summary>
internal static class SummaryText
{
    private const string Gap = "  ";

    public static string Of(Summary summary, IEnumerable<HydraulicWarning> warnings)
    {
        string[] lines =
        [
            summary.Title,
            .. summary.Facts.Select(fact => $"{Gap}{fact.Name}: {fact.Value}"),
            .. warnings.Select(warning => $"{Gap}Warning: {warning.Message}"),
            .. summary.Tables.Where(table => table.RowCount > 0).SelectMany(Lines),
        ];
        return string.Join('\n', lines);
    }

    private static IEnumerable<string> Lines(SummaryTable table)
    {
        IReadOnlyList<string>?[] rows = [table.Columns, .. table.ShownRows()];
        int[] widths = [.. table.Columns.Select((_, column) => rows.Max(row => row?[column].Length ?? 0))];

        yield return "";
        foreach (IReadOnlyList<string>? row in rows)
        {
            yield return Gap + (row is null ? table.Omission : Aligned(row, widths));
        }
    }

    /// <summary>The first cell is set to the left, and the others, which are numbers, to the right.</summary>
    private static string Aligned(IReadOnlyList<string> row, int[] widths)
    {
        string Padded(string cell, int column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column]);

        return string.Join(Gap, row.Select(Padded));
    }
}
