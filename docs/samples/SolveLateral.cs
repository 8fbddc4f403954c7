#:project ../../src/Microtube.Hydraulics/Microtube.Hydraulics.csproj
#:property PublishAot=false

// Lays out a lateral, solves it in three ways, and sizes tubes for it.
using Microtube.Hydraulics;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

PipeLayout pipe = PipeLayout
    .Of(innerDiameter: Length.FromMillimeters(17.5), outlets: 150, spacing: Length.FromCentimeters(40))
    .Then(innerDiameter: Length.FromMillimeters(13.6), outlets: 150)
    .WithLeadIn(Length.FromMeters(3))
    .WithSlope(Ratio.FromPercent(-2))
    .WithFriction(FrictionModel.SwameeJain(roughness: Length.FromMillimeters(0.0015)))
    .WithInsertionLoss(MinorLoss.Constant(0.5));

Lateral lateral = pipe.WithEmitters(
        Emitter.PowerLaw(VolumeFlow.FromLitersPerHour(1.6), Pressure.FromKilopascals(100), exponent: 0.46)
    )
    .WithFluid(Water.At(Temperature.FromDegreesCelsius(28)));

LateralSolution solution = lateral.SolveAtInletPressure(Pressure.FromKilopascals(90));
Console.WriteLine(solution);
Console.WriteLine(solution.Outlets[^1].Flow.LitersPerHour);
Console.WriteLine(solution.Uniformity.EmissionUniformity(manufacturingCv: Ratio.FromPercent(3)).Percent);

PipePressure least = solution.LeastPipePressure;
Console.WriteLine($"{least.Pressure.Kilopascals:F1} kPa at {least.Distance.Meters:F1} m along {least.PipeName}");

Console.WriteLine(lateral.SolveAtEndPressure(Pressure.FromKilopascals(100)).InletPressure.Kilopascals);
Console.WriteLine(lateral.SolveForMeanFlow(VolumeFlow.FromLitersPerHour(1.6)).InletPressure.Kilopascals);
Console.WriteLine(
    lateral.SolveAtInletPressures([Pressure.FromBars(0.8), Pressure.FromBars(1.2)])[1].InletFlow.LitersPerHour
);

LateralSolution uphill = pipe.WithSlope(Ratio.FromPercent(3))
    .WithEmitters(lateral.Emitters)
    .SolveAtInletPressure(Pressure.FromKilopascals(30));
foreach (HydraulicWarning warning in uphill.Warnings)
{
    Console.WriteLine($"{warning.Kind}, {warning.OutletNumbers.Count} outlets: {warning.Message}");
}

var tubing = new Tubing(Length.FromMillimeters(0.8), MicrotubeModel.EnergyBalance(entranceLoss: 8));
var sizing = pipe.SizeMicrotubes(tubing, VolumeFlow.FromLitersPerHour(1.5)).WithLaminarFlowRequired();

LateralDesign design = sizing.AtShortestTube(Length.FromCentimeters(30));
Console.WriteLine($"{design.InletPressure.Kilopascals:F1} kPa, first tube {design.TubeLengths[0].Centimeters:F1} cm");

try
{
    sizing.AtInletPressure(Pressure.FromKilopascals(5));
}
catch (DesignException error)
{
    Console.WriteLine(error.Message);
}

Console.WriteLine(tubing.LengthFor(VolumeFlow.FromLitersPerHour(1), Pressure.FromKilopascals(20)).Centimeters);
Console.WriteLine(
    FrictionModel
        .Blasius()
        .FrictionFactor(new PipeFlow(VolumeFlow.FromLitersPerHour(400), Length.FromMillimeters(13.6)))
);
Console.WriteLine(UniformityIndices.Of([VolumeFlow.FromLitersPerHour(1.9), VolumeFlow.FromLitersPerHour(2.1)]));
