using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// Reads a table. Every row is read, passed over with a reason, or refused, and so is every column; that is why no
/// number can vanish.
/// </summary>
internal sealed class TableReader
{
    /// <summary>The readings of a larger table are made when they are asked for.</summary>
    private const int MostObjectsKept = 100_000;

    private readonly TableLayout _layout;
    private readonly Ledger _ledger;
    private readonly RowPattern _pattern;
    private readonly TableSurvey _survey;
    private readonly RowChecks _checks;
    private readonly RowFaults _faults;
    private readonly TableValues _values;
    private readonly RowReader _cells;

    public TableReader(TableLayout layout, Ledger ledger)
    {
        _layout = layout;
        _ledger = ledger;
        _pattern = new(layout);
        _survey = new(layout, _pattern);
        _checks = new(layout);
        _faults = new(layout, reader => new(reader, WrittenReadings().Take(MostObjectsKept)));
        _values = new(layout);

        var numbers = new NumberReader(_survey.Marks, layout.Header.Cells.Delimiter, layout.Options.DecimalMark);
        _cells = new(layout, numbers, _values);
    }

    /// <summary>Is told of each row that gives readings, before they are made.</summary>
    public Action<RowCursor>? Visit { get; init; }

    /// <summary>Whether a reading tells nothing, and is to be passed over.</summary>
    public Func<TableRow, bool>? IsOrigin { get; init; }

    /// <summary>
    /// The faults in the rows of a table whose header has faults too, as far as its columns are known.
    /// </summary>
    public static IEnumerable<Fault> FaultsInRows(TableLayout layout, Ledger ledger)
    {
        bool lacksResult = !layout.AllColumns.Any(column => column.IsResult || column.Holds == CsvColumn.Duration);
        if (layout.IsUnsettled || lacksResult)
        {
            return [];
        }

        var reader = new TableReader(layout, ledger);
        reader.ReadRows(_ => 0);
        return reader._faults.Tell();
    }

    /// <param name="make">
    /// Makes a reading. It is called once for each as it is read, and may be called again later.
    /// </param>
    public IReadOnlyList<T> Read<T>(Func<TableRow, T> make)
    {
        List<T> kept = ReadRows(make);
        int count = _values.Store.Count;
        Fault[] faults = _faults.Any ? [.. _faults.Tell()] : [.. FaultsOfWhole(count)];
        if (faults.Length > 0)
        {
            throw new CsvDataException(faults, sheet: null);
        }

        _ledger.Close(_layout, _cells.All, count);
        TableValues values = _values;
        return count <= MostObjectsKept ? kept.AsReadOnly() : new LazyList<T>(count, index => make(new(values, index)));
    }

    private IEnumerable<RowCursor> WrittenReadings() => new RowSifter(_layout, _pattern, _survey).WrittenReadings();

    private List<T> ReadRows<T>(Func<TableRow, T> make)
    {
        List<T> kept = [];
        _cells.ShareOutGroups(reader => new(reader, WrittenReadings())).ForEach(fault => _faults.Add(fault));
        if (_faults.Any)
        {
            return kept;
        }

        var sifter = new RowSifter(_layout, _pattern, _survey);
        RowCursor row = _layout.Header.Cells.Open(_layout.Header.Headings.Length);
        while (!_faults.AreEnough && row.MoveNextOrHidden())
        {
            if (!IsReading(row, sifter.Sift(row)))
            {
                continue;
            }

            _ledger.NoteColumns(row);
            Visit?.Invoke(row);
            bool mayHaveGaps = _cells.Lanes > 1 && _cells.HasAnyCatch(row);
            for (int lane = 0; lane < _cells.Lanes; lane++)
            {
                bool isGap = mayHaveGaps && _cells.IsGap(row, lane);
                if (!isGap && TryTake(row, lane, make, out T reading) && kept.Count < MostObjectsKept)
                {
                    kept.Add(reading);
                }
            }
        }

        return kept;
    }

    private bool IsReading(RowCursor row, Verdict? verdict)
    {
        if (verdict?.Fate != RowFate.SetAside && _checks.StrayQuotationMark(row) is { } stray)
        {
            _faults.Add(stray);
            return false;
        }

        if (verdict is not null)
        {
            PassOver(row, verdict);
            return false;
        }

        if (_checks.ExtraCells(row) is { } extra)
        {
            _faults.Add(extra);
            return false;
        }

        return true;
    }

