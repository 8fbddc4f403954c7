namespace Microtube.Hydraulics.Csv;

/// <summary>A cell that could not be read, by the reader of its column.</summary>
internal sealed record UnreadCell(CellReader Reader, CellFault Fault)
{
    /// <summary>Whether its value was lost, as against being written elsewhere or in a form that is in doubt.</summary>
    public bool IsLost =>
        Fault.Trouble == CellTrouble.Missing || (Fault.Trouble == CellTrouble.Empty && Reader.Column.IsResult);
}

/// <summary>Reads the cells that make up one reading: those of a row, or of one lane of a grid's row.</summary>
internal sealed class RowReader
{
    private readonly TableLayout _layout;
    private readonly bool _mayHaveMerged;

    /// <summary>For each quantity, in the order of its slot, the reader of each of its columns.</summary>
    private readonly CellReader[][] _readers;

    /// <summary>Those of the quantities that a row finds, or all of them in a table that has only conditions.</summary>
    private readonly CellReader[][] _findings;

    public RowReader(TableLayout layout, NumberReader numbers, TableValues values)
    {
        _layout = layout;
        _readers =
        [
            .. layout.Columns.Values.Select(columns =>
                Array.ConvertAll(columns, column => new CellReader(column, layout, numbers, values))
            ),
        ];
        CellReader[][] results = Array.FindAll(_readers, readers => readers[0].Column.IsResult);
        _findings = results.Length > 0 ? results : _readers;
        All = [.. _readers.SelectMany(readers => readers)];
        Lanes = layout.Grid.Length;

        // Periods of one given duration are as many as their rows, merged or not.
        _mayHaveMerged = layout.Header.Cells.Page.IsFromWorkbook && !layout.Constants.ContainsKey(CsvColumn.Duration);
    }

    public CellReader[] All { get; }

    public int Lanes { get; }

    /// <summary>The reader of a quantity, or the first reader where the caller gave that quantity.</summary>
    public CellReader ReaderOf(CsvColumn column, int lane) =>
        InLane(Array.Find(_readers, readers => readers[0].Column.Holds == column) ?? _readers[0], lane);

    public bool HasAnyCatch(RowCursor row) => Enumerable.Range(0, Lanes).Any(lane => !IsGap(row, lane));

    /// <summary>Whether a grid has no reading at one place, as where one lateral is shorter than the others.</summary>
    public bool IsGap(RowCursor row, int lane) =>
        _readers.Where(readers => readers.Length > 1).All(readers => readers[lane].IsMissing(row));

    public bool HasFoundNothing(RowCursor row) =>
        !_findings
            .SelectMany(readers => readers, (_, reader) => row.Text(reader.Column.Index))
            .Any(text => CellText.HoldsNumber(text) || CellText.IsDitto(text));

    /// <summary>
    /// Whether what a row found is merged with the reading above, under the same conditions, as the mean of several
    /// catches is.
    /// </summary>
    public bool IsMergedWithAbove(RowCursor row, int lane) => _mayHaveMerged && RepeatsMergedFinding(row, lane);

    /// <summary>Puts a reading's values in their slots, and returns the cells that could not be read, if any.</summary>
    public List<UnreadCell>? ReadInto(Span<double> slots, RowCursor row, int lane)
    {
        List<UnreadCell>? unread = null;
        for (int slot = 0; slot < _readers.Length; slot++)
        {
            CellReader reader = InLane(_readers[slot], lane);
            if (reader.Read(row, out slots[slot]) is { } fault)
            {
                unread ??= [];
                unread.Add(new(reader, fault));
            }
        }

        return unread;
    }

    /// <summary>Gives each row the value that is written once in its group, where the caller said so.</summary>
    /// <param name="patternOf">Finds where a column's values stand.</param>
    /// <returns>The faults of the columns whose rows make no such groups.</returns>
    public List<Fault> ShareOutGroups(Func<CellReader, WrittenOnce> patternOf)
    {
        List<Fault> faults = [];
        foreach (CellReader reader in All)
        {
            // Where a tube's length is written once for its readings, its name may be too.
            CsvColumn holds = reader.Column.Holds;
            bool followsLength = holds == CsvColumn.Tube && !_layout.Options.RowGroups.ContainsKey(holds);
            if (!_layout.Options.RowGroups.TryGetValue(followsLength ? CsvColumn.Length : holds, out int size))
            {
                continue;
            }

            WrittenOnce written = patternOf(reader);
            if (written.FirstBadGroup(size) is not { } bad)
            {
                reader.GroupValues = written.ByGroups(size);
            }
            else if (!followsLength)
            {
                string cause = Invariant($"{bad} should be a group of {size} readings with one value among them.");
                Fault fault = Fault.At(bad.First, reader.Column.Name, cause);
                faults.Add(fault with { InFile = "Write the value in every row." });
            }
        }

        return faults;
    }

    private static CellReader InLane(CellReader[] readers, int lane) => readers[readers.Length > 1 ? lane : 0];

    private bool RepeatsMergedFinding(RowCursor row, int lane)
    {
        bool IsMerged(CellReader reader) => row.IsMerged(reader.Column.Index) && reader.HasUsedAbove;

        // The water's temperature drifts from catch to catch, and does not tell them apart.
        bool IsAlike(CellReader reader) => reader.Column.Holds == CsvColumn.Temperature || reader.IsAsAbove(row);

        return _findings.All(readers => IsMerged(InLane(readers, lane)))
            && _readers.All(readers => IsAlike(InLane(readers, lane)));
    }
}
