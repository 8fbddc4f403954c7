using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Tests.Laterals;

public class SolvingTests
{
    private static readonly PipeLayout Pipe = PipeLayout.Of(Mm(16), 100, M(0.5));

    [Fact]
    public void Zero_pressure_gives_no_flow_and_says_so()
    {
        LateralSolution solution = Pipe.WithEmitters(Papers.Dripper).SolveAtInletPressure(KPa(0));
        Assert.Equal(0, solution.InletFlow.Value);
        Assert.Equal(100, solution.Uniformity.FlowVariation.Percent);
        Assert.Equal(
            Enumerable.Range(1, 100),
            Assert.Single(solution.Warnings, w => w.Kind == WarningKind.DryOutlets).OutletNumbers
        );
        Assert.Contains("No water reaches outlets 1–100", solution.ToString());
    }

    [Fact]
    public void A_starved_outlet_of_exponent_zero_takes_the_part_that_balances_the_line()
    {
        // One metre of f = 0.02 in 10 mm loses ρV², so 1 kPa drives V = √(1000/ρ).
        LateralSolution solution = PipeLayout
            .Of(Mm(10), 3, M(1))
            .WithFriction(FrictionModel.Constant(0.02))
            .WithEmitters(Emitter.PowerLaw(Lh(1000), KPa(100), 0))
            .SolveAtInletPressure(KPa(1));

        Near(Math.Sqrt(1000 / 998.232) * Math.PI * 25e-6, solution.Outlets[0].Flow.CubicMetersPerSecond, 1e-6);
        Assert.All(solution.Outlets, outlet => Near(0, outlet.Pressure.Pascals, 0, 1e-6));
        Assert.Equal(
            [WarningKind.DryOutlets, WarningKind.NotCompensating],
            solution.Warnings.Select(warning => warning.Kind).Order()
        );
        Assert.Equal([2, 3], Warned(solution, WarningKind.DryOutlets).OutletNumbers);
    }

    [Fact]
    public void A_solve_with_no_exact_root_ends_inside_the_friction_step()
    {
        // At Re 2000, 100 m of 10 mm pipe loses 6.5 kPa if laminar and 9.6 kPa if not; the emitter takes 1 kPa.
        VolumeFlow critical = VolumeFlow.FromCubicMetersPerSecond(2000 * Math.PI * 0.01 * 1.00542e-3 / (4 * 998.232));
        LateralSolution solution = PipeLayout
            .Of(Mm(10), 1, M(100))
            .WithFriction(FrictionModel.Blasius(transition: Transition.Step))
            .WithEmitters(Emitter.PowerLaw(critical, KPa(1), 0.5))
            .SolveAtInletPressure(KPa(9));

        Near(2000, solution.Outlets[0].SegmentReynolds, 1e-9);
        Near(8, solution.Outlets[0].FrictionLoss.Kilopascals, 1e-4);
    }

    [Theory]
    [InlineData(0.5, 0)]
    [InlineData(0.5, -2)]
    [InlineData(0, -2)]
    [InlineData(1, -2)]
    public void A_line_far_too_long_is_solved_level_or_downhill(double exponent, double slope)
    {
        LateralSolution solution = PipeLayout
            .Of(Mm(10), 20_000, M(0.5))
            .WithSlope(Percent(slope))
            .WithEmitters(Emitter.PowerLaw(Lh(4), KPa(100), exponent))
            .SolveAtInletPressure(KPa(100));
        Balances.Check(solution);
        Assert.Contains(solution.Warnings, w => w.Kind == WarningKind.DryOutlets);
        Assert.DoesNotContain(solution.Warnings, w => w.Kind == WarningKind.BelowAtmosphericPressure);
    }

    [Theory]
    [InlineData(16)]
    [InlineData(800)]
    public void A_million_outlets_are_solved(double bore)
    {
        LateralSolution solution = PipeLayout
            .Of(Mm(bore), 1_000_000, M(0.01))
            .WithEmitters(Papers.Dripper)
            .SolveAtInletPressure(KPa(100));
        Near(solution.InletFlow.CubicMetersPerSecond, solution.FlowsInCubicMetersPerSecond.ToArray().Sum(), 1e-9);
        Near(100, (solution.Outlets[0].Pressure + solution.Outlets[0].FrictionLoss).Kilopascals, 1e-9);
    }

