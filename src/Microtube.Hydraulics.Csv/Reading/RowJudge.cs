namespace Microtube.Hydraulics.Csv;

/// <summary>
/// Tells readings from the other rows of a table. A row is doubted by its place and its value: it breaks the numbering,
/// or it is the sum or the mean of those above. Words only decide whether it is passed over or refused.
/// </summary>
internal sealed class RowJudge(TableLayout layout, RowPattern pattern, TableSurvey survey)
{
    /// <summary>A summary with no label is looked for among so many last rows.</summary>
    private const int LastRows = 5;

    private const int MostLabelsKept = 10_000;

    private static readonly Verdict Summary = new(RowFate.PassedOver, "it is a summary");
    private static readonly Verdict Note = new(RowFate.PassedOver, "it is a note");
    private static readonly Verdict Beside = new(RowFate.PassedOver, "it has nothing in the columns chosen");

    private readonly LaterHeaders _laterHeaders = new(layout);
    private readonly ColumnHistory _history = new();
    private readonly HashSet<string> _labelsSeen = [];

    /// <summary>The column whose numbers a summary would be of.</summary>
    private readonly int _main = layout
        .AllColumns.LastOrDefault(column =>
            column.Holds is CsvColumn.Flow or CsvColumn.Volume or CsvColumn.Mass
            && column.Heading.Index == layout.Columns[column.Holds][0].Index
        )
        ?.Index
        ?? pattern.Measured.LastOrDefault();

    private readonly bool _holdsOnlyCatches = layout.AllColumns.All(column =>
        column.IsLabel || ColumnKind.Catches.Contains(column.Holds)
    );
    private bool _followsSummary;
    private int _rowBefore;

    /// <summary>Why a row is passed over or in doubt, or null if it is a reading.</summary>
    public Verdict? VerdictOn(RowCursor row)
    {
        Verdict? verdict = IsPlainlyReading(row) ? null : JudgeOrFindHeader(new Look(row, pattern));
        _followsSummary = verdict is not null && (_followsSummary || verdict == Summary);
        _rowBefore = row.Number;
        if (verdict is not null)
        {
            _history.StartPart();
        }
        else if (!_history.IsFull)
        {
            _history.Add(ShownNumber.Of(row.Text(_main)));
        }

        return verdict;
    }

    private bool IsPlainlyReading(RowCursor row)
    {
        bool startsWithNumber = PlainNumber.IsLikely(row[0]);
        bool isNearEnd = row.Number > survey.LastRow - LastRows;
        return pattern.IsRegular(row) && (pattern.IsNumbered || (startsWithNumber && !isNearEnd));
    }

    private Verdict? JudgeOrFindHeader(Look row)
    {
        Verdict? verdict = Judge(row);
        bool standsOut = row.BreaksNumbering || !row.HasMeasurement;
        return verdict?.Fate == RowFate.PassedOver ? verdict : _laterHeaders.Find(row.Cursor, standsOut) ?? verdict;
    }

    private Verdict? Judge(Look row)
    {
        if (row.Labels.Any(SummaryWords.IsSummary))
        {
            return Summary;
        }

        if (!row.HasMeasurement)
        {
            return JudgeWithoutMeasurement(row);
        }

        var number = ShownNumber.Of(row.Cursor.Text(_main));
        bool suggests = row.Labels.Any(SummaryWords.Suggests);
        if (suggests && (row.BreaksPattern || _followsSummary || _history.IsStatistic(number)))
        {
            return Summary;
        }

        if (row.BreaksNumbering)
        {
            return JudgeOutOfNumbering(row, number);
        }

        return pattern.IsNumbered ? null : JudgeUnnumbered(row, number);
    }

    private Verdict? JudgeWithoutMeasurement(Look row)
    {
        bool isAfterTable = row.Cursor.Number > survey.LastRegularRow;
        if (row.IsBlankWhereMeasured && layout.Options.ChoosesByPosition)
        {
            return Beside;
        }

        if (isAfterTable && _followsSummary)
        {
            return Summary;
        }

        // A word or two may stand in place of a reading, as "not caught" does, and is refused with its cell.
        bool isNote =
            row.Cursor.FilledWidth == 1
            && Heading.Words(row.Cursor.Text(0)).Length > (pattern.Measured.Contains(0) ? 3 : 1);
        return isAfterTable && isNote && !CellText.HoldsNumber(row.Cursor.Text(0)) ? Note : null;
    }

