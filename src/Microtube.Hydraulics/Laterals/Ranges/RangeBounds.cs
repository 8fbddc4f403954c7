namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// The pressures of an operating range, in pascals. An end is null where there is no range, or no limit within the
/// search.
/// </summary>
internal readonly record struct RangeBounds(
    RangeQuery Query,
    bool Exists,
    double? Minimum,
    double Optimum,
    double? Maximum
)
{
    /// <summary>The share by which rounding may carry a pressure past the end of the search.</summary>
    private const double Rounding = 1e-12;

    /// <summary>Whether a pressure lies in the range. Pressures that were not searched never do.</summary>
    public bool Holds(double pressure)
    {
        double lowest = Minimum ?? Query.Lowest * (1 - Rounding);
        double highest = Maximum ?? Query.Highest * (1 + Rounding);
        return Exists && pressure >= lowest && pressure <= highest;
    }
}
