using Microtube.Hydraulics.Numerics;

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

    /// <summary>Whether the variation and the least over the mean are those of flow over target.</summary>
    public bool IsOverTarget { get; init; }

    /// <summary>
    /// The same with the uniformity of some flows, each over its target. With no targets it is unchanged.
    /// </summary>
    public LimitFigures OverTarget(ReadOnlySpan<double> flows, double[]? targets)
    {
        if (targets is null)
        {
            return this;
        }

        (Real least, Real greatest, Real total) = IndexSet.Extremes<Real>(Shares(flows, targets));
        return this with
        {
            Variation = IndexSet.Variation(least, greatest).Value,
            MinOverMean = IndexSet.MinOverMean(least, IndexSet.Mean(least, greatest, total, flows.Length)).Value,
            IsOverTarget = true,
        };
    }

    /// <summary>Each flow over its target, or the flows themselves where there are no targets.</summary>
    public static ReadOnlySpan<double> Shares(ReadOnlySpan<double> flows, double[]? targets)
    {
        if (targets is null)
        {
            return flows;
        }

        double[] shares = new double[flows.Length];
        for (int outlet = 0; outlet < shares.Length; outlet++)
        {
            shares[outlet] = flows[outlet] / targets[outlet];
        }

        return shares;
    }
}
