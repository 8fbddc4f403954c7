using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Laterals;

public class RouteTests
{
    private static readonly PipeRoute Bent = PipeRoute.Through(new(M(1), M(2)), new(M(9), M(2)), new(M(9), M(30)));

    /// <summary>It climbs 3 m in its first 5 m, which are thus 4 m in plan, and is then level.</summary>
    private static readonly (Length, Length)[] Bank = [(M(0), M(100)), (M(5), M(103)), (M(20), M(103))];

    private static readonly PipeLayout Pipe = PipeLayout.Of(Mm(13.6), 40, M(0.5)).WithRoute(Bent, Bank);

    [Theory]
    [InlineData(0, 1, 2)]
    [InlineData(2.5, 3, 2)]
    [InlineData(5, 5, 2)]
    [InlineData(9, 9, 2)]
    [InlineData(20, 9, 13)]
    [InlineData(21, 9, 14)]
    public void A_distance_along_the_pipe_is_shorter_in_plan_where_it_climbs(double along, double east, double north)
    {
        RoutePoint place = Pipe.RoutePointAt(M(along)).Value;

        Near(east, place.East.Meters, 1e-12);
        Near(north, place.North.Meters, 1e-12);
    }

    [Fact]
    public void The_terrain_under_a_route_is_read_back() => Assert.Equal(Bank, Pipe.Terrain);

    [Fact]
    public void A_route_changes_no_flow()
    {
        static double[] Flows(PipeLayout pipe) =>
            pipe.WithEmitters(Papers.Dripper).SolveAtInletPressure(KPa(90)).FlowsInCubicMetersPerSecond.ToArray();

        Assert.Equal(Flows(Pipe.WithTerrain(Bank)), Flows(Pipe));
    }

    [Fact]
    public void A_route_stays_through_sizing_cutting_and_changes_of_pipe()
    {
        SubunitCutPlan plan = Subunit
            .Of(Pipe.WithOutletCount(3).WithInnerDiameter(Mm(32)), Pipe.WithSpacing(M(0.4)))
            .WithFeedAt(M(1))
            .SizeMicrotubes(Papers.Tube, Lh(1))
            .WithFluid(WaterAt(25))
            .AtShortestTube(M(0.5))
            .CutToLengths(3);

        Assert.Equal(Bent, plan.Subunit.Manifold.Route);
        Assert.All(plan.Subunit.AllLaterals, lateral => Assert.Equal(Bent, lateral.Layout.Route));
    }

    [Fact]
    public void Other_ground_takes_the_route_away()
    {
        Assert.Null(Pipe.WithSlope(Percent(1)).Route);
        Assert.Null(Pipe.WithTerrain(Bank).RoutePointAt(M(1)));
    }

    [Fact]
    public void Pipes_that_differ_only_in_their_route_are_not_equal()
    {
        Assert.Equal(Pipe, Pipe.WithRoute(PipeRoute.Through(Bent.Corners), Bank));
        Assert.NotEqual(Pipe, Pipe.WithTerrain(Bank));
        Assert.NotEqual(Pipe, Pipe.WithRoute(Bent.WithOrigin(1, 2), Bank));
    }

    [Fact]
    public void An_impossible_route_is_refused()
    {
        HydraulicWarning dry = HydraulicWarning.Of(WarningKind.DryOutlets, _ => "It is dry.", _ => "Add water.");

        Refused("corners", "at least two", () => PipeRoute.Through(Bent.Corners[0]));
        Refused("corners", "each apart", () => PipeRoute.Through(Bent.Corners[0], Bent.Corners[0]));
        Refused("route", "8 m long in plan", () => Pipe.WithRoute(PipeRoute.Through(Bent.Corners.Take(2)), Bank));
        Refused("latitude", "90", () => Bent.WithOrigin(120, 45));
        Refused("warnings", "DryOutlets", () => Bent.WithWarnings([dry]));
    }
}
