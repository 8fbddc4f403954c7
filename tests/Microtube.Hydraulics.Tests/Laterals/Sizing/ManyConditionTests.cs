using FsCheck.Xunit;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Laterals;

public class ManyConditionTests
{
    private static readonly OperatingCondition Night = OperatingCondition.At(KPa(25)).WithName("night");
    private static readonly OperatingCondition Noon = Night.WithHeating(Papers.Sun(45)).WithName("noon <b>");
    private static readonly PumpCurve Pump = PumpCurve.Of([(Lh(1000), M(4))]);

    private static MicrotubeSizing<LateralDesign> Garden => Papers.GardenPipe.SizeMicrotubes(Papers.Tube, Lh(1.2));

    [Fact]
    public void The_steadiest_lengths_for_night_and_noon_nearly_halve_the_variation() =>
        Assert.InRange(Garden.ForSteadiestFlow([Night, Noon]).VariationOverTarget.Percent, 11, 12.45);

    [Property(MaxTest = 40)]
    public void The_steadiest_lengths_never_do_worse_than_sizing_for_one_condition(Draw draw)
    {
        PipeLayout pipe = PipeLayout
            .Of(Mm(draw.Uniform(12, 16)), draw.Whole(2, 120), M(0.3))
            .WithSlope(Percent(draw.Uniform(-1, 1)));
        OperatingCondition AnyCondition() =>
            OperatingCondition.At(KPa(draw.Log(20, 60))).WithHeating(Papers.Sun(draw.Uniform(10, 50)));
        OperatingCondition[] conditions = [.. Enumerable.Range(0, draw.Whole(2, 4)).Select(_ => AnyCondition())];

        LateralDesign steadiest = pipe.SizeMicrotubes(Papers.Tube, Lh(1.2)).ForSteadiestFlow(conditions);

        double Worst(Lateral line) =>
            conditions.Max(condition => line.SolveUnder(condition).VariationOverTarget.Percent);
        Near(Worst(steadiest.Lateral), steadiest.VariationOverTarget.Percent, 1e-9);
        foreach (OperatingCondition one in conditions)
        {
            VolumeFlow flow = steadiest.Lateral.SolveUnder(one).MeanFlow;
            LateralDesign forOne = pipe.SizeMicrotubes(Papers.Tube, flow)
                .WithHeating(one.Heating)
                .AtInletPressure(one.InletPressure.Value);
            Assert.InRange(Worst(steadiest.Lateral), 0, Worst(forOne.Lateral) * 1.001);
        }
    }

    [Fact]
    public void An_interval_is_judged_between_its_points_too()
    {
        LateralDesign design = Garden.ForSteadiestFlowBetween(KPa(25), KPa(10), KPa(60));

        IEnumerable<Pressure> pressures = Enumerable.Range(10, 51).Select(kilopascals => KPa(kilopascals));
        double worst = design
            .Lateral.SolveAtInletPressures(pressures)
            .Max(solution => solution.VariationOverTarget.Percent);
        Near(design.VariationOverTarget.Percent, worst, 1e-3);
    }

    [Property(MaxTest = 15)]
    public void Every_outlet_of_a_block_on_a_solar_pump_gets_its_own_volume(Draw draw)
    {
        PipeLayout row = PipeLayout.Of(Mm(12.7), draw.Whole(2, 40), M(0.3)).WithSlope(Percent(draw.Uniform(-2, 2)));
        Subunit block = Subunit.Of(PipeLayout.Of(Mm(20), draw.Whole(1, 4), M(1)), row.WithEmitters(Emitter.Plugged));
        VolumeFlow[] means = [.. Enumerable.Range(0, block.OutletCount).Select(_ => Lh(draw.Uniform(0.6, 1)))];
        SupplyPeriod[] day = SolarDay();

        SubunitDesign design = block.SizeMicrotubes(Papers.Tube, means).ForEvenVolumes(day, copies: 2);

        SupplyRun run = design.Subunit.RunOn(day, Percent(1), copies: 2);
        Assert.All(means.Zip(run.Volumes), pair => Near(pair.First.LitersPerHour * 10, pair.Second.Liters, 1e-6));
    }

    [Fact]
    public void A_cut_plan_is_chosen_and_judged_on_the_same_conditions()
    {
        LateralCutPlan byVolume = Garden.ForEvenVolumes(SolarDay()).CutToFewestLengths(Percent(4), Mm(5));
        LateralCutPlan steady = Garden.ForSteadiestFlow([Night, Noon]).CutToFewestLengths(Percent(14), Mm(5));

        Near(
            byVolume.Lateral.RunOn(SolarDay(), Percent(10)).Uniformity.FlowVariation.Percent,
            byVolume.VariationOverTarget.Percent,
            1e-9
        );
        Assert.InRange(byVolume.VariationOverTarget.Percent, 0, 4);
        Assert.All([Night, Noon], condition =>
            Assert.InRange(steady.Lateral.SolveUnder(condition).VariationOverTarget.Percent, 0, 14)
        );
    }

    [Fact]
    public void Where_no_lengths_will_do_the_error_names_the_outlet_and_the_cause()
    {
        MicrotubeSizing<LateralDesign> uphill = Papers
            .GardenPipe.WithSlope(Percent(3))
            .SizeMicrotubes(Papers.Tube, Lh(0.5));
        OperatingCondition weak = OperatingCondition.At(KPa(10));

        DesignException dry = Assert.Throws<DesignException>(() =>
            uphill.ForEvenVolumes([SupplyPeriod.Of(Duration.FromHours(1), weak)])
        );
        DesignException unsteady = Assert.Throws<DesignException>(() => uphill.ForSteadiestFlow([Night, weak]));

        Assert.All([dry, unsteady], error => Assert.InRange(error.OutletNumber.Value, 90, 160));
        Assert.Contains("no pressure in any period", dry.Message);
        Assert.Contains("no pressure in condition 2", unsteady.Message);
    }

    [Fact]
    public void The_report_shows_night_and_noon()
    {
        string given = FieldReport
            .Of(Papers.GardenLine.CutToStep(Mm(0.1)), Percent(10))
            .WithConditions([Night, Noon])
            .ToHtml();
        string own = FieldReport.Of(Garden.ForSteadiestFlow([Night, Noon]).CutToStep(Mm(10)), Percent(15)).ToHtml();

        Assert.All([given, own], page => Assert.Contains("Flow under each condition", page));
        Assert.All([given, own], page => Assert.Contains("noon &lt;b&gt;", page));
        Assert.Contains(">21.7", given);
    }

    private static SupplyPeriod[] SolarDay()
    {
        static SupplyPeriod At(double speed, double still) =>
            new SupplyPeriod(Duration.FromHours(2), Supply.Pump(Pump, Percent(speed))).WithHeating(Papers.Sun(still));
        return [At(0, 15), At(70, 30), At(100, 47), At(85, 42), At(55, 30)];
    }
}
