using FsCheck.Xunit;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Tests.Laterals;

public class TapAndPumpSetTests
{
    private static readonly Supply Large = Parabola(shutOff: 20, runOut: 2000);
    private static readonly Supply Small = Parabola(shutOff: 12, runOut: 1000);

    [Fact]
    public void A_bucket_test_gives_the_taps_parabola_in_any_fluid()
    {
        Supply tap = Supply.Tap(KPa(200), Volume.FromLiters(10), Duration.FromSeconds(36));

        Near(1000, tap.OpenFlow.Value.LitersPerHour, 1e-12);
        Near(150, tap.PressureAt(Lh(500), WaterAt(50)).Kilopascals, 1e-12);
        Assert.True(tap is { Level: null, Lift: null, Curve: null, Speed: null });
        Assert.Null(tap.PowerAt(Lh(500)));
    }

    [Fact]
    public void What_a_kind_of_supply_lacks_is_refused_by_name()
    {
        Supply tap = Supply.Tap(KPa(200), Lh(1000));
        Supply both = Supply.InParallel([Large, Small]);

        Refused("level", "is a tap", () => tap.WithLevel(M(1)));
        Refused("speed", "is a tap", () => tap.WithSpeed(Percent(50)));
        Refused("tank", "is a tap", () => Solar.Line.Drain(tap, Area.FromSquareMeters(1)));
        Refused("tank", "in parallel", () => Solar.Line.Drain(both, Area.FromSquareMeters(1)));
        Refused("efficiency", "its own pumps", () => both.WithEfficiency(Percent(50)));
        Refused("panel", "in parallel", () => both.WithPanel(Solar.OnPanel.Panel));
        Refused("pumps", "Item 2 of pumps is a tap", () => Supply.InSeries([Large, tap]));
        Refused("pumps", "on a panel", () => Supply.InSeries([Solar.OnPanel]));
        Refused("pumps", "lift of its own", () => Supply.InSeries([Solar.Pump]));
        Refused("pumps", "parts of its own", () => Supply.InSeries([Large.ThenPipe(Mm(20), M(1))]));
        Refused("timeToFill", "more than zero", () => Supply.Tap(KPa(1), Volume.FromLiters(1), Duration.Zero));
    }

    [Fact]
    public void Pumps_in_parallel_add_flows_and_each_draws_its_own_power()
    {
        // At 9 m the two give 2,000 √0.55 and 500 L/h.
        double ofLarge = 2000 * Math.Sqrt(0.55);
        Supply both = Supply.InParallel([Large.WithEfficiency(Percent(50)), Small.WithEfficiency(Percent(25))], M(2));
        double weight = WaterAt(20).Density.KilogramsPerCubicMeter * G;

        Near(7 * weight, both.PressureAt(Lh(ofLarge + 500)).Pascals, 1e-12);
        Near(weight * 9 * ((2 * ofLarge) + 2000) / 3.6e6, (double)both.PowerAt(Lh(ofLarge + 500)).Value.Watts, 1e-11);
        Assert.Null(Supply.InParallel([Large.WithEfficiency(Percent(50)), Small]).PowerAt(Lh(100)));
    }

    [Fact]
    public void A_stopped_pump_gives_nothing_in_parallel_and_stops_all_in_series()
    {
        Supply[] pumps = [Large.WithSpeed(Percent(0)), Small];

        Near(Small.PressureAt(Lh(400)).Pascals, Supply.InParallel(pumps).PressureAt(Lh(400)).Pascals, 1e-12);
        Assert.Equal(0, Solar.Line.SolveOn(Supply.InSeries(pumps)).InletFlow.Value);
        Assert.Equal(0, Solar.Line.SolveOn(Supply.InParallel(pumps).WithSpeed(Percent(0))).InletFlow.Value);
    }

    [Fact]
    public void A_pump_that_does_not_help_is_named()
    {
        Lateral thirsty = PipeLayout.Of(Mm(40), 10, M(1)).WithEmitters(Emitter.Compensating(Lh(120), KPa(10)));

        LateralSolution shut = Solar.Line.SolveOn(Supply.InParallel([Large, Small]));
        LateralSolution dragged = thirsty.SolveOn(Supply.InSeries([Small, Large]));

        Assert.StartsWith("Pump 2 gives no flow", Warned(shut, WarningKind.PumpNotHelping).Message);
        Assert.Contains(
            "Pump 1 is driven past its greatest flow, and costs 5.28 m",
            Warned(dragged, WarningKind.PumpNotHelping).Message
        );
        Assert.False(Warns(thirsty.SolveOn(Supply.InParallel([Large, Large])), WarningKind.PumpNotHelping));
    }

    [Property(MaxTest = 40)]
    public void Like_pumps_in_parallel_share_the_flow_even_on_a_level_stretch(Draw draw)
    {
        Supply one = Supply
            .Pump(
                PumpCurve.Of([(Lh(0), M(30)), (Lh(200), M(30)), (Lh(500), M(22)), (Lh(900), M(22)), (Lh(1500), M(6))])
            )
            .WithEfficiency(Percent(40));
        int count = draw.OneOf(1, 2, 5);
        Supply all = Supply.InParallel(Enumerable.Repeat(one, count));
        VolumeFlow each = Lh(draw.Log(1, 1600));

        Near(one.PressureAt(each).Pascals, all.PressureAt(count * each).Pascals, 1e-9, 1e-6);
        Near(count * (double)one.PowerAt(each).Value.Watts, (double)all.PowerAt(count * each).Value.Watts, 1e-9);
    }

    private static Supply Parabola(double shutOff, double runOut) =>
        Supply.Pump(PumpCurve.Of([(Lh(0), M(shutOff)), (Lh(runOut), M(0))]));
}
