using System.Collections.Immutable;
using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Csv;

/// <summary>What the caller said about a file that the file does not say itself.</summary>
internal sealed record ReadOptions(
    ImmutableDictionary<CsvColumn, (string Header, string? Unit)> Columns,
    char? DecimalMark = null,
    Fluid? Fluid = null
)
{
    /// <summary>The indices of the headings that stand for a column. A heading that is mapped to one column is no other.</summary>
    public int[] Match(CsvColumn column, Heading[] headings)
    {
        if (!Columns.TryGetValue(column, out var mapped))
        {
            return
            [
                .. ColumnKind
                    .Of(column)
                    .Match(headings)
                    .Except(Columns.Keys.SelectMany(other => Match(other, headings))),
            ];
        }

        return
            ColumnKind.Where(headings, heading =>
                heading.Text.Equals(mapped.Header.Trim(), StringComparison.OrdinalIgnoreCase)
            )
                is { Length: > 0 } exact
            ? exact
            : ColumnKind.Where(headings, heading =>
                heading.Name.Length > 0
                && (
                    heading.Name == Heading.NameKey(mapped.Header)
                    || Heading.NameKey(heading.Text) == Heading.NameKey(mapped.Header)
                )
            );
    }
}
