namespace Microtube.Hydraulics.Csv;

/// <summary>
/// Joins to a header the rows under it that are no readings: a row of units, those that label a grid's columns, and
/// subtitles between them.
/// </summary>
internal sealed class LowerHeaderRows(ReadOptions options, CsvColumn[] expected, bool loosely)
{
    private const int MostLowerRows = 3;
    private const int MostSubtitles = 5;

    /// <summary>What people head a column with that follows those of a grid.</summary>
    private static readonly HashSet<string> LastHeadings = [.. "note notes comments remarks obs mean total".Split(' ')];

    public Header Join(Header header)
    {
        for (int joined = 0; header.Sample.Length > 0; joined++)
        {
            header = WithoutSubtitles(header);
            SheetRow next = header.Sample[0];
            RowSort sort = SortOf(header, next);
            if (options.HeaderRows is null && sort == RowSort.Doubtful)
            {
                return header with { Doubt = Unsettled(header, next) };
            }

            if (!(options.HeaderRows?.Holds(next.Number) ?? (joined < MostLowerRows && sort != RowSort.Readings)))
            {
                break;
            }

            header = With(header, next, isUnits: sort == RowSort.Units);
        }

        return header;
    }

    private static Header With(Header header, SheetRow row, bool isUnits)
    {
        Heading Joined(int index)
        {
            Heading above = header.Headings.ElementAtOrDefault(index) ?? Heading.Parse("", index);
            string text = row.TextAt(index);
            return isUnits ? WithUnit(above, text) : above with { Label = $"{above.Label} {text}".Trim() };
        }

        int width = Math.Max(header.Headings.Length, row.Cells.Length);
        return Past(header, rows: 1) with { Headings = [.. Enumerable.Range(0, width).Select(Joined)] };
    }

    private static Header Past(Header header, int rows) =>
        header with
        {
            Rows = header.Rows with { Last = header.Sample[rows - 1].Number },
            Sample = header.Sample[rows..],
        };

