namespace Microtube.Hydraulics.Csv;

/// <summary>
/// Joins to a header the rows under it that are no readings: a row of units, and one that labels a grid's columns.
/// </summary>
internal sealed class LowerHeaderRows(ReadOptions options, CsvColumn[] expected, bool loosely)
{
    private const int MostLowerRows = 2;

    public Header Join(Header header)
    {
        for (int joined = 0; header.Sample.Length > 0; joined++)
        {
            SheetRow next = header.Sample[0];
            bool isUnits = IsUnits(header, next);
            bool belongs = options.HeaderRows?.Holds(next.Number)
                ?? (joined < MostLowerRows && !IsChosenAsReading(next) && (isUnits || IsLabels(header, next)));
            if (!belongs)
            {
                break;
            }

            int width = Math.Max(header.Headings.Length, next.Cells.Length);
            Heading Joined(int index)
            {
                Heading above = header.Headings.ElementAtOrDefault(index) ?? Heading.Parse("", index);
                string text = next.TextAt(index);
                return isUnits ? WithUnit(above, text) : above with { Label = $"{above.Label} {text}".Trim() };
            }

            header = new(
                header.Cells,
                header.Rows with
                {
                    Last = next.Number,
                },
                [.. Enumerable.Range(0, width).Select(Joined)],
                header.Sample[1..]
            );
        }

        return header;
    }

    private static string Unbracketed(string text) => CellText.Narrow(text).Trim('(', ')', '[', ']', ' ', '/');

    private static Heading WithUnit(Heading heading, string text) =>
        text.Length == 0 ? heading : heading with { Unit = heading.Unit ?? Unbracketed(text) };

    private static CellSort SortOf(string text)
    {
        if (text.Length == 0)
        {
            return CellSort.Blank;
        }

        return text.Any(char.IsDigit) ? CellSort.Numbered : CellSort.Words;
    }

    private bool IsChosenAsReading(SheetRow row) => options.Rows?.Holds(row.Number) ?? false;

    private bool IsUnits(Header header, SheetRow row)
    {
        bool HasItsUnit(CsvColumn column)
        {
            // A symbol alone, such as "v", names a column only together with its unit.
            Heading[] withUnits = [.. header.Headings.Select(heading => WithUnit(heading, row.TextAt(heading.Index)))];
            return options
                .Match(column, withUnits, loosely)
                .Any(heading => ColumnKind.Of(column).Units.Find(Unbracketed(row.TextAt(heading.Index))) is not null);
        }

        return !row.Cells.Any(CellText.HoldsNumber)
            && expected.Where(column => ColumnKind.Of(column).Units.NeedsUnit).Any(HasItsUnit);
    }

    private bool IsLabels(Header header, SheetRow row)
    {
        bool IsUnnamed(int index) => header.Headings.ElementAtOrDefault(index)?.IsBlank ?? true;

        if (header.Headings.Any(heading => heading.Label.Length > 0))
        {
            return false;
        }

        int[] filled = [.. Enumerable.Range(0, row.Cells.Length).Where(index => row.TextAt(index).Length > 0)];
        if (!row.Cells.Any(CellText.HoldsNumber) && (filled.All(IsUnnamed) || options.ChoosesByPosition))
        {
            return true;
        }

        Heading? merged = ColumnKind
            .Catches.SelectMany(column => options.Match(column, header.Headings, loosely))
            .FirstOrDefault(heading => IsUnnamed(heading.Index + 1) && filled.Contains(heading.Index + 1));
        if (merged is null)
        {
            return false;
        }

        int[] span = [merged.Index, .. filled.Where(index => index > merged.Index).TakeWhile(IsUnnamed)];
        return LabelsGrid(header, row, span);
    }

    /// <summary>Tells the labels of a grid's columns, which may be numbers, from its first row of readings.</summary>
    private static bool LabelsGrid(Header header, SheetRow row, int[] span)
    {
        string[] cells = Array.ConvertAll(span, row.TextAt);
        string corner = row.TextAt(0);
        CellSort cornerSort = SortOf(corner);
        string below = header.Sample.ElementAtOrDefault(1)?.TextAt(0) ?? corner;
        CellSort belowCorner = SortOf(below);
        bool hasRowLabels = span[0] > 0 && belowCorner != CellSort.Blank;
        if (
            hasRowLabels
            && cornerSort == CellSort.Numbered
            && corner.Where(char.IsLetter).SequenceEqual(below.Where(char.IsLetter))
        )
        {
            return false;
        }

        bool isMostlyText =
            2 * cells.Count(cell => cell.Length > 0 && !NumberReader.LooksNumeric(cell) && !HasUnitOfCatch(cell))
            > cells.Length;
        bool cornerIsHeading = ColumnKind.IsOtherThanCatch(Heading.Parse(corner, 0).Name);
        bool cornerIsOverGrid = span[0] == 0 && cornerSort != CellSort.Numbered && belowCorner == CellSort.Numbered;
        if (isMostlyText || cornerIsHeading || cornerIsOverGrid)
        {
            return true;
        }

        double[] numbers = [.. cells.Select(NumberReader.Roughly).OfType<double>()];
        bool rises =
            numbers.Length == cells.Length && numbers.Zip(numbers.Skip(1)).All(pair => pair.First < pair.Second);
        bool cornerDiffers = hasRowLabels && cornerSort != belowCorner;
        bool cornerHasNoHeading = !hasRowLabels || header.Headings[0].IsBlank;
        bool counts = MergedHeadings.CountFromOne(numbers);
        if (cornerDiffers && (cornerSort == CellSort.Blank ? rises : cornerHasNoHeading))
        {
            return true;
        }

        if (counts && cornerHasNoHeading)
        {
            return true;
        }

        bool isWhole = numbers.All(double.IsInteger);
        if (
            (cornerDiffers && cornerSort == CellSort.Blank)
            || (rises && (counts || (cornerHasNoHeading && (hasRowLabels || isWhole))))
        )
        {
            throw Unsettled(header, row);
        }

        return false;
    }

    private static bool HasUnitOfCatch(string cell)
    {
        string? unit = CellText.SplitUnit(cell).Unit;
        return unit is not null && ColumnKind.Catches.Any(column => ColumnKind.Of(column).Units.Find(unit) is not null);
    }

    private static CsvDataException Unsettled(Header header, SheetRow row)
    {
        int first = header.Rows.First;
        return new(
            "its numbers could be readings, or the labels of the columns under a merged heading. "
                + Invariant($"Call WithHeaderRows({first}, {header.Rows.Last}) if they are readings, ")
                + Invariant($"or WithHeaderRows({first}, {row.Number}) if they are labels."),
            row.Number
        );
    }

    private enum CellSort
    {
        Blank,
        Numbered,
        Words,
    }
}
