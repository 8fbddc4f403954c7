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
    private const int RowsAtEachEnd = 5;

    /// <summary>The most rows that are shown in full. A longer table keeps its first and last five.</summary>
    public int MaxRows { get; init; } = 16;

    /// <summary>What a shortened table says of itself.</summary>
    public string Omission => Invariant($"… {RowCount - (2 * RowsAtEachEnd):N0} of {RowCount:N0} rows not shown …");

    /// <summary>The rows to show, with null where some are left out.</summary>
    public IEnumerable<IReadOnlyList<string>?> ShownRows()
    {
        if (RowCount <= MaxRows)
        {
            return Enumerable.Range(0, RowCount).Select(Row);
        }

        IEnumerable<IReadOnlyList<string>?> first = Enumerable.Range(0, RowsAtEachEnd).Select(Row);
        IEnumerable<IReadOnlyList<string>?> last = Enumerable
            .Range(RowCount - RowsAtEachEnd, RowsAtEachEnd)
            .Select(Row);
        return first.Append(null).Concat(last);
    }
}
