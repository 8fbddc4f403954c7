using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using OxyPlot;
using OxyPlot.Axes;
using UnitsNet;

namespace Microtube.Hydraulics.Charts;

/// <summary>Plots of fits and comparisons.</summary>
internal static class CalibrationPlots
{
    public static Plot Agreement(double[] observed, double[] predicted, Measured measured, UnitSet units)
    {
        DisplayUnit? unit = measured.Unit(units);
        string Title(string side) => unit?.Title($"{side} {measured.Name}") ?? $"{side} {measured.Name}";
        DataPoint[] points =
        [
            .. predicted
                .Zip(observed, (x, y) => new DataPoint(unit?.FromSi(x) ?? x, unit?.FromSi(y) ?? y))
                .OrderBy(point => point.X),
        ];
        double low = points.Min(point => Math.Min(point.X, point.Y));
        double high = points.Max(point => Math.Max(point.X, point.Y));
        double margin = Math.Max(high - low, high / 10) / 20;

        var plot = new Plot("Observed against predicted", Title("Predicted"));
        foreach (LinearAxis axis in new[] { plot.X, plot.Y(Title("Observed")) })
        {
            (axis.Minimum, axis.Maximum) = (low - margin, high + margin);
        }

        plot.Line(
            "Perfect agreement",
            [new(low - margin, low - margin), new(high + margin, high + margin)],
            1
        ).StrokeThickness = 1.5;
        plot.Dots("Readings", Plot.Thin(points.Length, i => points[i]), 0);
        return plot;
    }

    public static Plot CumulativeErrors(ModelComparison comparison, PredictedQuantity quantity)
    {
        IReadOnlyList<(Ratio Error, Ratio Share)>[] curves =
        [
            .. comparison.Scores.Select(score =>
                quantity switch
                {
                    PredictedQuantity.Flow => score.Flow.CumulativeCurve,
                    PredictedQuantity.Pressure => score.Pressure.CumulativeCurve,
                    _ => score.Length.CumulativeCurve,
                }
            ),
        ];

        // One hopeless model must not squeeze the others into the axis, which therefore ends at twice the middle
        // model's worst error.
        double[] worst = [.. curves.Select(curve => curve[^1].Error.Percent).DefaultIfEmpty(1).Order()];
        double reach = Math.Max(Math.Min(1.05 * worst[^1], 2 * worst[worst.Length / 2]), 0.1);
        var plot = new Plot(
            $"Error in {quantity.ToString().ToLowerInvariant()} on the readings kept back",
            "Relative error (%)"
        );
        LinearAxis y = plot.Y("Readings within that error (%)");
        (plot.X.Minimum, plot.X.Maximum, y.Minimum, y.Maximum) = (0, reach, 0, 103);
        foreach ((int model, var curve) in curves.Index())
        {
            string name =
                comparison.Scores[model].Name
                + (curve[^1].Error.Percent > reach ? Invariant($" (to {curve[^1].Error.Percent:F0} %)") : "");
            IEnumerable<DataPoint> stairs = Plot.Thin(2 * curve.Count, j =>
                new(curve[j / 2].Error.Percent, 100.0 * ((j + 1) / 2) / curve.Count)
            );
            plot.Line(name, stairs.Append(new(Math.Max(reach, curve[^1].Error.Percent), 100)), model);
        }

        return plot;
    }

    public static Plot Obstruction(ObstructionTest test, ObstructionFit[] fits)
    {
        var plot = new Plot("Insertion loss against obstruction", "Obstruction index, OI (–)");
        DataPoint[] points =
        [
            .. test
                .Readings.Select(r => new DataPoint(r.ObstructionIndex, r.LossCoefficient))
                .OrderBy(point => point.X),
        ];
        plot.Y("Loss coefficient, k (–)").Minimum = plot.X.Minimum = 0;
        foreach ((int i, ObstructionFit fit) in fits.Index())
        {
            IEnumerable<double> indices = Enumerable
                .Range(0, 61)
                .Select(step => 1.1 * points[^1].X * step * step / 3600);
            plot.Line(
                Invariant($"{fit.Alpha:G3} OI^{fit.Beta:G3}, {fit.Source}"),
                indices.Select(index => new DataPoint(index, fit.LossCoefficient(index))),
                i
            );
        }

        plot.Dots("Measured", Plot.Thin(points.Length, i => points[i]), 6);
        return plot;
    }
}
