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
    private readonly RowChecks _checks;
    private readonly RowJudge _judge;
    private readonly TableValues _values;

    /// <summary>For each quantity, in the order of its slot, the reader of each of its columns.</summary>
    private readonly CellReader[][] _readers;

    private string _tubeAbove = "";

    public TableReader(TableLayout layout, Ledger ledger)
    {
        var pattern = new RowPattern(layout);
        var survey = new TableSurvey(layout, pattern);
        var numbers = new NumberReader(survey.Marks, layout.Header.Cells.Delimiter, layout.Options.DecimalMark);

        _layout = layout;
        _ledger = ledger;
        _checks = new(layout);
        _judge = new(layout, pattern, survey);
        _values = new(layout);
        _readers =
        [
            .. layout.Columns.Values.Select(columns =>
                Array.ConvertAll(columns, column => new CellReader(column, layout, numbers))
            ),
        ];
    }

    /// <summary>Is told of each row that gives readings, before they are made.</summary>
    public Action<RowCursor>? Visit { get; init; }

    /// <summary>Whether a reading tells nothing, and is to be passed over.</summary>
    public Func<TableRow, bool>? IsOrigin { get; init; }

    /// <param name="make">
    /// Makes a reading. It is called once for each as it is read, and may be called again later.
    /// </param>
    public IReadOnlyList<T> Read<T>(Func<TableRow, T> make)
    {
        Header header = _layout.Header;
        int lanes = _layout.Grid.Length;
        List<T> kept = [];
        RowCursor row = header.Cells.Open(header.Headings.Length);
        while (row.MoveNext())
        {
            if (!IsReading(row))
            {
                continue;
            }

            _checks.Check(row);
            _ledger.NoteColumns(row);
            Visit?.Invoke(row);
            bool mayHaveGaps = lanes > 1 && HasAnyCatch(row, lanes);
            for (int lane = 0; lane < lanes; lane++)
            {
                bool isGap = mayHaveGaps && IsGap(row, lane);
                if (!isGap && TryTake(row, lane, make, out T reading) && kept.Count < MostObjectsKept)
                {
                    kept.Add(reading);
                }
            }
        }

        int count = _values.Store.Count;
        if (count == 0)
        {
            throw new CsvDataException("there are no rows of readings below this header.", header.Rows.First);
        }

        _ledger.Close(_layout, _readers.SelectMany(readers => readers), count);
        TableValues values = _values;
        return count <= MostObjectsKept ? kept.AsReadOnly() : new LazyList<T>(count, index => make(new(values, index)));
    }

    private bool IsReading(RowCursor row)
    {
        if (_layout.Header.Rows.Holds(row.Number))
        {
            return false;
        }

        string? reason = ReasonToPassOver(row);
        if (reason is not null)
        {
            _ledger.PassOver(row, reason);
        }

        return reason is null;
    }

    private string? ReasonToPassOver(RowCursor row)
    {
        ReadOptions options = _layout.Options;
        if (options.LeavesOut(row.Number))
        {
            return "the caller left it out";
        }

        if (row.Number < _layout.Header.Rows.First)
        {
            _checks.CheckAboveHeader(row);
            return "it lies above the header";
        }

        _checks.RefuseStrayQuotationMark(row);
        return options.Rows is null ? _judge.ReasonToPassOver(row) : null;
    }

    private bool HasAnyCatch(RowCursor row, int lanes) => Enumerable.Range(0, lanes).Any(lane => !IsGap(row, lane));

    /// <summary>Whether a grid has no reading at one place, as where one lateral is shorter than the others.</summary>
    private bool IsGap(RowCursor row, int lane) =>
        _readers.Where(readers => readers.Length > 1).All(readers => readers[lane].IsMissing(row));

    private bool TryTake<T>(RowCursor row, int lane, Func<TableRow, T> make, out T reading)
    {
        Span<double> slots = _values.Store.Next();
        for (int slot = 0; slot < _readers.Length; slot++)
        {
            CellReader reader = ReaderOf(_readers[slot], lane);
            slots[slot] =
                reader.Column.Holds == CsvColumn.Tube ? _values.NumberOf(TubeName(row, reader)) : reader.Read(row);
        }

        _values.SetLane(slots, lane);
        var values = new TableRow(_values, _values.Store.Count);
        if (IsOrigin?.Invoke(values) == true)
        {
            _ledger.PassOver(row, "it has no flow at no pressure, which tells nothing");
            reading = default!;
            return false;
        }

        reading = Make(row, lane, make, values);
        _values.Store.Keep();
        return true;
    }

    private static CellReader ReaderOf(CellReader[] readers, int lane) => readers[readers.Length > 1 ? lane : 0];

    private string TubeName(RowCursor row, CellReader reader)
    {
        string text = row.Text(reader.Column.Index);
        bool repeats = text.Length == 0 ? !reader.IsMissing(row) : CellText.IsDitto(text);
        _tubeAbove = repeats ? _tubeAbove : text;
        return _tubeAbove;
    }

    private T Make<T>(RowCursor row, int lane, Func<TableRow, T> make, TableRow values)
    {
        try
        {
            return make(values);
        }
        catch (CellRefusedException refusal)
        {
            throw Blame(row, lane, refusal);
        }
    }

    private CsvDataException Blame(RowCursor row, int lane, CellRefusedException refusal)
    {
        CellReader[] readers = Array.Find(_readers, own => own[0].Column.Holds == refusal.Column) ?? _readers[0];
        CellReader reader = ReaderOf(readers, lane);
        return reader.Fault(
            row,
            $"{CsvDataException.Quote(row.Text(reader.Column.Index))} is out of range: {refusal.Message}"
        );
    }
}
