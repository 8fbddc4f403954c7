using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A limit on flow variation, and the inlet pressures to search, in pascals.</summary>
internal readonly record struct RangeQuery(double Limit, double Lowest, double Highest)
{
    private const double UsualLowest = 100;
    private const double UsualHighest = 1e6;

    public static RangeQuery Of(Ratio maxFlowVariation, Pressure? lowest, Pressure? highest)
    {
        (double low, double high) = Guard.SearchedPressures(
            lowest ?? Pressure.FromPascals(UsualLowest),
            highest ?? Pressure.FromPascals(UsualHighest)
        );
        return new(Guard.Proper(maxFlowVariation), low, high);
    }
}
