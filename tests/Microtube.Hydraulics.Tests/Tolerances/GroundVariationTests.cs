using MathNet.Numerics.Statistics;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tolerances;

namespace Microtube.Hydraulics.Tests.Tolerances;

public class GroundVariationTests
{
    private const double Weight = 998.232 * G;

    /// <summary>It gives 1 L/h for each metre of head.</summary>
    private static readonly Emitter Gauge = Emitter.PowerLaw(Lh(1), Pressure.FromPascals(Weight), exponent: 1);

    private static readonly Pressure TwoMeters = Pressure.FromPascals(2 * Weight);

    private static readonly Subunit Joined = Subunit
        .Of(PipeLayout.Of(Mm(25), 4, M(3)), PipeLayout.Of(Mm(10), 25, M(1)).WithSlope(Percent(1)).WithEmitters(Gauge))
        .WithEndsJoined(Mm(16), tail: M(0.5), isFed: true);

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 0.49)]
    [InlineData(2, 0.05)]
    public void The_surface_is_standard_normal_and_half_correlated_one_cell_apart(double cells, double correlation)
    {
        SmoothNoise[] surfaces =
        [
            .. Enumerable.Range(0, 6000).Select(trial => new SmoothNoise((ulong)trial * 977, cell: 10)),
        ];
        double[] here = [.. surfaces.Select((noise, trial) => noise.At(-0.37 * trial, 0.61 * trial))];
        double[] there =
        [
            .. surfaces.Select((noise, trial) => noise.At((-0.37 * trial) + (6 * cells), (0.61 * trial) + (8 * cells))),
        ];

        Near(0, there.Mean(), 0, 0.04);
        Near(1, there.StandardDeviation(), 0.03);
        Near(correlation, MathNet.Numerics.Statistics.Correlation.Pearson(here, there), 0, 0.05);
    }

    [Fact]
    public void An_outlet_far_from_the_inlet_errs_by_both_their_errors_and_one_beside_it_by_none()
    {
        Lateral line = PipeLayout.Of(Mm(100), [M(0.05), M(200)]).WithEmitters(Gauge);

        IReadOnlyList<FlowBand> bands = ToleranceAnalysis
            .Of(line, TwoMeters)
            .WithGroundVariation(M(0.1))
            .Run(4000)
            .OutletBands(Percent(68.27));

        Near(0, HalfWidth(bands[0]), 0, 0.003);
        Near(0.1 * Math.Sqrt(2), HalfWidth(bands[1]), 0.06);
    }

    [Fact]
    public void A_route_that_comes_back_to_its_inlet_finds_the_same_ground_there()
    {
        PipeRoute loop = PipeRoute
            .Through(new(M(0), M(0)), new(M(100), M(0)), new(M(0), M(0)))
            .WithGroundAccuracy(M(0.1));
        Lateral line = PipeLayout
            .Of(Mm(100), 2, M(100))
            .WithRoute(loop, [(M(0), M(5)), (M(200), M(5))])
            .WithEmitters(Gauge);

        IReadOnlyList<FlowBand> bands = ToleranceAnalysis
            .Of(line, TwoMeters)
            .WithGroundVariation()
            .Run(2000)
            .OutletBands(Percent(68.27));

        Near(0.1 * Math.Sqrt(2), HalfWidth(bands[0]), 0.08);
        Near(0, HalfWidth(bands[1]), 0, 0.003);
    }

    [Fact]
    public void Behind_a_regulator_only_the_ground_from_there_on_counts()
    {
        Lateral near = PipeLayout.Of(Mm(100), 1, M(0.05)).WithEmitters(Gauge);
        Branch regulated = Branch.To(near).WithRegulator(Regulator.At(TwoMeters));
        Farm farm = Farm.Of(PipeLayout.Of(Mm(100), 2, M(200)), [regulated, Branch.To(near)]);

        IReadOnlyList<FlowBand> bands = ToleranceAnalysis
            .Of(farm, TwoMeters * 2)
            .WithGroundVariation(M(0.1))
            .Run(2000)
            .OutletBands(Percent(68.27));

        Near(0, HalfWidth(bands[0]), 0, 0.003);
        Near(0.1 * Math.Sqrt(2), HalfWidth(bands[1]), 0.08);
    }

    [Fact]
    public void Emitters_get_the_same_draws_whether_or_not_the_ground_varies()
    {
        ToleranceAnalysis study = ToleranceAnalysis
            .Of(Papers.GardenLine.Lateral.WithHeating(Papers.Sun(35)), Supply.Tank(M(3)))
            .WithBoreVariation(Percent(2))
            .WithFullClogging(Percent(1));

        Near(
            study.Run(8).InletFlow.Mean.LitersPerHour,
            study.WithGroundVariation(M(1e-9)).Run(8).InletFlow.Mean.LitersPerHour,
            1e-7
        );
    }

    [Fact]
    public void One_seed_gives_one_result_on_any_number_of_threads()
    {
        ToleranceAnalysis study = ToleranceAnalysis.Of(Joined, TwoMeters).WithGroundVariation(M(0.05), M(8));

        Assert.Equal(study.WithMaxThreads(1).Run(250).ToString(), study.WithMaxThreads(2).Run(250).ToString());
        Assert.Contains("ground ± 0.05 m over 8 m", study.ToString());
    }

    [Fact]
    public void With_a_footer_and_nothing_varied_a_trial_is_the_nominal_solution()
    {
        ToleranceResult result = ToleranceAnalysis.Of(Joined, Supply.Tank(M(2))).Run(3);

        Near(result.Nominal.InletFlow.LitersPerHour, result.InletFlow.Mean.LitersPerHour, 1e-7);
        Near(result.Nominal.Uniformity.FlowVariation.Percent, result.FlowVariation.Mean.Percent, 1e-5);
        Near(result.Nominal.GreatestVelocity.MetersPerSecond, result.GreatestVelocity.Mean.MetersPerSecond, 1e-5);
    }

    [Fact]
    public void With_a_footer_the_emitters_scatter_as_they_were_told_to()
    {
        ToleranceResult result = ToleranceAnalysis
            .Of(Joined, TwoMeters)
            .WithManufacturingVariation(Percent(10))
            .Run(200);

        Near(
            double.Hypot(10, result.Nominal.Uniformity.CoefficientOfVariation.Percent),
            result.CoefficientOfVariation.Mean.Percent,
            0.03
        );
    }

    [Fact]
    public void With_a_footer_a_trial_on_varied_ground_keeps_mass_and_energy()
    {
        var laid = (Subunit)
            VariedGround.Of(Joined, new Scatter { Ground = 0.1, GroundDistance = 8 }, seed: 1, trial: 0);
        SubunitSolution solution = laid.SolveAtInletPressure(TwoMeters);

        ToleranceResult result = ToleranceAnalysis.Of(Joined, TwoMeters).WithGroundVariation(M(0.1), M(8)).Run(1);

        Balances.Check(solution);
        Assert.InRange(
            Math.Abs(result.FlowVariation.Mean.Percent - result.Nominal.Uniformity.FlowVariation.Percent),
            0.5,
            50
        );
        Near(solution.Uniformity.FlowVariation.Percent, result.FlowVariation.Mean.Percent, 1e-6);
        Near(solution.GreatestVelocity.MetersPerSecond, result.GreatestVelocity.Mean.MetersPerSecond, 1e-6);
    }

    [Fact]
    public void Ground_of_no_accuracy_needs_a_deviation() =>
        Refused("standardDeviation", "carries no accuracy", () =>
            ToleranceAnalysis.Of(Joined, TwoMeters).WithGroundVariation()
        );

    private static double HalfWidth(FlowBand band) => (band.Upper - band.Lower).LitersPerHour / 2;
}
