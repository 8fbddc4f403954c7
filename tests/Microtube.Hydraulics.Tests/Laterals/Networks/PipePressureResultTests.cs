using System.Text.Json;
using System.Text.RegularExpressions;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using static Microtube.Hydraulics.Tests.Laterals.PipePressureTests;

namespace Microtube.Hydraulics.Tests.Laterals;

/// <summary>The pressure between outlets, as each kind of result gives it.</summary>
public class PipePressureResultTests
{
    private const double Factor = 0.03;
    private const double InsertionK = 0.8;

    /// <summary>With no friction, the pressure is the inlet's less 14 m at 20 m, and 6 m more at 45 m.</summary>
    private static readonly PipeLayout Rolling = PipeLayout
        .Of(Mm(16), 10, M(1))
        .WithLeadIn(M(60))
        .WithFriction(FrictionModel.Constant(0))
        .WithTerrain([(M(0), M(0)), (M(20), M(14)), (M(45), M(-6)), (M(60), M(-1)), (M(70), M(-1))]);

    private static readonly Lateral Line = Rolling.WithEmitters(Papers.Dripper);
    private static readonly Supply Tank = Supply.Tank(M(3));

    [Fact]
    public void Every_result_tells_of_the_crest_and_gives_both_extremes()
    {
        LateralDesign design = Rolling.SizeMicrotubes(Papers.Tube, Lh(1)).AtSupply(Tank);
        HydraulicResult[] results =
        [
            Line.SolveOn(Tank),
            Line.WithHeating(Papers.Sun(35)).SolveOn(Tank),
            Line.SolveAtInletPressures([KPa(100), Line.Fluid.PressureOf(M(3))])[1],
            Line.Flush().AtSupply(Tank),
            Line.RunOn([new(Duration.FromHours(1), Tank)], Percent(10)),
            design,
            design.CutToStep(Mm(10)),
        ];

        Assert.All(results, result =>
        {
            Assert.Contains("at 20.00 m along the lateral", Warned(result, WarningKind.CrestNotPassed).Message);
            Assert.All([result.ToString(), result.ToHtml()], text =>
                Assert.Matches("(?s)Least pipe pressure.{1,80}-107.7 kPa at 20.00 m.*88.1 kPa at 45.00 m", text)
            );
            Assert.Matches("\"leastPipePressure\":{[^}]*\"pressureKPa\":-107.68", JsonSerializer.Serialize(result));
        });
    }

    [Fact]
    public void A_run_has_the_extremes_of_the_periods_that_have_water()
    {
        SupplyPeriod At(double level) => new(Duration.FromHours(1), Supply.Tank(M(level)));
        SupplyRun run = Line.RunOn([At(0), At(20), At(16), At(0), At(25), At(18)], Percent(10));

        Near(2 * Weight, KPaOf(run.LeastPipePressure), 1e-5);
        Near(31 * Weight, KPaOf(run.GreatestPipePressure), 1e-5);
    }

    [Fact]
    public void A_drain_has_its_least_at_the_last_level_and_tells_of_a_crest_that_stops_it_there()
    {
        // The column breaks 10.112 m under the crest, at a level of 3.888 m.
        TankDrain Down(double level) => Line.Drain(Supply.Tank(M(6)), Area.FromSquareMeters(1), M(level));

        Near(-10 * Weight, KPaOf(Down(4).LeastPipePressure), 1e-5);
        Near(12 * Weight, KPaOf(Down(4).GreatestPipePressure), 1e-5);
        Assert.False(Warns(Down(3.89), WarningKind.CrestNotPassed));
        Warned(Down(3.886), WarningKind.CrestNotPassed);
    }

    [Fact]
    public void An_open_end_has_no_outlet_rise()
    {
        Lateral hung = Row.WithLayout(Row.Layout.WithOutletRise(M(-2)));
        FlushSolution flush = hung.Flush(exitLoss: 5).AtInletPressure(KPa(50));

        Near(5 * 998.232 * Math.Pow(flush.EndVelocity.MetersPerSecond, 2) / 2000, KPaOf(flush.LeastPipePressure), 1e-5);
    }

    [Fact]
    public void A_manifold_is_listed_from_its_start_through_its_feed()
    {
        PipeLayout manifold = PipeLayout
            .Of(Mm(35), 3, M(10))
            .WithFriction(FrictionModel.Constant(0))
            .WithTerrain([(M(0), M(0)), (M(12), M(1)), (M(16), M(2)), (M(26), M(-3)), (M(30), M(0))]);
        SubunitSolution solution = Subunit.Of(manifold, Row).WithFeedAt(M(22)).SolveAtInletPressure(KPa(100));

        Assert.Equal([10, 12, 16, 20, 22, 26, 30], solution.PressuresAlongPipe.Select(place => place.Distance.Meters));
        Near(100 - (3 * Weight), KPaOf(solution.PressuresAlongPipe[2]), 1e-5);
    }

