using FsCheck.Xunit;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests;

public class ReadBackTests
{
    [Property(MaxTest = 200)]
    public void Inputs_that_were_made_alike_are_equal(int seed)
    {
        static object[] Inputs(Draw draw) =>
            [
                draw.Lateral(jumps: true),
                draw.Tubing(),
                draw.DatasheetDripper(),
                Subunits.SubunitTests.Any(draw, jumps: true),
                Farms.FarmTests.Any(draw, jumps: true),
            ];

        Assert.All(Inputs(new(seed)).Zip(Inputs(new(seed)), Inputs(new(seed + 1))), made =>
        {
            Assert.Equal(made.First, made.Second);
            Assert.Equal(made.First.GetHashCode(), made.Second.GetHashCode());
            Assert.NotEqual(made.First, made.Third);
        });
    }

    [Fact]
    public void A_layout_tells_what_it_was_given_and_can_be_changed()
    {
        PipeLayout pipe = PipeLayout
            .Of(Mm(16), 10, M(0.5))
            .Then(Mm(12), 5)
            .WithSlope(Percent(2))
            .WithLeadIn(M(3))
            .WithOutletRise(M(0.1));

        Assert.Equal([0.016, 0.012], pipe.Sections.Select(section => section.InnerDiameter.Meters));
        Assert.Equal(
            (0.5, 2, 3, 0.1, 10),
            (
                pipe.Spacing.Value.Meters,
                pipe.Slope.Value.Percent,
                pipe.LeadIn.Meters,
                pipe.OutletRise.Meters,
                pipe.Positions[^1].Meters
            )
        );
        Assert.Equal(
            PipeLayout.Of(Mm(20), 7, M(1)),
            PipeLayout.Of(Mm(16), 10, M(0.5)).WithInnerDiameter(Mm(20)).WithSpacing(M(1)).WithOutletCount(7)
        );
        Assert.Equal(PipeLayout.Of(Mm(1000), 1, M(1)), PipeLayout.Of(M(1), 1, Mm(1000)));
        Refused("outlets", "from 1 to 2", () => PipeLayout.Of(Mm(16), [M(1), M(2)]).WithOutletCount(3));
    }

    [Fact]
    public void A_model_tells_its_numbers_and_keeps_the_rest_when_one_is_changed()
    {
        Emitter dripper = Papers.Dripper.WithOpeningPressure(KPa(20));
        MicrotubeModel ranged = Papers.Tube.Model.WithValidity([ValidRange.Reynolds(100, 900)]);

        Assert.Equal(("powerLaw", 1e5), (dripper.Kind, dripper.Parameters["pressure"]));
        Assert.Equal(
            Emitter.PowerLaw(Lh(2), KPa(100), 0.46).WithOpeningPressure(KPa(20)),
            dripper.WithParameter("exponent", 0.46)
        );
        Assert.Equal(
            FrictionModel.Blasius(0.3, Transition.Step),
            FrictionModel.Blasius(transition: Transition.Step).WithParameter("coefficient", 0.3)
        );
        Assert.Equal(ranged.Validity, ranged.WithParameter("entranceLoss", 3).Validity);
        Assert.NotEqual(Papers.Dripper, dripper);
        Refused("name", "flow, pressure, exponent", () => dripper.WithParameter("colour", 1));
        Refused("exponent", "from 0 to 10", () => dripper.WithParameter("exponent", -1));
    }

    [Fact]
    public void A_supply_and_a_limit_can_be_read_and_changed()
    {
        Supply pump = Supply.Pump(PumpCurve.Of([(Lh(100), M(5))]), lift: M(2)).ThenPipe(Mm(20), M(10));
        DesignLimit limit = DesignLimit.LeastPressure(KPa(60));

        Assert.Equal(
            (5, 2, 10),
            (pump.Curve.Points[0].Head.Meters, pump.Lift.Value.Meters, ((SupplyPipe)pump.Parts[0]).Length.Meters)
        );
        Assert.Equal(Supply.Pump(pump.Curve), pump.WithLift(M(0)).WithParts([]));
        Assert.Equal(DesignLimit.LeastPressure(KPa(40)), limit.WithMinPressure(KPa(40)));
        Refused("minimum", "must limit something", () => limit.WithMinPressure(null));
    }

    [Fact]
    public void A_network_of_unknown_kind_tells_its_design_pressure_and_is_solved_there()
    {
        Network sized = Papers.GardenPipe.SizeMicrotubes(Papers.Tube, Lh(1.2)).AtInletPressure(KPa(25)).Network;

        NetworkSolution solution = sized.SolveUnder(OperatingCondition.At(sized.DesignPressure!.Value));

        Near(25, solution.InletPressure.Kilopascals, 1e-12);
        Near(1.2, solution.MeanFlow.LitersPerHour, 1e-9);
        Assert.Null(Papers.GardenPipe.WithEmitters(Papers.Dripper).DesignPressure);
        Assert.Null(
            Papers
                .GardenPipe.SizeMicrotubes(Papers.Tube, Lh(1.2))
                .ForSteadiestFlowBetween(KPa(25), KPa(20), KPa(30))
                .Network.DesignPressure
        );
    }

    [Fact]
    public void Two_fittings_in_series_lose_the_sum_of_their_losses()
    {
        // At twice its rated flow, the valve loses four times its 5 kPa.
        Fitting both = Fitting.Rated(Lh(4000), KPa(40)).Then(Fitting.Rated(Lh(2000), KPa(5)));

        Near(4000, both.RatedFlow.LitersPerHour, 1e-12);
        Near(60, both.RatedLoss.Kilopascals, 1e-12);
    }
}
