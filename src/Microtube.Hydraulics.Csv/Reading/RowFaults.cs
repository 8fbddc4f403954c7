using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// Gathers the faults of a table's rows, and tells each kind once. The advice waits until all the rows have been seen,
/// since a call that suits one row may misread another.
/// </summary>
/// <param name="layout">The table.</param>
/// <param name="patternOf">Finds where a column's values stand among its empty cells.</param>
internal sealed class RowFaults(TableLayout layout, Func<CellReader, WrittenOnce> patternOf)
{
    /// <summary>After so many faults, no more are looked for.</summary>
    private const int MostFaults = 10_000;

    private const int MostKindsTold = 12;
    private const int MostRowsInCall = 30;

    private readonly OrderedDictionary<object, Kind> _kinds = [];

    /// <summary>The rows that are passed over unasked, which a choice of rows would take for readings.</summary>
    private readonly List<int> _passedOver = [];

    private int _count;
    private bool _hasOtherTable;
    private RowSpan? _readings;

    /// <summary>The readings above the first row that heads another table.</summary>
    private RowSpan? _upperTable;

    public bool Any => _count > 0;

    /// <summary>Whether the rest of the page is not worth looking at.</summary>
    public bool AreEnough => _count >= MostFaults || _hasOtherTable;

    public void NoteReading(int row) => _readings = new(_readings?.First ?? row, row);

    public void NotePassedOver(int row)
    {
        if (_passedOver.Count <= MostFaults)
        {
            _passedOver.Add(row);
        }
    }

    /// <summary>Adds a row's fault, of a kind with any others that have the same advice for the file.</summary>
    public void Add(Fault fault, bool mayBeLeftOut = false) =>
        Add(fault.InFile, fault, rows =>
            mayBeLeftOut ? fault with { InCode = Offer("If they are no readings, call ", Without(rows)) } : fault
        );

    public void Add(int row, Verdict verdict)
    {
        Fault fault = Fault.At(row, column: null, verdict.Reason);
        if (verdict.Fate == RowFate.InDoubt)
        {
            Add(verdict.Fate, fault, AdviceOnDoubt);
            return;
        }

        _hasOtherTable |= verdict.Fate == RowFate.OtherTable;
        _upperTable ??= _readings;
        NotePassedOver(row);
        Add(verdict.Fate, fault, rows => AdviceOnHeader(verdict.Fate, rows));
    }

    /// <param name="row">The row's number.</param>
    /// <param name="reader">The reader of the cell's column.</param>
    /// <param name="fault">The cell's fault.</param>
    /// <param name="hasNoResult">
    /// Whether the row has found nothing, so that filling its cells would make up a reading.
    /// </param>
    public void Add(int row, CellReader reader, CellFault fault, bool hasNoResult = false)
    {
        Fault placed = Fault.At(row, reader.Column.Name, fault.Fault.Cause);
        object key = (reader.Column.Holds, fault.Trouble, fault.Fault.InCode, hasNoResult);
        Add(key, placed, rows => fault.Trouble switch
            {
                CellTrouble.Empty when !hasNoResult => AdviceOnEmpty(reader, rows),
                CellTrouble.Empty or CellTrouble.Missing or CellTrouble.NoNumber => AdviceOnLost(
                    reader,
                    fault.Trouble,
                    rows,
                    hasNoResult
                ),
                _ => fault.Fault,
            });
    }

    public IEnumerable<Fault> Tell()
    {
        foreach (Kind kind in _kinds.Values.Take(MostKindsTold))
        {
            int[] rows = [.. kind.Rows.Distinct()];
            string others =
                rows.Length > 1
                    ? $"The same goes for {Say.Plural(rows.Length - 1, "row")} {NumberRuns.Of(rows[1..])}."
                    : "";
            Fault advice = kind.Advise(rows);
            yield return kind.First with
            {
                Cause = Fault.Join(kind.First.Cause, others),
                InFile = advice.InFile,
                InCode = advice.InCode,
            };
        }
    }

    private static string Offer(string opening, string? call) => call is null ? "" : $"{opening}{call}.";

    private void Add(object key, Fault fault, Func<int[], Fault> advise)
    {
        _kinds.TryAdd(key, new(fault, [], advise));
        _kinds[key].Rows.Add(fault.Row ?? 0);
        _count++;
    }

    /// <summary>The call that leaves out some rows, or null where they are too many to list.</summary>
    private string? Without(int[] rows) =>
        rows.Length <= MostRowsInCall && _count < MostFaults
            ? $"WithoutRows({string.Join(", ", rows.Select(row => Invariant($"{row}")))})"
            : null;

