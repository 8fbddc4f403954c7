#:project ../../src/Microtube.Hydraulics.Csv/Microtube.Hydraulics.Csv.csproj
#:project ../../src/Microtube.Hydraulics.Charts/Microtube.Hydraulics.Charts.csproj
#:property PublishAot=false
#:property InvariantGlobalization=true

// What the designer must show, from the library alone. With a project file, it prints that of the file's line instead,
// and with --gallery, every chart and report.
using System.Text.Json;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Projects;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

if (args is ["--gallery"])
{
    Console.Write(Checks.Gallery.Text());
    return;
}

if (args is [string path])
{
    Project project = Project.Open(path);
    Network saved = project.Networks["line"];
    object asSized = Figures(saved, OperatingCondition.At(saved.DesignPressure!.Value));
    object onSupply = Figures(saved, OperatingCondition.On(project.Supplies["water"]));
    Console.WriteLine(JsonSerializer.Serialize(new { asSized, onSupply }));
    return;
}

Fluid water = Water.At(Temperature.FromDegreesCelsius(20));
var caught = new TubeReading(M(1), water.PressureOf(M(1)), VolumeFlow.FromMillilitersPerMinute(5.7), water);
BoreFit fromCatch = new BenchTest([caught]).FitBore(entranceLoss: 17.78);
BoreFit fromSheet = new BenchTest(CsvFile.Load("docs/samples/synthetic-bench.csv").ReadTubeReadings()).FitBore();
VolumeFlow half = VolumeFlow.FromLitersPerHour(0.5);

Supply tank = Hosed(Supply.Tank(M(1.2)));
CutPlan bucket = Rows(2, Row(50).WithSlope(Ratio.FromPercent(-1)))
    .SizeMicrotubes(fromCatch.Tubing, half)
    .AtSupply(tank)
    .CutToLengths(3, M(0.01));
LateralDesign longLine = Row(240).SizeMicrotubes(fromCatch.Tubing, half).AtSupply(Hosed(Supply.Tank(M(1.5))));
Supply pump = Hosed(Supply.Pump(PumpCurve.Of([(VolumeFlow.FromLitersPerHour(300), M(2))]), lift: M(1)));
CutPlan solar = Rows(3, Row(60).WithSlope(Ratio.FromPercent(-2)))
    .SizeMicrotubes(fromSheet.Tubing.WithWinding(Winding.RoundLateral(M(0.15))), half)
    .WithFluid(Water.At(Temperature.FromDegreesCelsius(24)))
    .WithHeating(Heating.FromSun(Irradiance.FromWattsPerSquareMeter(800), Temperature.FromDegreesCelsius(28)))
    .AtSupply(pump)
    .CutToLengths(3, M(0.01));
CutPlan line = longLine.CutToLengths(3, M(0.01));

Console.WriteLine(
    JsonSerializer.Serialize(
        new
        {
            bucket = AsCut(bucket),
            bucketReport = Report(bucket, fromCatch, tank, "Bucket kit"),
            line = AsCut(line),
            lineAtHalf = Figures(line.Network, OperatingCondition.At(line.InletPressure / 2)),
            lineInInches = AsCut(longLine.CutToLengths(3, Length.FromInches(0.25))),
            solar = AsCut(solar),
            solarReport = Report(solar, fromSheet, pump, """<img src=x onerror="document.title='run'"> & co"""),
            solarInShade = Figures(solar.Network, OperatingCondition.On(pump).WithHeating(Heating.None)),
        }
    )
);

static Length M(double meters) => Length.FromMeters(meters);

static PipeLayout Row(int plants) =>
    PipeLayout.Of(M(0.0127), plants, M(0.3)).WithInsertionLoss(MinorLoss.Constant(0.2));

static Subunit Rows(int count, PipeLayout row) =>
    Subunit.Of(PipeLayout.Of(M(0.0127), count, M(1)).WithLeadIn(M(0)), row);

static Supply Hosed(Supply source) => source.ThenPipe(M(0.0127), M(2), lossCoefficient: 5);

static string Report(CutPlan plan, BoreFit fit, Supply supply, string title) =>
    FieldReport
        .Of(plan, Ratio.FromPercent(10))
        .WithWarnings(fit.Warnings)
        .WithFact("Water from", supply.ToString(DisplayUnits.Metric))
        .WithTitle(title)
        .ToHtml();

static object AsCut(CutPlan plan) => Figures(plan.Network, OperatingCondition.At(plan.InletPressure));

static object Figures(Network network, OperatingCondition condition)
{
    NetworkSolution solution = network.SolveUnder(condition);
    return new
    {
        meters = network.AllLaterals.SelectMany(row => row.Emitters).Select(tube => tube.CutLength!.Value.Meters),
        litersPerHour = solution.MeanFlow.LitersPerHour,
        variation = solution.VariationOverTarget.Percent,
    };
}
