using FsCheck.Xunit;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Tests.Laterals;

public class SupplyTests
{
    // H = 20 − 5e-6 Q², in m and L/h.
    private static readonly PumpCurve Curve = PumpCurve.Of([(Lh(0), M(20)), (Lh(1000), M(15)), (Lh(1600), M(7.2))]);

    // No pipe loss, so Q² = 200² · ρgH/100 kPa.
    private static readonly Lateral Ideal = PipeLayout
        .Of(Mm(16), 100, M(0.5))
        .WithFriction(FrictionModel.Constant(0))
        .WithEmitters(Papers.Dripper);
    private static readonly double Draws = 4e4 * 998.232 * G / 1e5;

    [Theory]
    [InlineData(100, 1, 0)]
    [InlineData(70, 4, 3)]
    public void A_pump_meets_the_line_where_their_parabolas_cross(double speed, int copies, double lift)
    {
        double head = ((20 * speed * speed / 1e4) - lift) / (1 + (5e-6 * copies * copies * Draws));
        LateralSolution solution = Ideal.SolveOn(Supply.Pump(Curve, Percent(speed), M(lift)), copies);
        Near(Math.Sqrt(Draws * head), solution.InletFlow.LitersPerHour, 1e-6);
        Assert.Empty(solution.Warnings);
    }

    [Fact]
    public void A_tank_loses_head_in_its_pipe_for_all_laterals()
    {
        double lossPerFlowSquared = ((0.03 * 10 / 0.02) + 5) / (2 * G) / Math.Pow(3.6e6 * Math.PI * 1e-4, 2);
        Supply tank = Supply.Tank(M(3)).ThenPipe(Mm(20), M(10), 5, FrictionModel.Constant(0.03));
        Near(
            Math.Sqrt(Draws * 3 / (1 + (lossPerFlowSquared * 36 * Draws))),
            Ideal.SolveOn(tank, 6).InletFlow.LitersPerHour,
            1e-6
        );
    }

    [Property(MaxTest = 150)]
    public void Any_lateral_runs_on_the_pump_curve(Draw draw)
    {
        Ratio speed = Percent(draw.Uniform(20, 120));
        int copies = draw.Whole(1, 20);
        LateralSolution solution = draw.Lateral(jumps: false, most: 80).SolveOn(Supply.Pump(Curve, speed), copies);
        double Available(double share) => Curve.HeadAt(solution.InletFlow * copies * share, speed).Meters;
        bool jumps = solution.Outlets[0].Distance.Meters == 0;
        Assert.InRange(
            solution.Fluid.HeadOf(solution.InletPressure).Meters,
            jumps ? double.MinValue : Available(1 + 1e-4) - 1e-6,
            Available(1 - 1e-4) + 1e-6
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(40)]
    public void A_pump_too_weak_gives_no_flow_even_to_a_downhill_line(double speed)
    {
        LateralSolution solution = Ideal
            .Layout.WithSlope(Percent(-20))
            .WithEmitters(Papers.Dripper)
            .SolveOn(Supply.Pump(Curve, Percent(speed), M(4)));
        Assert.Equal(0, solution.InletFlow.Value);
        Assert.Contains(solution.Warnings, w => w.Kind == WarningKind.SupplyTooWeak);
    }

    [Fact]
    public void A_curve_is_checked_and_leaving_it_is_warned_of()
    {
        Refused("points", "must not rise", () => PumpCurve.Of([(Lh(0), M(10)), (Lh(10), M(11))]));
        Refused("points", "at least two", () => PumpCurve.Of([(Lh(0), M(10))]));
        Assert.Equal(WarningKind.OutsideModelRange, Assert.Single(Ideal.SolveOn(Supply.Pump(Curve), 30).Warnings).Kind);
    }

    [Fact]
    public void A_temperature_does_not_turn_another_fluid_into_water()
    {
        Lateral syrup = Ideal.WithFluid(
            Hydraulics.Fluids.Fluid.Of(Density.FromKilogramsPerCubicMeter(1100), DynamicViscosity.FromCentipoise(3))
        );
        Refused("periods", "water temperatures", () =>
            syrup.RunOn([new(Duration.FromHours(1), Supply.Tank(M(2)), Celsius(20))], Percent(10))
        );
        Refused("temperatures", "water temperatures", () => syrup.FindOperatingRanges(Percent(10), [Celsius(20)]));
    }

    [Fact]
    public void A_day_adds_up_its_periods()
    {
        Lateral lateral = Papers.FieldLine.Lateral;
        (double Hours, double Level, double Celsius)[] day = [(1, 0, 10), (2, 2, 10), (4, 2, 25), (0.5, 9, 35)];
        SupplyRun run = lateral.RunOn(
            day.Select(p => new SupplyPeriod(Duration.FromHours(p.Hours), Supply.Tank(M(p.Level)), Celsius(p.Celsius))),
            Percent(7)
        );

        double last = day.Sum(p =>
            p.Hours
            * lateral
                .WithFluid(WaterAt(p.Celsius))
                .SolveAtInletPressure(WaterAt(p.Celsius).PressureOf(M(p.Level)))
                .Outlets[^1]
                .Flow.LitersPerHour
        );
        Near(last, run.Volumes[^1].Liters, 1e-9);

        // 19.6 kPa is under the range at 10 °C and inside it at 25 °C; 88 kPa is over it at 35 °C.
        Assert.Equal([false, false, true, false], run.Periods.Select(period => period.IsInRange));
        Assert.Equal((3.5, 1), (run.TimeOutsideRange.Hours, run.TimeWithoutFlow.Hours));
        Near(1 - (run.Volumes.Min() / run.Volumes.Max()), run.Uniformity.FlowVariation.DecimalFractions, 1e-9);
        Assert.Contains("In period 1: The tank is empty", run.ToString());
    }
}
