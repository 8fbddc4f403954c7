namespace Microtube.Hydraulics.Csv;

/// <summary>Where the caller said that a column is.</summary>
internal abstract record ColumnMapping
{
    public abstract Heading[] Match(Heading[] headings);
}

/// <summary>A column that the caller named by its header.</summary>
internal sealed record NamedColumn(string Header) : ColumnMapping
{
    /// <summary>The headings with this very text, or else those with this name.</summary>
    public override Heading[] Match(Heading[] headings)
    {
        Heading[] exact = Array.FindAll(headings, HasSameText);
        return exact.Length > 0 ? exact : Array.FindAll(headings, HasSameName);
    }

    public override string ToString() => Header;

    private bool HasSameText(Heading heading) => heading.Text.Equals(Header.Trim(), StringComparison.OrdinalIgnoreCase);

    private bool HasSameName(Heading heading)
    {
        string key = Heading.NameKey(Header);
        return heading.Name.Length > 0 && (heading.Name == key || Heading.NameKey(heading.Text) == key);
    }
}

/// <summary>
/// One column, or the columns of a grid, that the caller chose by position. The first is an index from 0.
/// </summary>
internal sealed record PlacedColumns(int First, int Count) : ColumnMapping
{
    public override Heading[] Match(Heading[] headings)
    {
        if (First + Count > headings.Length)
        {
            return [];
        }

        // Under a merged heading, only the first column has the unit.
        string? unit = headings[..(First + 1)].LastOrDefault(heading => !heading.IsBlank)?.Unit;
        Heading Placed(Heading heading) =>
            heading with
            {
                Grid = First,
                Unit = heading.Unit ?? unit,
                Label = heading.Label.Length > 0 || Count == 1 ? heading.Label : heading.Text,
            };

        return Array.ConvertAll(headings[First..(First + Count)], Placed);
    }

    public override string ToString() => Invariant($"no. {First + Count}");
}
