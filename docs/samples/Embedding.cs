#:project ../../src/Microtube.Hydraulics/Microtube.Hydraulics.csproj
#:property PublishAot=false

// What an application needs: reading inputs back, JSON, and long work that can be cancelled.
using System.Text.Json;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using UnitsNet;

Lateral lateral = PipeLayout
    .Of(Length.FromMillimeters(13.6), outlets: 200, Length.FromMeters(0.3))
    .WithEmitters(Emitter.PowerLaw(VolumeFlow.FromLitersPerHour(2), Pressure.FromKilopascals(100), 0.5));

Length bore = lateral.Layout.InnerDiameter;
double exponent = lateral.Emitters[0].Parameters["exponent"];
Lateral changed = lateral
    .WithLayout(lateral.Layout.WithInnerDiameter(bore * 1.2))
    .WithEmitters(lateral.Emitters[0].WithParameter("exponent", exponent - 0.04));

string result = JsonSerializer.Serialize(changed.SolveAtInletPressure(Pressure.FromKilopascals(100)));
Lateral? again = JsonSerializer.Deserialize<Lateral>(JsonSerializer.Serialize(changed));

using var timeout = new CancellationTokenSource(TimeSpan.FromSeconds(30));
var progress = new Progress<double>(share => Console.Error.Write($"\r{share:P0} "));
OperatingRange<LateralSolution> range = changed.FindOperatingRange(
    Ratio.FromPercent(10),
    progress: progress,
    cancellationToken: timeout.Token
);

Console.WriteLine($"{result[..100]}…\nThe same lateral came back: {changed.Equals(again)}\n{range}");