    private Verdict? JudgeOutOfNumbering(Look row, ShownNumber number)
    {
        bool isAfterTable = row.Cursor.Number > survey.LastRegularRow;
        if (isAfterTable && _followsSummary)
        {
            return Summary;
        }

        if (SummaryWords.NamesPlace(row.NumberingText))
        {
            return null;
        }

        bool isComputed =
            _history.IsSum(number) || (_history.IsMean(number) && (isAfterTable || row.NumberingText.Length > 0));
        if (isComputed || (isAfterTable && (row.NumberingText.Length > 0 || _history.IsOutlier(number))))
        {
            return InDoubt("it breaks the numbering of the rows above, so it may be a summary of them");
        }

        return null;
    }

    private Verdict? JudgeUnnumbered(Look row, ShownNumber number)
    {
        string? label = row.Labels.FirstOrDefault();
        bool isNewLabel = label is not null && !_labelsSeen.Contains(label);
        bool isOddLabel = isNewLabel && row.Cursor.Number == survey.LastRow && BreaksWording(label!);
        if (isNewLabel && _labelsSeen.Count < MostLabelsKept)
        {
            _labelsSeen.Add(label!);
        }

        if (row.Cursor.Number <= survey.LastRow - LastRows)
        {
            return null;
        }

        if (_followsSummary && isNewLabel && !SummaryWords.NamesPlace(label!) && !label!.Any(char.IsDigit))
        {
            return InDoubt("it follows a summary, so it may be one too");
        }

        if (isOddLabel)
        {
            return InDoubt("its label is unlike those above, so it may be a summary of them");
        }

        bool standsApart =
            (label is null && _labelsSeen.Count > 0) || (survey.Gaps == 1 && row.Cursor.Number > _rowBefore + 1);
        bool isMean = _history.IsMean(number) && (standsApart || _history.IsFiner(number));
        if (_holdsOnlyCatches && (_history.IsSum(number) || isMean))
        {
            return InDoubt($"its number is the {(isMean ? "mean" : "sum")} of those above");
        }

        return null;
    }

    /// <summary>
    /// Whether several labels so far all start with one word, as "Plant A" and "Plant B" do, and this does not.
    /// </summary>
    private bool BreaksWording(string label)
    {
        const int FewestLabels = 3;
        static string? FirstWord(string text) => Heading.Words(text).FirstOrDefault();

        string?[] firstWords = [.. _labelsSeen.Select(FirstWord).Distinct()];
        return _labelsSeen.Count >= FewestLabels
            && firstWords.Length == 1
            && firstWords[0] != FirstWord(label)
            && !SummaryWords.NamesPlace(label);
    }

    private static Verdict InDoubt(string cause) => new(RowFate.InDoubt, $"{cause}.");

    /// <summary>What stands out in a row.</summary>
    private sealed class Look
    {
        public Look(RowCursor row, RowPattern pattern)
        {
            string[] measured = Array.ConvertAll(pattern.Measured, row.Text);
            int broken = pattern.BrokenColumn(row);
            static bool IsWords(string text) =>
                text.Length > 0 && !CellText.HoldsNumber(text) && !CellText.IsDitto(text);

            Cursor = row;
            HasMeasurement = measured.Any(CellText.HoldsNumber);
            IsBlankWhereMeasured = measured.All(text => text.Length == 0);
            BreaksNumbering = broken >= 0 && !CellText.IsDitto(row.Text(broken));
            NumberingText = BreaksNumbering ? row.Text(broken) : "";
            BreaksPattern =
                (BreaksNumbering && !SummaryWords.NamesPlace(NumberingText))
                || (HasMeasurement && pattern.Measured.Contains(0) && IsWords(row.Text(0)));

            // A note beside a reading may hold any word, so only a row that stands out is searched from end to end.
            IEnumerable<string> cells = Enumerable
                .Range(0, Math.Min(row.FilledWidth, RowCursor.MostColumns))
                .Select(row.Text)
                .Where(text => text.Length > 0);
            if (BreaksNumbering && NumberingText.Length > 0)
            {
                Labels = [NumberingText];
            }
            else
            {
                Labels = [.. cells.Take(BreaksPattern || !HasMeasurement ? int.MaxValue : 1).Where(IsWords)];
            }
        }

        public RowCursor Cursor { get; }

        public bool HasMeasurement { get; }

        public bool IsBlankWhereMeasured { get; }

        public bool BreaksNumbering { get; }

        /// <summary>What stands where its number should.</summary>
        public string NumberingText { get; }

        /// <summary>Whether it has words, or nothing, where the table has numbers.</summary>
        public bool BreaksPattern { get; }

        public string[] Labels { get; }
    }
}
