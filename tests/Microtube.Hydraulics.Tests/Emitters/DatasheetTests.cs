using FsCheck.Xunit;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tests.Subunits;

namespace Microtube.Hydraulics.Tests.Emitters;

public class DatasheetTests
{
    private static readonly PipeLayout Pipe = PipeLayout.Of(Mm(13.6), 100, M(0.5));

    [Theory]
    [InlineData(20)]
    [InlineData(75)]
    [InlineData(100)]
    [InlineData(350)]
    public void A_table_of_a_power_law_is_that_law(double kilopascals)
    {
        Emitter table = Emitter.FromTable([
            (KPa(200), Lh(2 * Math.Pow(2, 0.6))),
            (KPa(0), Lh(0)),
            (KPa(50), Lh(2 * Math.Pow(0.5, 0.6))),
            (KPa(100), Lh(2)),
        ]);

        Near(2 * Math.Pow(kilopascals / 100, 0.6), table.FlowAt(KPa(kilopascals)).LitersPerHour, 1e-12);
    }

    [Fact]
    public void A_table_warns_where_it_is_left_or_levelled()
    {
        Lateral line = Pipe.WithEmitters(
            Emitter.FromTable([(KPa(50), Lh(1.9)), (KPa(100), Lh(2.1)), (KPa(300), Lh(2))])
        );

        LateralSolution within = line.SolveAtInletPressure(KPa(200));

        Near(2.05, within.MeanFlow.LitersPerHour, 1e-9);
        Assert.Contains("2.4 %", Assert.Single(within.Warnings).Message);
        Assert.Contains(
            "pressure 50–300 kPa",
            Warned(line.SolveAtInletPressure(KPa(30)), WarningKind.OutsideModelRange).Message
        );
    }

    [Fact]
    public void A_table_that_is_no_drippers_is_refused()
    {
        Refused("table", "at least two", () => Emitter.FromTable([(KPa(50), Lh(2))]));
        Refused("table", "twice", () => Emitter.FromTable([(KPa(50), Lh(2)), (KPa(50), Lh(2.1))]));
        Refused("table", "falls", () => Emitter.FromTable([(KPa(50), Lh(4)), (KPa(100), Lh(2))]));
        Refused("pressure", "no valve", () => Papers.Tube.Cut(M(1)).WithOpeningPressure(KPa(10)));
    }

    [Fact]
    public void A_highest_pressure_and_a_pipes_rating_warn_when_they_are_passed()
    {
        Lateral line = Pipe.WithPressureRating(KPa(350)).WithEmitters(Emitter.Compensating(Lh(2), KPa(50), KPa(300)));
        Subunit block = Subunit.Of(PipeLayout.Of(Mm(32), 3, M(1)).WithPressureRating(KPa(200)), line);

        Assert.Empty(line.SolveAtInletPressure(KPa(290)).Warnings);
        Assert.Equal(WarningKind.NotCompensating, Assert.Single(line.SolveAtInletPressure(KPa(340)).Warnings).Kind);
        Assert.Contains(
            "a lateral reaches 400.0 kPa",
            Warned(line.SolveAtInletPressure(KPa(400)), WarningKind.AbovePressureRating).Message
        );
        Assert.Contains(
            "the manifold reaches 250.0 kPa",
            Assert.Single(block.SolveAtInletPressure(KPa(250)).Warnings).Message
        );
    }

    /// <summary>With no friction, 5 % of slope takes 10 kPa off in 20.4 m, which is past the 40th outlet.</summary>
    [Fact]
    public void Non_leak_drippers_stay_shut_under_their_opening_pressure()
    {
        Lateral line = Pipe.WithFriction(FrictionModel.Constant(0))
            .WithSlope(Percent(5))
            .WithEmitters(Papers.Dripper.WithOpeningPressure(KPa(40)));

        LateralSolution solution = line.SolveAtInletPressure(KPa(50));

        Assert.Equal(40, solution.Outlets.Count(outlet => outlet.Flow.Value > 0));
        Assert.Equal(Enumerable.Range(41, 60), Warned(solution, WarningKind.BelowOpeningPressure).OutletNumbers);
    }

    [Property(MaxTest = 300)]
    public void Lines_and_blocks_of_such_drippers_keep_every_law(Draw draw)
    {
        Lateral line = draw.Layout(jumps: false, most: 100).WithEmitters(draw.DatasheetDripper());

        Balances.Check(line.SolveAtInletPressure(KPa(draw.Log(5, 300))));
        if (draw.Chance(0.15))
        {
            Balances.Check(
                Subunit
                    .Of(draw.Layout(jumps: false, most: 4, bore: 2), line)
                    .SolveAtInletPressure(KPa(draw.Log(5, 300)))
            );
        }
    }
}
