#:project ../../src/Microtube.Hydraulics/Microtube.Hydraulics.csproj
#:property PublishAot=false

// Writes each case as NAME.inp, with our flows in L/min and our warnings beside it as NAME.json, for check.js.
using System.Text.Json;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

static Length M(double value) => Length.FromMeters(value);
static Length Mm(double value) => Length.FromMillimeters(value);
static Pressure KPa(double value) => Pressure.FromKilopascals(value);
static VolumeFlow Lh(double value) => VolumeFlow.FromLitersPerHour(value);
static PipeLayout Pipe(double bore, int outlets, double spacing, double slope = 0) =>
    PipeLayout
        .Of(Mm(bore), outlets, M(spacing))
        .WithSlope(Ratio.FromPercent(slope))
        .WithFriction(FrictionModel.SwameeJain(Mm(0.0015)))
        .WithInsertionLoss(MinorLoss.Constant(0.3));

Emitter dripper = Emitter.PowerLaw(Lh(2), KPa(100), 0.5);
var tubing = new Tubing(Mm(0.739), MicrotubeModel.EnergyBalance(17.78));
Fluid cold = Water.At(Temperature.FromDegreesCelsius(8));
Lateral Sized(PipeLayout pipe) =>
    pipe.WithOutletRise(M(0.13)).SizeMicrotubes(tubing, Lh(1)).AtEndPressure(KPa(26.15)).Lateral.WithFluid(cold);
Emitter[] mixed =
[
    dripper,
    Emitter.PowerLaw(Lh(3), KPa(100), 0.8),
    Emitter.PowerLaw(Lh(1), KPa(100), 1.4),
    Emitter.PowerLaw(Lh(2), KPa(100), 0),
    Emitter.Plugged,
    tubing.Cut(M(1)),
];

Subunit plot = Subunit.Of(Pipe(32, 8, 2, slope: -1), Pipe(13.6, 80, 0.5).WithEmitters(dripper));
Branch filtered = Branch.To(plot).WithFitting(Fitting.Rated(Lh(1500), KPa(15)));
Farm farm = Farm.Of(
    Pipe(55, 2, 80, slope: 1.5).Then(Mm(40), 2).WithOutletRise(M(0.6)),
    [
        filtered.WithRegulator(Regulator.At(KPa(110))),
        filtered.WithClosed(),
        Branch.To(
            Farm.Of(
                Pipe(32, 2, 30, slope: -2),
                [
                    filtered,
                    Branch.To(Sized(Pipe(12.7, 40, 0.3)).WithFluid(plot.Fluid)).WithRegulator(Regulator.At(KPa(30))),
                ]
            )
        ),
        filtered.WithRegulator(Regulator.At(KPa(250))),
    ]
);
Supply pump = Supply
    .Pump(PumpCurve.Of([(Lh(0), M(34)), (Lh(4000), M(30)), (Lh(9000), M(15))]), Ratio.FromPercent(95), lift: M(3))
    .ThenPipe(Mm(50), M(12), lossCoefficient: 3)
    .Then(Fitting.Rated(Lh(6000), KPa(25)))
    .WithEfficiency(Ratio.FromPercent(60));

Farm oneRow = Farm.Of(Pipe(35, 1, 10), [Branch.To(Pipe(13.6, 100, 0.5).WithEmitters(dripper))]);
PumpCurve humped = PumpCurve.Of([(Lh(0), M(20)), (Lh(1000), M(20.1)), (Lh(2000), M(17)), (Lh(3000), M(10))]);
PumpCurve stepped = PumpCurve.Of([(Lh(100), M(30)), (Lh(200), M(22)), (Lh(1500), M(22)), (Lh(2500), M(6))]);

Lateral Row(int outlets, double slope) => Pipe(13.6, outlets, 0.5, slope).WithOutletRise(M(0.2)).WithEmitters(dripper);
Subunit uneven = Subunit
    .Of(
        Pipe(25, 6, 1.5, slope: -1).WithOutletRise(M(0.4)),
        [Row(200, 0.5), Row(200, 0.5), Row(160, 0.5), Row(120, 0), Row(80, 0), Row(40, -1)]
    )
    .WithOppositeSide([null, Row(90, -0.5), Row(90, -0.5), null, Row(150, -0.5), Row(60, -0.5)])
    .WithFeedAt(M(4));
Footer tapered = Footer.Of(Pipe(25, 3, 22).Then(Mm(16), 3), tail: M(0.8));
Subunit joined = uneven.WithEndsJoined(Mm(20), tail: M(0.5)).WithFooter(tapered);
Subunit fedJoined = uneven.WithEndsJoined(Mm(25), tail: M(0.5), isFed: true);
Farm joinedFarm = Farm.Of(
    Pipe(55, 3, 60, slope: 1).WithOutletRise(M(0.6)),
    [Branch.To(fedJoined).WithRegulator(Regulator.At(KPa(110))), filtered, Branch.To(joined)]
);

