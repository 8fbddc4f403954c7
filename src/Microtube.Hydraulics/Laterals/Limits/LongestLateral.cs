using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>One entry of a <see cref="LongestLateralTable"/>.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class LongestLateral
{
    internal LongestLateral() { }

    /// <summary>The inlet pressure.</summary>
    public Pressure InletPressure { get; internal init; }

    /// <summary>The spacing of the outlets.</summary>
    public Length Spacing { get; internal init; }

    /// <summary>The slope, positive uphill.</summary>
    public Ratio Slope { get; internal init; }

    /// <summary>The most outlets that meet the limit, or zero where not even one does.</summary>
    public int OutletCount { get; internal init; }

    /// <summary>The distance from the inlet to the last of them.</summary>
    public Length Length { get; internal init; }

    /// <summary>The flow that they draw.</summary>
    public VolumeFlow InletFlow { get; internal init; }

    /// <summary>The length, and what it holds for.</summary>
    public override string ToString() => $"{Say.Distance(Length.Meters)} {Case}";

    internal Phrase Case =>
        $"at {Say.Pressure(InletPressure.Pascals)}, a spacing of {Say.Distance(Spacing.Meters)} "
        + $"and a slope of {Say.Percent(Slope.DecimalFractions, "G4")}";
}
