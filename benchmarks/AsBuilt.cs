#:project ../src/Microtube.Hydraulics/Microtube.Hydraulics.csproj
#:property PublishAot=false
#:property InvariantGlobalization=true

// Times surveys of a lateral and of a block, on synthetic readings. It gives CPU time, which other work on the machine
// disturbs less than the clock: dotnet run -c Release benchmarks/AsBuilt.cs
using Microtube.Hydraulics.AsBuilt;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

Ratio scatter = Ratio.FromPercent(3);
var tubing = new Tubing(Length.FromMillimeters(0.8), MicrotubeModel.EnergyBalance(8));
VolumeFlow flow = VolumeFlow.FromLitersPerHour(1.2);
Pressure inlet = Pressure.FromKilopascals(25);
Emitter hole = Emitter.PowerLaw(VolumeFlow.FromLitersPerHour(90), inlet, 0.5);

Console.WriteLine("| Job | Found (rivals) | First call (ms of CPU) | Median of later calls |");
Console.WriteLine("|---|---|---|---|");
Lateral line = Pipe(160).SizeMicrotubes(tubing, flow).AtInletPressure(inlet).Lateral;
CatchPlan onLine = Time("Lateral of 160: plan 16 catches", () => FieldSurvey.Of(line, inlet).PlanCatches(16, scatter));
Diagnose("Lateral, sound", line, line, onLine);
Diagnose("Lateral, pinch", line, Pinched(line), onLine);
Diagnose("Lateral, pinch and leak", line, Pinched(line).WithEmitterAt(41, hole), onLine);
Diagnosis tilted = Diagnose("Lateral, slope", line, Tilted(line), onLine);
Time("Lateral: trim", () => tilted.Trim(Ratio.FromPercent(10)));

Subunit block = Subunit
    .Of(
        PipeLayout.Of(Length.FromMillimeters(100), 100, Length.FromMeters(1.5)),
        Pipe(200).WithEmitters(Emitter.Plugged)
    )
    .SizeMicrotubes(tubing, flow)
    .AtInletPressure(inlet)
    .Subunit;
CatchPlan onBlock = Time("Block of 20,000: plan 64 catches", () =>
    FieldSurvey.Of(block, inlet).PlanCatches(64, scatter)
);
int watched = onBlock.Places.Last(place => place.NumberOnLateral > 100).LateralNumber;
PipeLayout squeezed = PipeLayout
    .Of(Length.FromMillimeters(100), 50, Length.FromMeters(1.5))
    .Then(Length.FromMillimeters(42), 1)
    .Then(Length.FromMillimeters(100), 49);
Subunit twoFaults = block.WithManifold(squeezed).WithLateralAt(watched, Pinched(block.AllLaterals[watched - 1]));
Diagnose("Block, sound", block, block, onBlock);
Diagnose("Block, pinch in the manifold", block, block.WithManifold(squeezed), onBlock);
Diagnose("Block, a second in a lateral", block, twoFaults, onBlock);
Diagnose("The same with joined ends", Joined(block), Joined(twoFaults), onBlock);
Diagnosis sloping = Diagnose(
    "Block, slope",
    block,
    Subunit.Of(block.Manifold, block.AllLaterals.Select(Tilted)),
    onBlock
);
Time("Block: trim", () => sloping.Trim(Ratio.FromPercent(10)));

Diagnosis Diagnose(string name, Network design, Network built, CatchPlan plan)
{
    var random = new Random(1);
    double Error() => 1 + (scatter.DecimalFractions * Math.Sqrt(12) * (random.NextDouble() - 0.5));

    NetworkSolution truth = built.SolveUnder(OperatingCondition.At(inlet));
    VolumeFlow Caught(int number) =>
        VolumeFlow.FromCubicMetersPerSecond(Error() * truth.FlowsInCubicMetersPerSecond[number - 1]);
    FieldSurvey survey = FieldSurvey
        .Of(design, inlet)
        .WithCatches(plan.Places.Select(place => (place.OutletNumber, Caught(place.OutletNumber))), scatter)
        .WithMeter(Error() * truth.InletFlow, scatter);
    return Time(name, () => survey.Diagnose());
}

// Short jobs are repeated for a second, since the compiler's threads count in the first calls.
static T Time<T>(string name, Func<T> job)
{
    T result;
    List<double> milliseconds = [];
    do
    {
        TimeSpan before = Environment.CpuUsage.TotalTime;
        result = job();
        milliseconds.Add((Environment.CpuUsage.TotalTime - before).TotalMilliseconds);
    } while (milliseconds.Count < 4 || milliseconds.Sum() < 1000);

    string found = result is Diagnosis diagnosis ? $"{Kinds(diagnosis.Faults)} ({Kinds(diagnosis.Rivals)})" : "";
    double median = milliseconds.Skip(1).Order().ElementAt((milliseconds.Count - 1) / 2);
    Console.WriteLine($"| {name} | {found} | {milliseconds[0]:N0} | {median:N0} |");
    return result;
}

static string Kinds(IEnumerable<LineFault> faults) => string.Join(", ", faults.Select(fault => fault.Kind));

static PipeLayout Pipe(int outlets) =>
    PipeLayout
        .Of(Length.FromMillimeters(12.7), outlets, Length.FromMeters(0.3))
        .WithInsertionLoss(MinorLoss.Constant(0.2));

static Lateral Pinched(Lateral lateral) =>
    lateral.WithLayout(
        Pipe(90).Then(Length.FromMillimeters(3.8), 1).Then(Length.FromMillimeters(12.7), lateral.OutletCount - 91)
    );

static Lateral Tilted(Lateral lateral) => lateral.WithLayout(lateral.Layout.WithSlope(Ratio.FromPercent(1)));

static Subunit Joined(Subunit block) => block.WithEndsJoined(Length.FromMillimeters(25));
