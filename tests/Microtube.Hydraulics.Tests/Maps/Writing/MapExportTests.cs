using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Maps;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using static Microtube.Hydraulics.Tests.Maps.Fields;

namespace Microtube.Hydraulics.Tests.Maps;

public class MapExportTests
{
    private const string Awkward = "]]><img src=x> \"São\" & 🌱\\";

    private static readonly XNamespace Kml = "http://www.opengis.net/kml/2.2";
    private static readonly MapExport Export = MapExport.Of(Mapped.Cut);

    [Fact]
    public void Each_run_of_the_cut_plan_goes_from_its_first_outlet_to_its_last()
    {
        IReadOnlyList<Position> outlets = Mapped.Cut.Subunit.OutletPositions();
        JsonElement[] runs = Features(Export, "run");

        Assert.Equal(Mapped.Cut.Runs.Count, runs.Length);
        foreach ((CutRun run, JsonElement feature) in Mapped.Cut.Runs.Zip(runs))
        {
            JsonElement places = feature.GetProperty("geometry").GetProperty("coordinates");
            Position PlaceOf(int outlet) => outlets[Mapped.Cut.Subunit.OutletNumberOf(run.LateralNumber, outlet) - 1];

            Assert.Equal($"lateral {run.LateralNumber}", Fact(feature, "pipe").GetString());
            Near(run.Length.Centimeters, Fact(feature, "cutLengthCm").GetDouble(), 1e-9);
            AssertAt(PlaceOf(run.FirstOutletNumber), run.Count == 1 ? places : places[0]);
            AssertAt(PlaceOf(run.LastOutletNumber), run.Count == 1 ? places : places[1]);
        }
    }

    [Fact]
    public void A_tapered_pipe_is_a_feature_for_each_bore_and_a_footer_passes_every_end()
    {
        BlockPipes pipes = Pipes
            .WithManifold(pipe => PipeLayout.Of(Mm(44), pipe.Positions.Take(6)).Then(Mm(28), pipe.Positions.Skip(6)))
            .WithEndsJoined(Mm(20));

        var export = MapExport.Of(Mapped.Rows.Lay(Mapped.Plane(0, 0), pipes));

        JsonElement[] manifold = Features(export, "manifold");
        Assert.Equal([44, 28], manifold.Select(section => Fact(section, "innerDiameterMm").GetDouble()));
        AssertAt(Mapped.At(20, 22), manifold[1].GetProperty("geometry").GetProperty("coordinates")[0]);
        AssertAt(
            Mapped.At(0.25, 38),
            Features(export, "footer")[1].GetProperty("geometry").GetProperty("coordinates")[9]
        );
        Assert.Empty(Features(export, "run"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_packages_own_readers_find_the_manifold_again(bool isKml)
    {
        string text = InCulture<string>("pt-BR", isKml ? Export.ToKml : Export.ToGeoJson);

        IReadOnlyList<Position> line = MapFile
            .Load(new MemoryStream(Encoding.UTF8.GetBytes(text)))
            .ReadLine("the manifold");

        Near(Mapped.At(20, 38).Latitude.Value, line[^1].Latitude.Value, 0, 1e-7);
        Near(Mapped.At(20, 38).Longitude.Value, line[^1].Longitude.Value, 0, 1e-7);
    }

    [Fact]
    public void Names_are_those_of_the_results_and_stay_text()
    {
        Farm farm = MappedMainTests.TwoFields(Mapped, Mapped.Rolling, name: Awkward);
        MapExport export = MapExport.Of(farm).WithTitle(Awkward);
        string[] names = [.. Enumerable.Range(1, farm.AllLaterals.Count).Select(farm.NameOfLateral)];

        XElement kml = XElement.Parse(export.ToKml());

        Assert.Equal(names, Features(export, "lateral").Select(feature => Fact(feature, "name").GetString()));
        Assert.Subset(
            kml.Descendants(Kml + "name").Select(name => name.Value).ToHashSet(),
            new HashSet<string>([Awkward, .. names])
        );
        Assert.DoesNotContain(kml.Descendants(Kml + "description"), html => html.Value.Contains("<img"));
        Assert.DoesNotContain("<img", export.ToGeoJson());
    }

    [Fact]
    public void Every_placemark_has_a_style_and_runs_are_named_in_the_display_units()
    {
        XElement kml = XElement.Parse(Export.ShownIn(DisplayUnits.US).ToKml());

        Assert.Subset(
            kml.Descendants(Kml + "Style").Select(style => $"#{style.Attribute("id").Value}").ToHashSet(),
            kml.Descendants(Kml + "styleUrl").Select(url => url.Value).ToHashSet()
        );
        Assert.Matches(@"^[\d.]+ in: lateral 20, outlet", kml.Descendants(Kml + "name").Last().Value);
    }

    [Fact]
    public void It_carries_the_warnings_of_its_plan()
    {
        SubunitCutPlan coarse = Mapped
            .Cut.Subunit.SizeMicrotubes(Papers.Tube, Lh(1))
            .AtShortestTube(M(0.6))
            .CutToLengths(1);

        Assert.Contains("off the flow wanted", MapExport.Of(coarse).ToGeoJson());
        Assert.Contains("off the flow wanted", MapExport.Of(coarse).ToKml());
    }

    [Fact]
    public void A_taped_field_and_an_unknown_ending_are_refused()
    {
        Refused("plan", "from a peg", () => MapExport.Of(Taped.Cut));
        Assert.Throws<ArgumentException>("path", () => Export.Save("runs.gpx"));
    }

    private static JsonElement[] Features(MapExport export, string kind) =>
        [
            .. JsonDocument
                .Parse(export.ToGeoJson())
                .RootElement.GetProperty("features")
                .EnumerateArray()
                .Where(feature => Fact(feature, "kind").GetString() == kind),
        ];

    private static JsonElement Fact(JsonElement feature, string name) =>
        feature.GetProperty("properties").GetProperty(name);

    private static void AssertAt(Position expected, JsonElement place)
    {
        Near(expected.Longitude.Value, place[0].GetDouble(), 0, 2e-8);
        Near(expected.Latitude.Value, place[1].GetDouble(), 0, 2e-8);
    }
}
