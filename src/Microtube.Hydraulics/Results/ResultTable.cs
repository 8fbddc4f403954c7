using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Results;

/// <summary>One table of a <see cref="ResultSummary"/>.</summary>
public sealed class ResultTable
{
    internal ResultTable(SummaryTable table)
    {
        Columns = table.Columns;
        Rows = new LazyList<IReadOnlyList<string>>(table.RowCount, table.Row);
    }

    /// <summary>The titles of its columns, with their units.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>Its rows, each made when it is read.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Rows { get; }

    /// <summary>The titles of its columns.</summary>
    public override string ToString() => string.Join(", ", Columns);
}
