using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tolerances;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Laterals;

/// <summary>Designs that look perfect and would fail in the field.</summary>
public class DoubtTests
{
    private static readonly UniformityLimit TenPercent = UniformityLimit.FlowVariation(Percent(10));
    private static readonly PipeLayout Bed = PipeLayout.Of(Mm(15), 30, M(0.6)).WithInsertionLoss(MinorLoss.None);
    private static readonly Lateral Compensating = Bed.WithEmitters(Emitter.Compensating(Lh(2), KPa(70)));
    private static readonly Supply Barrel = Supply.Tank(M(1.2));

    [Fact]
    public void Compensating_drippers_on_a_barrel_are_told_what_they_lack()
    {
        // 1.2 m of water is 11.7 kPa, and √(11.7/70) is 41 %.
        HydraulicWarning warning = Assert.Single(Compensating.SolveOn(Barrel).Warnings);

        Assert.Equal(WarningKind.NotCompensating, warning.Kind);
        Assert.Equal(30, warning.OutletNumbers.Count);
        Assert.All(["all 30", "11.7 kPa", "70.0 kPa", "41 %"], text => Assert.Contains(text, warning.Message));
    }

    [Fact]
    public void A_warning_reaches_every_result_that_comes_from_the_solution()
    {
        LateralSolution solution = Compensating.SolveOn(Barrel);
        SubunitSolution block = Subunit.Of(Bed, Compensating).SolveOn(Barrel);
        SupplyRun run = Compensating.RunOn([new(Duration.FromHours(1), Barrel)], Percent(10));
        var comparison = FieldComparison.Of(solution, [(1, Lh(0.8))]);
        HydraulicResult[] results =
        [
            solution.Uniformity,
            solution.ShownIn(DisplayUnits.US),
            solution.ToEpanet(),
            block,
            block.Laterals[3],
            run,
            run.Uniformity,
            comparison,
            comparison.PredictedUniformity,
            Compensating.FindOperatingRange(Percent(10)),
            Compensating.FindOperatingRanges(Percent(10), [Celsius(15)]),
            Compensating.FindLongest(TenPercent, KPa(11.7)),
            Compensating.FindSmallestBore([Mm(15)], TenPercent, KPa(11.7)),
            ToleranceAnalysis.Of(Compensating, KPa(11.7)).WithManufacturingVariation(Percent(3)).Run(10),
        ];

        Assert.All(results, result => Warned(result, WarningKind.NotCompensating));
        Assert.Contains("NotCompensating", solution.ToCsv().ToText());
        Assert.Contains("Warning: not compensating", Chart.Profile(solution).ToSvg());
    }

    [Fact]
    public void A_good_design_has_no_warning()
    {
        Assert.Empty(Compensating.SolveAtInletPressure(KPa(100)).Warnings);
        Assert.Empty(Compensating.SolveForMeanFlow(Lh(2)).Warnings);
        Assert.Empty(Compensating.Layout.WithEmitters(Papers.Dripper).FindLongest(TenPercent, KPa(100)).Warnings);
        Assert.Empty(Bed.SizeMicrotubes(Papers.Tube, Lh(1)).AtInletPressure(KPa(25)).CutToStep(Mm(10)).Warnings);
    }

    [Fact]
    public void A_tube_model_that_beats_Poiseuille_is_doubted()
    {
        LateralSolution Solve(MicrotubeModel model) =>
            PipeLayout
                .Of(Mm(50), 1, M(0.1))
                .WithEmitters(new Tubing(Mm(1.2), model).Cut(M(1)))
                .SolveOn(Supply.Tank(M(0.5)));

        // π d⁴ ρ g h / (128 μ L) is 0.89 L/h.
        string message = Warned(Solve(MicrotubeModel.Vekariya()), WarningKind.AbovePoiseuilleFlow).Message;
        Assert.All(["1.78 L/h", "0.89 L/h"], text => Assert.Contains(text, message));
        Warned(Solve(new Slippery(1.11)), WarningKind.AbovePoiseuilleFlow);
        Assert.Empty(Solve(new Slippery(1.09)).Warnings);
    }

