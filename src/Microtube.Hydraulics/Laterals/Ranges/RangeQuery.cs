using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A limit on flow variation, and the inlet pressures to search, in pascals.</summary>
internal readonly record struct RangeQuery(double Limit, double Lowest, double Highest)
{
    private const double UsualLowest = 100;
    private const double UsualHighest = 1e6;
    private const double LeastLowest = 1e-3;

    /// <summary>The highest pressure must be above the lowest by this share.</summary>
    private const double LeastWidth = 1e-6;

    public static RangeQuery Of(Ratio maxFlowVariation, Pressure? lowest, Pressure? highest)
    {
        double low = Guard.Between(
            lowest?.Pascals ?? UsualLowest,
            LeastLowest,
            Physics.MaxPressure,
            nameof(lowest),
            "Pa"
        );
        double high = highest is null ? UsualHighest : Guard.Positive(highest.Value, nameof(highest));
        if (high <= low * (1 + LeastWidth))
        {
            throw Guard.Refuse(
                nameof(highest),
                high / 1e3,
                "kPa",
                Invariant($"more than lowest, which is {low / 1e3:G6} kPa")
            );
        }

        return new(Guard.Proper(maxFlowVariation), low, high);
    }
}
