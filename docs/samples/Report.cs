#:project ../../src/Microtube.Hydraulics.Charts/Microtube.Hydraulics.Charts.csproj
#:property PublishAot=false

// Writes the printable report of the 2017 line: dotnet run docs/samples/Report.cs -- out.html
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using UnitsNet;

if (args is not [string path])
{
    Console.Error.WriteLine("Usage: dotnet run docs/samples/Report.cs -- FILE.html");
    return 2;
}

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

FieldReport report = FieldReport
    .Of(
        design.CutToStep(Length.FromCentimeters(1)),
        maxFlowVariation: Ratio.FromPercent(7),
        highest: Pressure.FromKilopascals(200)
    )
    .WithTitle("Field line of Katsurayama et al. (2017)");

try
{
    report.Save(path);
    Console.WriteLine($"Wrote {path}");
    return 0;
}
catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
