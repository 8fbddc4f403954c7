namespace Microtube.Hydraulics.Csv;

/// <summary>A file split into cells at one delimiter, with the row that is its header.</summary>
internal sealed record Sheet(DelimitedText Source, int HeaderRow, Heading[] Headings)
{
    /// <summary>The header must be among this many first rows that are not empty.</summary>
    private const int HeaderWithin = 100;

    /// <summary>The width of a spreadsheet.</summary>
    private const int MostColumns = 16_384;

    /// <summary>Semicolons come first, so that a single column keeps its decimal commas.</summary>
    private const string Delimiters = ";\t,";

    public char Delimiter => Source.Delimiter;

    /// <summary>
    /// Picks the delimiter and row that give the most known columns; of those, the first with a unit, and the most
    /// cells.
    /// </summary>
    public static Sheet? Find(string text, Func<Heading[], int> knownColumns) =>
        Candidates(text)
            .Where(sheet => knownColumns(sheet.Headings) > 0)
            .OrderByDescending(sheet => knownColumns(sheet.Headings))
            .ThenByDescending(sheet => sheet.Headings.Any(heading => heading.Unit is not null))
            .ThenBy(sheet => sheet.HeaderRow)
            .ThenByDescending(sheet => sheet.Headings.Length)
            .FirstOrDefault();

    public IEnumerable<SheetRow> RowsAboveHeader() => Source.Rows().TakeWhile(row => row.Number < HeaderRow);

    public IEnumerable<SheetRow> RowsBelowHeader() => Source.Rows().Where(row => row.Number > HeaderRow);

    /// <summary>The text of a column's heading, or null past the end of the header.</summary>
    public string? HeadingAt(int index) => Headings.ElementAtOrDefault(index)?.Text;

    private static IEnumerable<Sheet> Candidates(string text)
    {
        foreach (char delimiter in Delimiters)
        {
            var source = new DelimitedText(text, delimiter);
            foreach (SheetRow row in source.Rows().Take(HeaderWithin))
            {
                yield return new Sheet(source, row.Number, [.. row.Cells.Take(MostColumns).Select(Heading.Parse)]);
            }
        }
    }
}
