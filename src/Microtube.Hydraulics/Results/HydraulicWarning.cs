namespace Microtube.Hydraulics.Results;

/// <summary>A reason to doubt a result. A result has at most one of each kind.</summary>
public sealed class HydraulicWarning
{
    internal HydraulicWarning(WarningKind kind, string message, int[]? outletNumbers = null)
    {
        Kind = kind;
        Message = message;
        OutletNumbers = Array.AsReadOnly(outletNumbers ?? []);
    }

    /// <summary>The kind of doubt.</summary>
    public WarningKind Kind { get; }

    /// <summary>What is doubtful, and where, in plain English.</summary>
    public string Message { get; }

    /// <summary>
    /// The outlets concerned, in order, counted from 1 at the inlet; in a block the count runs on from one lateral to
    /// the next. Empty where the warning is not about outlets.
    /// </summary>
    public IReadOnlyList<int> OutletNumbers { get; }

    /// <summary>The message.</summary>
    public override string ToString() => Message;

    /// <summary>Joins warnings into one of each kind.</summary>
    internal static IReadOnlyList<HydraulicWarning> Merge(IEnumerable<HydraulicWarning> warnings) =>
        [
            .. warnings
                .GroupBy(w => w.Kind)
                .OrderBy(kind => kind.Key)
                .Select(kind =>
                    kind.Count() == 1
                        ? kind.First()
                        : new HydraulicWarning(
                            kind.Key,
                            string.Join(" ", kind.Select(w => w.Message).Distinct()),
                            [.. kind.SelectMany(w => w.OutletNumbers).Distinct().Order()]
                        )
                ),
        ];

    /// <summary>
    /// The warnings of a series of cases. Each kind is told for its first case, with a count of the others and the
    /// outlets of all.
    /// </summary>
    internal static IEnumerable<HydraulicWarning> Across(
        IEnumerable<(string Condition, IReadOnlyList<HydraulicWarning> Warnings)> cases,
        string noun
    )
    {
        var kinds = new Dictionary<WarningKind, (string Message, int Others, HashSet<int> Outlets)>();
        foreach ((string condition, IReadOnlyList<HydraulicWarning> warnings) in cases)
        {
            foreach (HydraulicWarning warning in warnings)
            {
                var kind = kinds.TryGetValue(warning.Kind, out var seen)
                    ? seen with
                    {
                        Others = seen.Others + 1,
                    }
                    : (Message: warning.When(condition).Message, Others: 0, Outlets: []);
                kind.Outlets.UnionWith(warning.OutletNumbers);
                kinds[warning.Kind] = kind;
            }
        }

        return kinds.Select(kind => new HydraulicWarning(
            kind.Key,
            kind.Value.Message
                + (kind.Value.Others > 0 ? Invariant($" Likewise for {kind.Value.Others:N0} more {noun}(s).") : ""),
            [.. kind.Value.Outlets.Order()]
        ));
    }

    /// <summary>The same warning, saying under which condition it arose.</summary>
    internal HydraulicWarning When(string condition) => new(Kind, $"{condition}: {Message}", [.. OutletNumbers]);
}
