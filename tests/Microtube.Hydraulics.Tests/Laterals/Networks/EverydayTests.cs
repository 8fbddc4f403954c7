using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tolerances;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Laterals;

public class EverydayTests
{
    private static readonly Lateral Row = PipeLayout
        .Of(Mm(16), 100, M(0.5))
        .WithLeadIn(M(3))
        .WithEmitters(Emitter.Compensating(Lh(2), KPa(50)));
    private static readonly Subunit Block = Subunit.Of(PipeLayout.Of(Mm(32), 4, M(2)), Row);

    /// <summary>With n equal outlets, the segments' times make a harmonic series.</summary>
    [Fact]
    public void Travel_time_is_each_segments_volume_over_its_flow()
    {
        static double Seconds(double bore, double length, double flow) =>
            Math.PI / 4 * bore * bore * length / Lh(flow).CubicMetersPerSecond;
        double alongRow =
            Seconds(0.016, 3, 200) + Enumerable.Range(1, 99).Sum(beyond => Seconds(0.016, 0.5, 2 * beyond));
        double alongManifold = Enumerable.Range(1, 4).Sum(beyond => Seconds(0.032, 2, 200 * beyond));

        SubunitSolution solution = Block.SolveAtInletPressure(KPa(100));

        Near(alongRow + alongManifold, solution.TravelTimes[^1].Value.Seconds, 1e-9);
        Assert.Equal(solution.TravelTimes[^1], solution.LongestTravelTime);
        Assert.Null(Row.WithEmitterAt(100, Emitter.Plugged).SolveAtInletPressure(KPa(100)).TravelTimes[^1]);
    }

    /// <summary>2 L/h on 0.5 m by 2 m is 2 mm/h.</summary>
    [Fact]
    public void Depth_and_plants_follow_from_the_flows()
    {
        SubunitSolution solution = Block.SolveAtInletPressure(KPa(100));

        Near(2, solution.ApplicationRate(M(2)).MillimetersPerHour, 1e-9);
        Near(3, solution.RunTimeFor(Mm(6), rowSpacing: M(2)).Hours, 1e-9);
        Near(2.5, solution.RunTimeFor(Volume.FromLiters(20), emittersPerPlant: 4).Hours, 1e-9);
        Refused("emittersPerPlant", "whole plants", () => solution.ByPlant(3));
        Assert.Throws<DesignException>(() => Block.SolveAtInletPressure(KPa(0)).RunTimeFor(Volume.FromLiters(1)));
    }

    [Fact]
    public void A_plant_with_one_of_four_emitters_plugged_is_a_quarter_short()
    {
        PlantTotals<VolumeFlow> plants = Row.WithEmitterAt(6, Emitter.Plugged)
            .SolveAtInletPressure(KPa(100))
            .ByPlant(4);

        Near(6, plants.Totals[1].LitersPerHour, 1e-9);
        Near(25, plants.Uniformity.FlowVariation.Percent, 1e-9);
    }

    [Fact]
    public void Bare_pipes_are_sized_as_plugged_ones_and_warn_if_solved()
    {
        Subunit bare = Subunit.Of(Block.Manifold, Row.Layout).WithOppositeSide(Row.Layout);
        static IReadOnlyList<Length> Sized(Subunit block) =>
            block.SizeMicrotubes(Papers.Tube, Lh(1)).AtInletPressure(KPa(40)).TubeLengths;

        Assert.Equal(Sized(Block.WithOppositeSide(Row)), Sized(bare));
        Assert.Contains("bare pipes", Warned(bare.SolveAtInletPressure(KPa(40)), WarningKind.DryOutlets).Message);
    }

    [Fact]
    public void A_block_of_drippers_has_a_report()
    {
        string page = FieldReport.Of(Block.SolveAtInletPressure(KPa(40)), Percent(10)).ToHtml();

        Assert.Matches(">Compensating, 2 L/h from 50 kPa(<[^>]*>)+400<", page);
        Assert.Contains("Compensation fails", page);
        Assert.Contains("at outlet 100 of lateral 4", page);
        Assert.DoesNotContain("Cut list", page);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(18)]
    public void A_trial_on_a_supply_finds_its_own_operating_point(double opening)
    {
        Supply pump = Supply.Pump(PumpCurve.Of([(Lh(100), M(2))]));
        Lateral Line(double flow) =>
            Row.Layout.WithEmitters(Emitter.PowerLaw(Lh(flow), KPa(100), 0.5).WithOpeningPressure(KPa(opening)));
        LateralSolution expected = Line(2).SolveOn(pump, copies: 2);

        ToleranceResult halved = ToleranceAnalysis
            .Of(Line(4), pump, copies: 2)
            .WithPartialClogging(Percent(100), Percent(50))
            .Run(9);

        Near(expected.InletFlow.Value, halved.InletFlow.Median.Value, 1e-7);
        Near(expected.LeastPressure.Pressure.Pascals, halved.LeastPressure.Median.Pascals, 1e-7);
        Near(expected.GreatestVelocity.Value, halved.GreatestVelocity.Median.Value, 1e-7);
        Assert.Equal(
            100,
            halved.ChanceOfMeeting(DesignLimit.LeastPressure(expected.LeastPressure.Pressure * 0.99)).Percent
        );
        Assert.Equal(0, halved.ChanceOfMeeting(DesignLimit.GreatestVelocity(expected.GreatestVelocity * 0.99)).Percent);
    }
}
