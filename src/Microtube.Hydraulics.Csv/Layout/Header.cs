namespace Microtube.Hydraulics.Csv;

/// <summary>The rows that head a table, as one heading for each column.</summary>
/// <param name="Cells">The page, split at its delimiter.</param>
/// <param name="Rows">The header's rows. Both ends are 0 where there is none.</param>
/// <param name="Headings">The headings.</param>
/// <param name="Sample">The first rows below it.</param>
internal sealed record Header(Cells Cells, RowSpan Rows, Heading[] Headings, SheetRow[] Sample)
{
    /// <summary>The text of a column's heading, or null past the end of the header.</summary>
    public string? TextAt(int index) => Headings.ElementAtOrDefault(index)?.Text;

    /// <summary>The numbers in a column of the sample, leaving out its other cells.</summary>
    public double[] NumbersIn(int index) =>
        [.. Sample.Select(row => NumberReader.Roughly(CellText.SplitUnit(row.TextAt(index)).Number)).OfType<double>()];
}
