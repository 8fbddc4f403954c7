namespace Microtube.Hydraulics.Csv;

/// <summary>Finds the columns of a sheet that one kind of reading needs, and gives its rows as SI numbers.</summary>
internal sealed class TableReader
{
    private static readonly HashSet<string> SummaryLabels =
    [
        .. "total totals subtotal grandtotal sum mean average avg media promedio soma suma".Split(' '),
    ];

    private readonly Sheet _sheet;
    private readonly ReadOptions _options;
    private readonly Dictionary<CsvColumn, (int Index, Func<double, double> ToSi)> _columns = [];

    /// <param name="text">The file.</param>
    /// <param name="options">What the caller said of it.</param>
    /// <param name="expected">The columns by which its header is known.</param>
    public TableReader(string text, ReadOptions options, params CsvColumn[] expected)
    {
        _options = options;
        _sheet = Sheet.Find(text, headings => expected.Count(column => options.Match(column, headings).Length > 0))
            ?? throw new CsvDataException(
                string.IsNullOrWhiteSpace(text) ? "The file is empty."
                : text.EndsWith(".csv", StringComparison.OrdinalIgnoreCase)
                    ? "No header was found, and the text looks like a file's name. To read a file, use Load."
                : $"No header was found. It needs columns such as {string.Join(", ", expected.Take(4).Select(column => $"\"{ColumnKind.Of(column).Name}\""))}, "
                    + "each with its unit in brackets, and separated by commas, semicolons or tabs. Other names can be mapped with WithColumn."
            );
    }

    /// <summary>Whether a header has a name.</summary>
    public bool HasHeading(string name) => _sheet.Headings.Any(heading => heading.Name == Heading.NameKey(name));

    /// <summary>Whether the file has a column, used or not, whose cells are not all the same.</summary>
    public bool Varies(CsvColumn column) =>
        _options
            .Match(column, _sheet.Headings)
            .Any(index =>
                _sheet
                    .Rows()
                    .Where(row => row.Number > _sheet.HeaderRow)
                    .DistinctBy(row => row.Cells.ElementAtOrDefault(index))
                    .Skip(1)
                    .Any()
            );

    /// <summary>Whether the caller mapped a column.</summary>
    public bool IsMapped(CsvColumn column) => _options.Columns.ContainsKey(column);

    /// <summary>Takes a column into the reading if the file has it. One that the caller mapped must be there.</summary>
    public bool TryUse(CsvColumn column)
    {
        int[] found = _options.Match(column, _sheet.Headings);
        if (found.Length > 1)
        {
            throw new CsvDataException(
                $"it and column \"{_sheet.Headings[found[0]].Text}\" could both be {ColumnKind.Of(column).Name}. Rename one, or choose with WithColumn.",
                _sheet.HeaderRow,
                _sheet.Headings[found[1]].Text
            );
        }

        if (found.Length == 0)
        {
            return IsMapped(column) ? throw Missing(column, "") : false;
        }

        _columns[column] = (found[0], Unit(column, _sheet.Headings[found[0]]));
        return true;
    }

    /// <summary>Takes a column into the reading, or fails with advice.</summary>
    public void Use(CsvColumn column, string advice = "")
    {
        if (!TryUse(column))
        {
            throw Missing(column, advice);
        }
    }

    /// <summary>Reads every row below the header that is not empty. None is skipped.</summary>
    public IReadOnlyList<T> Read<T>(Func<TableRow, T> read)
    {
        bool IsData(string[] cells) =>
            _columns.Values.All(column =>
                column.Index < cells.Length && NumberReader.LooksNumeric(cells[column.Index])
            );
        if (
            _sheet
                .Rows()
                .TakeWhile(row => row.Number < _sheet.HeaderRow)
                .FirstOrDefault(row => _columns.Count > 1 && IsData(row.Cells)) is
            (int above, not null)
        )
        {
            throw new CsvDataException(
                Invariant(
                    $"it holds numbers, but lies above the header in row {_sheet.HeaderRow}. Move it below, or remove it."
                ),
                above
            );
        }

        IEnumerable<(int Number, string[] Cells)> rows = _sheet.Rows().Where(row => row.Number > _sheet.HeaderRow);
        var numbers = new NumberReader(
            rows.SelectMany(row => _columns.Values.Select(column => row.Cells.ElementAtOrDefault(column.Index) ?? "")),
            _sheet.Delimiter,
            _options.DecimalMark
        );
        int? width = null;
        List<T> readings = [];
        foreach ((int number, string[] cells) in rows)
        {
            CheckShape(number, cells, width ??= cells.Length);
            readings.Add(read(new TableRow(number, cells, _sheet.Headings, _columns, numbers)));
        }

        return readings.Count > 0
            ? readings.AsReadOnly()
            : throw new CsvDataException("there are no rows below this header.", _sheet.HeaderRow);
    }

    private void CheckShape(int number, string[] cells, int firstWidth)
    {
        int named = _sheet.Headings.Length;
        if (
            cells.Skip(named).Any(cell => !string.IsNullOrWhiteSpace(cell))
            || (_sheet.Delimiter == ',' && cells.Length > Math.Max(named, firstWidth))
        )
        {
            string hint =
                _sheet.Delimiter == ','
                    ? " If numbers have decimal commas, quote them or save the file with semicolons."
                    : "";
            throw new CsvDataException(
                Invariant($"it has {cells.Length} cells, while the header has {named}.{hint}"),
                number
            );
        }

        int label = Array.FindIndex(cells, cell => !string.IsNullOrWhiteSpace(cell));
        if (SummaryLabels.Contains(Heading.NameKey(cells[label])))
        {
            throw new CsvDataException(
                $"{CsvDataException.Quote(cells[label])} marks a summary, not a reading. Remove the row.",
                number,
                _sheet.Headings.ElementAtOrDefault(label)?.Text
            );
        }

        // A stray quotation mark in a note would otherwise swallow the rows after it.
        int swallowing = Array.FindIndex(cells, cell =>
            cell.AsSpan().ContainsAny('\r', '\n')
            && cell.Split('\r', '\n')
                .Skip(1)
                .Any(line => line.Split(_sheet.Delimiter).Count(NumberReader.LooksNumeric) >= _columns.Count)
        );
        if (swallowing >= 0)
        {
            throw new CsvDataException(
                "a quotation mark opens here and takes in the rows below. Close it, or remove it.",
                number,
                _sheet.Headings.ElementAtOrDefault(swallowing)?.Text
            );
        }
    }

    private Func<double, double> Unit(CsvColumn column, Heading heading)
    {
        UnitTable units = ColumnKind.Of(column).Units;
        Func<double, double>? written = heading.Unit is { } unit ? units.Find(unit) : null,
            given = _options.Columns.GetValueOrDefault(column).Unit is { } said ? units.Find(said) : null;
        CsvDataException Fault(string cause) => new(cause, _sheet.HeaderRow, heading.Text);
        return written is not null && given is not null && written(100) != given(100)
                ? throw Fault($"its unit is {heading.Unit}, but WithColumn gave {_options.Columns[column].Unit}.")
            : (written ?? given) is { } found ? found
            : !string.IsNullOrEmpty(heading.Unit)
            && (units != UnitTable.None || Heading.UnitKey(heading.Unit).Length > 0 || heading.Unit == "%")
                ? throw Fault(
                    $"the unit {CsvDataException.Quote(heading.Unit)} is not known for {ColumnKind.Of(column).Name}. Use {units.Examples}."
                )
            : units == UnitTable.None ? value => value
            : throw Fault($"the unit is missing. Put it in brackets after the name: {units.Examples}.");
    }

    private CsvDataException Missing(CsvColumn column, string advice)
    {
        ColumnKind kind = ColumnKind.Of(column);
        string headings = string.Join(
            ", ",
            _sheet
                .Headings.Where(heading => heading.Text.Length > 0)
                .Take(20)
                .Select(heading => CsvDataException.Quote(heading.Text))
        );
        return new(
            $"the header has no such column; it has {headings}. Add it{(kind.Units == UnitTable.None ? "" : " with its unit in brackets")}, or map another name with WithColumn.{advice}",
            _sheet.HeaderRow,
            IsMapped(column) ? _options.Columns[column].Header : kind.Name
        );
    }
}
