using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests.Calibration;

public class ComparisonTests
{
    [Fact]
    public void The_split_is_70_to_30_and_follows_the_seed()
    {
        ModelComparison comparison = FitTests.Bench.CompareModels(seed: 7);
        Assert.Equal((18, 7), (comparison.FittingReadings.Count, comparison.TestingReadings.Count));
        Assert.Equal(
            25,
            comparison
                .FittingReadings.Concat(comparison.TestingReadings)
                .DistinctBy(r => (r.Length.Meters, r.Pressure.Pascals))
                .Count()
        );
        Assert.Equal(comparison.ToString(), FitTests.Bench.CompareModels(seed: 7).ToString());
        Assert.NotEqual(
            comparison.TestingReadings.Select(r => r.Flow.Value),
            FitTests.Bench.CompareModels(seed: 8).TestingReadings.Select(r => r.Flow.Value)
        );

        // The data are the energy balance with 1 % noise, on a bore that Vekariya's model is not meant for.
        Assert.Equal(7, comparison.Scores.Count);
        Assert.InRange(
            comparison.Scores.Single(score => score.Name == "Energy balance").Flow.Percentile95.Percent,
            0.3,
            3
        );
        Assert.StartsWith("Vekariya", comparison.Scores[^1].Name);
    }

    [Fact]
    public void Errors_are_those_of_the_closed_form()
    {
        // Vekariya's flow goes as √(p/L), so readings 10 % above it put pressure 21 % high and length at 1/1.21.
        var tubing = new Tubing(Mm(1.5), MicrotubeModel.Vekariya());
        var bench = new BenchTest(
            Enumerable
                .Range(1, 20)
                .Select(i => new TubeReading(M(2), KPa(i), 1.1 * tubing.FlowAt(KPa(i), M(2)), WaterAt(20), Mm(1.5)))
        );
        ModelComparison comparison = bench.CompareModels(
            candidates: [new("Vekariya", _ => tubing.Model), new("One length", test => test.FitKatsurayama().Model)]
        );
        ModelScore score = Assert.Single(comparison.Scores);

        Near(21, score.Pressure.Percentile95.Percent, 1e-9);
        Near(100 / 11.0, score.Flow.Percentile95.Percent, 1e-9);
        Near(2 - (2 / 1.21), score.Length.Rmse.Meters, 1e-9);
        Assert.Equal(
            Enumerable.Range(1, 6).Select(i => i / 6.0),
            score.Flow.CumulativeCurve.Select(point => point.Share.DecimalFractions)
        );
        Assert.Contains("One length is left out", Assert.Single(comparison.Warnings).Message);
    }

    [Theory]
    [InlineData(0.049, ManufacturingClass.Excellent)]
    [InlineData(0.05, ManufacturingClass.Average)]
    [InlineData(0.07, ManufacturingClass.Average)]
    [InlineData(0.1, ManufacturingClass.Marginal)]
    [InlineData(0.15, ManufacturingClass.Poor)]
    [InlineData(0.151, ManufacturingClass.Unacceptable)]
    public void Manufacturing_CV_has_its_class(double cv, ManufacturingClass expected)
    {
        var variation = ManufacturingVariation.Of([Lh(1 - cv), Lh(1), Lh(1 + cv)]);
        Near(cv, variation.CoefficientOfVariation.DecimalFractions, 1e-12);
        Assert.Equal(expected, variation.Class);
    }

    [Fact]
    public void Field_readings_are_averaged_and_compared_outlet_by_outlet()
    {
        LateralSolution oneLiterEach = Papers.FieldLine.Solution;
        var field = FieldComparison.Of(oneLiterEach, [(200, Lh(0.8)), (5, Lh(1.2)), (5, Lh(1.3)), (240, Lh(0))]);

        Assert.Equal([5, 200, 240], field.Outlets.Select(outlet => outlet.OutletNumber));
        Assert.Equal(
            [20, -25, null],
            field.Outlets.Select(outlet => outlet.Difference is { } d ? Math.Round(d.Percent, 9) : (double?)null)
        );
        Near(Math.Sqrt((0.0625 + 0.04 + 1) / 3), field.Errors.Rmse.LitersPerHour, 1e-9);
        Near(1 - (3 / 2.05), field.MeanDifference.DecimalFractions, 1e-9);
        Assert.Equal(
            (100, 0),
            (field.ObservedUniformity.FlowVariation.Percent, field.PredictedUniformity.FlowVariation.Percent)
        );
        Refused("readings", "outlet 241", () => FieldComparison.Of(oneLiterEach, [(241, Lh(1))]));
    }
}