Dictionary<string, NetworkSolution> cases = new()
{
    ["loop-block"] = joined.SolveAtInletPressure(KPa(100)),
    ["loop-fed-block"] = fedJoined.SolveAtInletPressure(KPa(100)),
    ["loop-farm-on-a-pump"] = joinedFarm.SolveOn(pump),
    ["loop-row-from-both-ends"] = Subunit.FedFromBothEnds(Row(400, 0.5), Mm(20)).SolveAtInletPressure(KPa(100)),
    ["loop-dry-crest"] = Subunit
        .FedFromBothEnds(
            Pipe(13.6, 120, 0.5).WithTerrain([(M(0), M(0)), (M(30), M(2.5)), (M(60), M(0))]).WithEmitters(dripper),
            Mm(16)
        )
        .SolveAtInletPressure(KPa(20)),
    ["matched-loop-microtubes"] = Subunit
        .Of(
            PipeLayout.Of(Mm(16), 4, M(2)),
            PipeLayout.Of(Mm(10), 80, M(0.5)).WithInsertionLoss(MinorLoss.Katsurayama2017)
        )
        .WithEndsJoined(Mm(16), isFed: true)
        .SizeMicrotubes(tubing, Lh(1.2))
        .AtInletPressure(KPa(40))
        .Solution,
    ["matched-one-row-of-a-loop"] = fedJoined.SolveAtInletPressure(KPa(100)).Laterals[0],
    ["farm-on-a-pump"] = farm.SolveOn(pump),
    ["row-on-a-humped-pump"] = oneRow.SolveOn(Supply.Pump(humped)),
    ["row-on-a-stepped-pump"] = oneRow.SolveOn(Supply.Pump(stepped, Ratio.FromPercent(90))),
    ["row-on-a-duty-point"] = oneRow.SolveOn(Supply.Pump(PumpCurve.Of([(Lh(5000), M(15))]))),
    ["farm-on-a-tank"] = farm.SolveOn(Supply.Tank(M(40)).Then(Regulator.At(KPa(220)))),
    ["dripline"] = Pipe(13.6, 240, 0.3).WithEmitters(dripper).SolveAtInletPressure(KPa(120)),
    ["one-small-dripper"] = Pipe(13.6, 1, 0.3)
        .WithEmitters(Emitter.PowerLaw(Lh(0.3), KPa(100), 0.5))
        .SolveAtInletPressure(KPa(100)),
    ["microtubes-cold"] = Sized(Pipe(12.7, 240, 0.1)).SolveAtInletPressure(KPa(31.3)),
    ["dry-end"] = Pipe(12.7, 100, 0.5, slope: 4)
        .WithEmitters(Emitter.PowerLaw(Lh(1), KPa(10), 0.8))
        .SolveAtInletPressure(KPa(12)),
    ["dry-end-microtubes"] = Pipe(12.7, 100, 0.5, slope: 4)
        .WithEmitters(tubing.Cut(M(0.4)))
        .SolveAtInletPressure(KPa(17)),
    ["two-sided-block"] = Subunit
        .Of(
            Pipe(40, 8, 1.5, slope: -1).Then(Mm(28), 8).WithOutletRise(M(0.4)),
            Pipe(13.6, 60, 0.5, slope: 0.5).WithEmitters(dripper)
        )
        .WithOppositeSide(Pipe(13.6, 45, 0.5, slope: -0.5).WithEmitters(dripper))
        .WithFeedAt(M(5))
        .SolveAtInletPressure(KPa(110)),
    ["hazen-williams"] = Pipe(16, 100, 1)
        .WithFriction(FrictionModel.HazenWilliams(140))
        .WithInsertionLoss(MinorLoss.EquivalentLength(M(0.2)))
        .WithEmitters(dripper)
        .SolveAtInletPressure(KPa(100)),
    ["empirical-tubes"] = Pipe(12.7, 100, 0.5)
        .WithEmitters(new Tubing(Mm(0.9), MicrotubeModel.Katsurayama()).Cut(M(1)))
        .SolveAtInletPressure(KPa(40)),
    ["matched-2017-line"] = Sized(
            Pipe(12.7, 240, 0.1)
                .WithFriction(FrictionModel.Blasius(0.3, Transition.Step))
                .WithInsertionLoss(MinorLoss.Katsurayama2017)
        )
        .SolveAtInletPressure(KPa(31.3)),
    ["matched-compensating"] = Pipe(13.48, 400, 0.5)
        .WithEmitters(Emitter.Compensating(Lh(2.3), KPa(50)))
        .SolveAtInletPressure(KPa(200)),
    ["matched-mixed"] = Pipe(13.6, 120, 0.5)
        .WithLeadIn(M(0))
        .WithEmitters(Enumerable.Range(0, 120).Select(i => mixed[i % 6]))
        .SolveAtInletPressure(KPa(80)),
    ["matched-coiled-tubes"] = Pipe(12.7, 160, 0.3)
        .WithEmitters(tubing.WithWinding(Winding.RoundLateral(M(0.1))).Cut(M(0.5)))
        .SolveAtInletPressure(KPa(30)),
    ["matched-in-the-sun"] = Sized(Pipe(12.7, 160, 0.3))
        .WithHeating(Heating.FromSun(Irradiance.FromWattsPerSquareMeter(900), Temperature.FromDegreesCelsius(30)))
        .SolveAtInletPressure(KPa(30)),
    ["matched-non-leak"] = Pipe(13.6, 100, 0.5, slope: 4)
        .WithEmitters(dripper.WithOpeningPressure(KPa(40)))
        .SolveAtInletPressure(KPa(55)),
    ["matched-turbulent-tubes"] = Pipe(12.7, 60, 1)
        .WithEmitters(new Tubing(Mm(1.1), MicrotubeModel.EnergyBalance(1.5)).Cut(M(0.5)))
        .SolveAtInletPressure(KPa(45)),
};

