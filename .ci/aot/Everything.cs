#:project ../../src/Microtube.Hydraulics.Csv/Microtube.Hydraulics.Csv.csproj
#:project ../../src/Microtube.Hydraulics.Charts/Microtube.Hydraulics.Charts.csproj
#:project ../../src/Microtube.Hydraulics.Maps/Microtube.Hydraulics.Maps.csproj

// Uses all four packages. It is compiled ahead of time, and must print what it prints under the JIT.
// With --gallery, it prints every chart and report.
using System.Text.Json;
using System.Text.Json.Serialization;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Maps;
using Microtube.Hydraulics.Projects;
using UnitsNet;

if (args is ["--gallery"])
{
    Console.Write(Checks.Gallery.Text());
    return;
}

Tubing tubing = new BenchTest(CsvFile.Load("docs/samples/synthetic-bench.xlsx").ReadTubeReadings()).FitBore().Tubing;
LateralCutPlan plan = PipeLayout
    .Of(Length.FromMillimeters(12.7), 160, Length.FromMeters(0.3))
    .SizeMicrotubes(tubing, VolumeFlow.FromLitersPerHour(1.2))
    .AtInletPressure(Pressure.FromKilopascals(25))
    .CutToLengths(4, Length.FromCentimeters(1));
var opened = (Lateral)Project.FromJson(Project.Empty.With("line", plan.Lateral).ToJson()).Networks["line"];

Console.WriteLine(opened.SolveAtInletPressure(plan.InletPressure));
Console.WriteLine(plan.ToCsv());
Console.WriteLine(JsonSerializer.SerializeToElement(plan, Results.Default.LateralCutPlan).GetProperty("counts"));

// One file for each reader of maps, and for each library that unpacks them.
const string Maps = "tests/Microtube.Hydraulics.Tests/reference/maps/";
const string Saved = "tests/Microtube.Hydraulics.Tests/Maps/saved/";
(string Map, string Name, string Ground)[] fields =
[
    (Maps + "farm.kmz", "Horta São João", Maps + "survey.csv"),
    (Maps + "field.geojson", "Field", Maps + "drone.tif"),
    (Maps + "field.zip", "Field", Maps + "grid.asc"),
    (Saved + "loose.shp", "São João", Saved + "zstd-doubles.tif"),
];
foreach ((string map, string name, string heights) in fields)
{
    Outline outline = MapFile.Load(map).ReadOutline(name);
    Ground ground = GroundFile.FromPath(heights).Read(outline);
    Console.WriteLine($"{outline}, at {ground.ElevationAt(outline.Corners[0]).Meters:F3} m");
}

[JsonSerializable(typeof(LateralCutPlan))]
internal sealed partial class Results : JsonSerializerContext;
