namespace Microtube.Hydraulics.Results;

/// <summary>
/// What a result shows of itself, as plain text not yet escaped. <see cref="SummaryText"/> and
/// <see cref="SummaryHtml"/> lay it out.
/// </summary>
internal sealed record Summary(
    string Title,
    IReadOnlyList<(string Name, string Value)> Facts,
    params IReadOnlyList<SummaryTable> Tables
);

/// <summary>A table whose rows are made only if they are shown.</summary>
internal sealed record SummaryTable(IReadOnlyList<string> Columns, int RowCount, Func<int, IReadOnlyList<string>> Row)
{
    /// <summary>The most rows that are shown in full. A longer table keeps its first and last five.</summary>
    public int MaxRows { get; init; } = 16;

    /// <summary>What a shortened table says of itself.</summary>
    public string Omission => Invariant($"… {RowCount - 10:N0} of {RowCount:N0} rows not shown …");

    /// <summary>The rows to show, with null where some are left out.</summary>
    public IEnumerable<IReadOnlyList<string>?> ShownRows() =>
        RowCount <= MaxRows
            ? Enumerable.Range(0, RowCount).Select<int, IReadOnlyList<string>?>(Row)
            :
            [
                .. Enumerable.Range(0, 5).Select(Row),
                default(IReadOnlyList<string>),
                .. Enumerable.Range(RowCount - 5, 5).Select(Row),
            ];
}
