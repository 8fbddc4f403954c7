#:project ../../src/Microtube.Hydraulics.Charts/Microtube.Hydraulics.Charts.csproj
#:property PublishAot=false

// Charts of the 2017 line, in the folder that is given. The first is the README's picture.
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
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
string folder = Directory.CreateDirectory(args is [string given] ? given : "artifacts").FullName;

Chart
    .FlowVariation(design.Lateral.FindOperatingRange(Ratio.FromPercent(7)))
    .Save(Path.Combine(folder, "operating-range.svg"));
Chart.Profile(design.Solution).ShownIn(DisplayUnits.US).WithSize(900, 500).Save(Path.Combine(folder, "profile.svg"));

Console.WriteLine(design.ShownIn(DisplayUnits.US));
File.WriteAllText(Path.Combine(folder, "design.html"), design.ToHtml());
