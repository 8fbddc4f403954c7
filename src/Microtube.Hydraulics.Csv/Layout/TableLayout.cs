namespace Microtube.Hydraulics.Csv;

/// <summary>The columns of a page that one kind of reading takes, chosen one by one.</summary>
internal sealed class TableLayout(Header header, ReadOptions options, bool loosely)
{
    private const int MostHeadingsInMessage = 20;

    /// <summary>Two conversions are compared at this value. Zero would not tell metres from feet.</summary>
    private const double Probe = 100;

    private readonly OrderedDictionary<CsvColumn, UsedColumn[]> _columns = [];
    private readonly Dictionary<CsvColumn, double> _constants = [];

    public Header Header => header;

    public ReadOptions Options => options;

    /// <summary>For each quantity that is read, its column, or those of its grid.</summary>
    public IReadOnlyDictionary<CsvColumn, UsedColumn[]> Columns => _columns;

    /// <summary>The caller's values that are used in place of a column.</summary>
    public IReadOnlyDictionary<CsvColumn, double> Constants => _constants;

    public IEnumerable<UsedColumn> AllColumns => _columns.Values.SelectMany(columns => columns);

    /// <summary>The columns of the widest quantity. Each gives a reading of its own in every row.</summary>
    public UsedColumn[] Grid => _columns.Values.MaxBy(columns => columns.Length) ?? [];

    public bool HasHeading(string name) => header.Headings.Any(heading => heading.Name == Heading.NameKey(name));

    /// <summary>Whether the caller said anything of a column.</summary>
    public bool IsSpokenOf(CsvColumn column) =>
        options.Columns.ContainsKey(column) || options.Units.ContainsKey(column);

    public Heading[] Find(CsvColumn column) => options.Match(column, header.Headings, loosely);

    /// <summary>
    /// Takes a quantity into the reading if the file has it or the caller gave it. One that was mapped must be there.
    /// </summary>
    public bool TryUse(CsvColumn column)
    {
        Heading[] found = Find(column);
        if (options.Constants.TryGetValue(column, out double constant))
        {
            if (found.Length > 0)
            {
                throw FaultIn(
                    found[0],
                    "the file has this column, and one value for all rows was given as well. Use one or the other."
                );
            }

            _constants[column] = constant;
            return true;
        }

        if (found.Length == 0 && options.Columns.ContainsKey(column))
        {
            throw Missing(column, advice: "");
        }

        if (found.Length > 0)
        {
            RequireOneQuantity(column, found);
            _columns[column] = Array.ConvertAll(found, heading => WithConversion(column, heading));
        }

        return found.Length > 0;
    }

    /// <summary>Takes a quantity into the reading, or fails with advice.</summary>
    public void Use(CsvColumn column, string advice = "")
    {
        if (!TryUse(column))
        {
            throw Missing(column, advice);
        }
    }

    public CsvDataException FaultIn(Heading heading, string cause) =>
        new(cause, HeaderRow, heading.IsBlank ? Invariant($"no. {heading.Index + 1}") : heading.Text);

    private int? HeaderRow => header.Rows.First > 0 ? header.Rows.First : null;

    private void RequireOneQuantity(CsvColumn column, Heading[] found)
    {
        Heading first = found[0];
        Heading? other = found.Skip(1).FirstOrDefault(heading => heading.Grid is null || heading.Grid != first.Grid);
        if (other is not null)
        {
            throw FaultIn(
                other,
                $"it and column \"{first.Text}\" could both be {ColumnKind.Of(column).Name}. "
                    + Invariant($"Choose by position, with WithColumnAt(CsvColumn.{column}, {first.Index + 1}) ")
                    + Invariant($"or WithColumnAt(CsvColumn.{column}, {other.Index + 1}).")
            );
        }

        int width = Grid.Length;
        if (found.Length > 1 && width > 1 && width != found.Length)
        {
            throw FaultIn(
                first,
                Invariant($"it spans {found.Length} columns, while \"{Grid[0].Heading.Text}\" spans {width}. ")
                    + "Choose as many of each with WithColumnAt."
            );
        }
    }

    private UsedColumn WithConversion(CsvColumn column, Heading heading)
    {
        UnitTable units = ColumnKind.Of(column).Units;
        string? writtenUnit = heading.Unit ?? UnitWithoutBrackets(heading, units);
        string? givenUnit = options.Units.GetValueOrDefault(column);
        Func<double, double>? written = writtenUnit is null ? null : units.Find(writtenUnit);
        Func<double, double>? given = givenUnit is null ? null : units.Find(givenUnit);
        if (written is not null && given is not null && Math.Abs((written(Probe) / given(Probe)) - 1) > 1e-12)
        {
            throw FaultIn(heading, $"its unit is {writtenUnit}, but {givenUnit} was given for it.");
        }

        if (written is not null || given is not null)
        {
            return new(column, heading, written is null ? givenUnit : writtenUnit, written ?? given);
        }

        return WithoutKnownUnit(column, heading);
    }

    /// <summary>The unit of a heading that the caller mapped, such as "Carga_kPa".</summary>
    private static string? UnitWithoutBrackets(Heading heading, UnitTable units) =>
        units.NeedsUnit
            ? heading
                .Readings()
                .Select(reading => reading.Unit)
                .FirstOrDefault(unit => unit?.Length > 1 && unit != "in" && units.Find(unit) is not null)
            : null;

    /// <summary>
    /// A pure number needs no unit, and its brackets may hold punctuation. Any other needs one in every cell.
    /// </summary>
    private UsedColumn WithoutKnownUnit(CsvColumn column, Heading heading)
    {
        ColumnKind kind = ColumnKind.Of(column);
        string unit = heading.Unit ?? "";
        if (!kind.Units.NeedsUnit && Heading.UnitKey(unit).Length == 0)
        {
            return new(column, heading, Unit: null, value => value);
        }

        string call = $"WithUnit(CsvColumn.{column}, …)";
        if (unit.Length > 0)
        {
            throw FaultIn(
                heading,
                $"the unit {CsvDataException.Quote(unit)} is not known for {kind.Name}. "
                    + $"Use {kind.Units.Examples}, there or with {call}."
            );
        }

        if (header.Sample.Any(row => CellText.SplitUnit(row.TextAt(heading.Index)).Unit is not null))
        {
            return new(column, heading, Unit: null, ToSi: null);
        }

        throw FaultIn(
            heading,
            $"the unit is missing. Put it in brackets after the name, or give it with {call}: {kind.Units.Examples}."
        );
    }

    private CsvDataException Missing(CsvColumn column, string advice)
    {
        ColumnKind kind = ColumnKind.Of(column);
        IEnumerable<string> texts = header
            .Headings.Select(heading => heading.Text)
            .Where(text => text.Length > 0)
            .Distinct();
        string headings = string.Join(", ", texts.Take(MostHeadingsInMessage).Select(CsvDataException.Quote));
        string withUnit = kind.Units.NeedsUnit ? " with its unit in brackets" : "";
        return new CsvDataException(
            $"the header has no such column; it has {headings}. "
                + $"Add it{withUnit}, or choose another with WithColumn or WithColumnAt.{advice}",
            HeaderRow,
            options.Columns.GetValueOrDefault(column)?.ToString() ?? kind.Name
        )
        {
            IsAbsence = true,
        };
    }
}
