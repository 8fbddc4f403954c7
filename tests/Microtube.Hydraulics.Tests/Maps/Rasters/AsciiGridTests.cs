using System.Globalization;
using System.Text;
using Microtube.Hydraulics.Maps;
using static Microtube.Hydraulics.Tests.Maps.MapFixtures;

namespace Microtube.Hydraulics.Tests.Maps;

public sealed class AsciiGridTests : IDisposable
{
    private const string Header = "ncols 3\nnrows 2\nxllcorner -5\nyllcorner -5\ncellsize 10\nNODATA_value -1\n";
    private const string Values = "4 5.5 6\n1 2 3\n";

    private static readonly Outline Field = Outline.FromCorners(Taped(0, 0), Taped(20, 0), Taped(20, 10));

    private readonly MapFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(Header + Values)]
    [InlineData("\uFEFFNCOLS\t3\r\nNROWS 2\r\nXLLCENTER 0\r\nYLLCENTER 0\r\nCELLSIZE 10\r\n4 5.5\r\n6 1\r\n2 3")]
    [InlineData(
        "ncols 3\nnrows 2\nxllcorner -5,0\nyllcorner -5,0\ndx 10\ndy 10\nnodata_value nan\n4 5,5 nan 1e0 2 3\n"
    )]
    public void Each_spelling_is_read(string text) =>
        Assert.Equal((1 + 2 + 4 + 5.5) / 4, Read(text).ElevationAt(Taped(5, 5)).Meters, 1e-9);

    [Fact]
    public void Text_in_UTF_16_is_read() =>
        Assert.Equal(
            5.5,
            Read([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Header + Values)])
                .ElevationAt(Taped(10, 10))
                .Meters,
            1e-9
        );

    [Theory]
    [InlineData("14 15 -1 11 12 13")]
    [InlineData("14 15 -9999 11 12 13")]
    [InlineData("14 15 3.4e38 11 12 13")]
    [InlineData("14 15 0 11 12 13")]
    public void A_missing_value_is_a_gap_even_if_it_is_not_declared(string values) =>
        Assert.Equal(
            Taped(15, 5),
            Assert.Throws<MapDataException>(() => Read(Header + values).ElevationAt(Taped(15, 5))).Gap
        );

    [Fact]
    public void Zero_among_low_ground_is_a_height() =>
        Assert.Equal(0, Read(Header + "1 1 0 2 2 2").ElevationAt(Taped(20, 10)).Meters, 1e-9);

    [Fact]
    public void A_window_deep_in_a_large_grid_has_its_own_cells()
    {
        var random = new Random(25);
        var text = new StringBuilder("ncols 400 nrows 400 xllcenter -300 yllcenter -100 cellsize 1\n");
        for (int cell = 0; cell < 400 * 400; cell++)
        {
            (int row, int column) = Math.DivRem(cell, 400);
            text.Append(CultureInfo.InvariantCulture, $"{(column + (3 * (399 - row))) / 16.0}");
            text.Append(random.Next(9) == 0 ? '\n' : ' ', 1 + random.Next(3));
        }

        Assert.Equal((312.5 + (3 * 104.25)) / 16, Read(text.ToString()).ElevationAt(Taped(12.5, 4.25)).Meters, 1e-9);
    }

    [Theory]
    [InlineData(Header + "4 5 6\n1 2", "it has 5 values, and its 3 columns and 2 rows need 6")]
    [InlineData(Header + Values + "7", "it has 7 values")]
    [InlineData(Header + "4 5 6\n1 x 3", "row 2 and column 2 is \"x\"")]
    [InlineData("ncols 3\nnrows 2\nxllc", "it lacks cellsize")]
    [InlineData("ncols 90000\nnrows 90000\n", "too few")]
    [InlineData("ncols 3\nnrows 2.5\n", "whole number")]
    [InlineData(Header + "ncols 2\n", "twice")]
    public void A_broken_grid_is_refused(string text, string cause) => MapRefused(cause, () => Read(text));

    [Fact]
    public void A_grid_that_names_no_system_is_in_the_outlines_or_the_callers()
    {
        string path = _folder.Write("a.asc", "ncols 2 nrows 2 xllcenter 229700 yllcenter 7485700 cellsize 80 1 2 3 4");
        GroundFile file = GroundFile.FromPath(path);
        Outline inUtm = MapFile.Load(Saved("utm.geojson")).ReadOutline("Alface");

        Assert.Equal(2.5, file.Read(inUtm).ElevationAt(OnGrid(40, 40)).Meters, 1e-6);
        Assert.Equal(2.5, file.WithCoordinateSystem(Utm23).Read(SavedField).ElevationAt(OnGrid(40, 40)).Meters, 1e-6);
        MapRefused("CoordinateSystem.Utm(23, south: true)", () => file.Read(SavedField));
    }

    private Ground Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    private Ground Read(byte[] bytes) => GroundFile.FromPath(_folder.Write("grid.asc", bytes)).Read(Field);
}
