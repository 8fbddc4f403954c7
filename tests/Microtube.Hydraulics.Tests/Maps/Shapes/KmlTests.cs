using System.IO.Compression;
using System.Text;
using Microtube.Hydraulics.Maps;
using Microtube.Hydraulics.Results;
using static Microtube.Hydraulics.Tests.Maps.MapFixtures;

namespace Microtube.Hydraulics.Tests.Maps;

public class KmlTests
{
    private const string Ring = "7,45,0 7.001,45,0 7.001,45.001,0 7,45.001,0 7,45,0";

    /// <summary>The lengths of a thousandth of a degree on WGS 84, at 45.0005°.</summary>
    private const double RingArea = 111.13179 * 78.84615;

    // As Google Earth Pro saves it, with a prefix that is never declared, as other programs leave.
    private const string Farm = $"""
        <?xml version="1.0" encoding="UTF-8"?>
        <kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2" xsi:schemaLocation="a">
        <Document>
            <name>My Places.kml</name>
            <Style id="s"><IconStyle><Icon><href>files/pin.png</href></Icon></IconStyle></Style>
            <Folder>
                <name>Sítio</name>
                <GroundOverlay><gx:LatLonQuad><coordinates>1,1 2,1 2,2 1,2</coordinates></gx:LatLonQuad></GroundOverlay>
                <Placemark>
                    <name><![CDATA[Pêra & <b>]]></name>
                    <LookAt><longitude>9</longitude><latitude>9</latitude></LookAt>
                    <ExtendedData><Data name="crop"><value>pears</value></Data></ExtendedData>
                    <Polygon><tessellate>1</tessellate><outerBoundaryIs><LinearRing><coordinates>
                        {Ring}
                    </coordinates></LinearRing></outerBoundaryIs></Polygon>
                </Placemark>
                <Placemark><name>Fence</name><LineString><coordinates>{Ring}</coordinates></LineString></Placemark>
                <Placemark>
                    <LineString><coordinates>7, 45, 3  7.0005 ,45.0002</coordinates></LineString><name>Main</name>
                </Placemark>
                <Placemark><name>Walk</name>
                    <gx:Track><gx:coord>7 45 1</gx:coord><gx:coord>7.1 45.1 2</gx:coord></gx:Track>
                </Placemark>
                <Placemark><name>Well</name><Point><coordinates>7.0002,45.0003,0</coordinates></Point></Placemark>
            </Folder>
        </Document>
        </kml>
        """;

    [Fact]
    public void Placemarks_are_listed_by_kind_and_a_closed_path_is_an_outline_too()
    {
        MapFile file = MapOf(Farm);

        Assert.Equal(["Pêra & <b>", "Fence"], file.OutlineNames);
        Assert.Equal(["Fence", "Main", "Walk"], file.LineNames);
        Near(RingArea, file.ReadOutline("Fence").Area.SquareMeters, 1e-6);
        Assert.Equal([Position.FromDegrees(45, 7), Position.FromDegrees(45.0002, 7.0005)], file.ReadLine("Main"));
        Assert.Equal(Position.FromDegrees(45.1, 7.1), file.ReadLine("Walk")[1]);
        Assert.Equal(Position.FromDegrees(45.0003, 7.0002), file.ReadPoint());
    }

    [Theory]
    [InlineData("Pêra & <b>")]
    [InlineData(" PE\u0302RA  & <B>")]
    [InlineData("Pears")]
    public void A_shape_is_chosen_by_its_name_however_typed_or_by_an_attribute(string name) =>
        Assert.Equal("Pêra & <b>", MapOf(Farm).ReadOutline(name).Name);

    [Fact]
    public void A_choice_that_fails_lists_the_names()
    {
        MapRefused("2 outlines (\"Pêra & <b>\", \"Fence\"). Choose one", () => MapOf(Farm).ReadOutline());
        MapRefused("No line is named \"Well\". The file has 3 lines (\"Fence\", ", () => MapOf(Farm).ReadLine("Well"));
        MapRefused("1 outline (\"A\"), no line and no point", () => MapOf(WithRing(Ring)).ReadPoint());
    }

