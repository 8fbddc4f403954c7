using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using OxyPlot;
using OxyPlot.Series;

namespace Microtube.Hydraulics.Charts;

/// <summary>Plots of operating ranges.</summary>
internal static class RangePlots
{
    private const int CurveSteps = 64;
    private const double CurveSlack = 0.01;
    private const int MostMarkers = 30;

    public static Plot Variation<T>(OperatingRange<T> range, UnitSet units)
        where T : NetworkSolution
    {
        RangeBounds bounds = range.Bounds;
        RangeQuery query = range.Query;
        double from = range.Exists ? bounds.Minimum ?? query.Lowest : bounds.Optimum;
        double to = range.Exists ? bounds.Maximum ?? query.Highest : bounds.Optimum;
        double low = Math.Max(from / 4, query.Lowest);
        double high = Math.Min(to * (range.Exists ? 1.3 : 3), query.Highest);
        VariationCurve curve = Survey(range.Optimum.Network, [low, from, bounds.Optimum, to, high]);

        string title = range.Exists ? $"Operating range, {range.Fluid.Describe(units)}" : "No operating range";
        var plot = new Plot(title, units.Pressure.Title("Inlet pressure"));
        double least = 100 * range.Optimum.VariationOverTarget.DecimalFractions;
        double limit = 100 * query.Limit;
        double top = Math.Min(2 * Math.Max(limit, least), 105);
        double bottom = -top / 40;
        Plot.Span(
            plot.Y(range.Network.Targets is null ? "Flow variation (%)" : "Variation of flow over target (%)"),
            bottom,
            top
        );

        DataPoint Point(double pressure, double percent) => new(units.Pressure.FromSi(pressure), percent);
        DataPoint OnCurve(int i) => Point(Math.Exp(curve[i].X), 100 * curve[i].Variation);

        if (range.Exists)
        {
            plot.Band(
                $"Range: {range.Verdict(units)}",
                [Point(from, bottom), Point(to, bottom)],
                [Point(from, top), Point(to, top)]
            );
        }

        plot.Line("Variation", Enumerable.Range(0, curve.Count).Select(OnCurve), Pen.Blue);
        plot.Line(Invariant($"Limit, {limit:G4} %"), [Point(low, limit), Point(high, limit)], Pen.Red);
        plot.Dots($"Least, at {units.Pressure.Text(bounds.Optimum)}", [Point(bounds.Optimum, least)], Pen.Black);
        return plot;
    }

    public static Plot OverTemperature<T>(OperatingRangeTable<T> table, UnitSet units)
        where T : NetworkSolution
    {
        OperatingRange<T>[] ranges = [.. table.Ranges.OrderBy(range => range.Fluid.Celsius)];
        RangeQuery query = ranges[0].Query;
        bool anyExists = ranges.Any(range => range.Exists);
        string subject = anyExists ? "Inlet pressures that keep" : "No inlet pressure keeps";
        var plot = new Plot(
            Invariant($"{subject} flow variation within {query.Limit * 100:G4} %"),
            units.Celsius.Title("Water temperature")
        );
        plot.Y(units.Pressure.Title("Inlet pressure")).Minimum = 0;

        // The axis has every temperature that was asked for, those without a range too.
        double coldest = units.Celsius.FromSi(ranges[0].Fluid.Celsius.GetValueOrDefault());
        double warmest = units.Celsius.FromSi(ranges[^1].Fluid.Celsius.GetValueOrDefault());
        double margin = warmest > coldest ? (warmest - coldest) / 50 : 1;
        Plot.Span(plot.X, coldest - margin, warmest + margin);

        DataPoint Point(OperatingRange<T> range, double pressure) =>
            new(units.Celsius.FromSi(range.Fluid.Celsius.GetValueOrDefault()), units.Pressure.FromSi(pressure));

        // Where there is no range, or no limit, the line has a gap.
        DataPoint[] Curve(Func<RangeBounds, double?> pressure) =>
            Array.ConvertAll(ranges, range =>
                Point(range, (range.Exists ? pressure(range.Bounds) : null) ?? double.NaN)
            );

        if (!anyExists)
        {
            plot.Line(
                "Pressure of least variation",
                ranges.Select(range => Point(range, range.Bounds.Optimum)),
                Pen.Blue
            );
            return plot;
        }

        plot.Band(
            "Operating range",
            Curve(bounds => bounds.Minimum ?? query.Lowest),
            Curve(bounds => bounds.Maximum ?? query.Highest)
        );
        MarkedLine(plot, "Maximum", Curve(bounds => bounds.Maximum), Pen.Red);
        MarkedLine(plot, "Optimum", Curve(bounds => bounds.Optimum), Pen.Blue);
        MarkedLine(plot, "Minimum", Curve(bounds => bounds.Minimum), Pen.Green);
        return plot;
    }

    /// <summary>The curve from the first of some pressures to the last, through all of them.</summary>
    private static VariationCurve Survey(Network network, double[] pressures)
    {
        double low = pressures[0];
        double high = pressures[^1];
        var curve = new VariationCurve(network, Math.Log(low), Math.Log(high));
        foreach (double pressure in pressures)
        {
            curve.At(Math.Log(pressure));
        }

        // Points even in pressure suit the axis, and points even in its logarithm catch the quick changes at its low
        // end.
        List<double> points = [];
        for (int step = 1; step < CurveSteps; step++)
        {
            double share = (double)step / CurveSteps;
            points.Add(Math.Log(double.Lerp(low, high, share)));
            points.Add(double.Lerp(Math.Log(low), Math.Log(high), share));
        }

        curve.Survey([.. points], CurveSlack);
        return curve;
    }

    private static void MarkedLine(Plot plot, string name, DataPoint[] points, Pen pen)
    {
        bool isEmpty = points.All(point => double.IsNaN(point.Y));
        LineSeries line = plot.Line(isEmpty ? $"{name}: none found" : name, points, pen);
        line.MarkerType = points.Length <= MostMarkers ? MarkerType.Circle : MarkerType.None;
    }
}
