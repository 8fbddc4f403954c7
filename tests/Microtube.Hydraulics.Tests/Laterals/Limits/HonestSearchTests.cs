using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Laterals;

/// <summary>A search is right, or says that it may not be.</summary>
public class HonestSearchTests
{
    private static readonly PipeLayout Pipe = PipeLayout
        .Of(Mm(16), 10, M(0.5))
        .WithInsertionLoss(MinorLoss.Constant(0.3));

    /// <summary>The counts are those of solving every length.</summary>
    [Theory]
    [InlineData(false, 424)]
    [InlineData(true, 472)]
    public void In_the_sun_the_longest_lateral_is_where_friction_cancels_the_warming(bool isOnEmission, int outlets)
    {
        Lateral line = Pipe.WithEmitters(new Tubing(Mm(0.7), MicrotubeModel.EnergyBalance(8)).Cut(M(1)))
            .WithHeating(Heating.FromSun(Irradiance.FromWattsPerSquareMeter(700), Celsius(30)));
        UniformityLimit limit = isOnEmission
            ? UniformityLimit.EmissionUniformity(Percent(90), Percent(3))
            : UniformityLimit.FlowVariation(Percent(15));

        LateralSolution longest = line.FindLongest(limit, KPa(30));

        Assert.Equal(outlets, longest.Lateral.OutletCount);
        Assert.False(Warns(longest, WarningKind.SearchCutShort));
    }

    [Fact]
    public void A_search_that_gives_up_on_dry_lines_says_how_far_it_went()
    {
        Lateral uphill = Pipe.WithSlope(Percent(10)).WithEmitters(Papers.Dripper);

        DesignException refusal = Assert.Throws<DesignException>(() =>
            uphill.FindLongest(DesignLimit.GreatestPressure(KPa(20)), KPa(30))
        );

        // 30 kPa lifts water 3.06 m, which is to outlet 61.
        Assert.Contains("up to 64 outlets", refusal.Message);
    }

    [Fact]
    public void Every_place_is_tried_so_a_dip_of_one_place_is_found()
    {
        static Evenness Judge(int place) => new(0, place == 1234 ? 0 : 0.5 + (place * 1e-4), 0);

        (int best, HydraulicWarning[] doubts) = PlaceSearch.FindBest(3000, emitters: 3000, Judge);

        Assert.Equal(1234, best);
        Assert.Empty(doubts);
    }

    [Fact]
    public void A_row_with_too_many_places_to_try_says_so()
    {
        Lateral row = PipeLayout.Of(Mm(40), 3200, M(0.1)).WithEmitters(Papers.Dripper);

        ManifoldPosition best = row.FindManifoldPosition(KPa(100));

        Near(160.05, best.Distance.Meters, 1e-9);
        Assert.Contains("did not try all 3,201 places", Warned(best, WarningKind.SearchCutShort).Message);
    }

    [Fact]
    public void A_plan_whose_count_was_bisected_says_so()
    {
        LateralDesign design = PipeLayout
            .Of(Mm(200), 6300, M(0.1))
            .WithSlope(Percent(-1))
            .SizeMicrotubes(Papers.Tube, Lh(1))
            .AtInletPressure(KPa(30));

        Assert.False(Warns(design.CutToFewestLengths(Percent(30)), WarningKind.SearchCutShort));
        Assert.Contains("from 33", Warned(design.CutToFewestLengths(Percent(2)), WarningKind.SearchCutShort).Message);
    }

    [Fact]
    public void A_manifold_is_not_placed_where_a_step_is_higher_than_its_pipe_is_long()
    {
        Lateral row = PipeLayout
            .Of(Mm(13.6), 4, M(1))
            .WithTerrain([(M(0), M(0)), (M(2.2), M(0)), (M(2.2), M(0.8)), (M(4), M(0.8))])
            .WithEmitters(Papers.Dripper);

        Assert.NotEqual(2.5, row.FindManifoldPosition(KPa(100)).Distance.Meters);
    }

    [Fact]
    public void The_steadiest_lengths_are_not_called_proven() =>
        Assert.Contains(
            "not proven",
            Pipe.SizeMicrotubes(Papers.Tube, Lh(1)).ForSteadiestFlowBetween(KPa(30), KPa(20), KPa(40)).ToString()
        );
}