    [Fact]
    public void A_search_on_a_pipe_with_no_insertion_loss_set_warns()
    {
        PipeLayout unset = PipeLayout.Of(Mm(13.6), 30, M(0.3));
        HydraulicResult[] Searches(PipeLayout pipe) =>
            [
                pipe.WithEmitters(Papers.Dripper).FindLongest(TenPercent, KPa(100)),
                pipe.WithEmitters(Papers.Dripper).FindSmallestBore([Mm(12)], TenPercent, KPa(100)),
                pipe.SizeMicrotubes(Papers.Tube, Lh(1)).AtInletPressure(KPa(25)).FindLongest(M(0.3)).CutToStep(Mm(10)),
            ];

        Assert.All(Searches(unset), result => Warned(result, WarningKind.InsertionLossNotSet));
        Assert.All(Searches(unset.WithInsertionLoss(MinorLoss.None)), result => Assert.Empty(result.Warnings));
    }

    [Fact]
    public void A_search_that_runs_out_of_input_says_what_stopped_it()
    {
        static string Stop(Lateral lateral) =>
            Warned(lateral.FindLongest(TenPercent, KPa(100)), WarningKind.SearchCutShort).Message;

        Assert.Contains("listed positions", Stop(PipeLayout.Of(Mm(16), [M(1), M(3)]).WithEmitters(Papers.Dripper)));
        Assert.Contains("listed emitters", Stop(Bed.WithEmitters(Enumerable.Repeat(Papers.Dripper, 30))));
        Assert.Contains(
            "outlet 50, at the end of the terrain",
            Stop(Bed.WithTerrain([(M(0), M(0)), (M(30), M(0))]).WithEmitters(Papers.Dripper))
        );

        PipeLayout beforeCliff = Bed.WithTerrain([(M(0), M(0)), (M(24.1), M(0)), (M(24.2), M(-3)), (M(500), M(-3))]);
        Assert.Contains("outlet 40, at a step", Stop(beforeCliff.WithEmitters(Papers.Dripper)));

        LateralDesign design = Bed.SizeMicrotubes(Papers.Tube, RisingFlows(30)).AtInletPressure(KPa(40));
        Assert.Contains("listed flows", Warned(design.FindLongest(M(0.1)), WarningKind.SearchCutShort).Message);
    }

    [Fact]
    public void Outlets_sized_for_different_flows_show_both_variations_by_name()
    {
        VolumeFlow[] flows = RisingFlows(30);
        LateralCutPlan plan = Bed.SizeMicrotubes(Papers.Tube, flows)
            .AtInletPressure(KPa(40))
            .CutToFewestLengths(Percent(5));
        double[] shares = [.. plan.Solution.Outlets.Zip(flows, (outlet, target) => outlet.Flow / target)];

        Near(1 - (shares.Min() / shares.Max()), plan.VariationOverTarget.DecimalFractions, 1e-9);
        Assert.InRange(plan.Uniformity.FlowVariation.Percent, 30, 45);
        HydraulicResult[] results =
        [
            plan,
            Subunit.Of(Bed, plan.Lateral).SolveAtInletPressure(KPa(40)),
            plan.Lateral.RunOn([new(Duration.FromHours(1), Supply.Tank(M(4)))], Percent(10)),
            ToleranceAnalysis.Of(plan.Lateral, KPa(40)).WithCuttingError(Mm(1)).Run(20),
        ];
        Assert.All(results, result =>
            Assert.Matches("(?s)Flow variation.*Variation of flow over target", result.ToString())
        );
    }

    [Theory]
    [InlineData(0.005)]
    [InlineData(500)]
    [InlineData(5)]
    public void A_run_and_a_range_agree_on_what_is_in_range(double level)
    {
        Lateral lateral = Bed.WithEmitters(Papers.Dripper);
        PeriodOutcome period = lateral.RunOn([new(Duration.FromHours(1), Supply.Tank(M(level)))], Percent(10)).Periods[
            0
        ];

        Assert.Equal(level == 5, period.IsInRange);
        Assert.Equal(period.IsInRange, lateral.FindOperatingRange(Percent(10)).Contains(period.InletPressure));
    }

    private static VolumeFlow[] RisingFlows(int count) =>
        [.. Enumerable.Range(0, count).Select(i => Lh(1 + (0.02 * i)))];

    /// <summary>A user's model that gives so many times Poiseuille's flow.</summary>
    private sealed class Slippery(double factor) : MicrotubeModel
    {
        protected override Pressure ComputePressure(PipeFlow flow, Length length, Length? lateralDiameter) =>
            64 / factor / flow.Reynolds * (length / flow.InnerDiameter) * flow.DynamicPressure;
    }
}
