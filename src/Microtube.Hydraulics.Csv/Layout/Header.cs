namespace Microtube.Hydraulics.Csv;

/// <summary>The rows that head a table, as one heading for each column.</summary>
/// <param name="Cells">The page, split at its delimiter.</param>
/// <param name="Rows">The header's rows. Both ends are 0 where there is none.</param>
/// <param name="Headings">The headings.</param>
/// <param name="Sample">The first rows below it.</param>
internal sealed record Header(Cells Cells, RowSpan Rows, Heading[] Headings, SheetRow[] Sample)
{
    /// <summary>Why it is not known where it ends, if so.</summary>
    public Fault? Doubt { get; init; }

    /// <summary>Its first row, or null where there is no header.</summary>
    public int? FirstRow => Rows.First > 0 ? Rows.First : null;

    /// <summary>The text of a column's heading, or null past the end of the header.</summary>
    public string? TextAt(int index) => Headings.ElementAtOrDefault(index)?.Text;

    /// <summary>A column's position in the sheet, from 1, with hidden columns counted.</summary>
    public int PositionOf(int index) => Cells.Page.Hidden.PositionOf(index);

    /// <summary>The headings of the columns that are hidden. Each has its place in the sheet for its index.</summary>
    public Heading[] HiddenHeadings()
    {
        IReadOnlySet<int> hidden = Cells.Page.Hidden.Columns;
        if (hidden.Count == 0)
        {
            return [];
        }

        SheetRow? row = (Cells with { Page = Cells.Page.WithAllColumns() }).Rows(Rows.First).FirstOrDefault();
        return
        [
            .. hidden.Order().Select(index => Heading.Parse(row?.Number == Rows.First ? row.TextAt(index) : "", index)),
        ];
    }

    /// <summary>The numbers in a column of the sample, leaving out its other cells.</summary>
    public double[] NumbersIn(int index) =>
        [.. Sample.Select(row => NumberReader.Roughly(CellText.SplitUnit(row.TextAt(index)).Number)).OfType<double>()];

    /// <summary>Whether a column of the sample has times such as 1:30.</summary>
    public bool HasTimesIn(int index) => Sample.Any(row => ClockText.Parse(row.TextAt(index)) is not null);

    public Fault FaultIn(Heading heading, string cause) =>
        Fault.At(FirstRow, heading.IsBlank ? Invariant($"no. {PositionOf(heading.Index)}") : heading.Text, cause);
}
