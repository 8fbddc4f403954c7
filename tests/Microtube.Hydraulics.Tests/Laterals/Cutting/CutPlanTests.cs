using FsCheck.Xunit;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests.Laterals;

public class CutPlanTests
{
    [Property(MaxTest = 100)]
    public void The_plan_of_K_lengths_equals_brute_force(Draw draw)
    {
        (int n, int k, double step) = (draw.Whole(2, 7), draw.Whole(1, 3), draw.OneOf(0, 0.02));
        LateralDesign design = PipeLayout
            .Of(Mm(6), n, M(8))
            .WithSlope(Percent(draw.Uniform(-2, 2)))
            .SizeMicrotubes(draw.Tubing(), Enumerable.Range(0, n).Select(_ => Lh(draw.Uniform(3, 3.5))))
            .AtShortestTube(M(0.5));
        double Error(int i, double length) =>
            (
                design.Tubing.FlowAt(design.Solution.Outlets[i].Pressure, M(length), lateralDiameter: Mm(6))
                / design.Solution.Outlets[i].Flow
            ) - 1;

        // The best single length of a group balances its greatest excess against its greatest shortfall.
        double Best(int group)
        {
            int[] members = [.. Enumerable.Range(0, n).Where(i => (group >> i & 1) == 1)];
            double Worst(double length) => members.Max(i => Math.Abs(Error(i, length)));
            double balanced = MathNet.Numerics.RootFinding.Bisection.FindRoot(
                l => members.Max(i => Error(i, l)) + members.Min(i => Error(i, l)),
                0.1,
                1e6,
                1e-11,
                200
            );
            return step == 0
                ? Worst(balanced)
                : Math.Min(Worst(Math.Floor(balanced / step) * step), Worst(Math.Ceiling(balanced / step) * step));
        }

        double[] best = [0, .. Enumerable.Range(1, (1 << n) - 1).Select(Best)];
        double Split(int rest, int groups) =>
            groups == 1
                ? best[rest]
                : Enumerable
                    .Range(0, 1 << n)
                    .Where(g => (g & rest) == g)
                    .Min(g => Math.Max(best[g], Split(rest ^ g, groups - 1)));

        LateralCutPlan plan = design.CutToLengths(k, step == 0 ? null : M(step));
        Assert.InRange(plan.Counts.Count, 1, k);
        Near(
            Split((1 << n) - 1, k),
            plan.TubeLengthsInMeters.ToArray().Select((length, i) => Math.Abs(Error(i, length))).Max(),
            0,
            1e-8
        );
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
    public void A_step_too_coarse_for_the_limit_is_an_error() =>
        Assert.Contains(
            "finer step",
            Assert.Throws<DesignException>(() => Papers.FieldLine.CutToFewestLengths(Percent(1), M(0.1))).Message
        );
}
