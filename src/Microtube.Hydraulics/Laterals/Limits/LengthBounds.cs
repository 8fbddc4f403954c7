using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// The best figures that any line in a <see cref="LengthGap"/> can have. An outlet gives at most what it does at the
/// shorter line's pressure in the thinnest water that it can have, and at least what it does at the longer line's in
/// the thickest. A share is an outlet's flow over its target, or its flow where there are no targets.
/// </summary>
/// <param name="whole">The network that was given, of which every line is the start or a repetition.</param>
/// <param name="limit">The limit.</param>
internal sealed class LengthBounds(Network whole, LimitData limit)
{
    private const double Rounding = 1e-9;

    private readonly double _spread = ViscositySpread.OfEmitters(whole);

    /// <summary>False only if no line that is longer than one, and shorter than any other, will do.</summary>
    public bool MayMeet(Verdict shorter, Verdict? longer)
    {
        var gap = new LengthGap(shorter.Solution, longer?.Solution);
        LimitFigures best = LimitFigures.Perfect with
        {
            LeastPressure = (shorter.Figures.LeastPressure + gap.Slack) * (1 + Rounding),
            Velocity = LeastVelocity(shorter, gap),
        };
        if (!limit.IsMetBy(best))
        {
            return false;
        }

        best = longer is null
            ? Beyond(best, shorter.Solution, gap)
            : Between(best, shorter.Solution, longer.Solution, gap);
        return limit.IsMetBy(best)
            && gap.MayBeSound(mustAllRun: limit.LimitsUniformity || limit.LeastPressure is not null);
    }

    /// <summary>
    /// More take-offs slow the water in a block's laterals, so there only the inlet's velocity is a bound.
    /// </summary>
    private static double LeastVelocity(Verdict shorter, LengthGap gap)
    {
        NetworkSolution solution = shorter.Solution;
        if (solution is LateralSolution && gap.Slack == 0)
        {
            return shorter.Figures.Velocity * (1 - Rounding);
        }

        return Spans.Sum(FlowsAt(solution, -gap.Slack)) / solution.Network.Gauges.InletArea * (1 - Rounding);
    }

    private static double PressureVariation(NetworkSolution shorter, LengthGap gap, double greatest) =>
        Variation((Spans.BoundsOf(shorter.PressuresInPascals).Least + gap.Slack) * (1 + Rounding), greatest);

    /// <summary>The flows of a solution's emitters, were each to have some more pressure.</summary>
    private static ReadOnlySpan<double> FlowsAt(NetworkSolution solution, double more)
    {
        if (more == 0)
        {
            return solution.FlowsInCubicMetersPerSecond;
        }

        double FlowOf(SolvedEmitter outlet) =>
            outlet.Emitter.Compile(outlet.Fluid, outlet.LateralBore).Flow(Math.Max(outlet.EmitterPressure + more, 0));
        return SolvedEmitter.AllOf(solution).Select(FlowOf).ToArray();
    }

    /// <summary>
    /// The first outlet or lateral, with no more pressure than it has in any longer line that has pressure everywhere.
    /// Friction only grows, so the pressure at the start falls by no more than that at any place further on.
    /// </summary>
    private static NetworkSolution FloorOfFirst(NetworkSolution shorter, LengthGap gap)
    {
        if (shorter is LateralSolution line)
        {
            double spare = Spans.BoundsOf(line.PressuresInPascals).Least - LeastInPipe(line) + gap.Slack;
            double inlet = line.PressuresInPascals[0] + LiftToFirstOutlet(line) - spare;
            return LateralResizer.WithCount(line.Lateral, 1).SolveAt(inlet);
        }

        LateralSolution first = shorter.LateralSolutions[0];
        double fall = Math.Max(shorter.LateralSolutions.Min(SpareAtInlet) + gap.Slack, 0);
        return first.Lateral.SolveAt(first.Raw.InletPressure - fall);
    }

    private static double LiftToFirstOutlet(LateralSolution line) =>
        line.Fluid.Weight * line.Lateral.Layout.Data.Ground.Elevation(line.Lateral.Layout.Distances[0]);

    /// <summary>The pressure at which neither a lateral's pipe nor its emitters have any.</summary>
    private static double LeastInPipe(LateralSolution line) =>
        Math.Min(line.Fluid.Weight * line.Lateral.Layout.Data.OutletRise, 0);

    /// <summary>How far a lateral's inlet pressure can fall before its first outlet has none.</summary>
    private static double SpareAtInlet(LateralSolution line) =>
        line.Raw.InletPressure - LiftToFirstOutlet(line) - LeastInPipe(line);

