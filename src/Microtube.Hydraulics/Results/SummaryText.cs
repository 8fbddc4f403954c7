namespace Microtube.Hydraulics.Results;

/// <summary>Lays a summary out for a console.</summary>
internal static class SummaryText
{
    public static string Of(Summary summary, IEnumerable<HydraulicWarning> warnings) =>
        string.Join(
            '\n',
            (IEnumerable<string>)
                [
                    summary.Title,
                    .. summary.Facts.Select(fact => $"  {fact.Name}: {fact.Value}"),
                    .. warnings.Select(warning => $"  Warning: {warning.Message}"),
                    .. summary.Tables.Where(table => table.RowCount > 0).SelectMany(Lines),
                ]
        );

    private static IEnumerable<string> Lines(SummaryTable table)
    {
        IReadOnlyList<string>?[] rows = [table.Columns, .. table.ShownRows()];
        int[] widths = [.. table.Columns.Select((_, column) => rows.Max(row => row?[column].Length ?? 0))];
        return rows.Select(row =>
                "  "
                + (
                    row is null
                        ? table.Omission
                        : string.Join(
                            "  ",
                            row.Select(
                                (cell, column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column])
                            )
                        )
                )
            )
            .Prepend("");
    }
}
