using Microtube.Hydraulics.Maps;
using static Microtube.Hydraulics.Tests.Maps.MapFixtures;

namespace Microtube.Hydraulics.Tests.Maps;

public class CoordinateSystemTests
{
    private const string Square = "ncols 2 nrows 2 xllcorner 229700 yllcorner 7485700 cellsize 80 1 2 3 4";

    private const string Sirgas =
        """GEOGCS["SIRGAS 2000",DATUM["D_SIRGAS_2000",SPHEROID["GRS_1980",6378137.0,298.257222101]],"""
        + """PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]""";

    private const string Zone23 =
        $"""PROJCS["Zone 23",{Sirgas},PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],"""
        + """PARAMETER["False_Northing",10000000.0],PARAMETER["Central_Meridian",-45.0],"""
        + """PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]""";

    private const string SecondVersion = """
        PROJCRS["Zone 23",
            BASEGEOGCRS["WGS 84", ENSEMBLE["WGS 84 ensemble", ELLIPSOID["WGS 84",6378137,298.257223563]]],
            CONVERSION["UTM zone 23S", METHOD["Transverse Mercator"],
                PARAMETER["Longitude of natural origin",-50,ANGLEUNIT["grad",0.015707963267949]],
                PARAMETER["Scale factor at natural origin",0.9996,SCALEUNIT["unity",1]],
                PARAMETER["False easting",500,LENGTHUNIT["kilometre",1000]],
                PARAMETER["False northing",10000000,LENGTHUNIT["metre",1]]],
            CS[Cartesian,2], AXIS["(E)",east,LENGTHUNIT["metre",1]], AXIS["(N)",north,LENGTHUNIT["metre",1]]]
        """;

    // The coordinates are PROJ 9.1's. They are in metres, international feet (2222) and survey feet (2241).
    // Most are on GRS 80, which is 0.1 mm, or 1e-9°, from WGS 84.
    [Theory]
    [InlineData(2193, 166.47, -43.361, 1070811.550516, 5178344.234970)]
    [InlineData(2222, -111.61, 33.034, 257661.648709, 742938.929633)]
    [InlineData(2241, -113.14, 42.818, 395023.823744, 421064.146042)]
    [InlineData(3067, 19.18, 62.215, 94015.005824, 6922697.543426)]
    [InlineData(28354, 138.1, -36.457, 240113.323331, 5961451.502544)]
    [InlineData(32633, 12.1, 25.2, 207757.239015, 2790244.564094)]
    public void Transverse_Mercator_agrees_with_PROJ(int code, double longitude, double latitude, double x, double y)
    {
        Position position = CoordinateSystem.FromEpsg(code).ToPosition(x, y);

        Assert.Equal(longitude, position.Longitude.Value, 1e-9);
        Assert.Equal(latitude, position.Latitude.Value, 2e-9);
    }

    [Fact]
    public void A_zone_of_UTM_agrees_with_PROJ()
    {
        Position position = Utm23.ToPosition(200380.193534, 7574192.821899);

        Assert.Equal(-47.9, position.Longitude.Value, 1e-9);
        Assert.Equal(-21.911, position.Latitude.Value, 1e-9);
    }

    // Web Mercator, a conic, three on old datums, and two whose datums have a modern ellipsoid but lie apart.
    [Theory]
    [InlineData(3857)]
    [InlineData(2227)]
    [InlineData(27700)]
    [InlineData(26711)]
    [InlineData(4267)]
    [InlineData(3405)]
    [InlineData(2100)]
    public void Another_system_is_refused_with_how_to_convert(int code)
    {
        MapRefused($"EPSG:{code} is not supported", () => CoordinateSystem.FromEpsg(code));
        MapRefused("gdalwarp -t_srs EPSG:4326", () => CoordinateSystem.FromEpsg(code));
    }

    [Theory]
    [InlineData(Zone23, 1)]
    [InlineData(SecondVersion, 1)]
    [InlineData(Zone23 + """,VERTCS["NAVD_1988",VDATUM["NAVD"],UNIT["Foot",0.3048]]""", 0.3048)]
    [InlineData($"""COMPD_CS["Both",{Zone23},VERT_CS["Heights",UNIT["foot",0.3048]]]""", 0.3048)]
    [InlineData("Projection UTM\r\nZone 23\r\nDatum WGS84\r\nZunits NO\r\nUnits METERS\r\nYshift 10000000.0\r\n", 1)]
    [InlineData("Projection UTM\nZone -23\nSpheroid GRS80\nZunits FEET\nUnits METERS\nParameters\n", 0.3048)]
    public void Each_form_of_prj_is_read(string prj, double unit) =>
        Assert.Equal(2.5 * unit, ReadUnder(prj).ElevationAt(OnGrid(80, 80)).Meters, 1e-6);

    [Theory]
    [InlineData("Transverse_Mercator", "Lambert_Conformal_Conic", "its projection is Lambert_Conformal_Conic")]
    [InlineData("6378137.0", "6378160.0", "its datum, D_SIRGAS_2000")]
    [InlineData("D_SIRGAS_2000", "D_Vietnam_2000", "its datum, D_Vietnam_2000")]
    [InlineData("101]]", "101],TOWGS84[-57,1,-41]]", "its datum")]
    [InlineData("\"Greenwich\",0.0", "\"Paris\",2.337", "its datum")]
    [InlineData("0.0174532925199433", "0.0157079632679489", "not in degrees")]
    [InlineData("0.9996", "-1.0", "its scale")]
    [InlineData("1.0]]", "1.0],AXIS[\"Y\",WEST],AXIS[\"X\",SOUTH]]", "west or south")]
    [InlineData("1.0]]", "1.", "cut off")]
    public void A_prj_that_would_misplace_the_field_is_refused(string part, string instead, string cause) =>
        MapRefused(cause, () => ReadUnder(Zone23.Replace(part, instead)));

    private static Ground ReadUnder(string prj)
    {
        using var folder = new MapFolder();
        folder.Write("grid.prj", prj);
        return GroundFile.FromPath(folder.Write("grid.asc", Square)).Read(SavedField, OnGrid(80, 80));
    }
}