    [Fact]
    public void A_solutions_extremes_make_a_table() =>
        Assert.Matches(
            @"(?s)Least,10\d.*Greatest,50[45]\.\d*,the mainline,150,.*Greatest at rest,511\.\d*,the mainline,150",
            OverHill(-40).SolveAtInletPressure(KPa(120)).ToCsvOfPipePressures().ToText()
        );

    [Fact]
    public void The_table_of_shifts_gives_each_extreme_with_its_place()
    {
        ShiftRun run = OverHill(-40).RunShifts([Shift.Of("a", Duration.FromHours(1), "branch 1")], Supply.Tank(M(12)));
        string[][] rows = [.. run.ToCsv().ToText().Split("\r\n").Select(row => row.Split(','))];
        int column = Array.IndexOf(rows[0], "Greatest pipe pressure (kPa)");

        Assert.StartsWith("50", rows[1][column]);
        Assert.Equal(["the mainline", "150"], rows[1][(column + 1)..(column + 3)]);
    }

    /// <summary>An axis reaches a value only if a line does.</summary>
    [Fact]
    public void Charts_show_the_ground_and_the_pressure_between_outlets()
    {
        static string[] Labels(Chart chart) =>
            [.. Regex.Matches(chart.ToSvg(), ">([^<]+)</text>").Select(match => match.Groups[1].Value.Trim())];

        Assert.Superset(
            new HashSet<string> { "Ground (m)", "30", "-100" },
            Labels(Chart.Mainline(OverHill(30).SolveAtInletPressure(KPa(120)))).ToHashSet()
        );
        Assert.Contains("-100", Labels(Chart.Profile(Line.SolveOn(Tank))));
    }

    /// <summary>Walks from the inlet, through every outlet and point of the terrain, by Darcy and Bernoulli.</summary>
    [Fact]
    public void The_extremes_on_random_ground_are_those_of_a_walk_along_the_pipe()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++)
        {
            (double At, double Height)[] ground = RandomGround(random);
            LateralSolution solution = PipeLayout
                .Of(Mm(14), random.Next(1, 6), M(1 + (8 * random.NextDouble())))
                .Then(Mm(9), random.Next(1, 6), M(1 + (8 * random.NextDouble())))
                .WithLeadIn(M(10 * random.NextDouble()))
                .WithOutletRise(M(random.NextDouble() - 0.5))
                .WithFriction(FrictionModel.Constant(Factor))
                .WithInsertionLoss(MinorLoss.Constant(InsertionK))
                .WithTerrain(ground.Select(point => (M(point.At), M(point.Height))))
                .WithEmitters(Hydraulics.Emitters.Emitter.PowerLaw(Lh(60), KPa(100), 0.5))
                .SolveAtInletPressure(KPa(200 * random.NextDouble()));
            List<(double At, double KPa)> walk = Walk(solution, ground);

            Near(walk.Min(point => point.KPa), KPaOf(solution.LeastPipePressure), 0, 1e-3);
            Near(walk.Max(point => point.KPa), KPaOf(solution.GreatestPipePressure), 0, 1e-3);
            Assert.Equal(walk.Count, solution.PressuresAlongPipe.Count);
            Assert.All(walk.Zip(solution.PressuresAlongPipe), pair =>
            {
                Near(pair.First.At, pair.Second.Distance.Meters, 1e-9);
                Near(pair.First.KPa, KPaOf(pair.Second), 0, 1e-3);
            });
        }
    }

    private static (double At, double Height)[] RandomGround(Random random)
    {
        List<(double At, double Height)> points = [(-3, 100)];
        while (points[^1].At < 100)
        {
            double run = 0.2 + (9 * random.NextDouble());
            points.Add((points[^1].At + run, points[^1].Height + (run * (random.NextDouble() - 0.5))));
        }

        return [.. points];
    }

    private static List<(double At, double KPa)> Walk(LateralSolution solution, (double At, double Height)[] ground)
    {
        double HeightAt(double at)
        {
            int next = Array.FindIndex(ground, point => point.At > at);
            double share = (at - ground[next - 1].At) / (ground[next].At - ground[next - 1].At);
            return double.Lerp(ground[next - 1].Height, ground[next].Height, share);
        }

        List<(double At, double KPa)> walk = [(0, solution.InletPressure.Kilopascals)];
        foreach ((int index, OutletSolution outlet) in solution.Outlets.Index())
        {
            double bore = outlet.SegmentDiameter.Meters;
            double flow = solution.Outlets.Skip(index).Sum(each => each.Flow.CubicMetersPerSecond);
            double dynamic = 998.232 * Math.Pow(flow / (Math.PI / 4 * bore * bore), 2) / 2000;
            double start = walk[^1].At;
            double end = outlet.Distance.Meters;
            foreach (double at in ground.Select(point => point.At).Where(at => at > start && at < end).Append(end))
            {
                (double before, double pressure) = walk[^1];
                double k = (Factor * (at - before) / bore) + (at == end ? InsertionK : 0);
                walk.Add((at, pressure - (k * dynamic) - (Weight * (HeightAt(at) - HeightAt(before)))));
            }
        }

        return walk;
    }
}
