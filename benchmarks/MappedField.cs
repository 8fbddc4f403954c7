#:project ../src/Microtube.Hydraulics.Maps/Microtube.Hydraulics.Maps.csproj
#:property PublishAot=false

// Times a synthetic field from its files to a cut plan, once, in a process of its own, so that compiling is counted and
// the peak memory can be told: dotnet run -c Release benchmarks/MappedField.cs -- 50000
using System.Diagnostics;
using System.Globalization;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Maps;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

const double RowSpacing = 1;
const double PlantSpacing = 0.25;
const double Width = 100;
const double Margin = 10;

// The corner of the field in UTM zone 23 south.
const double East = 230_000;
const double North = 7_485_000;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
int tubes = int.Parse(args.FirstOrDefault("50000"), CultureInfo.InvariantCulture);
double length = tubes * RowSpacing * PlantSpacing / Width;
DirectoryInfo folder = Directory.CreateTempSubdirectory();
try
{
    Time(WriteMap(), WriteGrid());
}
finally
{
    folder.Delete(recursive: true);
}

void Time(string mapPath, string gridPath)
{
    var clock = Stopwatch.StartNew();
    TimeSpan before = Environment.CpuUsage.TotalTime;
    void Lap(string step)
    {
        double processor = (Environment.CpuUsage.TotalTime - before).TotalSeconds;
        Console.WriteLine($"{clock.Elapsed.TotalSeconds, 6:F2} s, {processor, 6:F2} s of processor time: {step}");
    }

    MapFile map = MapFile.Load(mapPath);
    Outline outline = map.ReadOutline();
    Ground ground = GroundFile.FromPath(gridPath).Read(outline).WithAccuracy(Length.FromCentimeters(2));
    Lap("read");

    var pattern = PlantingPattern.Of(Length.FromMeters(RowSpacing), Length.FromMeters(PlantSpacing));
    Subunit block = FieldRows
        .Of(outline, pattern, map.ReadLine(), Angle.FromDegrees(90))
        .Lay(ground, BlockPipes.Of(Length.FromMillimeters(2.4 * Math.Pow(tubes, 0.4)), Length.FromMillimeters(16)));
    Lap($"laid {block.OutletCount:N0} outlets");

    var tubing = new Tubing(Length.FromMillimeters(0.8), MicrotubeModel.EnergyBalance(entranceLoss: 8));
    SubunitDesign design = block
        .SizeMicrotubes(tubing, VolumeFlow.FromLitersPerHour(1))
        .AtShortestTube(Length.FromCentimeters(60));
    Lap("sized");

    SubunitCutPlan cut = design.CutToLengths(8, step: Length.FromCentimeters(1));
    Lap($"cut in {cut.Runs.Count:N0} runs, with {cut.VariationOverTarget.Percent:F1} % of flow variation");
    Console.WriteLine($"Peak memory: {Process.GetCurrentProcess().PeakWorkingSet64 / 1e6:F0} MB");

    Lap($"found {cut.Warnings.Count} warnings");
    FieldPlan.Of(cut).WithOutline(outline).WithContours(ground).Save(Path.Combine(folder.FullName, "plan.svg"));
    Lap("drew the plan");
    MapExport.Of(cut).Save(Path.Combine(folder.FullName, "runs.kml"));
    Lap("wrote the KML");
    Console.WriteLine($"Peak memory: {Process.GetCurrentProcess().PeakWorkingSet64 / 1e6:F0} MB");
}

string WriteMap()
{
    static string At(double east, double north) => $"[{East + east},{North + north}]";
    static string Feature(string type, string coordinates) =>
        $$$"""{"type":"Feature","properties":{},"geometry":{"type":"{{{type}}}","coordinates":{{{coordinates}}}}}""";

    string edge = Feature("Polygon", $"[[{At(0, 0)},{At(Width, 0)},{At(Width, length)},{At(0, length)},{At(0, 0)}]]");
    string manifold = Feature("LineString", $"[{At(Width / 2, 0)},{At(Width / 2, length)}]");
    const string System = """{"type":"name","properties":{"name":"EPSG:32723"}}""";
    string path = Path.Combine(folder.FullName, "field.geojson");
    File.WriteAllText(path, $$"""{"type":"FeatureCollection","crs":{{System}},"features":[{{edge}},{{manifold}}]}""");
    return path;
}

// Rolling ground, in cells of 1 m.
string WriteGrid()
{
    int columns = (int)(Width + (2 * Margin));
    int rows = (int)(length + (2 * Margin));
    string Height(int column, int row) => $"{540 + (0.4 * Math.Sin(column / 17.0)) + (0.5 * Math.Sin(row / 29.0)):F3}";

    string[] header =
    [
        $"ncols {columns}",
        $"nrows {rows}",
        $"xllcorner {East - Margin}",
        $"yllcorner {North - Margin}",
        "cellsize 1",
    ];
    IEnumerable<string> lines = Enumerable
        .Range(0, rows)
        .Select(row => string.Join(' ', Enumerable.Range(0, columns).Select(column => Height(column, row))));
    string path = Path.Combine(folder.FullName, "ground.asc");
    File.WriteAllLines(path, header.Concat(lines));
    return path;
}
