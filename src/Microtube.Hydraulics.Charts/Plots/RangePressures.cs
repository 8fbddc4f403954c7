using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Charts;

/// <summary>The pressures of an operating range, in pascals. An end that was not found is null.</summary>
internal sealed record RangePressures(double Lowest, double? Minimum, double Optimum, double? Maximum, double Highest)
{
    public static RangePressures Of<T>(OperatingRange<T> range)
        where T : NetworkSolution =>
        new(
            range.LowestSearched.Pascals,
            range.Minimum?.InletPressure.Pascals,
            range.Optimum.InletPressure.Pascals,
            range.Maximum?.InletPressure.Pascals,
            range.HighestSearched.Pascals
        );
}
