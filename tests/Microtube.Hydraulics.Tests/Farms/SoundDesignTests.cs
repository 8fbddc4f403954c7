using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Farms;

/// <summary>No search offers a design that cannot pass a crest, or that breaks a rating.</summary>
public class SoundDesignTests
{
    internal static readonly Subunit Block = Subunit.Of(
        PipeLayout.Of(Mm(35), 10, M(1.5)),
        PipeLayout.Of(Mm(13.6), 100, M(0.5)).WithEmitters(Papers.Dripper)
    );

    internal static readonly Shift[] Shifts = [Shift.Of("all", Duration.FromHours(1), "branch 1")];
    private static readonly DesignLimit Enough = DesignLimit.LeastPressure(KPa(50));

    [Fact]
    public void A_crest_governs_the_duty()
    {
        PumpDuty duty = Over(30).FindPumpDuty(Shifts, KPa(100));

        // The crest is halfway along the main, so half its friction comes before it.
        double friction = duty.Governing.Solution.TakeOffs[0].FrictionLoss.Pascals / (998.232 * G);
        Near(30 + (friction / 2), duty.Governing.Head.Meters, 1e-6);
        Assert.Empty(duty.Warnings);
        Assert.Contains("the crest at 150", duty.ToString());
        Assert.False(duty.IsMetBy(PumpCurve.Of([(Lh(3500), M(25))])));
    }

    [Fact]
    public void It_governs_the_least_pressure_and_the_shortest_tube_too()
    {
        FarmSolution least = Over(30).SolveForLeastPressure(KPa(100));
        FarmDesign design = Over(30).SizeMicrotubes(Papers.Tube, Lh(1)).AtShortestTube(M(0.5));

        Near(0, least.LeastPipePressure.Pressure.Pascals, 0, 0.01);
        Near(0, design.Solution.LeastPipePressure.Pressure.Pascals, 0, 0.01);
        Assert.Contains(
            "a crest that water cannot pass, at 150",
            Refusal(() => Over(30).SizeMicrotubes(Papers.Tube, Lh(1)).AtEndPressure(KPa(30)))
        );
    }

    [Theory]
    [InlineData(120, false)]
    [InlineData(250, true)]
    public void A_crest_behind_a_regulator_is_crossed_as_a_siphon_or_refused(double setting, bool passes)
    {
        Branch regulated = Branch.To(Over(30)).WithRegulator(Regulator.At(KPa(setting)));
        Farm farm = Farm.Of(PipeLayout.Of(Mm(60), 1, M(1)), [regulated]);

        if (!passes)
        {
            Assert.Contains("a crest that water cannot pass", Refusal(() => farm.FindPumpDuty(Shifts, KPa(100))));
            return;
        }

        PumpDuty duty = farm.FindPumpDuty(Shifts, KPa(100));
        Near(setting, duty.Governing.Solution.InletPressure.Kilopascals, 1e-3);
        Assert.Contains("siphon", Warned(duty, WarningKind.BelowAtmosphericPressure).Message);
    }

    [Fact]
    public void A_dip_that_breaks_the_rating_is_refused()
    {
        const string Fault = "along the mainline, over its rating of 400";

        Assert.Contains(Fault, Refusal(() => Over(-40).FindPumpDuty(Shifts, KPa(100))));
        Assert.Contains(Fault, Refusal(() => Over(-40).SolveForLeastPressure(KPa(100))));
        Assert.Contains(Fault, Refusal(() => Over(-40).SizeMicrotubes(Papers.Tube, Lh(1)).AtShortestTube(M(1))));
    }

    [Fact]
    public void So_is_a_main_that_breaks_it_only_at_rest()
    {
        // Still, it holds 2 m and 48 m of water, which is 489 kPa. Running, friction takes more than 89 kPa of that.
        PipeLayout falling = PipeLayout.Of(Mm(28), 1, M(600)).WithSlope(Percent(-8)).WithPressureRating(KPa(400));
        Farm farm = Farm.Of(falling, [Branch.To(Block)]);
        Supply tank = Supply.Tank(M(2));
        var catalogue = PipeCatalogue.Of([new(Mm(28), 1), new(Mm(35), 2)]);

        Assert.InRange(farm.SolveOn(tank).GreatestPipePressure.Pressure.Kilopascals, 0, 400);
        Assert.Contains("once the valves are shut", Refusal(() => farm.FindPumpDuty(Shifts, KPa(50), tank)));
        Assert.StartsWith(
            "No pipes of the catalogue give",
            Refusal(() => catalogue.CheapestMainline(farm, Enough, OperatingCondition.On(tank)))
        );
    }

    [Fact]
    public void A_pump_whose_head_at_no_flow_breaks_the_rating_does_not_meet_the_duty()
    {
        PumpDuty duty = Over(0).FindPumpDuty(Shifts, KPa(100));

        // One duty point gives a third more head at no flow: 39 m, which is 379 kPa, and 43 m, which is 418 kPa.
        Assert.True(duty.IsMetBy(PumpCurve.Of([(Lh(2000), M(29))])));
        Assert.False(duty.IsMetBy(PumpCurve.Of([(Lh(2000), M(32))])));
    }

    [Fact]
    public void The_cheapest_main_is_wide_enough_to_pass_its_crest()
    {
        var catalogue = PipeCatalogue.Of([new(Mm(28), 1), new(Mm(55), 2)]);
        OperatingCondition condition = OperatingCondition.At(KPa(220));

        PipeChoice<Farm> level = catalogue.CheapestMainline(Over(0), Enough, condition);
        PipeChoice<Farm> overHill = catalogue.CheapestMainline(Over(30), Enough, condition);

        Assert.Equal(300, level.Cost);
        Assert.Equal(600, overHill.Cost);
        Assert.False(Warns(overHill, WarningKind.CrestNotPassed));
    }

    [Fact]
    public void The_searches_along_a_row_name_what_is_wrong_with_it()
    {
        Lateral row = Block.AllLaterals[0].WithLayout(Block.AllLaterals[0].Layout.WithPressureRating(KPa(80)));
        const string Fault = "over its rating of 80";

        Assert.Contains(Fault, Refusal(() => row.FindLongest(Enough, KPa(100))));
        Assert.Contains(Fault, Refusal(() => row.FindSmallestBore([Mm(16)], Enough, KPa(100))));
        Assert.Contains(Fault, Refusal(() => row.FindManifoldPosition(KPa(100))));
        Assert.Contains(Fault, Refusal(() => Subunit.Of(Block.Manifold, row).FindFeedPosition(KPa(100))));
    }

    private static string Refusal(Func<object> search) => Assert.Throws<DesignException>(search).Message;

    /// <summary>300 m of main, rated 400 kPa, whose ground rises to a height halfway and comes back.</summary>
    private static Farm Over(double height) =>
        Farm.Of(
            PipeLayout
                .Of(Mm(44), 1, M(300))
                .WithTerrain([(M(0), M(0)), (M(150), M(height)), (M(300), M(0))])
                .WithPressureRating(KPa(400)),
            [Branch.To(Block)]
        );
}
