using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using OxyPlot;
using UnitsNet;

namespace Microtube.Hydraulics.Charts;

/// <summary>Plots of fits and comparisons.</summary>
internal static class CalibrationPlots
{
    private const int CurveSteps = 60;

    public static Plot Agreement(FitResult fit, UnitSet units) =>
        Agreement(fit.Observed, fit.Predicted, fit.Quantity, units);

    public static Plot Agreement(FieldComparison comparison, UnitSet units) =>
        Agreement(
            comparison.Outlets.Select(outlet => outlet.Observed.CubicMetersPerSecond),
            comparison.Outlets.Select(outlet => outlet.Predicted.CubicMetersPerSecond),
            FittedQuantity.Flow,
            units
        );

    public static Plot CumulativeErrors(ModelComparison comparison, PredictedQuantity quantity)
    {
        // One hopeless model must not squeeze the others into the axis, which therefore ends at twice the middle
        // model's worst error.
        double[] worst =
        [
            .. comparison.Scores.Select(score => CurveOf(score, quantity)[^1].Error.Percent).DefaultIfEmpty(1).Order(),
        ];
        double reach = Math.Max(Math.Min(1.05 * worst[^1], 2 * worst[worst.Length / 2]), 0.1);

        var plot = new Plot(
            $"Error in {quantity.ToString().ToLowerInvariant()} on the readings kept back",
            "Relative error (%)"
        );
        Plot.Span(plot.X, 0, reach);
        Plot.Span(plot.Y("Readings within that error (%)"), 0, 103);
        foreach ((int index, ModelScore score) in comparison.Scores.Index())
        {
            IReadOnlyList<(Ratio Error, Ratio Share)> curve = CurveOf(score, quantity);
            double last = curve[^1].Error.Percent;
            string name = last > reach ? Invariant($"{score.Name} (to {last:F0} %)") : score.Name;

            // Each error has two corners of the stairs: the share before it, and the share with it.
            DataPoint Corner(int corner) =>
                new(curve[corner / 2].Error.Percent, 100.0 * ((corner + 1) / 2) / curve.Count);

            IEnumerable<DataPoint> stairs = Plot.Thin(2 * curve.Count, Corner);
            plot.Line(name, stairs.Append(new(Math.Max(reach, last), 100)), Pen.Number(index));
        }

        return plot;
    }

    public static Plot Obstruction(ObstructionTest test, ObstructionFit[] fits)
    {
        IEnumerable<DataPoint> readings = test.Readings.Select(reading => new DataPoint(
            reading.ObstructionIndex,
            reading.LossCoefficient
        ));
        DataPoint[] points = [.. readings.OrderBy(point => point.X)];

        // The steps grow from zero, where the curves are steepest.
        double reach = 1.1 * points[^1].X;
        double[] indices =
        [
            .. Enumerable.Range(0, CurveSteps + 1).Select(step => reach * step * step / (CurveSteps * CurveSteps)),
        ];

        var plot = new Plot("Insertion loss against obstruction", "Obstruction index, OI (–)");
        plot.X.Minimum = 0;
        plot.Y("Loss coefficient, k (–)").Minimum = 0;
        foreach ((int i, ObstructionFit fit) in fits.Index())
        {
            string name = Invariant($"{fit.Alpha:G3} OI^{fit.Beta:G3}, {fit.Source}");
            plot.Line(name, indices.Select(index => new DataPoint(index, fit.LossCoefficient(index))), Pen.Number(i));
        }

        plot.Dots("Measured", Plot.Thin(points.Length, i => points[i]), Pen.Black);
        return plot;
    }

    private static Plot Agreement(
        IEnumerable<double> observed,
        IEnumerable<double> predicted,
        FittedQuantity measured,
        UnitSet units
    )
    {
        string Title(string side) => measured.Title(side, units);
        double Shown(double value) => measured.FromSi(value, units);

        DataPoint[] points =
        [
            .. predicted.Zip(observed, (x, y) => new DataPoint(Shown(x), Shown(y))).OrderBy(point => point.X),
        ];
        double least = points.Min(point => Math.Min(point.X, point.Y));
        double greatest = points.Max(point => Math.Max(point.X, point.Y));
        double margin = Math.Max(greatest - least, greatest / 10) / 20;
        double low = least - margin;
        double high = greatest + margin;

        var plot = new Plot("Observed against predicted", Title("Predicted"));
        Plot.Span(plot.X, low, high);
        Plot.Span(plot.Y(Title("Observed")), low, high);
        plot.Line("Perfect agreement", [new(low, low), new(high, high)], Pen.Red).StrokeThickness = 1.5;
        plot.Dots("Readings", Plot.Thin(points.Length, i => points[i]), Pen.Blue);
        return plot;
    }

    private static IReadOnlyList<(Ratio Error, Ratio Share)> CurveOf(ModelScore score, PredictedQuantity quantity) =>
        quantity switch
        {
            PredictedQuantity.Flow => score.Flow.CumulativeCurve,
            PredictedQuantity.Pressure => score.Pressure.CumulativeCurve,
            _ => score.Length.CumulativeCurve,
        };
}
