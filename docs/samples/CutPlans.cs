#:project ../../src/Microtube.Hydraulics/Microtube.Hydraulics.csproj
#:property PublishAot=false

// Three ways to turn 160 exact lengths into a list that can be cut.
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using UnitsNet;

LateralDesign design = PipeLayout
    .Of(innerDiameter: Length.FromMillimeters(12.7), outlets: 160, spacing: Length.FromCentimeters(30))
    .SizeMicrotubes(
        new Tubing(Length.FromMillimeters(0.8), MicrotubeModel.EnergyBalance(entranceLoss: 8)),
        VolumeFlow.FromLitersPerHour(1.2)
    )
    .AtInletPressure(Pressure.FromKilopascals(25));

Length centimeter = Length.FromCentimeters(1);
LateralCutPlan rounded = design.CutToStep(centimeter);
LateralCutPlan four = design.CutToLengths(4, step: centimeter);
LateralCutPlan fewest = design.CutToFewestLengths(maxFlowVariation: Ratio.FromPercent(5), step: centimeter);

foreach (CutRun run in fewest.Runs)
{
    Console.WriteLine(run);
}

Console.WriteLine(rounded);
Console.WriteLine(four);
