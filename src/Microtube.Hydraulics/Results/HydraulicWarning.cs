namespace Microtube.Hydraulics.Results;

/// <summary>A reason to doubt a result. A result has at most one of each kind.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class HydraulicWarning
{
    private readonly Finding[] _findings;
    private readonly int[] _outletNumbers;
    private readonly UnitSet _units;

    /// <param name="kind">Its kind.</param>
    /// <param name="what">One sentence that says what is doubtful, and where.</param>
    /// <param name="advice">One sentence that says what to do.</param>
    /// <param name="outletNumbers">The outlets concerned.</param>
    internal HydraulicWarning(WarningKind kind, Phrase what, Phrase advice, int[]? outletNumbers = null)
        : this(kind, [new Finding(what, advice)], outletNumbers) { }

    /// <summary>A warning whose message holds its own advice.</summary>
    internal HydraulicWarning(WarningKind kind, Phrase message, int[]? outletNumbers = null)
        : this(kind, [new Finding(message, Advice: null)], outletNumbers) { }

    internal HydraulicWarning(WarningKind kind, Finding[] findings, int[]? outletNumbers, UnitSet? units = null)
    {
        Kind = kind;
        _findings = findings;
        _outletNumbers = outletNumbers ?? [];
        _units = units ?? UnitSet.Metric;
    }

    /// <summary>The kind of doubt.</summary>
    public WarningKind Kind { get; }

    /// <summary>What is doubtful, where, and what to do, in plain English and in the units of its result.</summary>
    public string Message => field ??= Finding.Describe(_findings, _units);

    /// <summary>
    /// The outlets concerned, in order, counted from 1 at the inlet; in a block the count runs on from one lateral to
    /// the next. Empty where the warning is not about outlets.
    /// </summary>
    public IReadOnlyList<int> OutletNumbers => field ??= Array.AsReadOnly(_outletNumbers);

    /// <summary>A warning of your own, or of a package that builds on this one.</summary>
    /// <param name="kind">Its kind.</param>
    /// <param name="what">One sentence that says what is doubtful, and where, in the units that it is given.</param>
    /// <param name="advice">One sentence that says what to do, likewise.</param>
    /// <exception cref="ArgumentException">The kind is not defined, or a sentence is null or blank.</exception>
    public static HydraulicWarning Of(
        WarningKind kind,
        Func<DisplayUnits, string> what,
        Func<DisplayUnits, string> advice
    ) => new(Guard.Defined(kind), InEachUnit(what, nameof(what)), InEachUnit(advice, nameof(advice)));

    /// <summary>Joins warnings into one of each kind, in the order of their kinds.</summary>
    /// <exception cref="ArgumentException">The list or one of its items is null.</exception>
    public static IReadOnlyList<HydraulicWarning> Merge(IEnumerable<HydraulicWarning> warnings)
    {
        HydraulicWarning[] all = Guard.NoNulls([.. Guard.NotNull(warnings)], nameof(warnings));
        if (all.Length <= 1)
        {
            return Array.AsReadOnly(all);
        }

        return [.. all.GroupBy(warning => warning.Kind).OrderBy(kind => kind.Key).Select(kind => Join([.. kind]))];
    }

    /// <summary>The same warning, with its message in other units.</summary>
    /// <exception cref="ArgumentException">The units are not defined.</exception>
    public HydraulicWarning ShownIn(DisplayUnits units) => In(UnitSet.Of(units));

    /// <summary>The message.</summary>
    public override string ToString() => Message;

    internal HydraulicWarning In(UnitSet units) => new(Kind, _findings, _outletNumbers, units);

    /// <summary>The same warning, saying under which condition it arose.</summary>
    internal HydraulicWarning When(Phrase condition)
    {
        Finding Under(Finding finding) =>
            finding with
            {
                Condition = finding.Condition is null ? condition : $"{condition}: {finding.Condition}",
            };

        return new(Kind, Array.ConvertAll(_findings, Under), _outletNumbers);
    }

    /// <summary>The same warning, standing for other cases too, with a remark on them and the outlets of all.</summary>
    internal HydraulicWarning StandingFor(string others, int[] outletNumbers)
    {
        Finding last = _findings[^1];
        string aside = last.Aside is null ? others : $"{last.Aside}, and {others}";
        return new(Kind, [.. _findings[..^1], last with { Aside = aside }], outletNumbers);
    }

    /// <summary>Asks for both wordings at once, so that the warning cannot change afterwards.</summary>
    private static Phrase InEachUnit(Func<DisplayUnits, string> sentence, string name)
    {
        string metric = Guard.NotNull(sentence, name)(DisplayUnits.Metric);
        string us = sentence(DisplayUnits.US);
        if (string.IsNullOrWhiteSpace(metric) || string.IsNullOrWhiteSpace(us))
        {
            throw new ArgumentException($"{name} is blank; it must give a sentence in each of the units.", name);
        }

        return $"{Say.In(units => units.Kind == DisplayUnits.US ? us : metric)}";
    }

    private static HydraulicWarning Join(HydraulicWarning[] sameKind)
    {
        if (sameKind.Length == 1)
        {
            return sameKind[0];
        }

        Finding[] findings =
        [
            .. sameKind.DistinctBy(warning => warning.Message).SelectMany(warning => warning._findings),
        ];
        int[] outlets = [.. sameKind.SelectMany(warning => warning._outletNumbers).Distinct().Order()];
        return new(sameKind[0].Kind, findings, outlets);
    }
}
