using System.Collections.Immutable;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// A page as one reading sees it, and the caller's options with positions counted among what is shown.
/// </summary>
internal sealed record SheetView(Page Page, ReadOptions Options)
{
    /// <summary>What is hidden stays so, unless the caller asked for it, or chose that very column.</summary>
    public static SheetView Of(Page page, ReadOptions options)
    {
        HashSet<int> columns = options.ReadsHiddenColumns ? [] : [.. page.Hidden.Columns];
        foreach (ColumnMapping mapping in options.Columns.Values.Where(_ => columns.Count > 0))
        {
            int[] chosen = ChosenBy(mapping, page);
            if (chosen.All(page.Hidden.Columns.Contains))
            {
                columns.ExceptWith(chosen);
            }
        }

        var hidden = new HiddenParts(options.ReadsHiddenRows ? HiddenParts.None.Rows : page.Hidden.Rows, columns);
        ImmutableDictionary<CsvColumn, ColumnMapping> mappings = options.Columns.ToImmutableDictionary(
            pair => pair.Key,
            pair => pair.Value is PlacedColumns placed ? AmongShown(placed, hidden) : pair.Value
        );
        return new(page with { Hidden = hidden }, options with { Columns = mappings });
    }

    private static PlacedColumns AmongShown(PlacedColumns placed, HiddenParts hidden)
    {
        int first = hidden.ShownBefore(placed.First);
        return new(first, hidden.ShownBefore(placed.First + placed.Count) - first);
    }

    private static int[] ChosenBy(ColumnMapping mapping, Page page)
    {
        if (mapping is PlacedColumns placed)
        {
            return [.. Enumerable.Range(placed.First, placed.Count)];
        }

        IEnumerable<SheetRow> top = page.WithAllColumns().Splits().First().Rows().Take(HeaderFinder.HeaderWithin);
        IEnumerable<Heading> named = top.SelectMany(row => mapping.Match([.. row.Cells.Select(Heading.Parse)]));
        return [.. named.Select(heading => heading.Index)];
    }
}
