namespace Microtube.Hydraulics.Csv;

/// <summary>How freely headings are matched. Each is tried only where those before it give no table.</summary>
internal enum Naming
{
    /// <summary>By a column's own name, or a synonym.</summary>
    Strict,

    /// <summary>By looser names too.</summary>
    Loose,

    /// <summary>By a unit alone, or a name among other words, and with the columns that are a last resort.</summary>
    Inferred,
}

/// <summary>
/// The columns of a page that one kind of reading takes, chosen one by one. A fault does not stop the choice, so that
/// all can be told at once.
/// </summary>
internal sealed class TableLayout(Header header, ReadOptions options, Naming naming)
{
    private const int MostChoicesInMessage = 8;

    private readonly OrderedDictionary<CsvColumn, UsedColumn[]> _columns = [];
    private readonly Dictionary<CsvColumn, double> _constants = [];
    private readonly HashSet<CsvColumn> _unsettled = [];
    private readonly List<Absence> _absences = [];
    private readonly List<Fault> _faults = [];

    public Header Header => header;

    public ReadOptions Options => options;

    /// <summary>For each quantity that is read, its column, or those of its grid.</summary>
    public IReadOnlyDictionary<CsvColumn, UsedColumn[]> Columns => _columns;

    /// <summary>The caller's values that are used in place of a column.</summary>
    public IReadOnlyDictionary<CsvColumn, double> Constants => _constants;

    public IEnumerable<UsedColumn> AllColumns => _columns.Values.SelectMany(columns => columns);

    /// <summary>The columns of the widest quantity. Each gives a reading of its own in every row.</summary>
    public UsedColumn[] Grid => _columns.Values.MaxBy(columns => columns.Length) ?? [];

    /// <summary>The number of quantities that it lacks, as against having them in a form that cannot be read.</summary>
    public int Lacks { get; private set; }

    public bool IsSound => Lacks == 0 && _faults.Count == 0;

    /// <summary>Whether it is in doubt which columns hold some quantity.</summary>
    public bool IsUnsettled => _unsettled.Count > 0;

    /// <summary>All that keeps it from being read, with what it lacks first.</summary>
    public IReadOnlyList<Fault> Faults()
    {
        Heading[] unused = Array.FindAll(header.Headings, heading =>
            AllColumns.All(column => column.Index != heading.Index)
        );
        return _absences.Count == 0
            ? _faults
            : [new MissingColumns(header, options, unused).Describe(_absences), .. _faults];
    }

    public bool HasHeading(string name) => header.Headings.Any(heading => heading.Name == Heading.NameKey(name));

    /// <summary>Whether the caller said anything of a column.</summary>
    public bool IsSpokenOf(CsvColumn column) =>
        options.Columns.ContainsKey(column) || options.Units.ContainsKey(column);

    public Heading[] Find(CsvColumn column) => options.Match(column, header.Headings, naming != Naming.Strict);

    /// <summary>
    /// Whether two columns of last resort are to stand in for a quantity: the caller chose one, or nothing else gives
    /// it.
    /// </summary>
    public bool PrefersPair(CsvColumn first, CsvColumn second, CsvColumn inPlaceOf)
    {
        bool isChosen = options.Columns.ContainsKey(first) || options.Columns.ContainsKey(second);
        bool isOnlyWay = naming == Naming.Inferred && Find(inPlaceOf).Length == 0;
        return isChosen || (isOnlyWay && Find(first).Length > 0 && Find(second).Length > 0);
    }

    /// <summary>
    /// Takes a quantity into the reading if the file has it or the caller gave it. One that was mapped must be there.
    /// </summary>
    public bool TryUse(CsvColumn column)
    {
        if (_columns.ContainsKey(column) || _unsettled.Contains(column))
        {
            return true;
        }

        Heading[] found = Find(column);
        if (options.Constants.TryGetValue(column, out double constant) && (found.Length == 0 || IsTimeOfDay(found)))
        {
            _constants[column] = constant;
            return true;
        }

        if (found.Length == 0 && options.Columns.ContainsKey(column))
        {
            _unsettled.Add(column);
            Lack(new Absence(column, Instead: "", GivenOnce: null));
            return true;
        }

        if (found.Length > 0)
        {
            Take(column, found);
        }

        return found.Length > 0;
    }

    /// <summary>Takes a quantity into the reading, or notes that it is missing.</summary>
    /// <param name="column">The quantity.</param>
    /// <param name="instead">A sentence on other columns that would do.</param>
    /// <param name="givenOnce">The quantity for which one value from the caller would do, if any.</param>
    public void Use(CsvColumn column, string instead = "", CsvColumn? givenOnce = null)
    {
        if (!TryUse(column))
        {
            Lack(new Absence(column, instead, givenOnce));
        }
    }

