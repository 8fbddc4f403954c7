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
        [.. warnings.GroupBy(warning => warning.Kind).OrderBy(kind => kind.Key).Select(kind => Join([.. kind]))];

    /// <summary>The same warning, saying under which condition it arose.</summary>
    internal HydraulicWarning When(string condition) => new(Kind, $"{condition}: {Message}", [.. OutletNumbers]);

    private static HydraulicWarning Join(HydraulicWarning[] sameKind)
    {
        if (sameKind.Length == 1)
        {
            return sameKind[0];
        }

        string message = string.Join(" ", sameKind.Select(warning => warning.Message).Distinct());
        int[] outlets = [.. sameKind.SelectMany(warning => warning.OutletNumbers).Distinct().Order()];
        return new(sameKind[0].Kind, message, outlets);
    }
}
