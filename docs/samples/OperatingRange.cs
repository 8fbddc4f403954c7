#:project ../../src/Microtube.Hydraulics/Microtube.Hydraulics.csproj
#:property PublishAot=false

// Over which inlet pressures does a sized line stay uniform?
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

OperatingRange<LateralSolution> range = design.Lateral.FindOperatingRange(maxFlowVariation: Ratio.FromPercent(7));
if (range.HasMinimum)
{
    Console.WriteLine($"Keep at least {range.Minimum.InletPressure.Kilopascals:F1} kPa at the inlet.");
}

Temperature[] seasons =
[
    Temperature.FromDegreesCelsius(10),
    Temperature.FromDegreesCelsius(20),
    Temperature.FromDegreesCelsius(30),
];
Console.WriteLine(design.Lateral.FindOperatingRanges(Ratio.FromPercent(7), seasons));
Console.WriteLine(range);