    [Theory]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("iso-8859-1")]
    [InlineData("utf-8")]
    public void Any_usual_encoding_is_read_whatever_is_declared(string name)
    {
        var encoding = Encoding.GetEncoding(name);

        Assert.Equal("Pêra & <b>", MapOf([.. encoding.Preamble, .. encoding.GetBytes("\r\n" + Farm)]).OutlineNames[0]);
    }

    [Theory]
    [InlineData("""<!DOCTYPE kml [<!ENTITY a "A">]><kml><Placemark><name>&a;</name></Placemark></kml>""", "DOCTYPE")]
    [InlineData("<kml><NetworkLink><Link><href>other.kml</href></Link></NetworkLink></kml>", "never opened")]
    [InlineData("<kml><Placemark><Polygon><outerBoundaryIs>", "broken or cut off")]
    [InlineData("<gpx><trk/></gpx>", "\"gpx\", and not KML")]
    [InlineData(" \n", "empty")]
    [InlineData("Latitude,Longitude", "not KML, KMZ, GeoJSON or a shapefile")]
    public void What_is_no_whole_map_is_refused(string text, string cause) =>
        MapRefused(cause, () => MapOf(text).ReadOutline());

    [Theory]
    [InlineData(
        "7,45 7.001,45.001 7.001,45 7,45.001",
        "\"A\" cannot be used. The outline crosses itself at latitude 45.0005"
    )]
    [InlineData("7,0,45,0 7,1,45,1", "hold \"7,0,45,0\"")]
    [InlineData("7 45 7.1 45.1", "hold \"7\"")]
    [InlineData("229700,7485700 229800,7485700 229800,7485800", "no place in degrees")]
    public void A_broken_ring_is_refused(string ring, string cause) =>
        MapRefused(cause, () => MapOf(WithRing(ring)).ReadOutline());

    [Fact]
    public void A_latitude_beyond_the_pole_is_swapped_back_with_a_warning()
    {
        Outline outline = MapOf(WithRing("46,-117 46,-117.001 46.001,-117")).ReadOutline();

        Assert.Equal(Position.FromDegrees(46, -117), outline.Corners[0]);
        Assert.Equal(WarningKind.DoubtfulMap, Assert.Single(outline.Warnings).Kind);
    }

    [Fact]
    public void A_field_on_the_ice_seems_swapped()
    {
        Assert.Contains("swapped", MapOf(WithRing("18,74 18,74.001 18.001,74")).ReadOutline().Warnings[0].Message);
        Assert.Empty(MapOf(WithRing(Ring)).ReadOutline().Warnings);
    }

    [Fact]
    public void An_archive_from_a_Mac_is_read_and_a_changed_one_is_refused()
    {
        byte[] kml = Encoding.UTF8.GetBytes(WithRing(Ring));
        byte[] kmz = Zipped(CompressionLevel.NoCompression, ("__MACOSX/._doc.kml", [0, 5, 22]), ("doc.kml", kml));
        Near(RingArea, MapOf(kmz).ReadOutline().Area.SquareMeters, 1e-6);

        kmz[kmz.AsSpan().IndexOf("1,45,0"u8)] = (byte)'2';

        MapRefused("checksum", () => MapOf(kmz));
        MapRefused("broken or cut off", () => MapOf(kmz[..^30]));
    }

    [Fact]
    public void An_archive_that_would_unpack_past_the_limit_is_refused_unread()
    {
        const int SizeInDirectory = 24;

        byte[] kmz = Zipped(CompressionLevel.Optimal, ("doc.kml", Encoding.UTF8.GetBytes(WithRing(Ring))));
        BitConverter.GetBytes(100_000_001).CopyTo(kmz, kmz.AsSpan().IndexOf("PK\x01\x02"u8) + SizeInDirectory);

        MapRefused("Unpacked, the archive is larger than 100 MB", () => MapOf(kmz));
    }

    [Fact]
    public void Too_many_corners_and_too_deep_a_nest_are_refused()
    {
        static string Repeated(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

        MapRefused("20,000 corners", () => MapOf(WithRing(Repeated("1,2 ", 20_002))).ReadOutline());
        MapRefused("200 deep", () => MapOf(Repeated("<Folder>", 100_000)));
    }

    private static string WithRing(string ring) =>
        $"<kml><Placemark><name>A</name><Polygon><outerBoundaryIs><LinearRing><coordinates>{ring}</coordinates>"
        + "</LinearRing></outerBoundaryIs></Polygon></Placemark></kml>";
}