    [Fact]
    public void A_plugged_outlet_gives_nothing_and_is_not_called_dry()
    {
        LateralSolution solution = Pipe.WithEmitters(Papers.Dripper)
            .WithEmitterAt(7, Emitter.Plugged)
            .SolveAtInletPressure(KPa(100));
        Assert.Equal([7], solution.Outlets.Where(outlet => outlet.Flow.Value == 0).Select(outlet => outlet.Number));
        Assert.Empty(solution.Warnings);
    }

    [Fact]
    public void Warnings_are_one_to_a_kind_and_name_their_outlets()
    {
        // 10 kPa lifts water 1.02 m, which a 4 % slope reaches between outlets 51 and 52.
        LateralSolution uphill = PipeLayout
            .Of(Mm(500), 100, M(0.5))
            .WithSlope(Percent(4))
            .WithInsertionLoss(MinorLoss.AzudPremierLine)
            .WithEmitters(new Tubing(Mm(3), MicrotubeModel.Katsurayama()).Cut(M(0.5)))
            .SolveAtInletPressure(KPa(10));

        Assert.Equal(
            [
                WarningKind.OutsideModelRange,
                WarningKind.TubeNotLaminar,
                WarningKind.DryOutlets,
                WarningKind.BelowAtmosphericPressure,
                WarningKind.AbovePoiseuilleFlow,
            ],
            uphill.Warnings.Select(w => w.Kind)
        );
        Assert.Contains("bore 0.796–1.11 mm", uphill.Warnings[0].Message);
        Assert.Contains("Re from 10,000", uphill.Warnings[0].Message);
        Assert.Equal(Enumerable.Range(52, 49), uphill.Warnings[2].OutletNumbers);
        Assert.Equal(Enumerable.Range(52, 49), uphill.Warnings[3].OutletNumbers);
    }

    [Fact]
    public void The_rated_flow_of_compensating_drippers_is_found_at_the_lowest_pressure_that_gives_it() =>
        Near(
            50,
            Pipe.WithEmitters(Emitter.Compensating(Lh(2), KPa(50)))
                .SolveForMeanFlow(Lh(2))
                .Outlets[^1]
                .Pressure.Kilopascals,
            1e-6
        );

    [Fact]
    public void A_mean_flow_at_or_inside_a_jump_is_met_or_refused()
    {
        // With no pipe before it, an emitter of exponent zero gives nothing at zero pressure and all its flow at any
        // more.
        Lateral lateral = PipeLayout
            .Of(Mm(16), 1, M(1))
            .WithLeadIn(M(0))
            .WithEmitters(Emitter.PowerLaw(Lh(2), KPa(100), 0));
        Near(2, lateral.SolveForMeanFlow(Lh(2)).MeanFlow.LitersPerHour, 1e-9);
        Assert.Contains("jumps past", Assert.Throws<DesignException>(() => lateral.SolveForMeanFlow(Lh(1))).Message);
    }

    [Fact]
    public void What_cannot_be_reached_is_an_error()
    {
        Assert.Contains(
            "only 2 L/h",
            Assert
                .Throws<DesignException>(() =>
                    Pipe.WithEmitters(Emitter.Compensating(Lh(2), KPa(50))).SolveForMeanFlow(Lh(3))
                )
                .Message
        );
        Assert.Contains(
            "fall of the ground",
            Assert
                .Throws<DesignException>(() =>
                    Pipe.WithSlope(Percent(-20)).WithEmitters(Papers.Dripper).SolveForMeanFlow(Lh(0.01))
                )
                .Message
        );
        Assert.Throws<DesignException>(() =>
            PipeLayout
                .Of(Mm(6), 5000, M(1))
                .WithEmitters(Emitter.PowerLaw(Lh(4), KPa(100), 2))
                .SolveAtEndPressure(KPa(100))
        );
    }
}
