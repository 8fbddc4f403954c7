using System.Text.Json;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Laterals;

/// <summary>The pressure between outlets. Expected values are Bernoulli's, with Darcy's loss written out here.</summary>
public class PipePressureTests
{
    /// <summary>ρg of water at 20 °C, in kPa a metre.</summary>
    internal const double Weight = 998.232 * G / 1000;

    internal static readonly Lateral Row = PipeLayout.Of(Mm(13.6), 100, M(0.5)).WithEmitters(Papers.Dripper);
    internal static readonly Subunit Block = Subunit.Of(PipeLayout.Of(Mm(35), 10, M(1.5)), Row);

    private static readonly FrictionModel Frictionless = FrictionModel.Constant(0);

    [Fact]
    public void No_water_passes_a_hill_of_30_m_at_120_kPa()
    {
        FarmSolution solution = OverHill(30).SolveAtInletPressure(KPa(120));

        Near(120 - (30 * Weight) - Blasius(solution.InletFlow, 0.044, 150), KPaOf(solution.LeastPipePressure), 1e-5);
        Near(-180, KPaOf(solution.LeastPipePressure), 0, 1);
        AssertAt("the mainline", 150, solution.LeastPipePressure);
        Assert.StartsWith(
            "Water cannot pass the crest at 150.00 m along the mainline",
            Warned(solution, WarningKind.CrestNotPassed).Message
        );
        Assert.DoesNotContain("siphon", Warned(solution, WarningKind.BelowAtmosphericPressure).Message);
        Assert.False(solution.PipePressures.IsSound);
    }

    [Fact]
    public void The_parts_beyond_a_crest_say_that_their_flows_are_not_real()
    {
        FarmSolution solution = OverHill(30).SolveAtInletPressure(KPa(120));
        HydraulicResult[] parts = [solution.Branches[0].Solution, solution.LateralSolutions[4]];

        Assert.All(parts, part =>
            Assert.Equal(Warned(solution, WarningKind.CrestNotPassed).Message, Assert.Single(part.Warnings).Message)
        );
    }

    [Fact]
    public void A_dip_of_40_m_breaks_the_rating()
    {
        FarmSolution solution = OverHill(-40).SolveAtInletPressure(KPa(120));

        Near(505, KPaOf(solution.GreatestPipePressure), 0, 1);
        AssertAt("the mainline", 150, solution.GreatestPipePressure);
        Assert.Matches(
            @"the mainline reaches 505\.\d kPa at 150.00 m, over its rating of 400.0 kPa",
            Assert.Single(solution.Warnings).Message
        );
        Near(400 - KPaOf(solution.GreatestPipePressure), solution.PipePressures.RatingMargin / 1000, 1e-12);
        Near(400 - 120 - (40 * Weight), solution.PipePressures.RatingMarginAtRest / 1000, 1e-5);
    }

    [Fact]
    public void A_lead_in_over_a_bank_is_a_siphon()
    {
        Lateral line = PipeLayout
            .Of(Mm(13.6), 20, M(0.5))
            .WithLeadIn(M(60))
            .WithTerrain([(M(0), M(0)), (M(30), M(3)), (M(60), M(-1)), (M(70), M(-1))])
            .WithEmitters(Papers.Dripper);
        LateralSolution solution = line.SolveOn(Supply.Tank(M(1)));
        HydraulicWarning warning = Assert.Single(solution.Warnings);

        Near(-20, KPaOf(solution.LeastPipePressure), 0, 0.5);
        AssertAt("the lateral", 30, solution.LeastPipePressure);
        Assert.Equal(WarningKind.BelowAtmosphericPressure, warning.Kind);
        Assert.Matches("at 30.00 m along the lateral; .* siphon", warning.Message);
        Assert.True(solution.PipePressures.IsSound);
        Near(KPaOf(solution.LeastPipePressure), solution.PipePressures.CrestMargin / 1000, 1e-12);
    }

