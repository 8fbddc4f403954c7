using FsCheck.Xunit;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Subunits;

public class SubunitTests
{
    private static readonly Lateral Row = PipeLayout.Of(Mm(13.6), 40, M(0.5)).WithEmitters(Papers.Dripper);

    internal static Subunit Any(Draw draw, bool jumps)
    {
        PipeLayout manifold = draw.Layout(jumps, most: 10, bore: 2);
        Lateral Next() => draw.Lateral(jumps, most: 50).WithFluid(WaterAt(20));
        IEnumerable<int> takeOffs = Enumerable.Range(0, manifold.OutletCount);

        Subunit block = draw.Chance(0.5)
            ? Subunit.Of(manifold, Next())
            : Subunit.Of(manifold, takeOffs.Select(_ => Next()));
        if (draw.Chance(0.4))
        {
            block = block.WithOppositeSide(takeOffs.Select(_ => draw.Chance(0.7) ? Next() : null));
        }

        return block.WithFluid(draw.Fluid());
    }

    [Property(MaxTest = 600)]
    public void Mass_and_energy_balance_on_the_manifold_and_every_lateral(Draw draw) =>
        Balances.Check(Any(draw, jumps: true).SolveAtInletPressure(draw.Pressure()));

    [Fact]
    public void Lazy_laterals_are_read_only_until_they_pass_the_limit()
    {
        int made = 0;
        Lateral million = PipeLayout.Of(Mm(16), 1_000_000, M(1)).WithEmitters(Papers.Dripper);
        Lateral Next(int index)
        {
            made++;
            return million;
        }

        PipeLayout manifold = PipeLayout.Of(Mm(50), 1000, M(1));
        Refused("laterals", "10,000,000", () => Subunit.Of(manifold, Enumerable.Range(0, 1000).Select(Next)));
        Assert.Equal(11, made);
    }

    [Property(MaxTest = 100)]
    public void A_sized_block_solves_back_to_its_flow(Draw draw)
    {
        Subunit block = Any(draw, jumps: false).WithFluid(WaterAt(25));
        if (draw.Chance(0.5))
        {
            block = block.WithFeedAt(block.Manifold.Length * draw.Uniform(0, 1));
        }

        SubunitDesign design = block.SizeMicrotubes(draw.Tubing(), Lh(1.5)).AtShortestTube(M(0.4));
        Assert.All(
            design.Subunit.SolveAtInletPressure(design.InletPressure).FlowsInCubicMetersPerSecond.ToArray(),
            flow => Near(1.5, flow * 3.6e6, 1e-6)
        );
    }

    [Fact]
    public void A_feed_in_between_is_two_blocks_back_to_back()
    {
        static SubunitSolution Half(double leadIn, double slope, int narrowTakeOffs)
        {
            PipeLayout manifold = PipeLayout
                .Of(Mm(25), 2, M(2))
                .Then(Mm(16), narrowTakeOffs)
                .WithLeadIn(M(leadIn))
                .WithSlope(Percent(slope));
            return Subunit.Of(manifold, Row).SolveAtInletPressure(KPa(100));
        }

        SubunitSolution whole = Subunit
            .Of(PipeLayout.Of(Mm(16), 3, M(2)).Then(Mm(25), 4).Then(Mm(16), 5).WithSlope(Percent(3)), Row)
            .WithFeedAt(M(10.5))
            .SolveAtInletPressure(KPa(100));

        OutletSolution[] expected = [.. Half(0.5, -3, 3).TakeOffs.Reverse(), .. Half(1.5, 3, 5).TakeOffs];
        Assert.Equal(
            Enumerable.Range(1, 12).Select(number => (number, 2.0 * number)),
            whole.TakeOffs.Select(takeOff => (takeOff.Number, takeOff.Distance.Meters))
        );
        Assert.All(expected.Zip(whole.TakeOffs), pair =>
            Near(pair.First.Pressure.Pascals, pair.Second.Pressure.Pascals, 1e-9)
        );
        Near(expected.Sum(takeOff => takeOff.Flow.LitersPerHour), whole.InletFlow.LitersPerHour, 1e-9);
    }

