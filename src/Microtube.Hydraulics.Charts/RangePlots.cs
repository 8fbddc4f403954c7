using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using OxyPlot;
using OxyPlot.Axes;

namespace Microtube.Hydraulics.Charts;

/// <summary>Plots of operating ranges.</summary>
internal static class RangePlots
{
    public static Plot Variation<T>(OperatingRange<T> range, UnitSet units)
        where T : NetworkSolution
    {
        (RangeBounds bounds, RangeQuery query) = (range.Bounds, range.Query);
        double from = range.Exists ? bounds.Minimum ?? query.Lowest : bounds.Optimum;
        double to = range.Exists ? bounds.Maximum ?? query.Highest : bounds.Optimum;
        double low = Math.Max(from / 4, query.Lowest);
        double high = Math.Min(to * (range.Exists ? 1.3 : 3), query.Highest);

        // Points even in pressure suit the axis, and points even in its logarithm catch the quick changes at its low
        // end.
        var curve = new VariationCurve(range.Optimum.Network, Math.Log(low), Math.Log(high));
        Array.ForEach([low, from, bounds.Optimum, to, high], pressure => curve.At(Math.Log(pressure)));
        curve.Survey(
            [
                .. Enumerable
                    .Range(1, 63)
                    .SelectMany(i =>
                        new[]
                        {
                            Math.Log(double.Lerp(low, high, i / 64.0)),
                            double.Lerp(Math.Log(low), Math.Log(high), i / 64.0),
                        }
                    ),
            ],
            0.01
        );

        var plot = new Plot(
            range.Exists ? $"Operating range, {range.Fluid.Describe(units)}" : "No operating range",
            units.Pressure.Title("Inlet pressure")
        );
        double least = VariationCurve.Of(range.Optimum);
        double top = Math.Min(200 * Math.Max(query.Limit, least), 105);
        LinearAxis y = plot.Y("Flow variation (%)");
        (y.Minimum, y.Maximum) = (-top / 40, top);
        DataPoint Point(double pressure, double percent) => new(units.Pressure.FromSi(pressure), percent);
        if (range.Exists)
        {
            plot.Band(
                $"Range: {range.Verdict(units)}",
                [Point(from, y.Minimum), Point(to, y.Minimum)],
                [Point(from, top), Point(to, top)]
            );
        }

        plot.Line(
            "Variation",
            Enumerable.Range(0, curve.Count).Select(i => Point(Math.Exp(curve[i].X), 100 * curve[i].Variation)),
            0
        );
        plot.Line(
            Invariant($"Limit, {query.Limit * 100:G4} %"),
            [Point(low, 100 * query.Limit), Point(high, 100 * query.Limit)],
            1
        );
        plot.Dots($"Least, at {units.Pressure.Text(bounds.Optimum)}", [Point(bounds.Optimum, 100 * least)], 6);
        return plot;
    }

    public static Plot OverTemperature<T>(OperatingRangeTable<T> table, UnitSet units)
        where T : NetworkSolution
    {
        OperatingRange<T>[] ranges = [.. table.Ranges.OrderBy(range => range.Fluid.Celsius)];
        var plot = new Plot(
            Invariant($"Inlet pressures that keep flow variation within {ranges[0].Query.Limit * 100:G4} %"),
            units.Celsius.Title("Water temperature")
        );
        plot.Y(units.Pressure.Title("Inlet pressure")).Minimum = 0;

        // Where there is no range, or no limit, the line has a gap.
        IEnumerable<DataPoint> Curve(Func<OperatingRange<T>, double?> pressure) =>
            ranges.Select(range => Point(range, (range.Exists ? pressure(range) : null) ?? double.NaN));
        DataPoint Point(OperatingRange<T> range, double pressure) =>
            new(units.Celsius.FromSi(range.Fluid.Celsius.GetValueOrDefault()), units.Pressure.FromSi(pressure));
        if (!ranges.Any(range => range.Exists))
        {
            plot.Model.Title = Invariant(
                $"No inlet pressure keeps flow variation within {ranges[0].Query.Limit * 100:G4} %"
            );
            plot.Line("Pressure of least variation", ranges.Select(range => Point(range, range.Bounds.Optimum)), 0);
            return plot;
        }

        plot.Band(
            "Operating range",
            Curve(range => range.Bounds.Minimum ?? range.Query.Lowest),
            Curve(range => range.Bounds.Maximum ?? range.Query.Highest)
        );
        foreach (
            (string name, int style, Func<RangeBounds, double?> pick) in new (string, int, Func<RangeBounds, double?>)[]
            {
                ("Maximum", 1, b => b.Maximum),
                ("Optimum", 0, b => b.Optimum),
                ("Minimum", 2, b => b.Minimum),
            }
        )
        {
            DataPoint[] points = [.. Curve(range => pick(range.Bounds))];
            plot.Line(
                points.All(point => double.IsNaN(point.Y)) ? $"{name}: none found" : name,
                points,
                style
            ).MarkerType = points.Length <= 30 ? MarkerType.Circle : MarkerType.None;
        }

        return plot;
    }
}
