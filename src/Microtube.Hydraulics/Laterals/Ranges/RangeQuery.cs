using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A limit on flow variation, and the inlet pressures to search, in pascals.</summary>
internal readonly record struct RangeQuery(double Limit, double Lowest, double Highest)
{
    public static RangeQuery Of(Ratio maxFlowVariation, Pressure? lowest, Pressure? highest)
    {
        double low = lowest is { } l ? Guard.Between(l.Pascals, 1e-3, Physics.MaxPressure, nameof(lowest), "Pa") : 100;
        double high = highest is { } h ? Guard.Positive(h, nameof(highest)) : 1e6;
        return high > low * (1 + 1e-6)
            ? new(Guard.Proper(maxFlowVariation), low, high)
            : throw Guard.Refuse(
                nameof(highest),
                high / 1e3,
                "kPa",
                Invariant($"more than lowest, which is {low / 1e3:G6} kPa")
            );
    }
}
