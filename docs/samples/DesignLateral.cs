#:project ../../src/Microtube.Hydraulics/Microtube.Hydraulics.csproj
#:property PublishAot=false

// The 240-tube field line of Katsurayama et al. (2017).
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using UnitsNet;

LateralDesign design = PipeLayout
    .Of(innerDiameter: Length.FromMillimeters(12.7), outlets: 240, spacing: Length.FromCentimeters(10))
    .WithFriction(FrictionModel.Blasius(0.300, Transition.Step))
    .WithInsertionLoss(MinorLoss.Katsurayama2017)
    .WithOutletRise(Length.FromCentimeters(13))
    .SizeMicrotubes(
        new Tubing(Length.FromMillimeters(0.739), MicrotubeModel.EnergyBalance(entranceLoss: 17.78)),
        VolumeFlow.FromLitersPerHour(1)
    )
    .WithFluid(Water.At(Temperature.FromDegreesCelsius(25)))
    .AtEndPressure(Pressure.FromKilopascals(26.15));

Console.WriteLine($"Inlet pressure: {design.InletPressure.Kilopascals:F1} kPa");
Console.WriteLine(design);
Console.WriteLine();
Console.WriteLine(design.CutToLengths(6, step: Length.FromCentimeters(1)));
