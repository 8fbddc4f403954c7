using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tolerances;

/// <summary>The numbers that are kept of every trial, one array to each.</summary>
internal sealed class TrialRecords(int trials, bool hasTargets)
{
    /// <summary>Null where the outlets have no targets that differ.</summary>
    public double[]? VariationOverTarget { get; } = hasTargets ? Slots(trials) : null;

    /// <summary>Null likewise.</summary>
    public double[]? MinOverMeanOverTarget { get; } = hasTargets ? Slots(trials) : null;

    public double[] InletFlow { get; } = Slots(trials);

    public double[] Variation { get; } = Slots(trials);

    public double[] Christiansen { get; } = Slots(trials);

    public double[] Cv { get; } = Slots(trials);

    public double[] LowQuarter { get; } = Slots(trials);

    public double[] MinOverMean { get; } = Slots(trials);

    public double[] PressureVariation { get; } = Slots(trials);

    public double[] LeastPressure { get; } = Slots(trials);

    public double[] GreatestPressure { get; } = Slots(trials);

    public double[] Velocity { get; } = Slots(trials);

    public LimitFigures FiguresOf(int trial) =>
        new(
            (VariationOverTarget ?? Variation)[trial],
            (MinOverMeanOverTarget ?? MinOverMean)[trial],
            LeastPressure[trial],
            GreatestPressure[trial],
            PressureVariation[trial],
            Velocity[trial]
        );

    /// <summary>Room for the last batch to write all its lanes.</summary>
    private static double[] Slots(int trials) => GC.AllocateUninitializedArray<double>(trials + Hot.Width);
}