    /// <summary>The calls that take a span of rows for readings, all but those that are known to be none.</summary>
    private string? Choosing(RowSpan span)
    {
        int[] within = [.. _passedOver.Where(span.Holds)];
        string chosen = Invariant($"WithRows({span.First}, {span.Last})");
        string? without = Without(within);
        return without is null ? null : chosen + (within.Length > 0 ? $".{without}" : "");
    }

    private Fault AdviceOnDoubt(int[] rows)
    {
        RowSpan readings = _readings ?? new(rows[0], rows[0]);
        string? chosen = Choosing(new(Math.Min(readings.First, rows[0]), Math.Max(readings.Last, rows[^1])));
        return new("")
        {
            InFile = "Label a summary with a word such as Mean or Total, and number a reading like the others.",
            InCode = Fault.Join(
                Offer("If it is no reading, call ", Without(rows)),
                Offer("If it is one, call ", chosen)
            ),
        };
    }

    private Fault AdviceOnHeader(RowFate fate, int[] rows)
    {
        string upper = _upperTable is { } span ? Offer("To read the upper table alone, call ", Choosing(span)) : "";
        string joined = fate == RowFate.RepeatedHeader ? Offer("If it is all one table, call ", Without(rows)) : "";
        return new("")
        {
            InFile = "Keep one table, under one header, on each sheet.",
            InCode = Fault.Join(joined, upper, "To read a lower one, give its rows of readings to WithRows."),
        };
    }

    /// <summary>Leaving out a row of a grid would lose its other readings too.</summary>
    private Fault AdviceOnLost(CellReader reader, CellTrouble trouble, int[] rows, bool hasNoResult)
    {
        if (_readings is null && rows.Length > 1)
        {
            return new("") { InFile = "Fill in the values. A formula needs its result saved with it." };
        }

        bool isOneOfGrid = layout.Columns[reader.Column.Holds].Length > 1 && !hasNoResult;
        string? call = isOneOfGrid ? null : Without(rows);
        bool isMarked = trouble == CellTrouble.Missing || (trouble == CellTrouble.Empty && reader.Column.IsResult);
        call ??= isMarked ? "WithoutMissingValues()" : null;
        bool isWater = trouble == CellTrouble.Missing && reader.Column.Holds == CsvColumn.Temperature;
        return new("")
        {
            InFile = isOneOfGrid
                ? "In a grid, leave the cell empty where nothing was measured."
                : "Fill in the value, or delete the row.",
            InCode = isWater ? GivenOnce(reader.Column.Holds) : Offer("To pass over what has no value, call ", call),
        };
    }

    private Fault AdviceOnEmpty(CellReader reader, int[] rows)
    {
        CsvColumn holds = reader.Column.Holds;
        bool isOnlyResult = layout.AllColumns.All(column => !column.IsResult || column.Holds == holds);
        if (reader.Column.IsResult && isOnlyResult)
        {
            return AdviceOnLost(reader, CellTrouble.Empty, rows, hasNoResult: false);
        }

        WrittenOnce pattern = patternOf(reader);
        string sharing = CallThatShares(holds, pattern);
        bool mayBeGiven = sharing.Length == 0 && (holds == CsvColumn.Temperature || pattern.HasOneValue);
        bool mayHaveFailed = !pattern.IsSparse && (rows.Length == 1 || (sharing.Length == 0 && !mayBeGiven));
        return new("")
        {
            InFile = $"Write the {ColumnKind.Of(holds).Name.ToLowerInvariant()} in every row.",
            InCode = Fault.Join(
                sharing,
                mayBeGiven ? GivenOnce(holds) : "",
                mayHaveFailed ? Offer("To pass over what has no value, call ", Without(rows)) : ""
            ),
        };
    }

    private static string CallThatShares(CsvColumn holds, WrittenOnce pattern)
    {
        if (pattern.LeadsItsRows)
        {
            return $"If each value holds for the empty cells below it, call WithFillDown(CsvColumn.{holds}).";
        }

        return pattern.GroupSize is { } size
            ? Invariant(
                $"If each value holds for its group of {size} rows, call WithRowGroups(CsvColumn.{holds}, {size})."
            )
            : "";
    }

    private static string GivenOnce(CsvColumn holds) =>
        Offer(
            $"If the rows without a {ColumnKind.Of(holds).Name.ToLowerInvariant()} all had the same, give it with ",
            ReadOptions.CallThatGives(holds)
        );

    /// <summary>Faults that are alike: the first, the rows of all, and what makes their advice.</summary>
    private sealed record Kind(Fault First, List<int> Rows, Func<int[], Fault> Advise);
}
