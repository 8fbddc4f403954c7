using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Finds the longest lateral that meets a limit. On a slope the lengths that meet it need not be one interval, so this
/// is a branch and bound. Adding outlets lowers every pressure before them; between two solved lengths, therefore, the
/// least flow is at most the shorter line's, and each flow is at least the longer line's.
/// </summary>
internal sealed class LongestLateralSearch(Lateral lateral, UniformityLimit limit, double inlet)
{
    /// <summary>A line with this variation has all but run dry somewhere, which no longer one mends.</summary>
    private const double HopelessVariation = 0.999;

    private const double Rounding = 1e-9;

    private readonly KnownLength _known = LateralResizer.MostOutlets(lateral);

    public LateralSolution Find()
    {
        LateralSolution longest = Search();
        return (LateralSolution)
            longest.With([
                .. InsertionLossCheck.Find(lateral.Layout),
                .. _known.WarningsAt(longest.Lateral.OutletCount),
            ]);
    }

    private LateralSolution Search()
    {
        List<LateralSolution> ladder = SolveDoublingLengths();
        for (int rung = ladder.Count - 1; rung >= 0; rung--)
        {
            if (Meets(ladder[rung]))
            {
                return ladder[rung];
            }

            LateralSolution? between = rung > 0 ? LongestBetween(ladder[rung - 1], ladder[rung]) : null;
            if (between is not null)
            {
                return between;
            }
        }

        string why =
            ladder[0].Raw.InletFlow > 0
                ? "The emitters' manufacturing CV alone fails it."
                : "Its first outlet gives no water.";
        throw new DesignException(
            $"No length of this lateral has {limit} at {Say.Pressure(inlet)}. {why}",
            outletNumber: 1
        );
    }

    private List<LateralSolution> SolveDoublingLengths()
    {
        int most = _known.Outlets;
        int count = 1;
        List<LateralSolution> ladder = [Solve(count)];
        while (count < most && !IsHopeless(ladder[^1]))
        {
            count = Math.Min(2 * count, most);
            ladder.Add(Solve(count));
        }

        return ladder;
    }

    /// <summary>The longest line strictly between two that meets the limit, or null.</summary>
    private LateralSolution? LongestBetween(LateralSolution shorter, LateralSolution longer)
    {
        int low = shorter.Lateral.OutletCount;
        int high = longer.Lateral.OutletCount;
        if (high - low < 2 || !MayBeMetBetween(shorter, longer))
        {
            return null;
        }

        LateralSolution middle = Solve((low + high) / 2);
        LateralSolution? beyondMiddle = LongestBetween(middle, longer);
        if (beyondMiddle is not null)
        {
            return beyondMiddle;
        }

        return Meets(middle) ? middle : LongestBetween(shorter, middle);
    }

    private bool MayBeMetBetween(LateralSolution shorter, LateralSolution longer)
    {
        // More flow warms a line at night, and can raise what its outlets give, so then only hopeless lengths are
        // dropped.
        if (!lateral.Heating.IsNone)
        {
            return MayBeMetWhenHeated(shorter, longer);
        }

        double least = IndexSet.Extremes<Real>(shorter.FlowsInCubicMetersPerSecond).Min.Value * (1 + Rounding);
        if (least <= 0)
        {
            return false;
        }

        int shared = shorter.Lateral.OutletCount;
        ReadOnlySpan<double> floor = longer.FlowsInCubicMetersPerSecond;
        (_, Real greatest, Real total) = IndexSet.Extremes<Real>(floor[..shared]);
        double leastMean = double.PositiveInfinity;
        for (int i = shared; i < floor.Length; i++)
        {
            total += floor[i];
            leastMean = Math.Min(leastMean, total.Value / (i + 1));
        }

        return limit.IsMetBy(variation: 1 - (least / greatest.Value), minOverMean: least / leastMean);
    }

    /// <summary>
    /// The bound for a heated line: no length between is much more even than the better of the two, on their shared
    /// outlets.
    /// </summary>
    private bool MayBeMetWhenHeated(LateralSolution shorter, LateralSolution longer)
    {
        const double Leeway = 0.75;

        var shared = new UniformityIndices(longer.FlowsInCubicMetersPerSecond[..shorter.Lateral.OutletCount]);
        double variation = Math.Min(
            shorter.Uniformity.FlowVariation.DecimalFractions,
            shared.FlowVariation.DecimalFractions
        );
        double shortfall = 1 - Math.Max(shorter.Uniformity.MinOverMean, shared.MinOverMean);
        return limit.IsMetBy(Leeway * variation, 1 - (Leeway * shortfall));
    }

    private bool IsHopeless(LateralSolution solution) =>
        solution.Uniformity.FlowVariation.DecimalFractions >= HopelessVariation && !Meets(solution);

    private bool Meets(LateralSolution solution) => limit.IsMetBy(solution.Uniformity);

    private LateralSolution Solve(int count) =>
        (LateralSolution)LateralResizer.WithCount(lateral, count).SolveAt(inlet);
}
