#:project ../../src/Microtube.Hydraulics/Microtube.Hydraulics.csproj
#:property PublishAot=false

// The README's example.
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using UnitsNet;

// Katsurayama et al. (2017) measured this bore and entrance loss. Find yours with a bench test.
var model = MicrotubeModel.EnergyBalance(entranceLoss: 17.78);
Tubing tubing = new Tubing(Length.FromMillimeters(0.739), model).WithWinding(Winding.Straight);

LateralCutPlan plan = PipeLayout
    .Of(innerDiameter: Length.FromMillimeters(12.7), outlets: 160, spacing: Length.FromCentimeters(30))
    .WithInsertionLoss(MinorLoss.Katsurayama2017) // What each tube's end costs the pipe, from the same paper
    .SizeMicrotubes(tubing, VolumeFlow.FromLitersPerHour(1))
    .AtInletPressure(Pressure.FromKilopascals(30))
    .CutToLengths(5, step: Length.FromCentimeters(1));

Console.WriteLine(plan);
Console.WriteLine(plan.Lateral.FindOperatingRange(Ratio.FromPercent(10)));
