#:project ../../src/Microtube.Hydraulics.Csv/Microtube.Hydraulics.Csv.csproj
#:property PublishAot=false

// A block of tape on pipe that is chosen by name, and its bill. The datasheets and the prices are synthetic.
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

static Pressure KPa(double value) => Pressure.FromKilopascals(value);
static Length M(double value) => Length.FromMeters(value);

Length spacing = Length.FromInches(12);
Emitter tape = Emitter.Tape(
    VolumeFlow.FromUsGallonsPerMinute(0.40),
    perLength: Length.FromFeet(100),
    spacing,
    Pressure.FromPoundsForcePerSquareInch(8),
    exponent: 0.5
);
Lateral row = PipeLayout
    .Of(Length.FromMillimeters(16.1), outlets: 200, spacing)
    .WithInsertionLoss(MinorLoss.Constant(0.1))
    .WithEmitters(tape);

CsvFile datasheet = CsvFile.FromText("Pressure (psi),Flow (gpm/100 ft)\n6,0.35\n8,0.40\n10,0.45");
Emitter fitted = new EmitterTest(datasheet.ReadTapeReadings(spacing)).FitPowerLaw().Model;
Console.WriteLine(fitted.Name);

Emitter dripper = Emitter.NearlyCompensating(
    VolumeFlow.FromLitersPerHour(2),
    pressure: KPa(150),
    exponent: 0.04,
    minimumPressure: KPa(70),
    maximumPressure: KPa(400)
);
LateralSolution longest = row.WithEmitters(dripper).FindLongest(DesignLimit.LeastPressure(KPa(70)), KPa(150));
Console.WriteLine($"Longest row of drippers: {longest.Lateral.Layout.Length.Meters:F0} m");

StandardPipe pipe = StandardPipe.Named("PE100 PN10 50");
PipeLayout manifold = PipeLayout.Of(pipe, outlets: 20, M(1.5)).WithInsertionLoss(MinorLoss.Constant(0.2));
Console.WriteLine(pipe);

PipeCatalogue catalogue = PipeCatalogue.Of(
    PipeSeries.Named("PE100 PN10"),
    new Dictionary<string, double>
    {
        ["32"] = 0.95,
        ["40"] = 1.45,
        ["50"] = 2.25,
    }
);
DesignLimit limit = UniformityLimit.FlowVariation(Ratio.FromPercent(10));
Subunit block = catalogue.CheapestManifold(Subunit.Of(manifold, row), limit, OperatingCondition.At(KPa(60))).Network;

CsvFile offer = CsvFile.FromText("Name,ID (mm),PN,Roll length (m),Roll price (EUR)\nSoft 25,22,4,100,55");
Console.WriteLine(offer.ReadPipeCatalogue());

PriceList prices = PriceList
    .Empty.WithPipes(catalogue)
    .WithTape(tape, pricePerMeter: 0.06, rollLength: M(500))
    .WithPrice(MaterialKind.TakeOff, 0.35)
    .WithWaste(tubing: Ratio.FromPercent(5), pipe: Ratio.FromPercent(2));
BillOfMaterials bill = BillOfMaterials.Of(block).WithPrices(prices);
Console.WriteLine(bill);

if (args is [string folder])
{
    File.WriteAllText(Path.Combine(folder, "bill.html"), bill.ToHtml());
    bill.ToCsv().Save(Path.Combine(folder, "bill.csv"));
}
