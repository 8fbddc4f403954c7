using Microtube.Hydraulics.Maps;
using static Microtube.Hydraulics.Tests.Maps.MapFixtures;

namespace Microtube.Hydraulics.Tests.Maps;

public class OutlineTests
{
    private static readonly Outline Rectangle = Outline.FromCorners(Box(0, 0, 100, 50));

    [Fact]
    public void The_area_leaves_out_the_holes()
    {
        Outline holed = Rectangle.WithHole(Box(10, 10, 20, 30)).WithHole(Box(50, 10, 55, 12).Reverse());

        Assert.Equal(5000 - 200 - 10, holed.Area.SquareMeters, 1e-9);
        Assert.Equal("Outline: 0.479 ha, 4 corners, 2 holes", holed.ToString());
    }

    [Theory]
    [InlineData(-22.7, -47.6)]
    [InlineData(65, 25)]
    [InlineData(-16.8, 179.9996)]
    public void A_taped_field_has_its_area_wherever_its_peg_is(double latitude, double longitude)
    {
        Position peg = Position.FromDegrees(latitude, longitude);

        var outline = Outline.FromCorners(
            Rectangle.Corners.Select(corner => peg.Offset(corner.East.Value, corner.North.Value))
        );

        Near(5000, outline.Area.SquareMeters, 1e-8);
    }

    [Fact]
    public void A_peg_may_be_the_far_origin_of_a_grid() =>
        Assert.Equal(5000, Outline.FromCorners(Box(559_700, 4_380_200, 559_800, 4_380_250)).Area.SquareMeters, 1e-6);

    [Fact]
    public void Repeated_corners_are_dropped() =>
        Assert.Equal(
            3,
            Outline.FromCorners(Taped(0, 0), Taped(9, 0), Taped(9, 0), Taped(0, 9), Taped(0, 0)).Corners.Count
        );

    [Fact]
    public void An_edge_that_crosses_itself_is_refused_with_the_place() =>
        Refused("corners", "crosses itself at 50 m east and 25 m north of the peg", () =>
            Outline.FromCorners(Taped(0, 0), Taped(100, 50), Taped(100, 0), Taped(0, 50))
        );

    [Fact]
    public void Corners_that_make_no_field_are_refused()
    {
        Refused("corners", "at least 3 different", () => Outline.FromCorners(Taped(0, 0), Taped(9, 0), Taped(0, 0)));
        Refused("corners", "lie in a line", () => Outline.FromCorners(OnGrid(0, 0), OnGrid(9, 9), OnGrid(30, 30)));
        Refused("corners", "cannot be mixed", () => Outline.FromCorners(Taped(0, 0), Taped(9, 0), OnGrid(0, 0)));
        Refused("corners", "the limit is 50 km", () => Outline.FromCorners(OnGrid(0, 0), OnGrid(9, 0), OnGrid(0, 2e5)));
        Refused("corners", "the limit", () => Outline.FromCorners(Enumerable.Repeat(Taped(0, 0), int.MaxValue)));
    }

    [Fact]
    public void A_hole_must_lie_inside_and_apart()
    {
        Refused("corners", "outside the outline", () => Rectangle.WithHole(Box(200, 0, 210, 10)));
        Refused("corners", "A hole crosses", () => Rectangle.WithHole(Box(90, 10, 110, 20)));
        Refused("corners", "inside another", () => Rectangle.WithHole(Box(5, 5, 40, 40)).WithHole(Box(9, 9, 12, 12)));
    }

    private static Position[] Box(double west, double south, double east, double north) =>
        [Taped(west, south), Taped(east, south), Taped(east, north), Taped(west, north)];
}
