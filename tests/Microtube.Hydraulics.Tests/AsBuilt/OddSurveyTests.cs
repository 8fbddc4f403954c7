using Microtube.Hydraulics.AsBuilt;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.AsBuilt;

/// <summary>
/// Readings that no fault explains, on small networks that may be starved, must still get a sound answer.
/// </summary>
public class OddSurveyTests
{
    private static readonly Emitter[] Emitters =
    [
        Garden.Tubing.Cut(M(0.5)),
        Emitter.PowerLaw(Lh(8), KPa(100), 0.5),
        Emitter.PowerLaw(Lh(4), KPa(100), 0),
        Emitter.Compensating(Lh(4), KPa(20)).WithOpeningPressure(KPa(8)),
        Emitter.Tape(Lh(5), M(1), M(1), KPa(55), 0.5),
        Emitter.NearlyCompensating(Lh(2), KPa(100), 0.05, KPa(15)),
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_figure_is_a_number_and_the_network_gives_the_fitted_flows(int seed)
    {
        var random = new Random(seed);
        Network network = DrawNetwork(random, Emitters[seed % Emitters.Length]);
        NetworkSolution designed = network.SolveUnder(OperatingCondition.At(KPa(30)));
        VolumeFlow Odd() => designed.MeanFlow * (random.Next(6) == 0 ? 0 : 0.3 + random.NextDouble());
        FieldSurvey survey = FieldSurvey
            .Of(network, KPa(30))
            .WithCatches(
                [
                    (1, designed.MeanFlow),
                    .. Enumerable.Range(0, 6).Select(_ => (random.Next(network.OutletCount) + 1, Odd())),
                ],
                Percent(3)
            )
            .WithMeter(designed.InletFlow * (0.5 + (2 * random.NextDouble())), Percent(3));
        survey =
            random.Next(2) == 0 ? survey : survey.WithGauge(network.OutletCount, KPa(40 * random.NextDouble()), KPa(1));
        survey = random.Next(2) == 0 ? survey : survey.WithInletPressureFitted();

        Diagnosis diagnosis = survey.Diagnose();
        TrimPlan plan = diagnosis.Trim(Percent(10));

        Assert.DoesNotMatch("NaN|∞|Infinity", $"{diagnosis} {plan}");
        Assert.Equal(plan.IsWithinLimit, plan.VariationAfter.Percent <= 10);
        NetworkSolution again = diagnosis.Network.SolveUnder(OperatingCondition.At(diagnosis.Solution.InletPressure));
        Near(diagnosis.Solution.InletFlow.LitersPerHour, again.InletFlow.LitersPerHour, 1e-6);
    }

    private static Network DrawNetwork(Random random, Emitter emitter)
    {
        Lateral row = PipeLayout
            .Of(Mm(4 + (8 * random.NextDouble())), random.Next(2, 30), M(1))
            .WithLeadIn(M(random.Next(2)))
            .WithSlope(Percent((24 * random.NextDouble()) - 10))
            .WithEmitters(emitter);
        Subunit block = Subunit.Of(PipeLayout.Of(Mm(10), 3, M(1)), row);
        return random.Next(5) switch
        {
            0 => block.WithOppositeSide(row).WithFeedAt(M(2)),
            1 => block.WithEndsJoined(Mm(8)),
            2 => Subunit.FedFromBothEnds(row, Mm(8)),
            _ => row,
        };
    }
}
