using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Laterals;

public class TerrainTests
{
    private static readonly PipeLayout Pipe = PipeLayout.Of(Mm(16), 20, M(0.5));

    [Fact]
    public void The_steps_of_a_raster_are_taken()
    {
        Lateral lateral = Pipe.WithTerrain(Sheet("terrain-pixel-steps.csv").ReadTerrain()).WithEmitters(Papers.Dripper);

        Assert.All(lateral.SolveAtInletPressure(KPa(100)).Outlets, outlet =>
            Near(outlet.Distance.Meters < 5 ? 0 : 0.03, outlet.Elevation.Meters, 0, 1e-9)
        );
    }

    [Fact]
    public void Two_points_at_one_distance_are_a_step_and_a_block_may_be_fed_beside_it()
    {
        PipeLayout stepped = Pipe.WithTerrain([(M(0), M(7)), (M(5), M(7)), (M(5), M(7.2)), (M(10), M(7.2))]);
        SubunitSolution solution = Subunit
            .Of(stepped, Pipe.WithEmitters(Papers.Dripper))
            .WithFeedAt(M(4.99))
            .SolveAtInletPressure(KPa(100));

        Near(0, solution.TakeOffs[8].Elevation.Meters, 0, 1e-9);
        Near(0.2, solution.TakeOffs[9].Elevation.Meters, 1e-9);
    }

    [Fact]
    public void Only_a_rise_longer_than_the_pipe_between_two_outlets_is_refused()
    {
        Refused("profile", "before outlet 11", () =>
            Pipe.WithTerrain([(M(0), M(0)), (M(5.1), M(0)), (M(5.2), M(0.6)), (M(10), M(0.6))])
        );
        Refused("profile", "distances must increase", () =>
            Pipe.WithTerrain([(M(0), M(0)), (M(11), M(0)), (M(10), M(0))])
        );
    }
}
