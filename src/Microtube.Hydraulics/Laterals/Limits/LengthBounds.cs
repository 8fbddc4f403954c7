using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// The best figures that a line can have, from those of a shorter and a longer one. Adding outlets lowers every
/// pressure before them, and raises the flow in the pipe. So between two lengths, the least pressure and flow are at
/// most the shorter line's, and each is at least the longer line's.
/// </summary>
internal static class LengthBounds
{
    private const double Rounding = 1e-9;

    /// <summary>
    /// On a heated line, more flow can raise what outlets give. Its uniformity is taken to come no nearer than this
    /// share.
    /// </summary>
    private const double HeatedLeeway = 0.75;

    /// <summary>For any line that is longer than one.</summary>
    public static LimitFigures Beyond(NetworkSolution shorter, LimitFigures figures)
    {
        // More take-offs slow the water in a block's laterals, so there only the inlet's velocity is a bound.
        double velocity =
            shorter is LateralSolution ? figures.Velocity : shorter.Raw.InletFlow / shorter.Network.Gauges.InletArea;
        return LimitFigures.Perfect with
        {
            LeastPressure = figures.LeastPressure * (1 + Rounding),
            Velocity = velocity * (1 - Rounding),
        };
    }

    public static LimitFigures Between(NetworkSolution shorter, LimitFigures figures, NetworkSolution longer)
    {
        ReadOnlySpan<double> floor = longer.PressuresInPascals[..shorter.Network.OutletCount];
        double least = Math.Max(Spans.BoundsOf(shorter.PressuresInPascals).Least, 0) * (1 + Rounding);
        double greatest = Spans.BoundsOf(floor).Greatest;
        (double variation, double minOverMean) = shorter.Heating.IsNone
            ? Uniformity(shorter, longer)
            : HeatedUniformity(figures, shorter, longer);
        return Beyond(shorter, figures) with
        {
            Variation = variation,
            MinOverMean = minOverMean,
            GreatestPressure = longer.Network.Gauges.EmitterPressures<Real>(floor).Greatest.Value * (1 - Rounding),
            PressureVariation = least == 0 ? 1 : 1 - (least / Math.Max(greatest, least)),
        };
    }

    private static (double Variation, double MinOverMean) Uniformity(NetworkSolution shorter, NetworkSolution longer)
    {
        double[]? targets = longer.Network.SizedFlows;
        if (targets is null && shorter.Network.SizedFlows is not null)
        {
            return (0, 1);
        }

        double least =
            Spans.BoundsOf(LimitFigures.Shares(shorter.FlowsInCubicMetersPerSecond, targets)).Least * (1 + Rounding);
        if (least <= 0)
        {
            return (1, 0);
        }

        int shared = shorter.Network.OutletCount;
        ReadOnlySpan<double> floor = LimitFigures.Shares(longer.FlowsInCubicMetersPerSecond, targets);
        (_, Real greatest, Real total) = IndexSet.Extremes<Real>(floor[..shared]);
        double leastMean = double.PositiveInfinity;
        for (int i = shared; i < floor.Length; i++)
        {
            total += floor[i];
            leastMean = Math.Min(leastMean, total.Value / (i + 1));
        }

        return (1 - (least / greatest.Value), least / leastMean);
    }

    private static (double Variation, double MinOverMean) HeatedUniformity(
        LimitFigures figures,
        NetworkSolution shorter,
        NetworkSolution longer
    )
    {
        var shared = new UniformityIndices(
            LimitFigures.Shares(
                longer.FlowsInCubicMetersPerSecond[..shorter.Network.OutletCount],
                longer.Network.SizedFlows
            )
        );
        double variation = Math.Min(figures.Variation, shared.FlowVariation.DecimalFractions);
        double shortfall = 1 - Math.Max(figures.MinOverMean, shared.MinOverMean);
        return (HeatedLeeway * variation, 1 - (HeatedLeeway * shortfall));
    }
}