    private LimitFigures Beyond(LimitFigures best, NetworkSolution shorter, LengthGap gap)
    {
        if (!limit.LimitsUniformity && limit.PressureVariation is null)
        {
            return best;
        }

        NetworkSolution floor = FloorOfFirst(shorter, gap);
        double greatest = Spans.BoundsOf(floor.PressuresInPascals).Greatest - gap.Slack;
        best = best with { PressureVariation = PressureVariation(shorter, gap, greatest) };
        if (best.LeastPressure <= 0)
        {
            return best with { Variation = 1, MinOverMean = 0 };
        }

        if (!limit.LimitsUniformity || !AreJudgedAlike(shorter, whole))
        {
            return best;
        }

        double least = LeastShare(shorter, gap, Spreads(gap));
        ReadOnlySpan<double> atFloor = LimitFigures.Shares(FlowsAt(floor, -gap.Slack), shorter.Network.SizedFlows);
        return best with
        {
            Variation = Variation(least, Spans.BoundsOf(atFloor).Greatest / _spread),
            MinOverMean = MayFeedItsTail(shorter, gap, least) ? 1 : 0,
        };
    }

    /// <summary>
    /// For a poor outlet to be near the mean, most of the water must go to many more like it, beyond the shorter line.
    /// This is false where the pipe could not carry that.
    /// </summary>
    private bool MayFeedItsTail(NetworkSolution shorter, LengthGap gap, double leastShare)
    {
        if (limit.Emission is null)
        {
            return true;
        }

        Bounds targets = shorter.Network.SizedFlows is null ? new(1, 1) : Spans.BoundsOf(whole.SizedFlows);
        double totalShare = Spans.Sum(FlowsAt(shorter, -gap.Slack)) / targets.Greatest;
        double tailShare = (limit.Emission.LeastMinOverMean * totalShare) - (shorter.Network.OutletCount * leastShare);
        if (tailShare <= 0)
        {
            return true;
        }

        LateralSolution last = shorter.LateralSolutions[^1];
        double spare =
            shorter is LateralSolution ? last.PressuresInPascals[^1] - LeastInPipe(last) : SpareAtInlet(last);
        return gap.LeastAddedLoss(tailShare * targets.Least) <= spare + gap.Slack;
    }

    private LimitFigures Between(LimitFigures best, NetworkSolution shorter, NetworkSolution longer, LengthGap gap)
    {
        int shared = shorter.Network.OutletCount;
        ReadOnlySpan<double> floor = longer.PressuresInPascals[..shared];
        double atEmitter = longer.Network.Gauges.EmitterPressures<Real>(floor).Greatest.Value;
        best = best with
        {
            GreatestPressure = (atEmitter - gap.Slack) * (1 - Rounding),
            PressureVariation = PressureVariation(shorter, gap, Spans.BoundsOf(floor).Greatest - gap.Slack),
        };
        if (!limit.LimitsUniformity || !AreJudgedAlike(shorter, longer.Network))
        {
            return best;
        }

        double[]? spreads = Spreads(gap);
        ReadOnlySpan<double> shares = LimitFigures.Shares(FlowsAt(longer, -gap.Slack), longer.Network.SizedFlows);
        double greatest = 0;
        double total = 0;
        for (int outlet = 0; outlet < shared; outlet++)
        {
            double share = shares[outlet] / (spreads?[outlet] ?? 1);
            greatest = Math.Max(greatest, share);
            total += share;
        }

        double leastMean = double.PositiveInfinity;
        for (int outlet = shared; outlet < shares.Length; outlet++)
        {
            total += shares[outlet] / _spread;
            leastMean = Math.Min(leastMean, total / (outlet + 1));
        }

        double least = LeastShare(shorter, gap, spreads);
        return best with
        {
            Variation = Variation(least, greatest),
            MinOverMean = least > 0 ? least / Math.Max(leastMean, least) : 0,
        };
    }

    /// <summary>A block's first laterals may have targets, which it loses with the first that has none.</summary>
    private static bool AreJudgedAlike(NetworkSolution shorter, Network longer) =>
        shorter.Network.SizedFlows is null || longer.SizedFlows is not null;

    /// <summary>The most that the least share can be.</summary>
    private static double LeastShare(NetworkSolution shorter, LengthGap gap, double[]? spreads)
    {
        ReadOnlySpan<double> shares = LimitFigures.Shares(FlowsAt(shorter, gap.Slack), shorter.Network.SizedFlows);
        double least = double.PositiveInfinity;
        for (int outlet = 0; outlet < shares.Length; outlet++)
        {
            least = Math.Min(least, shares[outlet] * (spreads?[outlet] ?? 1));
        }

        return least * (1 + Rounding);
    }

    /// <summary>
    /// The least variation of values whose least is at most one, and whose greatest is at least another.
    /// </summary>
    private static double Variation(double least, double greatest) =>
        least > 0 ? 1 - (least / Math.Max(greatest, least)) : 1;

    /// <summary>Null where no emitter's flow changes with its water.</summary>
    private double[]? Spreads(LengthGap gap) => _spread == 1 ? null : gap.ViscositySpreads();
}
