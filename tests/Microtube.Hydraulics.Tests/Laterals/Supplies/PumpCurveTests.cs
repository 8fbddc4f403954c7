using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Tests.Laterals;

public class PumpCurveTests
{
    [Fact]
    public void A_rise_within_the_reading_of_a_chart_is_levelled_in_silence()
    {
        var curve = PumpCurve.Of([(Lh(0), M(20)), (Lh(500), M(20.01)), (Lh(1000), M(19)), (Lh(2000), M(14))]);

        Assert.All([0, 250, 500], flow => Near(20, curve.HeadAt(Lh(flow)).Meters, 1e-3));
        Near(19, curve.HeadAt(Lh(1000)).Meters, 1e-12);
        Assert.Empty(curve.Warnings);
    }

    [Fact]
    public void A_hump_is_levelled_and_every_result_on_the_pump_says_so()
    {
        var curve = PumpCurve.Of([(Lh(0), M(3)), (Lh(500), M(3.5)), (Lh(1000), M(3.2)), (Lh(2000), M(1))]);
        PipeLayout pipe = PipeLayout.Of(Mm(16), 40, M(0.5));

        Assert.Equal(
            [3.5, 3.5, 3.2],
            new[] { 0, 500, 1000 }.Select(flow => Math.Round(curve.HeadAt(Lh(flow)).Meters, 9))
        );
        Warned(pipe.WithEmitters(Papers.Dripper).SolveOn(Supply.Pump(curve)), WarningKind.PumpCurveLevelled);
        LateralCutPlan plan = pipe.SizeMicrotubes(Papers.Tube, Lh(1)).AtSupply(Supply.Pump(curve)).CutToLengths(2);
        Assert.Contains("3 m at 0 L/h to 3.5 m at 500 L/h", Warned(plan, WarningKind.PumpCurveLevelled).Message);
    }

    [Theory]
    [InlineData(0, 16)]
    [InlineData(1000, 12)]
    [InlineData(2000, 0)]
    public void One_duty_point_gives_the_curve_of_EPANET(double flow, double head) =>
        Near(head, PumpCurve.Of([(Lh(1000), M(12))]).HeadAt(Lh(flow)).Meters, 0, 1e-9);

    [Fact]
    public void Points_read_twice_or_just_off_an_axis_are_taken()
    {
        var curve = PumpCurve.Of([(Lh(-3), M(20)), (Lh(1000), M(15.1)), (Lh(1000), M(14.9)), (Lh(2000), M(-0.05))]);

        Assert.Equal([20, 15, 0], new[] { 0, 1000, 2000 }.Select(flow => Math.Round(curve.HeadAt(Lh(flow)).Meters, 9)));
        Refused("points", "flows must differ", () => PumpCurve.Of([(Lh(0), M(20)), (Lh(0), M(10)), (Lh(9), M(5))]));
    }
}
