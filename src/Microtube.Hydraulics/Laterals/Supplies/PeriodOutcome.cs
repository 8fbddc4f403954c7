using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The operating point during one <see cref="SupplyPeriod"/>.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class PeriodOutcome
{
    internal PeriodOutcome(Duration duration, NetworkSolution solution, double variation, bool isInRange)
    {
        Duration = duration;
        Fluid = solution.Fluid;
        Heating = solution.Heating;
        InletPressure = solution.InletPressure;
        InletFlow = solution.InletFlow;
        FlowVariation = Ratio.FromDecimalFractions(variation);
        IsInRange = isInRange;
        Power = solution.Supply?.PowerAt(solution.InletFlow * solution.Copies, solution.Fluid);
    }

    /// <summary>How long it lasted.</summary>
    public Duration Duration { get; }

    /// <summary>The fluid that was used.</summary>
    public Fluid Fluid { get; }

    /// <summary>How the water warmed or cooled.</summary>
    public Heating Heating { get; }

    /// <summary>The gauge pressure at the inlet.</summary>
    public Pressure InletPressure { get; }

    /// <summary>The flow into one lateral or block.</summary>
    public VolumeFlow InletFlow { get; }

    /// <summary>The flow variation, as the operating range measures it.</summary>
    public Ratio FlowVariation { get; }

    /// <summary>Whether the inlet pressure lay in the operating range.</summary>
    public bool IsInRange { get; }

    /// <summary>The power that the pumps draw for all who share them, or null where that is not known.</summary>
    public Power? Power { get; }

    /// <summary>The duration, the operating point and the variation.</summary>
    public override string ToString() =>
        $"{UnitSet.Hours.Text(Duration.Seconds)} of {Fluid}: "
        + $"{Say.Flow(InletFlow.CubicMetersPerSecond)} at {Say.Pressure(InletPressure.Pascals)}, "
        + $"variation {Say.Percent(FlowVariation.DecimalFractions)}, {(IsInRange ? "in" : "out of")} range";
}