    /// <summary>Takes a quantity that two gauges could give too, or notes that it is missing.</summary>
    public void UseDifference(CsvColumn column)
    {
        if (!TryUse(column))
        {
            string instead = $"Inlet pressure with Outlet pressure will do for {ColumnKind.Of(column).Name}.";
            Lack(new Absence(column, instead, GivenOnce: null) { IsDifference = true });
        }
    }

    public void Refuse(Fault fault) => _faults.Add(fault);

    /// <summary>Notes a fault by which this is not such a table at all.</summary>
    public void Lack(Fault fault)
    {
        Lacks++;
        _faults.Add(fault);
    }

    private void Lack(Absence absence)
    {
        Lacks++;
        _absences.Add(absence);
    }

    /// <summary>Whether a column holds the clock's time, which only goes on, and so is no catch's.</summary>
    private bool IsTimeOfDay(Heading[] found)
    {
        if (found is not [{ } heading] || ClockText.FormNamedBy(heading.Unit) == ClockForm.MinutesSeconds)
        {
            return false;
        }

        ClockText?[] times = [.. header.Sample.Select(row => ClockText.Parse(row.TextAt(heading.Index)))];
        ClockText[] clocks = [.. times.OfType<ClockText>()];
        return clocks.Length > 0
            && clocks.All(time => time is { HasColons: true, Form: not ClockForm.MinutesSeconds, Parts: [>= 1, ..] });
    }

    private void Take(CsvColumn column, Heading[] found)
    {
        if (
            (WhyNotWholeTime(column, found[0]) ?? WhyNotOneQuantity(column, found) ?? WhyNotOneGrid(found)) is { } doubt
        )
        {
            _unsettled.Add(column);
            Refuse(doubt);
            return;
        }

        var units = new ColumnUnits(header, options);
        (UsedColumn Column, Fault? Fault)[] settled = Array.ConvertAll(found, heading => units.Settle(column, heading));
        _columns[column] = Array.ConvertAll(settled, one => one.Column);
        _faults.AddRange(settled.Select(one => one.Fault).OfType<Fault>().Take(1));
    }

    /// <summary>Whole minutes with the seconds in the next column, of which either alone would be read short.</summary>
    private Fault? WhyNotWholeTime(CsvColumn column, Heading heading)
    {
        const int Minute = 60;

        static double? SecondsIn(Heading? some) =>
            some is null ? null : UnitTable.Time.FindScale(some.Unit ?? some.Text)?.Invoke(1);

        Heading? next = header.Headings.ElementAtOrDefault(heading.Index + 1);
        if (options.Columns.ContainsKey(column) || SecondsIn(heading) != Minute || SecondsIn(next) != 1)
        {
            return null;
        }

        double[] seconds = header.NumbersIn(next!.Index);
        bool isSplit =
            header.NumbersIn(heading.Index).All(double.IsInteger)
            && seconds.Any(part => part > 0)
            && seconds.All(part => part < Minute);
        Fault split = header.FaultIn(heading, $"its seconds seem to be in column \"{next.Text}\".");
        return isSplit ? split with { InFile = "Put each time in one cell, as in 1:30 under Time (mm:ss)." } : null;
    }

    private Fault? WhyNotOneQuantity(CsvColumn column, Heading[] found)
    {
        Heading[][] choices = [.. found.GroupBy(heading => heading.Grid ?? heading.Index).Select(one => one.ToArray())];
        if (choices.Length == 1)
        {
            return null;
        }

        string CallFor(Heading[] choice)
        {
            int first = header.PositionOf(choice[0].Index);
            int count = header.PositionOf(choice[^1].Index) - first + 1;
            return Invariant($"WithColumnAt(CsvColumn.{column}, {first}{(count > 1 ? Invariant($", {count}") : "")})");
        }

        // The columns of two grids may alternate, and then no span holds one of them.
        IEnumerable<string> calls = choices
            .Where(choice => choice[^1].Index - choice[0].Index < choice.Length)
            .Take(MostChoicesInMessage)
            .Select(CallFor);
        string name = ColumnKind.Of(column).Name;
        return header.FaultIn(choices[1][0], $"it and column \"{found[0].Text}\" could both be {name}.") with
        {
            InFile = $"Keep one column of {name}, or rename the others.",
            InCode = calls.Any() ? $"Or choose by position, with {string.Join(" or ", calls)}." : "",
        };
    }

    private Fault? WhyNotOneGrid(Heading[] found)
    {
        int width = Grid.Length;
        if (found.Length == 1 || width <= 1 || width == found.Length)
        {
            return null;
        }

        string cause = Invariant($"it spans {found.Length} columns, while \"{Grid[0].Heading.Text}\" spans {width}.");
        return header.FaultIn(found[0], cause) with { InCode = "Choose as many of each with WithColumnAt." };
    }
}
