#:project ../../src/Microtube.Hydraulics.Csv/Microtube.Hydraulics.Csv.csproj
#:property PublishAot=false

// Each kind of bench and field test. The readings are synthetic, except where a source is named.
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using UnitsNet;

Fluid water = Water.At(Temperature.FromDegreesCelsius(22));

VolumeFlow caught = TimedCatch.FlowOf(Mass.FromGrams(152), Duration.FromMinutes(10), water);
BoreFit fromOneCatch = new BenchTest([
    new TubeReading(Length.FromMeters(1), Pressure.FromKilopascals(26), caught, water),
]).FitBore(entranceLoss: 6);
Console.WriteLine(fromOneCatch);

IReadOnlyList<TubeReading> readings = CsvFile
    .FromText("Tubo (cm);Carga;Vazão (mL/min)\n50;1;11,4\n50;3;31,8\n100;1;5,85\n100;3;17,1\n150;2;7,8")
    .WithColumn(CsvColumn.Length, "Tubo")
    .WithColumn(CsvColumn.Pressure, "Carga", unit: "mca")
    .WithFluid(water)
    .ReadTubeReadings();

var bench = new BenchTest(readings);
BoreFit bore = bench.FitBore();
FitResult<MicrotubeModel> law = bench.WithInnerDiameter(bore.InnerDiameter).FitVermeirenJobling(diameterExponent: 4);
var tubing = new Tubing(bore.InnerDiameter, law.Model);
Console.WriteLine(law["headExponent"]);

CsvFile catalogue = CsvFile.FromText("Pressure (psi),Flow (gph)\n10,0.41\n15,0.50\n25,0.64");
Console.WriteLine(new EmitterTest(catalogue.ReadEmitterReadings()).FitPowerLaw());

IReadOnlyList<PipeReading> drops = CsvFile
    .FromText("Flow (L/h),Head loss (m)\n400,1.41\n700,4.1\n1000,8.0")
    .WithFluid(water)
    .ReadPipeReadings();
var dripline = new DriplineTest(Length.FromMillimeters(13.48), Length.FromMeters(10), emitters: 20, drops);
MinorLoss loss = dripline.FitLossCoefficient().Model;
Console.WriteLine(dripline.FitEmitterLoss());
Console.WriteLine(new PipeTest(Length.FromMillimeters(13.48), Length.FromMeters(20), drops).FitFrictionFactor());

// The three driplines of Flores et al. (2017), and the four of Rettore Neto et al. (2009) that they quote.
Console.WriteLine(
    new ObstructionTest([
        (0.37, 1.0337),
        (0.22, 1.0658),
        (0.28, 0.8625),
        (0.0799, 0.3378),
        (0.1765, 0.5295),
        (0.1882, 0.8445),
        (0.5649, 1.2719),
    ]).FitPowerLaw()
);

LateralSolution solution = PipeLayout
    .Of(Length.FromMillimeters(13.48), outlets: 100, Length.FromMeters(0.5))
    .WithInsertionLoss(loss)
    .WithEmitters(tubing.Cut(Length.FromMeters(1)))
    .WithFluid(water)
    .SolveAtInletPressure(Pressure.FromKilopascals(25));
CsvFile field = CsvFile.FromText("Outlet,Volume (mL),Time (min)\n1,148,10\n50,139,10\n100,141,10");
Console.WriteLine(FieldComparison.Of(solution, field.ReadOutletReadings()));
Console.WriteLine(ManufacturingVariation.Of(field.ReadFlows()));
