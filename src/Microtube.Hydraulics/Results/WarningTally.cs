namespace Microtube.Hydraulics.Results;

/// <summary>
/// Gathers the warnings of a series of cases. Each kind is told for its first case, with a count of the others and the
/// outlets of all.
/// </summary>
/// <param name="noun">What one case is called.</param>
internal sealed class WarningTally(string noun)
{
    private readonly Dictionary<WarningKind, Kind> _kinds = [];

    public void Add(Phrase? condition, IReadOnlyList<HydraulicWarning> warnings)
    {
        foreach (HydraulicWarning warning in warnings)
        {
            if (!_kinds.TryGetValue(warning.Kind, out Kind? kind))
            {
                kind = new Kind(condition is null ? warning : warning.When(condition));
                _kinds[warning.Kind] = kind;
            }

            kind.Cases++;
            kind.Outlets.UnionWith(warning.OutletNumbers);
        }
    }

    public HydraulicWarning[] ToWarnings() => [.. _kinds.Values.Select(Told)];

    private HydraulicWarning Told(Kind kind)
    {
        int more = kind.Cases - 1;
        if (more == 0)
        {
            return kind.First;
        }

        return kind.First.StandingFor($"likewise for {Say.Count(more, $"more {noun}")}", [.. kind.Outlets.Order()]);
    }

    private sealed class Kind(HydraulicWarning first)
    {
        public HydraulicWarning First => first;

        public HashSet<int> Outlets { get; } = [];

        public int Cases { get; set; }
    }
}
