using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Maps;
using Microtube.Hydraulics.Results;
using UnitsNet.Units;
using static Microtube.Hydraulics.Tests.Maps.MapFixtures;

namespace Microtube.Hydraulics.Tests.Maps;

public class SheetGroundTests
{
    private const double Foot = 0.3048;

    private static readonly (double East, double North)[] Corners = [(10, 10), (70, 10), (70, 50), (10, 50)];
    private static readonly Outline TapedField = Outline.FromCorners(Corners.Select(at => Taped(at.East, at.North)));
    private static readonly Outline InUtm = MapFile.Load(Saved("utm.geojson")).ReadOutline("Alface");

    [Theory]
    [InlineData("Latitude,Longitude,Elevation (m)", 1)]
    [InlineData("lat,lon,ele", 1)]
    [InlineData("Latitude,Longitude,Altitude (ft)", Foot)]
    [InlineData("Y,X,Z", 1)]
    public void Four_corners_in_degrees_are_enough(string header, double unit)
    {
        CsvFile sheet = SheetOf(header, (east, north) => InDegrees(east, north, Plane(east, north) / unit));

        AssertPlane(GroundFile.FromSheet(sheet).Read(SavedField), OnGrid);
        AssertPlane(GroundFile.FromSheet(sheet).Read(InUtm), OnGrid);
    }

    [Theory]
    [InlineData("Easting,Northing,Elevation", 1)]
    [InlineData("X,Y,Z", 1)]
    [InlineData("E,N,Cota", 1)]
    [InlineData("UTM_E,UTM_N,Elev_m", 1)]
    [InlineData("Easting (ft),Northing,Elevation (m)", Foot)]
    public void Eastings_and_northings_are_in_the_outlines_system_or_the_callers(string header, double unit)
    {
        GroundFile file = GroundFile.FromSheet(
            SheetOf(header, (east, north) => [(229_700 + east) / unit, (7_485_700 + north) / unit, Plane(east, north)])
        );

        AssertPlane(file.Read(InUtm), OnGrid);
        AssertPlane(file.WithCoordinateSystem(Utm23).Read(SavedField), OnGrid);
        MapRefused("CoordinateSystem.Utm(23, south: true)", () => file.Read(SavedField));
    }

    [Fact]
    public void Feet_are_the_survey_feet_of_a_system_that_has_them()
    {
        var idaho = CoordinateSystem.FromEpsg(2241);
        Position At(double east, double north) => idaho.ToPosition(700_000 + east, 900_000 + north);
        CsvFile sheet = SheetOf("Easting (ft),Northing (ft),Elevation (m)", (east, north) =>
            [700_000 + east, 900_000 + north, Plane(east, north)]
        );
        var field = Outline.FromCorners(Corners.Select(at => At(at.East, at.North)));

        AssertPlane(GroundFile.FromSheet(sheet).WithCoordinateSystem(idaho).Read(field), At);
    }

    [Theory]
    [InlineData("East (m),North (m),Level (m)")]
    [InlineData("x,y,height")]
    public void Metres_from_a_peg_go_with_a_taped_outline_or_a_peg_on_the_map(string header)
    {
        GroundFile file = GroundFile.FromSheet(SheetOf(header, (east, north) => [east, north, Plane(east, north)]));
        Position peg = OnGrid(0, 0);

        AssertPlane(file.Read(TapedField), Taped);
        AssertPlane(file.WithCoordinateSystem(CoordinateSystem.FromPeg(peg)).Read(SavedField), (east, north) =>
            peg.Offset(M(east), M(north))
        );
        MapRefused("CoordinateSystem.FromPeg", () => file.Read(SavedField));
    }

    [Fact]
    public void Swapped_columns_are_swapped_back_with_a_warning()
    {
        CsvFile sheet = SheetOf("Longitude,Latitude,Elevation", (east, north) =>
            InDegrees(east, north, Plane(east, north))
        );

        Ground ground = GroundFile.FromSheet(sheet).Read(SavedField);

        Assert.Equal(Plane(33, 21), ground.ElevationAt(OnGrid(33, 21)).Meters, 1e-4);
        Assert.Equal(WarningKind.DoubtfulMap, Assert.Single(ground.Warnings).Kind);
        Assert.Contains("latitude and longitude swapped", ground.Warnings[0].Message);
    }

    [Theory]
    [InlineData("Z", 6000, 0.01, "higher than any farm")]
    [InlineData("Z (m)", 6000, 0.01, "higher than any farm")]
    [InlineData("Z", 100, 0.4, "steeper than 40 %")]
    public void Heights_that_seem_to_be_in_feet_are_doubted(string heading, double level, double slope, string sign)
    {
        GroundFile file = GroundFile.FromSheet(
            SheetOf($"X,Y,{heading}", (east, north) => [east, north, level + (slope * east)])
        );

        Assert.Contains(sign, Assert.Single(file.Read(TapedField).Warnings).Message);
        Assert.Empty(file.WithElevationUnit(LengthUnit.Foot).Read(TapedField).Warnings);
    }

    [Fact]
    public void A_steep_field_in_named_metres_is_not_doubted() =>
        Assert.Empty(
            GroundFile
                .FromSheet(SheetOf("X,Y,Z (m)", (east, north) => [east, north, 0.4 * east]))
                .Read(TapedField)
                .Warnings
        );

    [Fact]
    public void A_point_with_no_fix_is_left_out_with_a_warning()
    {
        CsvFile sheet = SheetOf("Lat,Lon,Z", (east, north) => InDegrees(east, north, Plane(east, north)), "0,0,0");

        Ground ground = GroundFile.FromSheet(sheet).Read(SavedField);

        Assert.Contains("1 point far from the field", Assert.Single(ground.Warnings).Message);
        MapRefused("outside the surveyed points", () => ground.ElevationAt(OnGrid(72, 52)));
    }

    [Theory]
    [InlineData("X,Y,Z\n10,10,1\n70,10,-999\n70,50,1", "-999")]
    [InlineData("X,Y,Z\n10,10,1\n40,30,1\n70,50,1", "do not lie in a line")]
    [InlineData("X,Y,Z\n910,10,1\n970,10,1\n970,50,1", "not covered by the surveyed points")]
    [InlineData("Easting,Northing\n10,10\n70,10\n70,50", "Elevation")]
    [InlineData("Lat,Lon,Z\n1,1,1\n1,2,1\n2,2,1", "measured from a peg")]
    public void A_sheet_that_gives_no_ground_is_refused(string text, string cause) =>
        MapRefused(cause, () => GroundFile.FromSheet(CsvFile.FromText(text)).Read(TapedField));

    private static double Plane(double east, double north) => 100 + (0.02 * east) - (0.01 * north);

    private static double[] InDegrees(double east, double north, double elevation) =>
        [OnGrid(east, north).Latitude.Value, OnGrid(east, north).Longitude.Value, elevation];

    private static CsvFile SheetOf(string header, Func<double, double, double[]> row, string more = "")
    {
        IEnumerable<string> rows = Corners.Select(at =>
            string.Join(',', row(at.East, at.North).Select(cell => FormattableString.Invariant($"{cell}")))
        );
        return CsvFile.FromText(string.Join('\n', [header, .. rows, more]));
    }

    private static void AssertPlane(Ground ground, Func<double, double, Position> place)
    {
        Assert.Empty(ground.Warnings);
        Assert.All(Corners.Append((East: 33, North: 21)), at =>
            Assert.Equal(Plane(at.East, at.North), ground.ElevationAt(place(at.East, at.North)).Meters, 1e-4)
        );
    }
}
