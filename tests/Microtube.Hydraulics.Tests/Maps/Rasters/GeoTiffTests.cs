using Microtube.Hydraulics.Maps;
using UnitsNet.Units;
using static Microtube.Hydraulics.Tests.Maps.MapFixtures;

namespace Microtube.Hydraulics.Tests.Maps;

public class GeoTiffTests
{
    // A file that was warped has cells of its own, each resampled from the first.
    [Theory]
    [InlineData("plain-strips.tif", 1e-4)]
    [InlineData("lzw-one-strip.tif", 1e-6)]
    [InlineData("packbits-tiles.tif", 1e-4)]
    [InlineData("zstd-doubles.tif", 1e-6)]
    [InlineData("big-endian-bigtiff.tif", 1e-4)]
    [InlineData("int16-scaled.tif", 6e-4)]
    [InlineData("uint16-scaled.tif", 6e-4)]
    [InlineData("int32-third-axis.tif", 6e-4)]
    [InlineData("by-point.tif", 1e-4)]
    [InlineData("esri-keys.tif", 1e-4)]
    [InlineData("heights-in-feet.tif", 1e-4)]
    [InlineData("sidecars.tif", 6e-4)]
    [InlineData("masked.tif", 1e-4)]
    [InlineData("cloud-optimized.tif", 1e-4)]
    [InlineData("alpha.tif", 1e-4)]
    [InlineData("degrees.tif", 3e-3)]
    [InlineData("next-zone.tif", 3e-3)]
    [InlineData("survey-feet.tif", 3e-3)]
    [InlineData("survey-feet-grid.asc", 3e-3)]
    public void The_ground_is_the_same_in_each_form_that_GDAL_saves(string name, double tolerance)
    {
        Ground ground = Read(name);

        for (double east = 10; east <= 70; east += 1.7)
        {
            for (double north = 10; north <= 50; north += 1.3)
            {
                Assert.Equal(SavedElevation(east, north), ground.ElevationAt(OnGrid(east, north)).Meters, tolerance);
            }
        }

        Near(2, ground.CellSize.Value.Meters, 0.05);
        Assert.Equal(name.StartsWith("survey-feet", StringComparison.Ordinal), ground.Warnings.Count > 0);
        MapRefused("missing value", () => ground.ElevationAt(OnGrid(71, 61)));
    }

    [Fact]
    public void The_ground_ends_at_the_centres_of_the_outermost_cells_and_beside_a_missing_one()
    {
        Ground ground = Read("lzw-one-strip.tif");

        Assert.Equal(SavedElevation(79, 1), ground.ElevationAt(OnGrid(79, 1)).Meters, 1e-6);
        Assert.Equal(SavedElevation(69, 60), ground.ElevationAt(OnGrid(69, 60)).Meters, 1e-6);
        MapRefused("outermost cells", () => ground.ElevationAt(OnGrid(79.1, 1)));
        MapRefused("missing value", () => ground.ElevationAt(OnGrid(69.1, 60)));
    }

    [Theory]
    [InlineData("plain-strips.tif")]
    [InlineData("big-endian-bigtiff.tif")]
    [InlineData("lzw-one-strip.tif")]
    public void Only_the_window_of_the_field_and_of_places_beyond_is_read(string name)
    {
        var corner = Outline.FromCorners(OnGrid(70, 2), OnGrid(78, 2), OnGrid(78, 9));
        GroundFile file = GroundFile.FromPath(Saved(name));

        Assert.Equal(SavedElevation(75, 4), file.Read(corner).ElevationAt(OnGrid(75, 4)).Meters, 1e-4);
        MapRefused("Give this place to Read", () => file.Read(corner).ElevationAt(OnGrid(5, 65)));
        Assert.Equal(SavedElevation(5, 65), file.Read(corner, OnGrid(5, 65)).ElevationAt(OnGrid(5, 65)).Meters, 1e-4);
    }

    [Fact]
    public void A_unit_that_the_caller_gives_is_taken_and_not_doubted()
    {
        Ground ground = GroundFile
            .FromPath(Saved("survey-feet.tif"))
            .WithElevationUnit(LengthUnit.Foot)
            .Read(SavedField);

        Assert.Equal(SavedElevation(30, 30), ground.ElevationAt(OnGrid(30, 30)).Feet, 3e-3);
        Assert.Empty(ground.Warnings);
    }

    [Theory]
    [InlineData("refused-web.tif", "\"WGS 84 / Pseudo-Mercator\" (EPSG:3857) is not supported")]
    [InlineData("refused-datum.tif", "\"SAD69 / UTM zone 23S\" (EPSG:29193) is not supported")]
    [InlineData("refused-conic.tif", "its projection is Lambert conformal conic")]
    [InlineData("refused-ellipsoid.tif", "its datum")]
    [InlineData("refused-lerc.tif", "LERC compression")]
    [InlineData("refused-picture.tif", "a picture")]
    [InlineData("refused-order.tif", "big-endian")]
    public void What_cannot_be_read_is_refused_by_name(string name, string cause) =>
        MapRefused(cause, () => Read(name));

    [Fact]
    public void A_file_that_is_cut_off_changed_or_parted_from_its_world_file_is_refused()
    {
        using var folder = new MapFolder();
        Ground ReadBytes(byte[] bytes) => GroundFile.FromPath(folder.Write("a.tif", bytes)).Read(SavedField);
        byte[] changed = File.ReadAllBytes(Saved("by-point.tif"));
        changed[^1] ^= 1;

        MapRefused("In a.tif: The TIFF is broken or cut off", () =>
            ReadBytes(File.ReadAllBytes(Saved("plain-strips.tif"))[..^1])
        );
        MapRefused("cannot be unpacked", () => ReadBytes(changed));
        MapRefused("where its cells lie", () => ReadBytes(File.ReadAllBytes(Saved("sidecars.tif"))));
    }

    [Fact]
    public void A_field_that_lies_elsewhere_is_told_why()
    {
        GroundFile file = GroundFile.FromPath(Saved("degrees.tif"));
        Ground ReadFor(Func<Position, Position> move) =>
            file.Read(Outline.FromCorners(SavedField.Corners.Select(move)));

        MapRefused("km away", () => ReadFor(corner => corner.Offset(M(3000), M(0))));
        MapRefused("swapped", () =>
            ReadFor(corner => Position.FromDegrees(corner.Longitude.Value, corner.Latitude.Value))
        );
        MapRefused("measured from a peg", () => file.Read(Outline.FromCorners(Taped(0, 0), Taped(9, 0), Taped(0, 9))));
    }

    private static Ground Read(string name) => GroundFile.FromPath(Saved(name)).Read(SavedField);
}
