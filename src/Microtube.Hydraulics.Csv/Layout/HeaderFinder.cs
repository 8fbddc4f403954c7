namespace Microtube.Hydraulics.Csv;

/// <summary>Finds the delimiter of a page, and the row that is its header.</summary>
/// <param name="options">What the caller said of the file.</param>
/// <param name="expected">The columns by which the header is known.</param>
/// <param name="naming">How freely headings are matched.</param>
internal sealed class HeaderFinder(ReadOptions options, CsvColumn[] expected, Naming naming)
{
    /// <summary>The header must be among this many rows that are not empty.</summary>
    public const int HeaderWithin = 100;

    private const int SampleRows = 200;

    /// <summary>Among more headings than this, none is inferred.</summary>
    private const int MostInferred = 50;

    /// <summary>A header that is inferred has numbers within so many rows below it.</summary>
    private const int NumbersWithin = 4;

    private readonly bool _loosely = naming != Naming.Strict;

    /// <summary>
    /// Picks the delimiter and row that give the most known columns; of those, the first with a unit, and the most
    /// cells.
    /// </summary>
    public Header? Find(Page page)
    {
        // Where the caller chose the rows, their header is the nearest above them.
        int order = options.Rows is null ? 1 : -1;
        Candidate[] candidates =
        [
            .. page.Splits()
                .SelectMany(Candidates)
                .Where(candidate => candidate.Known > 0 || options.HeaderRows is not null),
        ];
        Candidate? best = candidates
            .Where(candidate => options.Rows is null || !candidates.Any(later => later.Supersedes(candidate)))
            .OrderByDescending(candidate => candidate.Known)
            .ThenByDescending(candidate => candidate.Headings.Any(heading => heading.Unit is not null))
            .ThenBy(candidate => order * candidate.Row)
            .ThenByDescending(candidate => candidate.Headings.Length)
            .ThenByDescending(candidate => candidate.TextsBelow)
            .FirstOrDefault();
        if (best is null)
        {
            return options.ChoosesByPosition ? WithoutHeader(page) : null;
        }

        var top = new Header(
            best.Cells,
            new(best.Row, best.Row),
            best.Headings,
            SampleOf(best.Cells, best.Row, best.Headings.Length)
        );
        Header whole = new LowerHeaderRows(options, expected, _loosely).Join(top);
        Heading[] headings = _loosely ? NumberedHeadings.Mark(whole.Headings, options) : whole.Headings;
        return MergedHeadings.Mark(whole with { Headings = headings }, options, _loosely);
    }

    private SheetRow[] SampleOf(Cells cells, int headerRow, int width)
    {
        int end = options.Rows?.Last ?? int.MaxValue;
        IEnumerable<SheetRow> below = cells.Rows(headerRow + 1, width).TakeWhile(row => row.Number <= end);
        return [.. below.Where(row => !options.LeftOutRows.Contains(row.Number)).Take(SampleRows)];
    }

    private IEnumerable<Candidate> Candidates(Cells cells)
    {
        int from = options.HeaderRows?.First ?? Math.Max((options.Rows?.First ?? 0) - HeaderWithin, 1);
        int to = options.HeaderRows?.First ?? options.Rows?.First - 1 ?? int.MaxValue;
        SheetRow[] rows = [.. cells.Rows(from).Take(HeaderWithin + 1)];
        if (options.Rows is not null && options.HeaderRows is null && from > 1)
        {
            rows = [.. cells.Rows().TakeWhile(row => row.Number < from).Take(HeaderWithin), .. rows];
        }

        for (int i = 0; i < rows.Length && rows[i].Number <= to; i++)
        {
            Heading[] headings = [.. rows[i].Cells.Select(Heading.Parse)];
            if (naming == Naming.Inferred && MayBeHeader(rows[i], below: rows.Skip(i + 1)))
            {
                var inferred = new InferredHeadings(options, expected);
                headings = inferred.Mark(headings, rows.ElementAtOrDefault(i - 1), rows.ElementAtOrDefault(i + 1));
            }

            int textsBelow = rows.ElementAtOrDefault(i + 1)?.Cells.Count(cell => cell.Any(char.IsLetter)) ?? 0;
            yield return new(cells, rows[i].Number, headings, CountKnown(headings), textsBelow);
        }
    }

    private static bool MayBeHeader(SheetRow row, IEnumerable<SheetRow> below) =>
        row.Cells.Count(cell => cell.Length > 0) <= MostInferred
        && !row.Cells.Any(NumberReader.LooksNumeric)
        && below.Take(NumbersWithin).Any(next => next.Cells.Any(CellText.HoldsNumber));

    private int CountKnown(Heading[] headings)
    {
        bool hasWords = headings.Any(heading => !heading.IsBlank && !CellText.HoldsNumber(heading.Text));
        if (!hasWords && options.Columns.Values.All(mapping => mapping is PlacedColumns))
        {
            return 0;
        }

        Heading[] marked = _loosely ? NumberedHeadings.Mark(headings, options) : headings;
        bool IsHeading(Heading found) => found.Name.Length > 0 && !CellText.HoldsNumber(found.Text);
        bool Has(CsvColumn column) =>
            options.Columns.GetValueOrDefault(column) is PlacedColumns
                ? options.Match(column, marked, _loosely).Any(IsHeading)
                : options.Match(column, marked, _loosely).Length > 0;

        int known = expected.Count(Has);
        bool hasUnnamedGrid = expected.Contains(CsvColumn.Flow) && marked.Any(heading => heading.Grid is not null);
        return known == 0 && hasUnnamedGrid ? 1 : known;
    }

    /// <summary>Columns that were chosen by position need no header.</summary>
    private Header? WithoutHeader(Page page)
    {
        int needed = options.Columns.Values.OfType<PlacedColumns>().Max(placed => placed.First + placed.Count);
        foreach (Cells cells in page.Splits())
        {
            SheetRow[] sample = SampleOf(cells, headerRow: 0, width: 0);
            int width = sample.Select(row => row.Cells.Length).DefaultIfEmpty().Max();
            if (width >= needed && sample.Any(row => CellText.HoldsNumber(row.TextAt(needed - 1))))
            {
                return new(
                    cells,
                    default,
                    [.. Enumerable.Range(0, width).Select(index => Heading.Parse("", index))],
                    sample
                );
            }
        }

        return null;
    }

    private sealed record Candidate(Cells Cells, int Row, Heading[] Headings, int Known, int TextsBelow)
    {
        /// <summary>Whether it heads a table further down, in which a column has another unit.</summary>
        public bool Supersedes(Candidate earlier)
        {
            static bool Differ((Heading First, Heading Second) pair) =>
                pair is ({ Unit: { } first }, { Unit: { } second })
                && Heading.UnitKey(first) != Heading.UnitKey(second);

            return Cells == earlier.Cells && Row > earlier.Row + 1 && Headings.Zip(earlier.Headings).Any(Differ);
        }
    }
}