    private void PassOver(RowCursor row, Verdict verdict)
    {
        bool isAboveHeader = row.Number <= _layout.Header.Rows.Last;
        switch (verdict.Fate)
        {
            case RowFate.Header:
                return;
            case RowFate.SetAside when !isAboveHeader:
                PassBy(row);
                break;
            case RowFate.PassedOver when isAboveHeader && _checks.NumbersAboveHeader(row) is { } misplaced:
                _faults.Add(misplaced, mayBeLeftOut: true);
                break;
            case RowFate.PassedOver:
                _faults.NotePassedOver(row.Number);
                break;
            case RowFate.InDoubt or RowFate.RepeatedHeader or RowFate.OtherTable:
                _faults.Add(row.Number, verdict);
                break;
        }

        _ledger.PassOver(row, verdict.Reason);
    }

    private void PassBy(RowCursor row)
    {
        foreach (CellReader reader in _cells.All)
        {
            reader.PassBy(row);
        }
    }

    private IEnumerable<Fault> FaultsOfWhole(int count)
    {
        if (count == 0)
        {
            yield return NoReadings();
            yield break;
        }

        IEnumerable<CellReader> givenInVain = _cells
            .All.DistinctBy(reader => reader.Column.Holds)
            .Where(reader => _layout.Options.GivesOnce(reader.Column.Holds) && reader.Given == 0);
        foreach (UsedColumn column in givenInVain.Select(reader => reader.Column))
        {
            const string Cause = "the file has this column, and one value for all rows was given as well.";
            yield return _layout.Header.FaultIn(column.Heading, Cause) with
            {
                InCode = $"Use the column or {ReadOptions.CallThatGives(column.Holds)}, not both.",
            };
        }
    }

    private Fault NoReadings()
    {
        Header header = _layout.Header;
        Fault none = Fault.At(header.Rows.First, column: null, "there are no rows of readings below this header.");
        return header.Cells.Page.Hidden.Rows.Any(row => row > header.Rows.Last)
            ? none with
            {
                Cause = $"{none.Cause} Some rows are hidden.",
                InFile = "Unhide them, or clear the filter.",
                InCode = "Or call WithHiddenRows().",
            }
            : none;
    }

    private bool TryTake<T>(RowCursor row, int lane, Func<TableRow, T> make, out T reading)
    {
        reading = default!;
        if (_cells.IsMergedWithAbove(row, lane))
        {
            PassOver(row, lane, "it is merged with the reading above");
            return false;
        }

        Span<double> slots = _values.Store.Next();
        _values.SetLane(slots, lane);
        if (_cells.ReadInto(slots, row, lane) is { } unread)
        {
            Refuse(row, lane, unread);
            return false;
        }

        _faults.NoteReading(row.Number);
        var values = new TableRow(_values, _values.Store.Count);
        if (IsOrigin?.Invoke(values) == true)
        {
            PassOver(row, lane, "it has no flow at no pressure, which tells nothing");
            return false;
        }

        try
        {
            reading = make(values);
        }
        catch (CellRefusedException refusal)
        {
            Blame(row, lane, refusal);
        }

        _values.Store.Keep();
        return true;
    }

    private void PassOver(RowCursor row, int lane, string reason) =>
        _ledger.PassOver(
            row,
            _cells.Lanes > 1 ? Invariant($"in column {_layout.Grid[lane].Position}, {reason}") : reason
        );

    private void Refuse(RowCursor row, int lane, List<UnreadCell> unread)
    {
        if (_layout.Options.LeavesOutMissing && unread.Any(cell => cell.IsLost))
        {
            PassOver(row, lane, "a value is missing");
            return;
        }

        // A row that found nothing is one fault, whatever else it lacks.
        if (_cells.HasFoundNothing(row))
        {
            UnreadCell told = unread.FirstOrDefault(cell => cell.Fault.Trouble != CellTrouble.Empty, unread[0]);
            _faults.Add(row.Number, told.Reader, told.Fault, hasNoResult: true);
            return;
        }

        _faults.NoteReading(row.Number);
        unread.ForEach(cell => _faults.Add(row.Number, cell.Reader, cell.Fault));
    }

    private void Blame(RowCursor row, int lane, CellRefusedException refusal)
    {
        CellReader reader = _cells.ReaderOf(refusal.Column, lane);
        string cause = $"{CsvDataException.Quote(row.Text(reader.Column.Index))} is out of range: {refusal.Message}";
        _faults.Add(row.Number, reader, new CellFault(CellTrouble.OutOfRange, cause));
    }
}
