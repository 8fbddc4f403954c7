using Microtube.Hydraulics.Maps;
using static Microtube.Hydraulics.Tests.Maps.MapFixtures;

namespace Microtube.Hydraulics.Tests.Maps;

public class PositionTests
{
    // The lengths of a degree on WGS 84 at 45° are 111,131.78 m of latitude and 78,846.84 m of longitude.
    [Fact]
    public void An_offset_is_in_metres_on_the_ellipsoid()
    {
        Position peg = Position.FromDegrees(45, 7);

        Assert.Equal(45 + (100 / 111_131.78), peg.Offset(M(0), M(100)).Latitude.Value, 1e-9);
        Assert.Equal(7 - (100 / 78_846.84), peg.Offset(M(-100), M(0)).Longitude.Value, 1e-9);
    }

    [Fact]
    public void A_position_tells_only_the_coordinates_of_its_kind()
    {
        Position taped = Taped(3, -4).Offset(M(1), M(1));

        Assert.Equal((4, -3), (taped.East.Value.Meters, taped.North.Value.Meters));
        Assert.Null(taped.Latitude);
        Assert.Null(Position.FromDegrees(1, 2).East);
        Assert.Equal("latitude -22.5, longitude 7.0", InCulture("pt-BR", Position.FromDegrees(-22.5, 7).ToString));
    }

    [Fact]
    public void Impossible_positions_are_refused()
    {
        Refused("latitude", "from -90 to 90", () => Position.FromDegrees(-117, 46));
        Refused("longitude", "NaN", () => Position.FromDegrees(0, double.NaN));
        Refused("north", "must be", () => Taped(0, 0).Offset(M(0), M(60_000)));
    }
}
