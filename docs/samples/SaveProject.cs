#:project ../../src/Microtube.Hydraulics/Microtube.Hydraulics.csproj
#:property PublishAot=false

// Saves a calibrated, cut block on a pump, and prints its solution. OpenProject.cs prints the same from the file.
using Microtube.Hydraulics;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Projects;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

if (args is not [string path])
{
    Console.Error.WriteLine("Usage: dotnet run docs/samples/SaveProject.cs -- FILE");
    return 2;
}

// The readings are synthetic: a length in metres, a pressure in kPa and a flow in L/h.
(double Length, double Pressure, double Flow)[] readings =
[
    (0.4, 15, 1.09),
    (0.4, 30, 1.95),
    (0.8, 15, 0.61),
    (0.8, 30, 1.17),
    (1.2, 15, 0.42),
    (1.2, 45, 1.21),
];
Fluid water = Water.At(Temperature.FromDegreesCelsius(20));
Tubing tubing = new BenchTest(
    readings.Select(reading => new TubeReading(
        Length.FromMeters(reading.Length),
        Pressure.FromKilopascals(reading.Pressure),
        VolumeFlow.FromLitersPerHour(reading.Flow),
        water
    ))
)
    .FitBore()
    .Tubing;

Supply pump = Supply
    .Pump(PumpCurve.Of([(VolumeFlow.FromLitersPerHour(600), Length.FromMeters(3.5))]))
    .ThenPipe(Length.FromMillimeters(25), Length.FromMeters(8), lossCoefficient: 3);
PipeLayout row = PipeLayout
    .Of(Length.FromMillimeters(12.7), outlets: 100, Length.FromCentimeters(30))
    .WithInsertionLoss(MinorLoss.Constant(0.2));
SubunitCutPlan plan = Subunit
    .Of(PipeLayout.Of(Length.FromMillimeters(21), outlets: 6, Length.FromMeters(1.2)), row)
    .SizeMicrotubes(tubing, VolumeFlow.FromLitersPerHour(1))
    .AtSupply(pump)
    .CutToLengths(3, step: Length.FromCentimeters(1));

Project project = Project.Empty.With("roll", tubing).With("beds", plan.Subunit).With("pump", pump);
try
{
    project.Save(path);
}
catch (Exception error)
    when (error is HydraulicsException or IOException or UnauthorizedAccessException or ArgumentException)
{
    Console.Error.WriteLine($"{path}: {error.Message}");
    return 1;
}

Console.WriteLine(plan.Subunit.SolveOn(pump));
return 0;
