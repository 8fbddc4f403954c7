using MathNet.Numerics.Distributions;
using Microtube.Hydraulics.AsBuilt;
using Xunit.Abstractions;

namespace Microtube.Hydraulics.Tests.AsBuilt;

/// <summary>
/// Surveys of synthetic lines, with 16 catches and a meter that scatter by 3 %. Each row of the table in
/// docs/validation.md is one case, run with MICROTUBE_SURVEYS set to the number of surveys.
/// </summary>
public class SimulationTests(ITestOutputHelper output)
{
    private const int QuickCount = 20;
    private const double Scatter = 0.03;

    private static readonly int Count = int.TryParse(
        Environment.GetEnvironmentVariable("MICROTUBE_SURVEYS"),
        out int count
    )
        ? count
        : QuickCount;

    private static readonly double[] Lengths = Garden.LengthsOf(Garden.Design);

    public enum Truth
    {
        AsModelled,
        EntranceLossDoubled,
        PowerLawTubes,
        InsertionLossDoubled,
        NoMeter,
        ScatterOfFive,
    }

    public static TheoryData<FaultKind> Kinds => [.. Enum.GetValues<FaultKind>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Faults_are_named_and_placed(FaultKind kind)
    {
        Score score = Run(kind, Truth.AsModelled, Count);

        Assert.InRange(score.Named, kind == FaultKind.None ? 0.95 : 0.9, 1);
        Assert.InRange(score.Placed, 0.9, 1);
    }

    [Theory]
    [InlineData(Truth.EntranceLossDoubled, 0.85)]
    [InlineData(Truth.PowerLawTubes, 0.85)]
    [InlineData(Truth.InsertionLossDoubled, 0.7)]
    [InlineData(Truth.NoMeter, 0.7)]
    [InlineData(Truth.ScatterOfFive, 0.5)]
    public void Most_are_still_named_where_the_truth_is_not_as_stated(Truth truth, double least)
    {
        int count = Count == QuickCount ? QuickCount / 5 : Count;

        Assert.InRange(Enum.GetValues<FaultKind>().Average(kind => Run(kind, truth, count).Named), least, 1);
    }

    private static TrueLine Sound(Truth truth, double bore)
    {
        double Flow(int outlet, double pressure) =>
            truth == Truth.PowerLawTubes
                ? TrueLine.PowerLawTubeFlow(pressure, Lengths[outlet], bore)
                : TrueLine.TubeFlow(pressure, Lengths[outlet], bore, truth == Truth.EntranceLossDoubled ? 16 : 8);

        return new(Garden.Count, Flow) { InsertionLoss = truth == Truth.InsertionLossDoubled ? 0.4 : 0.2 };
    }

    /// <summary>
    /// The bore is up to 3 % off. A pinch or a leak is in the middle four fifths, and a clog at a catch.
    /// </summary>
    private static (TrueLine Line, int Place) Draw(FaultKind kind, Truth truth, Random random)
    {
        TrueLine sound = Sound(truth, bore: 0.8e-3 * (0.97 + (0.06 * random.NextDouble())));
        int place = kind == FaultKind.Clog ? Garden.Caught[random.Next(16)] : random.Next(16, 144);
        TrueLine line = kind switch
        {
            FaultKind.Pinch => sound.Pinched(place, 0.2 * Garden.Inlet, Garden.Inlet),
            FaultKind.Leak => sound.Leaking(place, 0.4 * sound.Solve(Garden.Inlet).InletFlow, Garden.Inlet),
            FaultKind.Clog => sound.Clogged(place, lost: 0.5),
            FaultKind.Slope => sound with { Slope = random.Next(2) == 0 ? 0.01 : -0.01 },
            _ => sound,
        };
        return (line, place);
    }

    private static Diagnosis Survey(TrueLine line, Truth truth, Random random)
    {
        double scatter = truth == Truth.ScatterOfFive ? 0.05 : Scatter;
        double Read(double flow) => flow * Normal.Sample(random, 1, scatter);

        TrueFlows flows = line.Solve(Garden.Inlet);
        Ratio stated = Ratio.FromDecimalFractions(Scatter);
        FieldSurvey survey = FieldSurvey
            .Of(Garden.Design, KPa(25))
            .WithCatches(Garden.Caught.Select(outlet => (outlet + 1, Garden.Flow(Read(flows.Flows[outlet])))), stated);
        return (
            truth == Truth.NoMeter ? survey : survey.WithMeter(Garden.Flow(Read(flows.InletFlow)), stated)
        ).Diagnose();
    }

    private Score Run(FaultKind kind, Truth truth, int count)
    {
        var random = new Random(20170725 + (int)kind);
        int named = 0;
        int mentioned = 0;
        int extra = 0;
        int placed = 0;
        List<int> widths = [];
        for (int survey = 0; survey < count; survey++)
        {
            (TrueLine line, int place) = Draw(kind, truth, random);
            Diagnosis diagnosis = Survey(line, truth, random);
            extra += diagnosis.Faults.Count > 1 ? 1 : 0;
            mentioned += diagnosis.Faults.Concat(diagnosis.Rivals).Any(fault => fault.Kind == kind) ? 1 : 0;
            if (diagnosis.Finding == kind)
            {
                LineFault fault = diagnosis.Faults.Count > 0 ? diagnosis.Faults[0] : null;
                named++;
                placed += fault?.Holds(place) == false ? 0 : 1;
                widths.Add(fault is null ? 0 : fault.LastOutletNumber - fault.FirstOutletNumber + 1);
            }
        }

        var score = new Score((double)named / count, (double)placed / named);
        output.WriteLine(
            FormattableString.Invariant(
                $"{truth}, {kind}: of {count}, named {score.Named:P1}, named or a rival {(double)mentioned / count:P1}, two faults {(double)extra / count:P1}, placed {score.Placed:P1}, median stretch {widths.Order().ElementAtOrDefault(named / 2)}"
            )
        );
        return score;
    }

    /// <param name="Named">The share with the right finding.</param>
    /// <param name="Placed">The share of those whose stretch holds the place.</param>
    private sealed record Score(double Named, double Placed);
}
