using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tolerances;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Tolerances;

public class ToleranceTests
{
    private static readonly PipeLayout NoLoss = PipeLayout
        .Of(Mm(16), 100, M(0.5))
        .WithFriction(FrictionModel.Constant(0));

    // Long, thin and slow, so that flow is purely viscous: q ∝ d⁴/L.
    private static readonly Lateral Viscous = NoLoss.WithEmitters(
        new Tubing(Mm(0.5), MicrotubeModel.EnergyBalance(0)).Cut(M(2))
    );

    public static TheoryData<string> Kinds => ["lateral", "block", "own model"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Viscous_flow_varies_four_times_as_much_as_the_bore(string kind)
    {
        Network network = kind switch
        {
            "lateral" => Viscous,
            "block" => Subunit.Of(PipeLayout.Of(Mm(100), 2, M(1)), Viscous),
            _ => NoLoss.WithEmitters(new Tubing(Mm(0.5), new Emitters.UserModelTests.Poiseuille()).Cut(M(2))),
        };
        Near(
            4,
            ToleranceAnalysis
                .Of(network, KPa(5))
                .WithBoreVariation(Percent(1))
                .Run(300)
                .CoefficientOfVariation.Mean.Percent,
            0.015
        );
    }

    [Fact]
    public void Bore_and_cut_errors_are_independent_and_a_coil_bias_moves_all_tubes_together()
    {
        Near(
            5,
            ToleranceAnalysis
                .Of(Viscous, KPa(5))
                .WithBoreVariation(Percent(1))
                .WithCuttingError(M(0.06))
                .Run(2000)
                .CoefficientOfVariation.Mean.Percent,
            0.01
        );

        ToleranceResult coil = ToleranceAnalysis
            .Of(Viscous, KPa(5))
            .WithCoilBias(Percent(2), mean: Percent(5))
            .Run(20_000);
        Near(0, coil.FlowVariation.Percentile(Percent(100)).Percent, 0, 1e-9);
        Near(Math.Pow(1.05, 4), coil.InletFlow.Median / coil.Nominal.InletFlow, 0.003);
        Near(
            Math.Pow(1.05 + (1.645 * 0.02), 4),
            coil.InletFlow.Percentile(Percent(95)) / coil.Nominal.InletFlow,
            0.005
        );
    }

    [Fact]
    public void Drippers_scatter_normally_and_their_bands_show_it()
    {
        ToleranceResult result = ToleranceAnalysis
            .Of(NoLoss.WithEmitters(Papers.Dripper), KPa(100))
            .WithManufacturingVariation(Percent(5))
            .Run(20_000);
        Near(1 - (0.05 * Math.Sqrt(2 / Math.PI * 0.99)), result.Christiansen.Mean.DecimalFractions, 0, 2e-4);
        Near(1 - (1.27 * 0.05), result.LowQuarter.Mean.DecimalFractions, 0, 1e-3);
        Near(200 + (1.645 * 0.05 * 2 * 10), result.InletFlow.Percentile(Percent(95)).LitersPerHour, 0, 0.05);
        Assert.All(result.FlowBands(), band =>
        {
            Near(2 * (1 - (1.645 * 0.05)), band.Lower.LitersPerHour, 0, 0.007);
            Near(2, band.Median.LitersPerHour, 0, 0.004);
            Near(2 * (1 + (1.645 * 0.05)), band.Upper.LitersPerHour, 0, 0.007);
        });
    }

    [Fact]
    public void Clogging_follows_its_chances()
    {
        ToleranceResult result = ToleranceAnalysis
            .Of(NoLoss.WithEmitters(Papers.Dripper), KPa(100))
            .WithFullClogging(Percent(1))
            .WithPartialClogging(Percent(10), Percent(30))
            .Run(20_000);
        Near(200 * (1 - 0.01 - 0.03), result.InletFlow.Mean.LitersPerHour, 1e-3);
        Near(
            Math.Pow(0.99, 100),
            result.ChanceOfMeeting(UniformityLimit.FlowVariation(Percent(50))).DecimalFractions,
            0,
            0.012
        );
        Assert.Equal(0, result.FlowBands(Percent(99.5))[0].Lower.Value);
        Near(1.4, result.FlowBands()[0].Lower.LitersPerHour, 0, 0.6 / 16);
    }

    [Theory]
    [InlineData(31.3, 0.1)]
    [InlineData(3, 2)]
    public void A_trial_is_a_full_solve(double kPa, double spacing)
    {
        // A known bias and nothing else makes every trial the same lateral, which can be built and solved apart.
        PipeLayout pipe = PipeLayout.Of(Mm(8), 200, M(spacing)).WithSlope(Percent(0.2));
        Lateral Line(double bore) => pipe.WithEmitters(new Tubing(Mm(bore), MicrotubeModel.Vekariya()).Cut(M(0.7)));
        LateralSolution expected = Line(1.1).SolveAtInletPressure(KPa(kPa));
        ToleranceResult result = ToleranceAnalysis.Of(Line(1), KPa(kPa)).WithCoilBias(Percent(0), Percent(10)).Run(11);

        Near(expected.InletFlow.Value, result.InletFlow.Percentile(Percent(0)).Value, 1e-9);
        Near(expected.Uniformity.Christiansen.Value, result.Christiansen.Percentile(Percent(100)).Value, 1e-7);
        Near(expected.PressureVariation.Value, result.PressureVariation.Median.Value, 1e-7);
    }

    [Fact]
    public void One_seed_gives_one_result_on_any_number_of_threads()
    {
        ToleranceAnalysis analysis = ToleranceAnalysis
            .Of(Papers.FieldLine.Lateral, KPa(31.3))
            .WithBoreVariation(Percent(2))
            .WithCuttingError(Mm(3))
            .WithFullClogging(Percent(0.1));
        double[] Numbers(int threads, int seed)
        {
            ToleranceResult result = analysis.WithMaxThreads(threads).Run(1003, seed);
            Ratio[] shares = [.. Enumerable.Range(0, 101).Select(percent => Percent(percent))];
            return
            [
                .. shares.Select(share => result.InletFlow.Percentile(share).Value),
                .. shares.Select(share => result.LowQuarter.Percentile(share).Value),
                .. result.FlowBands().Select(band => band.Upper.Value),
            ];
        }

        Assert.Equal(Numbers(1, 5), Numbers(2, 5));
        Assert.Equal(Numbers(1, 5), Numbers(7, 5));
        Assert.NotEqual(Numbers(1, 5), Numbers(1, 6));
    }

    [Fact]
    public void Progress_rises_to_one_and_a_run_can_be_cancelled()
    {
        ToleranceAnalysis analysis = ToleranceAnalysis.Of(Viscous, KPa(5)).WithBoreVariation(Percent(1));
        List<double> shares = [];
        analysis.Run(5000, progress: new Direct(shares.Add));
        Assert.Equal(shares.Order(), shares);
        Assert.Equal(1, shares[^1]);

        using var source = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() =>
            analysis.Run(1_000_000, progress: new Direct(_ => source.Cancel()), cancellationToken: source.Token)
        );
    }

    [Fact]
    public void A_variation_that_nothing_has_or_that_would_count_twice_is_refused()
    {
        Refused("cv", "there are none", () =>
            ToleranceAnalysis.Of(Viscous, KPa(5)).WithManufacturingVariation(Percent(5))
        );
        Refused("cv", "there are none", () =>
            ToleranceAnalysis.Of(NoLoss.WithEmitters(Papers.Dripper), KPa(5)).WithBoreVariation(Percent(5))
        );
        Refused("manufacturingCv", "already vary", () =>
            ToleranceAnalysis.Of(Viscous, KPa(5)).WithBoreVariation(Percent(1)).Run(1).EmissionUniformity(Percent(5))
        );
        Refused("limit", "already vary", () =>
            ToleranceAnalysis
                .Of(Viscous, KPa(5))
                .WithBoreVariation(Percent(1))
                .Run(1)
                .ChanceOfMeeting(UniformityLimit.EmissionUniformity(Percent(90), Percent(5)))
        );
        Refused("chance", "to 40 %", () =>
            ToleranceAnalysis
                .Of(Viscous, KPa(5))
                .WithFullClogging(Percent(60))
                .WithPartialClogging(Percent(50), Percent(10))
        );
    }

    private sealed class Direct(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
