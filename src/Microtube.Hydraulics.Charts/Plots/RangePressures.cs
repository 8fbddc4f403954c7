using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Charts;

/// <summary>The pressures of an operating range, in pascals. An end that was not found is null.</summary>
internal sealed record RangePressures(
    bool Exists,
    double Lowest,
    double? Minimum,
    double Optimum,
    double? Maximum,
    double Highest
)
{
    /// <summary>Where the range starts, as far as it was searched; the optimum where there is no range.</summary>
    public double From => Exists ? Minimum ?? Lowest : Optimum;

    /// <summary>Where it ends, likewise.</summary>
    public double To => Exists ? Maximum ?? Highest : Optimum;

    public static RangePressures Of<T>(OperatingRange<T> range)
        where T : NetworkSolution =>
        new(
            range.Exists,
            range.LowestSearched.Pascals,
            range.Minimum?.InletPressure.Pascals,
            range.Optimum.InletPressure.Pascals,
            range.Maximum?.InletPressure.Pascals,
            range.HighestSearched.Pascals
        );
}
