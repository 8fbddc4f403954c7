using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Searches over a lateral's length and bore.</summary>
internal static class DesignLimits
{
    /// <summary>
    /// On a slope the lengths that meet a limit need not be one interval, so this is a branch and bound. Adding outlets
    /// lowers every pressure before them; between two solved lengths, therefore, the least flow is at most the shorter
    /// line's, and each flow is at least the longer line's.
    /// </summary>
    public static LateralSolution Longest(Lateral lateral, UniformityLimit limit, double inlet)
    {
        LateralSolution Solve(int count) => (LateralSolution)Resize(lateral, count).SolveAt(inlet);

        LateralSolution? Between(LateralSolution shorter, LateralSolution longer)
        {
            int low = shorter.Lateral.OutletCount;
            int high = longer.Lateral.OutletCount;
            if (high - low < 2 || !MayBeMet(limit, shorter, longer))
            {
                return null;
            }

            LateralSolution middle = Solve((low + high) / 2);
            return Between(middle, longer) ?? (limit.IsMetBy(middle.Uniformity) ? middle : Between(shorter, middle));
        }

        // Doubling stops at a line that has all but run dry somewhere, which no longer one mends.
        int most = MostOutlets(lateral.Layout, lateral.IsUniform);
        List<LateralSolution> ladder = [Solve(1)];
        while (
            ladder[^1].Lateral.OutletCount < most
            && (ladder[^1].Uniformity.FlowVariation.Percent < 99.9 || limit.IsMetBy(ladder[^1].Uniformity))
        )
        {
            ladder.Add(Solve(Math.Min(2 * ladder[^1].Lateral.OutletCount, most)));
        }

        for (int i = ladder.Count - 1; i >= 0; i--)
        {
            if (
                (
                    limit.IsMetBy(ladder[i].Uniformity) ? ladder[i]
                    : i > 0 ? Between(ladder[i - 1], ladder[i])
                    : null
                ) is
                { } found
            )
            {
                return found;
            }
        }

        throw new DesignException(
            $"No length of this lateral has {limit} at {UnitSet.Metric.Pressure.Text(inlet)}. "
                + (
                    ladder[0].Raw.InletFlow > 0
                        ? "The emitters' manufacturing CV alone fails it."
                        : "Its first outlet gives no water."
                ),
            1
        );
    }

    public static LateralSolution SmallestBore(
        Lateral lateral,
        double[] innerDiameters,
        UniformityLimit limit,
        double inlet
    )
    {
        LayoutData spec = lateral.Layout.Data;
        (double Variation, double Bore) best = (double.PositiveInfinity, 0);
        foreach (double bore in innerDiameters.Order())
        {
            var layout = new PipeLayout(
                spec with
                {
                    Sections = Array.ConvertAll(spec.Sections, section => section with { Bore = bore }),
                },
                nameof(innerDiameters)
            );
            var solution = (LateralSolution)
                new Lateral(layout, lateral.Emitters, lateral.Fluid, lateral.IsUniform).SolveAt(inlet);
            if (limit.IsMetBy(solution.Uniformity))
            {
                return solution;
            }

            best =
                solution.Uniformity.FlowVariation.DecimalFractions is var variation && variation < best.Variation
                    ? (variation, bore)
                    : best;
        }

        throw new DesignException(
            $"None of the bores gives {limit}. The nearest is {UnitSet.Metric.Bore.Text(best.Bore)}, with a flow variation of {UnitSet.Percent.Text(best.Variation)}. "
                + "Try other bores, a shorter lateral or more pressure."
        );
    }

    /// <summary>
    /// Each outlet added takes pressure from all before it, so here the lengths that work are one interval.
    /// </summary>
    public static SizedTubes LongestSized(SizedTubes design, double shortest)
    {
        var lateral = (Lateral)design.Problem.Network;
        double inlet = design.Solution.Raw.InletPressure;
        double[] flows = design.Problem.Flows;
        TubeSizer Sizer(int count) =>
            new(
                design.Problem with
                {
                    Network = Resize(lateral, count),
                    Flows = [.. Enumerable.Range(0, count).Select(i => flows[Math.Min(i, flows.Length - 1)])],
                }
            );

        int works = 0;
        int fails = MostOutlets(lateral.Layout, design.Problem.HasOneFlow) + 1;
        while (fails - works > 1)
        {
            int count = Math.Min((2 * works) + 1, (works + fails) / 2);
            (works, fails) =
                Sizer(count).InletFor(shortest).Inlet <= inlet + (1e-12 * Math.Abs(inlet))
                    ? (count, fails)
                    : (works, count);
        }

        return works > 0
            ? Sizer(works).At(inlet)
            : throw new DesignException(
                $"At {UnitSet.Metric.Pressure.Text(inlet)} even the tube at outlet 1 would be shorter than {UnitSet.Metric.TubeLength.Text(shortest)}. Size the design at more pressure.",
                1
            );
    }

    private static bool MayBeMet(UniformityLimit limit, LateralSolution shorter, LateralSolution longer)
    {
        int count = shorter.Lateral.OutletCount;
        ReadOnlySpan<double> floor = longer.FlowsInCubicMetersPerSecond;
        double least = IndexSet.Extremes<Real>(shorter.FlowsInCubicMetersPerSecond).Min.Value * (1 + 1e-9);
        double leastMean = double.PositiveInfinity;
        (_, Real greatest, Real total) = IndexSet.Extremes<Real>(floor[..count]);
        for (int i = count; i < floor.Length; i++)
        {
            total += floor[i];
            leastMean = Math.Min(leastMean, total.Value / (i + 1));
        }

        return least > 0 && limit.IsMetBy(1 - (least / greatest.Value), least / leastMean);
    }

    private static int MostOutlets(PipeLayout layout, bool mayGrow)
    {
        LayoutData spec = layout.Data;
        return mayGrow && spec.Sections[^1].Gaps is null
            ? (int)
                Math.Min(
                    layout.OutletCount
                        + Math.Max(
                            Math.Floor(((spec.Ground.Reach * (1 + 1e-10)) - spec.Length) / spec.Sections[^1].Spacing),
                            0
                        ),
                    PipeLayout.MaxOutlets
                )
            : layout.OutletCount;
    }

    private static Lateral Resize(Lateral lateral, int count) =>
        new(
            new PipeLayout(lateral.Layout.Data.WithCount(count), nameof(count)),
            lateral.IsUniform
                ? new LazyList<Emitter>(count, _ => lateral.Emitters[0])
                : new LazyList<Emitter>(count, i => lateral.Emitters[i]),
            lateral.Fluid,
            lateral.IsUniform
        );
}
