using System.Buffers.Binary;
using Microtube.Hydraulics.Maps;
using static Microtube.Hydraulics.Tests.Maps.MapFixtures;

namespace Microtube.Hydraulics.Tests.Maps;

public class ShapefileTests
{
    /// <summary>UTM's scale 270 km from its meridian, by PROJ, makes an area on the grid this much too large.</summary>
    private const double ArealScale = 1.0010052;

    [Theory]
    [InlineData("loose.shp")]
    [InlineData("with-heights.shp.zip")]
    [InlineData("utm.geojson")]
    [InlineData("layers.kmz")]
    public void The_field_is_the_same_in_each_form_that_GDAL_saves(string name)
    {
        MapFile file = MapFile.Load(Saved(name));
        Outline field = file.ReadOutline("São João");

        Assert.Equal(["São João", "Pair #1", "Pair #2"], file.OutlineNames);
        Near(2300 / ArealScale, field.Area.SquareMeters, 1e-6);
        Near(200 / ArealScale, file.ReadOutline("Pair #2").Area.SquareMeters, 2e-6);
        Assert.Equal(OnGrid(10, 10).Latitude.Value, field.Corners[0].Latitude.Value, 1e-9);
        Assert.Equal(OnGrid(10, 10).Longitude.Value, field.Corners[0].Longitude.Value, 1e-9);
    }

    [Fact]
    public void A_hole_is_a_hole_whichever_way_it_runs_and_an_island_in_it_is_an_outline()
    {
        byte[] shp = Shapefile(type: 5, Square(20, 30), Square(0, 100), Square(10, 50));

        MapFile file = MapOf(shp).WithCoordinateSystem(CoordinateSystem.Local);

        Assert.Equal([100, 10_000 - 1600], file.OutlineNames.Select(name => file.ReadOutline(name).Area.SquareMeters));
    }

    [Fact]
    public void Each_part_of_a_line_is_a_line()
    {
        MapFile file = MapOf(Shapefile(type: 3, [(7, 45), (7.001, 45)], [(8, 46), (8, 46.001)]));

        Assert.Equal([Position.FromDegrees(46, 8), Position.FromDegrees(46.001, 8)], file.ReadLine("#2"));
    }

    [Fact]
    public void Without_a_prj_only_degrees_are_taken()
    {
        MapRefused("no .prj file", () => MapOf(Shapefile(type: 5, Square(229_700, 229_800))).ReadOutline());
        MapRefused("no .prj file", () => MapOf(Shapefile(type: 5, Square(0, 50))).ReadOutline());
    }

    [Fact]
    public void An_old_datum_is_refused_by_name() =>
        MapRefused("\"SAD_1969_UTM_Zone_23S\" is not supported", () =>
            MapFile.Load(Saved("refused-datum.shp.zip")).ReadOutline("Alface")
        );

    [Fact]
    public void A_deleted_record_is_passed_over_and_upper_case_names_are_found()
    {
        using var folder = new MapFolder();
        byte[] dbf = File.ReadAllBytes(Saved("loose.dbf"));
        dbf[dbf.AsSpan().IndexOf("Pair"u8) - 1] = (byte)'*';
        folder.Write("FIELD.DBF", dbf);

        MapFile file = MapFile.Load(folder.Write("FIELD.SHP", File.ReadAllBytes(Saved("loose.shp"))));

        Assert.Equal(["São João"], file.OutlineNames);
    }

    [Fact]
    public void A_broken_or_partial_shapefile_is_refused()
    {
        using var folder = new MapFolder();
        byte[] shp = File.ReadAllBytes(Saved("loose.shp"));
        folder.Write("cut.dbf", File.ReadAllBytes(Saved("loose.dbf"))[..^20]);
        folder.Write("other.dbf", File.ReadAllBytes(Saved("loose.dbf")));

        MapRefused("The .shp file is broken or cut off", () => MapOf(shp[..^8]));
        MapRefused("In cut.shp: The shapefile's .dbf file is broken", () => MapFile.Load(folder.Write("cut.shp", shp)));
        MapRefused("describes 2", () => MapFile.Load(folder.Write("other.shp", Shapefile(type: 5, Square(0, 1)))));
        MapRefused("Load its .shp file", () => MapFile.Load(Saved("loose.dbf")));
    }

    [Fact]
    public void Too_many_vertices_are_refused() =>
        MapRefused("2,000,000 vertices", () => MapOf(Shapefile(type: 3, new (double, double)[2_000_001])));

    private static (double, double)[] Square(double from, double to) =>
        [(from, from), (from, to), (to, to), (to, from), (from, from)];

    /// <summary>A .shp file of one shape, with its boxes left at zero.</summary>
    private static byte[] Shapefile(int type, params (double X, double Y)[][] parts)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(new byte[108]);
        writer.Write(type);
        writer.Write(new byte[32]);
        writer.Write(parts.Length);
        writer.Write(parts.Sum(part => part.Length));
        for (int index = 0; index < parts.Length; index++)
        {
            writer.Write(parts[..index].Sum(part => part.Length));
        }

        foreach ((double x, double y) in parts.SelectMany(part => part))
        {
            writer.Write(x);
            writer.Write(y);
        }

        byte[] bytes = stream.ToArray();
        BinaryPrimitives.WriteInt32BigEndian(bytes, 9994);
        BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(24), bytes.Length / 2);
        BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(104), (bytes.Length - 108) / 2);
        return bytes;
    }
}
