using FsCheck.Xunit;
using MathNet.Numerics.RootFinding;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests.Laterals;

public class CutPlanTests
{
    [Property(MaxTest = 100)]
    public void The_plan_of_K_lengths_equals_brute_force(Draw draw)
    {
        int outlets = draw.Whole(2, 7);
        int count = draw.Whole(1, 3);
        double step = draw.OneOf(0, 0.02);
        LateralDesign design = PipeLayout
            .Of(Mm(6), outlets, M(8))
            .WithSlope(Percent(draw.Uniform(-2, 2)))
            .SizeMicrotubes(draw.Tubing(), Enumerable.Range(0, outlets).Select(_ => Lh(draw.Uniform(3, 3.5))))
            .AtShortestTube(M(0.5));

        LateralCutPlan plan = design.CutToLengths(count, step == 0 ? null : M(step));
        double worstError = Enumerable
            .Range(0, outlets)
            .Max(outlet => Math.Abs(FlowError(design, outlet, plan.TubeLengthsInMeters[outlet])));

        Assert.InRange(plan.Counts.Count, 1, count);
        Near(LeastErrorByBruteForce(design, count, step), worstError, 0, 1e-8);
    }

    [Fact]
    public void A_rounded_plan_adds_up_and_is_solved_again()
    {
        LateralDesign design = Papers.FieldLine;
        LateralCutPlan plan = design.CutToStep(Length.FromCentimeters(1));
        double[] rounded = [.. design.TubeLengths.Select(length => Math.Round(length.Meters, 2))];

        Assert.Equal(rounded, plan.Runs.SelectMany(run => Enumerable.Repeat(run.Length.Meters, run.Count)));
        Assert.Equal(
            rounded.CountBy(length => length).Select(pair => (pair.Key, pair.Value)),
            plan.Counts.Select(count => (count.Length.Meters, count.Count))
        );
        Assert.Equal("outlets 1–3: 77 cm", plan.Runs[0].ToString());
        Near(rounded.Sum(), plan.TotalTubing.Meters, 1e-12);

        LateralSolution byHand = design
            .Lateral.Layout.WithEmitters(rounded.Select(length => design.Tubing.Cut(M(length))))
            .WithFluid(WaterAt(25))
            .SolveAtInletPressure(design.InletPressure);
        Near(byHand.Uniformity.FlowVariation.Percent, plan.Uniformity.FlowVariation.Percent, 1e-9);
        Near(
            byHand.Outlets.Max(outlet => Math.Abs(outlet.Flow.LitersPerHour - 1)),
            plan.WorstFlowError.DecimalFractions,
            1e-9
        );
    }

    [Theory]
    [InlineData(20, 0)]
    [InlineData(5, 0)]
    [InlineData(3, 0.01)]
    [InlineData(0.3, 0)]
    public void The_fewest_lengths_meet_the_limit_and_one_fewer_does_not(double limit, double step)
    {
        Length? grid = step == 0 ? null : M(step);
        LateralCutPlan plan = Papers.FieldLine.CutToFewestLengths(Percent(limit), grid);
        Assert.True(plan.Uniformity.FlowVariation.Percent <= limit);
        Assert.True(
            plan.Counts.Count == 1
                || Papers.FieldLine.CutToLengths(plan.Counts.Count - 1, grid).Uniformity.FlowVariation.Percent > limit
        );
    }

    [Fact]
    public void A_step_too_coarse_for_the_limit_is_an_error()
    {
        var error = Assert.Throws<DesignException>(() => Papers.FieldLine.CutToFewestLengths(Percent(1), M(0.1)));
        Assert.Contains("finer step", error.Message);
    }

    /// <summary>The relative error in an outlet's flow with a length of tube, at the design's pressure there.</summary>
    private static double FlowError(LateralDesign design, int outlet, double length)
    {
        OutletSolution designed = design.Solution.Outlets[outlet];
        VolumeFlow flow = design.Tubing.FlowAt(designed.Pressure, M(length), lateralDiameter: Mm(6));
        return (flow / designed.Flow) - 1;
    }

    /// <summary>
    /// Tries every split of the outlets into so many groups. A group is a set of bits, one an outlet.
    /// </summary>
    private static double LeastErrorByBruteForce(LateralDesign design, int count, double step)
    {
        int outlets = design.Lateral.OutletCount;
        int everyOutlet = (1 << outlets) - 1;
        double[] errorOfGroup = new double[everyOutlet + 1];
        for (int group = 1; group <= everyOutlet; group++)
        {
            int[] members = [.. Enumerable.Range(0, outlets).Where(outlet => (group & (1 << outlet)) != 0)];
            errorOfGroup[group] = LeastErrorOfOneLength(design, members, step);
        }

        double BestSplit(int remaining, int groups)
        {
            if (groups == 1)
            {
                return errorOfGroup[remaining];
            }

            IEnumerable<int> subsets = Enumerable.Range(0, everyOutlet + 1).Where(set => (set & remaining) == set);
            return subsets.Min(group => Math.Max(errorOfGroup[group], BestSplit(remaining ^ group, groups - 1)));
        }

        return BestSplit(everyOutlet, count);
    }

    /// <summary>
    /// The best single length of a group balances its greatest excess against its greatest shortfall.
    /// </summary>
    private static double LeastErrorOfOneLength(LateralDesign design, int[] members, double step)
    {
        double[] Errors(double length) => Array.ConvertAll(members, outlet => FlowError(design, outlet, length));
        double Imbalance(double length) => Errors(length).Max() + Errors(length).Min();
        double Worst(double length) => Errors(length).Max(Math.Abs);

        double balanced = Bisection.FindRoot(Imbalance, 0.1, 1e6, 1e-11, 200);
        if (step == 0)
        {
            return Worst(balanced);
        }

        double stepBelow = Math.Floor(balanced / step) * step;
        double stepAbove = Math.Ceiling(balanced / step) * step;
        return Math.Min(Worst(stepBelow), Worst(stepAbove));
    }
}
