using Microtube.Hydraulics.Maps;
using static Microtube.Hydraulics.Tests.Maps.MapFixtures;

namespace Microtube.Hydraulics.Tests.Maps;

public class GeoJsonTests
{
    private const string Triangle =
        """{"type":"Polygon","coordinates":[[[7,45,9],[7.001,45,9],[7,45.001,9],[7,45,9]]]}""";

    [Fact]
    public void A_bare_geometry_has_no_name()
    {
        MapFile file = MapOf(Triangle);

        Assert.Equal(["#1"], file.OutlineNames);
        Assert.Null(file.ReadOutline().Name);
        Assert.Equal(Position.FromDegrees(45, 7.001), file.ReadOutline().Corners[1]);
    }

    [Fact]
    public void Features_are_named_by_their_properties_and_namesakes_are_numbered()
    {
        MapFile file = MapOf(
            $$"""
            {"type":"FeatureCollection","features":[
              {"type":"Feature","properties":{"crop":"kale","Name":"Plot"},"geometry":{{Triangle}} },
              {"type":"Feature","properties":{"stroke":"#555","area":2,"talhao":"Plot"},"geometry":{{Triangle}} },
              {"type":"Feature","id":7,"properties":null,"geometry":{{Triangle}} },
              {"type":"Feature","properties":{"name":"Nothing"},"geometry":null},
              {"type":"Feature","properties":{"name":"Kit"},"geometry":{"type":"GeometryCollection","geometries":[
                {"type":"MultiPoint","coordinates":[[1,2],[3,4]]},
                {"type":"LineString","coordinates":[[1,2],[3,4]]}]} },
            ]}
            """
        );

        Assert.Equal(["Plot #1", "Plot #2", "7"], file.OutlineNames);
        Assert.Equal("Plot #1", file.ReadOutline("kale").Name);
        Assert.Equal(Position.FromDegrees(4, 3), file.ReadPoint("Kit #2"));
        Assert.Equal(2, file.ReadLine().Count);
        MapRefused("\"Plot\" fits 2 outlines (\"Plot #1\", \"Plot #2\")", () => file.ReadOutline("Plot"));
    }

    [Theory]
    [InlineData("""{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG:6.6:31983"}}""")]
    [InlineData("""{"type":"name","properties":{"name":"EPSG:31983"}}""")]
    [InlineData("""{"type":"EPSG","properties":{"code":31983}}""")]
    public void The_older_member_crs_is_heeded(string crs) =>
        Assert.Equal(
            OnGrid(0, 0),
            MapOf($$"""{"crs":{{crs}},"type":"Point","coordinates":[229700,7485700]}""").ReadPoint()
        );

    [Fact]
    public void The_callers_system_stands_in_for_one_that_is_refused()
    {
        MapFile file = MapOf("""{"crs":"EPSG:3857","type":"Point","coordinates":[3,4]}""");

        MapRefused("EPSG:3857 is not supported", () => file.ReadPoint());
        Assert.Equal(Taped(3, 4), file.WithCoordinateSystem(CoordinateSystem.Local).ReadPoint());
    }

    [Theory]
    [InlineData("""{"type":"Polygon","coordinates":[[[7,45],[7.0""", "broken or cut off at line 1")]
    [InlineData("""{"type":"Polygon","coordinates":[[7,45],[7,46]]}""", "\"7\" where a position")]
    [InlineData("""{"type":"Polygon","coordinates":[[["7","45"]]]}""", "where a position")]
    [InlineData("""{"type":"Polygon","coordinates":[[[1e999,45]]]}""", "no place")]
    [InlineData("""{"type":"Polygon"}""", "nothing where a list of rings")]
    [InlineData("""{"type":"Topology"}""", "the type \"Topology\"")]
    [InlineData("""{"type":"\ud800"}""", "broken text")]
    public void What_is_not_GeoJSON_is_refused(string text, string cause) =>
        MapRefused(cause, () => MapOf(text).ReadOutline());
}