    /// <summary>Steam tables give 2.339 kPa at 20 °C and 19.946 kPa at 60 °C, against an atmosphere of 101.325.</summary>
    [Theory]
    [InlineData(20, -98.9, false)]
    [InlineData(20, -99.1, true)]
    [InlineData(60, -81.3, false)]
    [InlineData(60, -81.5, true)]
    public void A_siphon_ends_at_the_vapour_pressure(double celsius, double atCrest, bool isImpassable)
    {
        Lateral line = PipeLayout
            .Of(Mm(16), 1, M(100))
            .WithFriction(Frictionless)
            .WithTerrain(Hill(20, 100))
            .WithEmitters(Papers.Dripper)
            .WithFluid(WaterAt(celsius));
        LateralSolution solution = line.SolveAtInletPressure(line.Fluid.PressureOf(M(20)) + KPa(atCrest));

        Assert.Equal(isImpassable, Warns(solution, WarningKind.CrestNotPassed));
    }

    [Fact]
    public void Water_that_the_sun_has_warmed_boils_sooner()
    {
        Lateral line = PipeLayout.Of(Mm(16), 1, M(100)).WithTerrain(Hill(20, 100)).WithEmitters(Papers.Dripper);
        Pressure inlet = KPa((20 * Weight) - 92);

        Assert.False(Warns(line.SolveAtInletPressure(inlet), WarningKind.CrestNotPassed));
        Warned(line.WithHeating(Papers.Sun(55)).SolveAtInletPressure(inlet), WarningKind.CrestNotPassed);
    }

    [Fact]
    public void The_insertion_loss_is_not_spread_along_the_segment()
    {
        PipeLayout main = Hilly(5).WithInsertionLoss(MinorLoss.Constant(200)).WithPressureRating(KPa(900));
        FarmSolution solution = Farm.Of(main, [Branch.To(Block)]).SolveAtInletPressure(KPa(120));

        Near(120 - (5 * Weight) - Blasius(solution.InletFlow, 0.044, 150), KPaOf(solution.LeastPipePressure), 1e-5);
    }

    [Theory]
    [InlineData(15, 8)]
    [InlineData(35, 8)]
    [InlineData(15, -8)]
    [InlineData(35, -8)]
    public void Each_arm_of_a_manifold_has_its_ground(double at, double height)
    {
        PipeLayout manifold = PipeLayout
            .Of(Mm(35), 5, M(10))
            .WithFriction(Frictionless)
            .WithTerrain([(M(0), M(0)), (M(at - 4), M(0)), (M(at), M(height)), (M(at + 4), M(0)), (M(50), M(0))]);
        SubunitSolution solution = Subunit.Of(manifold, Row).WithFeedAt(M(25)).SolveAtInletPressure(KPa(100));
        PipePressure extreme = height > 0 ? solution.LeastPipePressure : solution.GreatestPipePressure;

        Near(100 - (height * Weight), KPaOf(extreme), 1e-5);
        AssertAt("the manifold", at, extreme);
        Near(height, extreme.Elevation.Meters, 1e-12);
    }

    [Fact]
    public void A_place_is_named_as_a_grower_would_find_it()
    {
        Lateral humped = Row.WithLayout(
            Row.Layout.WithLeadIn(M(20)).WithTerrain([(M(0), M(0)), (M(7), M(5)), (M(20), M(0)), (M(99), M(0))])
        );
        Subunit block = Subunit.Of(PipeLayout.Of(Mm(35), 3, M(1.5)), [Row, humped, Row]);
        Farm Beyond(Network network) =>
            Farm.Of(PipeLayout.Of(Mm(90), 2, M(5)), [Branch.To(Row), Branch.To(network).WithName("east")]);
        PipePressure Least(Network network) => Beyond(network).SolveAtInletPressure(KPa(200)).LeastPipePressure;

        AssertAt("lateral 2 of east", 7, Least(block));
        AssertAt("east", 7, Least(humped));
        AssertAt("the main of east", 150, Least(OverHill(10)));
        AssertAt("the manifold of east", 150, Least(Subunit.Of(Hilly(10), Row)));
        AssertAt("the manifold of branch 2.1", 150, Least(Farm.Of(Hilly(0), [Branch.To(Subunit.Of(Hilly(10), Row))])));
    }