    [Fact]
    public void Dry_laterals_give_nothing_and_are_named()
    {
        // 10 kPa lifts water 1.02 m, and the take-offs climb 0.3 m each.
        SubunitSolution solution = Subunit
            .Of(PipeLayout.Of(Mm(50), 6, M(3)).WithSlope(Percent(10)), Row)
            .SolveAtInletPressure(KPa(10));
        Assert.Equal(
            [true, true, true, false, false, false],
            solution.Laterals.Select(lateral => lateral.InletFlow.Value > 0)
        );
        HydraulicWarning dry = Assert.Single(solution.Warnings, warning => warning.Kind == WarningKind.DryOutlets);
        Assert.Equal(Enumerable.Range(121, 120), dry.OutletNumbers);
        Assert.Contains("laterals 4–6", dry.Message);
    }

    [Fact]
    public void On_a_manifold_without_loss_a_block_answers_as_its_lateral_does()
    {
        Lateral lateral = Papers.FieldLine.Lateral;
        Subunit block = Subunit
            .Of(PipeLayout.Of(Mm(50), 2, M(1)).WithFriction(FrictionModel.Constant(0)), lateral)
            .WithOppositeSide(lateral);
        Supply tank = Supply.Tank(M(4)).ThenPipe(Mm(25), M(20));

        Near(
            lateral.FindOperatingRange(Percent(5)).Maximum.InletPressure.Value,
            block.FindOperatingRange(Percent(5)).Maximum.InletPressure.Value,
            2e-3
        );
        Near(4 * lateral.SolveOn(tank, 4).InletFlow.Value, block.SolveOn(tank).InletFlow.Value, 1e-5);
        Near(
            lateral.SolveForMeanFlow(Lh(1.3)).InletPressure.Value,
            block.SolveForMeanFlow(Lh(1.3)).InletPressure.Value,
            1e-4
        );

        SubunitCutPlan plan = block
            .SizeMicrotubes(Papers.FieldLine.Tubing, Lh(1))
            .AtEndPressure(KPa(26.15))
            .CutToLengths(3);
        IReadOnlyList<CutRun> runsAlone = Papers.FieldLine.CutToLengths(3).Runs;
        Assert.Equal(
            Enumerable
                .Range(1, 4)
                .SelectMany(number => runsAlone.Select(run => (number, run.FirstOutletNumber, run.LastOutletNumber))),
            plan.Runs.Select(run => (run.LateralNumber, run.FirstOutletNumber, run.LastOutletNumber))
        );
    }

    [Fact]
    public void Limits_and_mismatches_are_refused()
    {
        PipeLayout manifold = PipeLayout.Of(Mm(50), 10, M(1));
        Lateral million = PipeLayout.Of(Mm(16), 1_000_000, M(1)).WithEmitters(Papers.Dripper);
        Refused("lateral", "10,000,000", () => Subunit.Of(manifold, million).WithOppositeSide(Row));
        Refused("lateral", "one fluid", () => Subunit.Of(manifold, Row).WithOppositeSide(Row.WithFluid(WaterAt(5))));
        Refused("laterals", "one for each take-off", () => Subunit.Of(manifold, [Row]));
        Refused("distance", "to 10 m", () => Subunit.Of(manifold, Row).WithFeedAt(M(11)));

        Subunit steep = Subunit.Of(manifold.WithSlope(Percent(20)), Row.Layout.WithEmitters(Emitter.Plugged));
        var error = Assert.Throws<DesignException>(() =>
            steep.SizeMicrotubes(Papers.Tube, Lh(0.1)).AtInletPressure(KPa(11))
        );
        Assert.Contains("outlet 1 of lateral 6", error.Message);
    }
}
