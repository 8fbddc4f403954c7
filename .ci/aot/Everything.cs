#:project ../../src/Microtube.Hydraulics.Csv/Microtube.Hydraulics.Csv.csproj
#:project ../../src/Microtube.Hydraulics.Charts/Microtube.Hydraulics.Charts.csproj

// Uses all three packages. It is compiled ahead of time, and must print what it prints under the JIT.
// With --gallery, it prints every chart and report.
using System.Text.Json;
using System.Text.Json.Serialization;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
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

[JsonSerializable(typeof(LateralCutPlan))]
internal sealed partial class Results : JsonSerializerContext;
