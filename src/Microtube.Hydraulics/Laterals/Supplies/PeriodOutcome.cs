using Microtube.Hydraulics.Fluids;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The operating point during one <see cref="SupplyPeriod"/>.</summary>
public sealed class PeriodOutcome
{
    internal PeriodOutcome(Duration duration, NetworkSolution solution, double variation, bool isInRange)
    {
        Duration = duration;
        Fluid = solution.Fluid;
        InletPressure = solution.InletPressure;
        InletFlow = solution.InletFlow;
        FlowVariation = Ratio.FromDecimalFractions(variation);
        IsInRange = isInRange;
    }

    /// <summary>How long it lasted.</summary>
    public Duration Duration { get; }

    /// <summary>The fluid that was used.</summary>
    public Fluid Fluid { get; }

    /// <summary>The gauge pressure at the inlet.</summary>
    public Pressure InletPressure { get; }

    /// <summary>The flow into one lateral or block.</summary>
    public VolumeFlow InletFlow { get; }

    /// <summary>The flow variation, as the operating range measures it.</summary>
    public Ratio FlowVariation { get; }

    /// <summary>Whether the inlet pressure lay in the operating range.</summary>
    public bool IsInRange { get; }
}
