namespace Microtube.Hydraulics.Csv;

/// <summary>Finds the columns of a sheet that one kind of reading needs, and gives its rows as SI numbers.</summary>
internal sealed class TableReader
{
    private const int MostExamplesInMessage = 4;
    private const int MostHeadingsInMessage = 20;

    /// <summary>Two conversions are compared at this value. Zero would not tell metres from feet.</summary>
    private const double Probe = 100;

    private readonly Sheet _sheet;
    private readonly ReadOptions _options;
    private readonly Dictionary<CsvColumn, UsedColumn> _columns = [];

    /// <param name="text">The file.</param>
    /// <param name="options">What the caller said of it.</param>
    /// <param name="expected">The columns by which its header is known.</param>
    public TableReader(string text, ReadOptions options, params CsvColumn[] expected)
    {
        int KnownColumns(Heading[] headings) => expected.Count(column => options.Match(column, headings).Length > 0);

        Sheet? sheet = Sheet.Find(text, KnownColumns);
        if (sheet is null)
        {
            throw new CsvDataException(WhyNoHeader(text, expected));
        }

        _sheet = sheet;
        _options = options;
    }

    /// <summary>Whether a header has a name.</summary>
    public bool HasHeading(string name) => _sheet.Headings.Any(heading => heading.Name == Heading.NameKey(name));

    /// <summary>Whether the file has a column, used or not, whose cells are not all the same.</summary>
    public bool Varies(CsvColumn column) => _options.Match(column, _sheet.Headings).Any(CellsDiffer);

    /// <summary>Whether the caller mapped a column.</summary>
    public bool IsMapped(CsvColumn column) => _options.Columns.ContainsKey(column);

    /// <summary>Takes a column into the reading if the file has it. One that the caller mapped must be there.</summary>
    public bool TryUse(CsvColumn column)
    {
        int[] found = _options.Match(column, _sheet.Headings);
        if (found.Length > 1)
        {
            throw Twice(column, _sheet.Headings[found[0]], _sheet.Headings[found[1]]);
        }

        if (found.Length == 0 && IsMapped(column))
        {
            throw Missing(column, advice: "");
        }

        if (found.Length == 0)
        {
            return false;
        }

        Heading heading = _sheet.Headings[found[0]];
        _columns[column] = new UsedColumn(found[0], heading, ConversionToSi(column, heading));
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
        var checks = new RowChecks(_sheet, _columns.Values);
        checks.RefuseDataAboveHeader();

        var numbers = new NumberReader(UsedCells(), _sheet.Delimiter, _options.DecimalMark);
        List<T> readings = [];
        foreach (SheetRow row in _sheet.RowsBelowHeader())
        {
            checks.Check(row);
            readings.Add(read(new TableRow(row, _columns, numbers)));
        }

        if (readings.Count == 0)
        {
            throw new CsvDataException("there are no rows below this header.", _sheet.HeaderRow);
        }

        return readings.AsReadOnly();
    }

    private static string WhyNoHeader(string text, CsvColumn[] expected)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return "The file is empty.";
        }

        if (text.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
        {
            return "No header was found, and the text looks like a file's name. To read a file, use Load.";
        }

        IEnumerable<string> names = expected.Select(column => $"\"{ColumnKind.Of(column).Name}\"");
        return $"No header was found. It needs columns such as {string.Join(", ", names.Take(MostExamplesInMessage))}, "
            + "each with its unit in brackets, and separated by commas, semicolons or tabs. "
            + "Other names can be mapped with WithColumn.";
    }

    private bool CellsDiffer(int index)
    {
        IEnumerable<string?> cells = _sheet.RowsBelowHeader().Select(row => row.Cells.ElementAtOrDefault(index));
        return cells.Distinct().Skip(1).Any();
    }

    private IEnumerable<string> UsedCells() =>
        _sheet.RowsBelowHeader().SelectMany(row => _columns.Values.Select(column => row.TextAt(column.Index)));

    private Func<double, double> ConversionToSi(CsvColumn column, Heading heading)
    {
        ColumnKind kind = ColumnKind.Of(column);
        string? givenUnit = _options.Columns.GetValueOrDefault(column)?.Unit;
        Func<double, double>? written = heading.Unit is null ? null : kind.Units.Find(heading.Unit);
        Func<double, double>? given = givenUnit is null ? null : kind.Units.Find(givenUnit);
        if (written is not null && given is not null && written(Probe) != given(Probe))
        {
            throw FaultIn(heading, $"its unit is {heading.Unit}, but WithColumn gave {givenUnit}.");
        }

        return written ?? given ?? ConversionWithoutUnit(kind, heading);
    }

    /// <summary>Only a pure number may lack a known unit, and its brackets may then hold only punctuation.</summary>
    private Func<double, double> ConversionWithoutUnit(ColumnKind kind, Heading heading)
    {
        string unit = heading.Unit ?? "";
        bool isPureNumber = kind.Units == UnitTable.None;
        bool isPunctuation = Heading.UnitKey(unit).Length == 0 && unit != "%";
        if (isPureNumber && isPunctuation)
        {
            return value => value;
        }

        if (unit.Length == 0)
        {
            throw FaultIn(heading, $"the unit is missing. Put it in brackets after the name: {kind.Units.Examples}.");
        }

        string quoted = CsvDataException.Quote(unit);
        throw FaultIn(heading, $"the unit {quoted} is not known for {kind.Name}. Use {kind.Units.Examples}.");
    }

    private CsvDataException FaultIn(Heading heading, string cause) => new(cause, _sheet.HeaderRow, heading.Text);

    private CsvDataException Twice(CsvColumn column, Heading first, Heading second)
    {
        string cause = $"it and column \"{first.Text}\" could both be {ColumnKind.Of(column).Name}.";
        return FaultIn(second, $"{cause} Rename one, or choose with WithColumn.");
    }

    private CsvDataException Missing(CsvColumn column, string advice)
    {
        ColumnKind kind = ColumnKind.Of(column);
        IEnumerable<string> texts = _sheet.Headings.Select(heading => heading.Text).Where(text => text.Length > 0);
        string headings = string.Join(", ", texts.Take(MostHeadingsInMessage).Select(CsvDataException.Quote));
        string withUnit = kind.Units == UnitTable.None ? "" : " with its unit in brackets";
        return new CsvDataException(
            $"the header has no such column; it has {headings}. "
                + $"Add it{withUnit}, or map another name with WithColumn.{advice}",
            _sheet.HeaderRow,
            IsMapped(column) ? _options.Columns[column].Header : kind.Name
        );
    }
}