string folder = Directory.CreateDirectory(args[0]).FullName;
foreach ((string name, NetworkSolution solution) in cases)
{
    Write(name, solution.ToEpanet(), solution.InletFlow, solution.FlowsInCubicMetersPerSecond.ToArray());
    if (solution.Supply is { Curve: { } curve, Speed: { } speed })
    {
        WriteCurve(name, curve, speed);
    }
}

Lateral row = Pipe(16.2, 200, 0.3, slope: 1).WithEmitters(dripper);
Dictionary<string, FlushSolution> flushes = new()
{
    ["flushed-line"] = row.Flush(exitLoss: 2).AtInletPressure(KPa(100)),
    ["flushed-block"] = Subunit
        .Of(Pipe(40, 6, 1.5), row)
        .Flush(lateralNumbers: [2, 6])
        .AtEndVelocity(Speed.FromMetersPerSecond(0.5)),
    ["flushed-footers"] = joined.Flush(exitLoss: 2).AtInletPressure(KPa(150)),
    ["flushed-fed-footer"] = fedJoined.Flush(lateralNumbers: [3, 5, 8, 10]).AtInletPressure(KPa(150)),
    ["flushed-footers-of-a-farm"] = joinedFarm.Flush(exitLoss: 3).AtInletPressure(KPa(200)),
};
foreach ((string name, FlushSolution flush) in flushes)
{
    Write(name, flush.ToEpanet(), flush.InletFlow, flush.Outlets.Select(outlet => outlet.Flow.CubicMetersPerSecond));
}

Lateral bed = Pipe(12.7, 60, 0.4, slope: 0.4).WithEmitters(tubing.Cut(M(0.25)));
TankDrain drain = bed.Drain(Supply.Tank(M(1.8)), Area.FromSquareMeters(0.25), lowestLevel: M(0.6));
bed.SolveOn(Supply.Tank(M(1.8))).ToEpanet().Save(Path.Combine(folder, "barrel.drain"));
var barrel = new
{
    area = 0.25,
    from = 1.8,
    to = 0.6,
    seconds = drain.Duration.Seconds,
    volumes = drain.Volumes.Select(volume => volume.Liters),
};
File.WriteAllText(Path.Combine(folder, "barrel.json"), JsonSerializer.Serialize(barrel));

// The pump's head in metres at each whole L/h, for as long as it has any, for pump.js.
void WriteCurve(string name, PumpCurve curve, Ratio speed)
{
    IEnumerable<double> heads = Enumerable
        .Range(0, 100_000)
        .Select(flow => curve.HeadAt(Lh(flow), speed).Meters)
        .TakeWhile(head => head > 0);
    File.WriteAllText(Path.Combine(folder, $"{name}.curve"), JsonSerializer.Serialize(heads));
}

void Write(string name, EpanetFile file, VolumeFlow inletFlow, IEnumerable<double> flows)
{
    var ours = new
    {
        inletFlow = inletFlow.LitersPerMinute,
        flows = flows.Select(flow => flow * 60_000),
        warnings = file.Warnings.Select(warning => warning.Kind.ToString()),
    };
    file.Save(Path.Combine(folder, $"{name}.inp"));
    File.WriteAllText(Path.Combine(folder, $"{name}.json"), JsonSerializer.Serialize(ours));
}
