namespace Microtube.Hydraulics.Results;

/// <summary>A reason to doubt a result. A result has at most one of each kind.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class HydraulicWarning
{
    private readonly int[] _outletNumbers;
    private readonly UnitSet _units;

    internal HydraulicWarning(WarningKind kind, Phrase phrase, int[]? outletNumbers = null, UnitSet? units = null)
    {
        Kind = kind;
        Phrase = phrase;
        _outletNumbers = outletNumbers ?? [];
        _units = units ?? UnitSet.Metric;
    }

    /// <summary>The kind of doubt.</summary>
    public WarningKind Kind { get; }

    /// <summary>What is doubtful, and where, in plain English and in the display units of its result.</summary>
    public string Message => field ??= Phrase.Describe(_units);

    /// <summary>
    /// The outlets concerned, in order, counted from 1 at the inlet; in a block the count runs on from one lateral to
    /// the next. Empty where the warning is not about outlets.
    /// </summary>
    public IReadOnlyList<int> OutletNumbers => field ??= Array.AsReadOnly(_outletNumbers);

    internal Phrase Phrase { get; }

    /// <summary>The same warning, with its message in other units.</summary>
    /// <exception cref="ArgumentException">The units are not defined.</exception>
    public HydraulicWarning ShownIn(DisplayUnits units) => In(UnitSet.Of(units));

    /// <summary>The message.</summary>
    public override string ToString() => Message;

    /// <summary>Joins warnings into one of each kind.</summary>
    internal static IReadOnlyList<HydraulicWarning> Merge(IEnumerable<HydraulicWarning> warnings)
    {
        HydraulicWarning[] all = [.. warnings];
        if (all.Length <= 1)
        {
            return Array.AsReadOnly(all);
        }

        return [.. all.GroupBy(warning => warning.Kind).OrderBy(kind => kind.Key).Select(kind => Join([.. kind]))];
    }

    internal HydraulicWarning In(UnitSet units) => new(Kind, Phrase, _outletNumbers, units);

    /// <summary>The same warning, saying under which condition it arose.</summary>
    internal HydraulicWarning When(Phrase condition) => new(Kind, $"{condition}: {Phrase}", _outletNumbers);

    private static HydraulicWarning Join(HydraulicWarning[] sameKind)
    {
        if (sameKind.Length == 1)
        {
            return sameKind[0];
        }

        IEnumerable<Phrase> phrases = sameKind.DistinctBy(warning => warning.Message).Select(warning => warning.Phrase);
        int[] outlets = [.. sameKind.SelectMany(warning => warning._outletNumbers).Distinct().Order()];
        return new(sameKind[0].Kind, Phrase.Join(" ", phrases), outlets);
    }
}
