using System.Globalization;
using FsCheck.Xunit;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests.Epanet;

public class PumpMapperTests
{
    private static readonly Farm OneRow = Farm.Of(
        PipeLayout.Of(Mm(35), 1, M(10)),
        [Branch.To(PipeLayout.Of(Mm(13.6), 100, M(0.5)).WithEmitters(Papers.Dripper))]
    );

    [Fact]
    public void A_pump_that_runs_on_the_level_top_of_its_curve_is_written_to_its_run_out()
    {
        PumpCurve curve = PumpCurve.Of([(Lh(0), M(20)), (Lh(1000), M(20.1)), (Lh(2000), M(17)), (Lh(3000), M(10))]);

        PumpPoint[] written = CurveIn(OneRow.SolveOn(Supply.Pump(curve)));

        Near(20.1, HeadAt(written, Lh(1000)), 0, 0.012);
        Near(17, HeadAt(written, Lh(2000)), 0, 0.012);
        Near(10, HeadAt(written, Lh(3000)), 0, 0.012);

        // The parabola through the last two points loses 1.4 m for each (1,000 L/h)².
        Near(Lh(1000 * Math.Sqrt(9 + (10 / 1.4))).CubicMetersPerSecond, written[^1].Flow, 1e-9);
        Near(0, written[^1].Head, 0, 1e-9);
    }

    [Property(MaxTest = 60)]
    public void Any_curve_is_followed_whole_at_its_speed_and_falls_from_point_to_point(Draw draw)
    {
        PumpCurve curve = AnyCurve(draw);
        Ratio speed = Percent(draw.OneOf(100, draw.Uniform(50, 130)));
        int copies = draw.OneOf(1, 5, 100);
        FarmSolution solution = OneRow.SolveOn(Supply.Pump(curve, speed, lift: M(draw.OneOf(0, -30))), copies);
        VolumeFlow drawn = copies * solution.InletFlow;
        VolumeFlow lastGiven = curve.Points[^1].Flow * speed.DecimalFractions;

        PumpPoint[] written = CurveIn(solution);

        Assert.InRange(written.Length, 4, 200);
        Assert.Equal(0, written[0].Flow);
        Assert.InRange(written[^1].Flow, lastGiven.CubicMetersPerSecond * (1 - 1e-9), double.MaxValue);
        Assert.All(written.Zip(written.Skip(1)), pair =>
            Assert.True(pair.First.Flow < pair.Second.Flow && pair.First.Head - pair.Second.Head > 2e-4)
        );
        Near(curve.HeadAt(drawn, speed).Meters, HeadAt(written, drawn), 1e-9, 1e-8);
        double allowed = (1e-3 * written[0].Head) + 0.005;
        for (int step = 0; step < 200; step++)
        {
            var flow = VolumeFlow.FromCubicMetersPerSecond(written[^1].Flow * step / 200);
            Near(curve.HeadAt(flow, speed).Meters, HeadAt(written, flow), 0, allowed);
        }
    }

    /// <summary>A duty point, or up to eight points that may start off the axis and be level anywhere.</summary>
    private static PumpCurve AnyCurve(Draw draw)
    {
        List<(VolumeFlow, Length)> points = [];
        int count = draw.Whole(1, 8);
        double flow = count > 1 && draw.Chance(0.5) ? 0 : draw.Log(50, 2000);
        double head = draw.Log(3, 80);
        while (points.Count < count)
        {
            points.Add((Lh(flow), M(head)));
            flow += draw.Log(50, 3000);
            head *= draw.OneOf(1, draw.Uniform(0.5, 1));
        }

        return PumpCurve.Of(points);
    }

    private static PumpPoint[] CurveIn(FarmSolution solution)
    {
        static double Number(string word) => double.Parse(word, CultureInfo.InvariantCulture);

        return
        [
            .. solution
                .ToEpanet()
                .ToText()
                .Split('\n')
                .Where(line => line.StartsWith("PumpCurve ", StringComparison.Ordinal))
                .Select(line => line.Split(' '))
                .Select(words => new PumpPoint(Number(words[1]) / 60_000, Number(words[2]))),
        ];
    }

    /// <summary>As EPANET reads a curve: straight between its points.</summary>
    private static double HeadAt(PumpPoint[] curve, VolumeFlow flow)
    {
        int next = Array.FindIndex(curve, point => point.Flow > flow.CubicMetersPerSecond);
        double share = (flow.CubicMetersPerSecond - curve[next - 1].Flow) / (curve[next].Flow - curve[next - 1].Flow);
        return double.Lerp(curve[next - 1].Head, curve[next].Head, share);
    }
}
