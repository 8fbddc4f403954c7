#:project ../../src/Microtube.Hydraulics/Microtube.Hydraulics.csproj
#:property PublishAot=false

// A two-sided block of drippers, and the same pipes with sized microtubes.
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

PipeLayout manifold = PipeLayout
    .Of(Length.FromMillimeters(40), outlets: 20, Length.FromMeters(1.5))
    .WithSlope(Ratio.FromPercent(-1));
Emitter dripper = Emitter.PowerLaw(VolumeFlow.FromLitersPerHour(2), Pressure.FromKilopascals(100), exponent: 0.5);
Lateral Row(int outlets) =>
    PipeLayout.Of(Length.FromMillimeters(13.6), outlets, Length.FromCentimeters(50)).WithEmitters(dripper);

VolumeFlow simplest = Subunit.Of(manifold, Row(100)).SolveAtInletPressure(Pressure.FromKilopascals(110)).InletFlow;

Subunit block = Subunit
    .Of(manifold, Enumerable.Range(0, 20).Select(i => Row(60 + (3 * i))))
    .WithOppositeSide(Row(50))
    .WithFeedAt(Length.FromMeters(10));
SubunitSolution solution = block.SolveForMeanFlow(VolumeFlow.FromLitersPerHour(2));

var tubing = new Tubing(Length.FromMillimeters(0.8), MicrotubeModel.EnergyBalance(entranceLoss: 8));
SubunitDesign design = block
    .SizeMicrotubes(tubing, VolumeFlow.FromLitersPerHour(1.2))
    .AtShortestTube(Length.FromCentimeters(60));
SubunitCutPlan plan = design.CutToFewestLengths(Ratio.FromPercent(5), step: Length.FromCentimeters(1));

Console.WriteLine($"One-sided block: {simplest.LitersPerHour:F0} L/h");
Console.WriteLine(solution);
Console.WriteLine(plan);
Console.WriteLine(plan.Subunit.FindOperatingRange(Ratio.FromPercent(10)));