    /// <summary>
    /// Steps over rows of one text each where more of the header follows them. A column's name, such as "Emitter",
    /// is no subtitle.
    /// </summary>
    private Header WithoutSubtitles(Header header)
    {
        static bool IsSubtitle(SheetRow row) =>
            row.Cells.Count(cell => cell.Length > 0) == 1 && !row.Cells.Any(CellText.HoldsNumber);

        int count = header
            .Sample.Take(MostSubtitles)
            .TakeWhile(row => IsSubtitle(row) && !IsUnits(header, row) && !IsChosenAsReading(row))
            .Count();
        if (count == 0 || count == header.Sample.Length)
        {
            return header;
        }

        SheetRow next = header.Sample[count];
        string lastText = string.Concat(header.Sample[count - 1].Cells);
        int subtitles = ColumnKind.IsOtherThanCatch(Heading.Parse(lastText, 0).Name) ? count - 1 : count;
        bool goesOn = options.HeaderRows?.Holds(next.Number) ?? SortOf(Past(header, count), next) != RowSort.Readings;
        return goesOn && subtitles > 0 ? Past(header, subtitles) : header;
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

    private RowSort SortOf(Header header, SheetRow row)
    {
        bool IsUnnamed(int index) => header.Headings.ElementAtOrDefault(index)?.IsBlank ?? true;

        if (IsChosenAsReading(row) && options.HeaderRows is null)
        {
            return RowSort.Readings;
        }

        if (IsUnits(header, row))
        {
            return RowSort.Units;
        }

        bool hasLabels = header.Headings.Any(heading => heading.Label.Length > 0);
        int[] filled = [.. Enumerable.Range(0, row.Cells.Length).Where(index => row.TextAt(index).Length > 0)];
        bool isOnlyWords = !row.Cells.Any(CellText.HoldsNumber);
        if (!hasLabels && isOnlyWords && (filled.All(IsUnnamed) || options.ChoosesByPosition))
        {
            return RowSort.Labels;
        }

        // Words may be merged over two columns each, and so leave the second empty.
        bool SpansFilled(Heading heading) =>
            IsUnnamed(heading.Index + 1)
            && (
                filled.Contains(heading.Index + 1)
                || (isOnlyWords && filled.Any(index => index > heading.Index && IsUnnamed(index)))
            );

        Heading? merged = ColumnKind
            .Catches.SelectMany(column => options.Match(column, header.Headings, loosely))
            .FirstOrDefault(SpansFilled);
        if (merged is null)
        {
            return RowSort.Readings;
        }

        int[] span = [merged.Index, .. filled.Where(index => index > merged.Index).TakeWhile(IsUnnamed)];
        return hasLabels && !MayLabelAgain(header, row, span) ? RowSort.Readings : SortInGrid(header, row, span);
    }

    /// <summary>
    /// Whether a row under one of labels may label the columns again, as 1, 2, 1, 2 does under North and South.
    /// </summary>
    private static bool MayLabelAgain(Header header, SheetRow row, int[] span)
    {
        string corner = row.TextAt(0);
        CellSort cornerSort = SortOf(corner);
        CellSort belowCorner = SortOf(header.Sample.ElementAtOrDefault(1)?.TextAt(0) ?? corner);
        bool cornerDiffers = span[0] > 0 && cornerSort != CellSort.Numbered && cornerSort != belowCorner;
        bool cornerIsHeading = corner.Length > 1 && ColumnKind.IsOtherThanCatch(Heading.Parse(corner, 0).Name);
        bool someLackLabels = span.Any(index => header.Headings.ElementAtOrDefault(index)?.Label is null or "");
        double[] numbers = [.. span.Select(row.TextAt).Select(NumberReader.Roughly).OfType<double>()];
        bool mayBeLabels = numbers.All(double.IsInteger);
        return (span[0] > 0 && cornerIsHeading && mayBeLabels)
            || (someLackLabels && cornerDiffers && mayBeLabels)
            || ((someLackLabels || cornerDiffers) && MergedHeadings.CountFromOne(numbers));
    }

    /// <summary>Tells the labels of a grid's columns, which may be numbers, from its first row of readings.</summary>
    private static RowSort SortInGrid(Header header, SheetRow row, int[] span)
    {
        string[] cells = Array.ConvertAll(span, row.TextAt);
        string corner = row.TextAt(0);
        CellSort cornerSort = SortOf(corner);
        SheetRow below = header.Sample.ElementAtOrDefault(1) ?? row;
        CellSort belowCorner = SortOf(below.TextAt(0));
        bool hasRowLabels = span[0] > 0 && belowCorner != CellSort.Blank;
        if (
            hasRowLabels
            && cornerSort == CellSort.Numbered
            && corner.Where(char.IsLetter).SequenceEqual(below.TextAt(0).Where(char.IsLetter))
        )
        {
            return RowSort.Readings;
        }

        bool isOverTimes = span.Any(index => ClockText.Parse(below.TextAt(index)) is not null);
        bool IsText(string cell) =>
            cell.Length > 0
            && !NumberReader.LooksNumeric(cell)
            && !HasUnitOfCatch(cell)
            && !(isOverTimes && ClockText.Parse(cell) is not null);

        bool isMostlyText = 2 * cells.Count(IsText) > cells.Length;
        bool cornerIsHeading = ColumnKind.IsOtherThanCatch(Heading.Parse(corner, 0).Name);
        bool cornerIsOverGrid = span[0] == 0 && cornerSort != CellSort.Numbered && belowCorner == CellSort.Numbered;
        bool endsInHeading = LastHeadings.Contains(Heading.NameKey(cells[^1]));
        if (isMostlyText || cornerIsHeading || cornerIsOverGrid || endsInHeading)
        {
            return RowSort.Labels;
        }

        double[] numbers = [.. cells.Select(NumberReader.Roughly).OfType<double>()];
        bool rises =
            numbers.Length == cells.Length && numbers.Zip(numbers.Skip(1)).All(pair => pair.First < pair.Second);
        bool isWhole = numbers.All(double.IsInteger);
        bool cornerDiffers = hasRowLabels && cornerSort != belowCorner;
        bool cornerHasNoHeading = !hasRowLabels || header.Headings[0].IsBlank;
        bool counts = MergedHeadings.CountFromOne(numbers);
        if (cornerDiffers && (cornerSort == CellSort.Blank ? rises : cornerHasNoHeading))
        {
            bool namesRow = SummaryWords.NamesPlace(corner) && !counts;
            return (rises || isWhole) && !namesRow ? RowSort.Labels : RowSort.Doubtful;
        }

        if (counts && cornerHasNoHeading)
        {
            return RowSort.Labels;
        }

        bool isDoubtful =
            (cornerDiffers && cornerSort == CellSort.Blank)
            || (rises && (counts || (cornerHasNoHeading && (hasRowLabels || isWhole))));
        return isDoubtful ? RowSort.Doubtful : RowSort.Readings;
    }

    private static bool HasUnitOfCatch(string cell)
    {
        string? unit = CellText.SplitUnit(cell).Unit;
        return unit is not null && ColumnKind.Catches.Any(column => ColumnKind.Of(column).Units.Find(unit) is not null);
    }

    private static Fault Unsettled(Header header, SheetRow row)
    {
        const string Cause = "its numbers could be readings, or the labels of the columns under a merged heading.";
        int first = header.Rows.First;
        return Fault.At(row.Number, column: null, Cause) with
        {
            InFile = "Label the columns with words, such as Hose 1.",
            InCode =
                Invariant($"Or call WithHeaderRows({first}, {header.Rows.Last}) if they are readings, ")
                + Invariant($"or WithHeaderRows({first}, {row.Number}) if they are labels."),
        };
    }

    private enum RowSort
    {
        Readings,
        Units,
        Labels,
        Doubtful,
    }

    private enum CellSort
    {
        Blank,
        Numbered,
        Words,
    }
}
