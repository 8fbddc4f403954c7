namespace Microtube.Hydraulics.Uniformity;

/// <summary>
/// All that a <see cref="DesignLimit"/> looks at in a solution or a trial, in SI units and fractions.
/// </summary>
internal readonly record struct LimitFigures(
    double Variation,
    double MinOverMean,
    double LeastPressure,
    double GreatestPressure,
    double PressureVariation,
    double Velocity
)
{
    /// <summary>Figures that meet every limit.</summary>
    public static LimitFigures Perfect =>
        new(0, double.PositiveInfinity, double.PositiveInfinity, double.NegativeInfinity, 0, 0);
}
