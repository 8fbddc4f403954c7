#:project ../../src/Microtube.Hydraulics.Csv/Microtube.Hydraulics.Csv.csproj
#:project ../../src/Microtube.Hydraulics.Charts/Microtube.Hydraulics.Charts.csproj
#:property PublishAot=false

// A solar kit, from a bench test to a cut list. The readings are synthetic. Run it from the repository's root.
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using UnitsNet;

BoreFit fit = new BenchTest(CsvFile.Load("docs/samples/synthetic-bench.csv").ReadTubeReadings()).FitBore();
Tubing tubing = fit.Tubing.WithWinding(Winding.RoundLateral(straightLength: Length.FromCentimeters(15)));

PipeLayout pipe = PipeLayout
    .Of(Length.FromMillimeters(12.7), outlets: 160, Length.FromCentimeters(30))
    .WithInsertionLoss(MinorLoss.Constant(0.2));
var pump = PumpCurve.Of([(VolumeFlow.FromLitersPerHour(600), Length.FromMeters(3.5))]);

SupplyPeriod TwoHours(double speed, double sun, double air) =>
    new SupplyPeriod(Duration.FromHours(2), Supply.Pump(pump, Ratio.FromPercent(speed))).WithHeating(
        Heating.FromSun(Irradiance.FromWattsPerSquareMeter(sun), Temperature.FromDegreesCelsius(air))
    );

SupplyPeriod[] day = [TwoHours(60, 300, 20), TwoHours(90, 750, 27), TwoHours(100, 950, 32), TwoHours(70, 450, 30)];
LateralCutPlan plan = pipe.SizeMicrotubes(tubing, Volume.FromLiters(8) / Duration.FromHours(8))
    .ForEvenVolumes(day)
    .CutToFewestLengths(Ratio.FromPercent(5), step: Length.FromCentimeters(1));
Console.WriteLine(plan);

OperatingCondition night = OperatingCondition.At(Pressure.FromKilopascals(35)).WithName("night");
OperatingCondition noon = night
    .WithHeating(Heating.Toward(Temperature.FromDegreesCelsius(45), ThermalConductivity.FromWattsPerMeterKelvin(1)))
    .WithName("noon");
LateralDesign steadiest = pipe.SizeMicrotubes(tubing, VolumeFlow.FromLitersPerHour(1.2))
    .ForSteadiestFlow([night, noon]);
Console.WriteLine($"Steadiest over night and noon: {steadiest.VariationOverTarget.Percent:F1} % at worst");

string folder = args.Length > 0 ? args[0] : Path.GetTempPath();
FieldReport.Of(plan, Ratio.FromPercent(15)).WithConditions([night, noon]).Save(Path.Combine(folder, "solar-kit.html"));
