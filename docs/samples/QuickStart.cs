#:project ../../src/Microtube.Hydraulics/Microtube.Hydraulics.csproj
#:property PublishAot=false

// The README's example.
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using UnitsNet;

var tubing = new Tubing(Length.FromMillimeters(0.8), MicrotubeModel.EnergyBalance(entranceLoss: 8));

LateralDesign design = PipeLayout
    .Of(innerDiameter: Length.FromMillimeters(12.7), outlets: 160, spacing: Length.FromCentimeters(30))
    .SizeMicrotubes(tubing, VolumeFlow.FromLitersPerHour(1.2))
    .AtInletPressure(Pressure.FromKilopascals(25));

LateralCutPlan plan = design.CutToLengths(5, step: Length.FromCentimeters(1));
Console.WriteLine(plan);
Console.WriteLine(plan.Lateral.FindOperatingRange(Ratio.FromPercent(10)));
