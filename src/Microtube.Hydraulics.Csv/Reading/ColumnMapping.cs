namespace Microtube.Hydraulics.Csv;

/// <summary>The header that the caller named for a column, and its unit if the header has none.</summary>
internal sealed record ColumnMapping(string Header, string? Unit)
{
    /// <summary>The indices of the headings with this very text, or else of those with this name.</summary>
    public int[] Match(Heading[] headings)
    {
        int[] exact = Heading.IndicesOf(headings, HasSameText);
        return exact.Length > 0 ? exact : Heading.IndicesOf(headings, HasSameName);
    }

    private bool HasSameText(Heading heading) => heading.Text.Equals(Header.Trim(), StringComparison.OrdinalIgnoreCase);

    private bool HasSameName(Heading heading)
    {
        string key = Heading.NameKey(Header);
        return heading.Name.Length > 0 && (heading.Name == key || Heading.NameKey(heading.Text) == key);
    }
}
