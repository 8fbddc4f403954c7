using System.Collections.Immutable;
using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Csv;

/// <summary>What the caller said about a file that the file does not say itself.</summary>
internal sealed record ReadOptions(
    ImmutableDictionary<CsvColumn, ColumnMapping> Columns,
    char? DecimalMark = null,
    Fluid? Fluid = null
)
{
    /// <summary>The indices of the headings that stand for a column. One mapped to a column is no other.</summary>
    public int[] Match(CsvColumn column, Heading[] headings)
    {
        if (Columns.TryGetValue(column, out ColumnMapping? mapping))
        {
            return mapping.Match(headings);
        }

        IEnumerable<int> taken = Columns.Values.SelectMany(other => other.Match(headings));
        return [.. ColumnKind.Of(column).Match(headings).Except(taken)];
    }
}