    [Fact]
    public void Both_sides_of_a_step_count()
    {
        LateralSolution solution = PipeLayout
            .Of(Mm(16), 2, M(10))
            .WithFriction(Frictionless)
            .WithTerrain([(M(0), M(0)), (M(10), M(3)), (M(10), M(1)), (M(20), M(0))])
            .WithEmitters(Papers.Dripper)
            .SolveAtInletPressure(KPa(100));

        Near(100 - (3 * Weight), KPaOf(solution.LeastPipePressure), 1e-5);
    }

    [Fact]
    public void Ground_before_the_inlet_and_beyond_the_end_does_not_count()
    {
        LateralSolution solution = Row.WithLayout(
                Row.Layout.WithTerrain([(M(-90), M(50)), (M(0), M(0)), (M(50), M(0)), (M(150), M(50))])
            )
            .SolveAtInletPressure(KPa(100));

        Assert.Empty(solution.Warnings);
        Assert.Equal(solution.LeastPressure.Pressure, solution.LeastPipePressure.Pressure);
    }

    [Fact]
    public void A_hill_that_no_water_has_to_cross_is_no_crest()
    {
        PipeLayout main = PipeLayout
            .Of(Mm(44), [M(10), M(300)])
            .WithTerrain([(M(0), M(0)), (M(10), M(0)), (M(150), M(30)), (M(300), M(0))]);
        FarmSolution solution = Farm.Of(main, [Branch.To(Block), Branch.To(Block).WithClosed()])
            .SolveAtInletPressure(KPa(120));

        Assert.False(Warns(solution, WarningKind.CrestNotPassed));
        Near(solution.LeastPressure.Pressure.Pascals, solution.PipePressures.CrestMargin, 1e-12);
    }

    [Fact]
    public void Empty_pipes_have_no_pressure_at_any_height()
    {
        Farm hilly = Farm.Of(Hilly(30), [Branch.To(Subunit.Of(Hilly(-50).WithOutletRise(M(1)), Row))]);
        FarmSolution solution = hilly.SolveOn(Supply.Tank(M(0)));

        Assert.Equal(
            [WarningKind.DryOutlets, WarningKind.SupplyTooWeak],
            solution.Warnings.Select(warning => warning.Kind)
        );
        Assert.Equal(0, KPaOf(solution.LeastPipePressure));
        Assert.Equal(0, KPaOf(solution.GreatestPipePressure));
        Assert.Equal(0, KPaOf(solution.GreatestPressureAtRest));
    }

    [Fact]
    public void Json_has_each_extreme_with_its_place()
    {
        JsonElement json = JsonSerializer.SerializeToElement(OverHill(-40).SolveAtInletPressure(KPa(120)));

        Near(505, json.GetProperty("greatestPipePressure").GetProperty("pressureKPa").GetDouble(), 0, 1);
        Assert.Equal(150, json.GetProperty("greatestPressureAtRest").GetProperty("distanceM").GetDouble());
        Assert.Equal(
            "lateral 10 of branch 1",
            json.GetProperty("leastPipePressure").GetProperty("pipeName").GetString()
        );
    }

    internal static double KPaOf(PipePressure place) => place.Pressure.Kilopascals;

    internal static void AssertAt(string pipe, double meters, PipePressure place)
    {
        Assert.Equal(pipe, place.PipeName);
        Near(meters, place.Distance.Meters, 1e-12);
    }

    internal static Farm OverHill(double height) => Farm.Of(Hilly(height), [Branch.To(Block)]);

    internal static PipeLayout Hilly(double height) =>
        PipeLayout.Of(Mm(44), 1, M(300)).WithPressureRating(KPa(400)).WithTerrain(Hill(height, 300));

    private static (Length, Length)[] Hill(double height, double length) =>
        [(M(0), M(0)), (M(length / 2), M(height)), (M(length), M(0))];

    /// <summary>The loss in kPa of turbulent water at 20 °C.</summary>
    private static double Blasius(VolumeFlow flow, double bore, double length)
    {
        double velocity = flow.CubicMetersPerSecond / (Math.PI / 4 * bore * bore);
        double factor = 0.3164 / Math.Pow(998.232 * velocity * bore / 1.00542e-3, 0.25);
        return factor * length / bore * 998.232 * velocity * velocity / 2000;
    }
}
