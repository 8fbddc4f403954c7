using FsCheck.Xunit;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tests.Subunits;

namespace Microtube.Hydraulics.Tests.Solving;

/// <summary>Answers that lie at a jump in a law must still keep every law, and lie on their supply's curve.</summary>
public class JumpTests
{
    [Fact]
    public void An_outlet_that_opens_all_at_once_takes_what_the_pump_gives()
    {
        var curve = PumpCurve.Of([(Lh(0), M(10)), (Lh(2), M(7.5)), (Lh(4), M(0))]);
        LateralSolution solution = PipeLayout
            .Of(Mm(13.6), 100, M(0.3))
            .WithLeadIn(M(0))
            .WithEmitters(Emitter.PowerLaw(Lh(8), KPa(100), 0))
            .SolveOn(Supply.Pump(curve));

        Near(4, solution.InletFlow.LitersPerHour, 1e-9);
        Assert.False(Warns(solution, Hydraulics.Results.WarningKind.SupplyTooWeak));
    }

    [Fact]
    public void A_siphoning_line_with_a_falling_loss_ends_on_its_tanks_curve()
    {
        Supply tank = Supply.Tank(M(0.7)).ThenPipe(Mm(16), M(50), 5);
        LateralSolution solution = PipeLayout
            .Of(Mm(12.7), 240, M(0.3))
            .WithSlope(Percent(-2))
            .WithInsertionLoss(MinorLoss.Katsurayama2017)
            .WithEmitters(Papers.Tube.Cut(M(0.4)))
            .SolveOn(tank, copies: 4);

        Balances.Check(solution);
        Near(tank.PressureAt(4 * solution.InletFlow).Pascals, solution.InletPressure.Pascals, 1e-7);
    }

    [Fact]
    public void A_block_whose_laterals_have_two_answers_keeps_every_law()
    {
        Lateral row = PipeLayout
            .Of(Mm(12.7), 10, M(0.1))
            .WithInsertionLoss(MinorLoss.Katsurayama2017)
            .WithEmitters(Emitter.PowerLaw(Lh(180), KPa(100), 0.1));
        Subunit block = Subunit.Of(PipeLayout.Of(Mm(16), 6, M(15)), row);

        Assert.All(Enumerable.Range(30, 40), tenths => Balances.Check(block.SolveAtInletPressure(KPa(tenths / 10.0))));
    }

    [Fact]
    public void A_first_outlet_that_takes_nearly_all_the_water_leaves_the_rest_in_balance() =>
        Balances.Check(
            PipeLayout
                .Of(Mm(23.5), 129, M(23))
                .WithLeadIn(M(0))
                .WithEmitters(Emitter.PowerLaw(Lh(8), KPa(0.123), 2.94))
                .SolveAtInletPressure(KPa(64.3))
        );

    /// <summary>Few large outlets, near Re 2000 on a soft supply, put many answers at a jump.</summary>
    [Property(MaxTest = 300)]
    public void Lines_and_blocks_made_to_meet_a_jump_keep_every_law(Draw draw)
    {
        Lateral row = PipeLayout
            .Of(Mm(12.7), draw.Whole(1, 12), M(draw.Log(0.02, 0.5)))
            .WithFriction(FrictionModel.Blasius(transition: draw.OneOf(Transition.Cubic, Transition.Step)))
            .WithInsertionLoss(MinorLoss.Katsurayama2017)
            .WithEmitters(Emitter.PowerLaw(Lh(draw.Log(50, 300)), KPa(100), draw.OneOf(0, draw.Log(0.03, 0.3))));
        Subunit block = Subunit.Of(PipeLayout.Of(Mm(16), draw.Whole(1, 6), M(draw.Log(2, 30))), row);

        Balances.Check(block.SolveAtInletPressure(KPa(draw.Log(0.5, 20))));
        CheckOnSupply(row, draw);
        CheckOnSupply(block, draw);
    }

    [Property(MaxTest = 400)]
    public void Any_lateral_on_a_supply_keeps_every_law(Draw draw) =>
        CheckOnSupply(draw.Lateral(jumps: true, most: 60), draw);

    [Property(MaxTest = 60)]
    public void Any_block_on_a_supply_keeps_every_law(Draw draw) =>
        CheckOnSupply(SubunitTests.Any(draw, jumps: true), draw);

    private static void CheckOnSupply<TSolution>(Network<TSolution> network, Draw draw)
        where TSolution : NetworkSolution
    {
        double head = draw.Log(0.1, 20);
        var curve = PumpCurve.Of([(Lh(draw.Log(20, 3000)), M(head))]);
        Supply supply = draw.OneOf(Supply.Tank(M(head)), Supply.Pump(curve))
            .ThenPipe(Mm(draw.Log(10, 30)), M(draw.Log(1, 100)), 3);
        int copies = draw.Whole(1, 4);

        TSolution solution = network.SolveOn(supply, copies);

        Balances.CheckAll(solution, upstreamScale: 1);
        double available = supply.PressureAt(copies * solution.InletFlow, network.Fluid).Pascals;
        Near(available, solution.InletPressure.Pascals, 1e-7, 1e-7 * network.Fluid.PressureOf(M(head)).Pascals);
    }
}
