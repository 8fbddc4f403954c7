using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using OxyPlot;
using OxyPlot.Series;

namespace Microtube.Hydraulics.Charts;

/// <summary>Plots of operating ranges.</summary>
internal static class RangePlots
{
    private const int MostMarkers = 30;

    /// <summary>A range, over the curve that <see cref="VariationSurvey"/> gave for it.</summary>
    public static Plot Variation<T>(OperatingRange<T> range, DataPoint[] curve, UnitSet units)
        where T : NetworkSolution
    {
        var bounds = RangePressures.Of(range);
        string title = range.Exists ? $"Operating range, {range.Fluid.ToString(units.Kind)}" : "No operating range";
        var plot = new Plot(title, units.Pressure.Title("Inlet pressure"));
        double least = 100 * range.Optimum.VariationOverTarget.DecimalFractions;
        double limit = range.MaxFlowVariation.Percent;
        double top = Math.Min(2 * Math.Max(limit, least), 105);
        double bottom = -top / 40;
        Plot.Span(
            plot.Y(
                range.Optimum.Network.TargetFlows.Count == 0
                    ? "Flow variation (%)"
                    : "Variation of flow over target (%)"
            ),
            bottom,
            top
        );

        DataPoint Point(double pressure, double percent) => new(units.Pressure.FromSi(pressure), percent);

        if (range.Exists)
        {
            plot.Band(
                $"Range: {range.Verdict(units.Kind)}",
                [Point(bounds.From, bottom), Point(bounds.To, bottom)],
                [Point(bounds.From, top), Point(bounds.To, top)]
            );
        }

        plot.Line("Variation", curve.Select(point => Point(point.X, point.Y)), Pen.Blue);
        plot.Line(Invariant($"Limit, {limit:G4} %"), [Point(curve[0].X, limit), Point(curve[^1].X, limit)], Pen.Red);
        plot.Dots($"Least, at {units.Pressure.Text(bounds.Optimum)}", [Point(bounds.Optimum, least)], Pen.Black);
        return plot;
    }

    public static Plot OverTemperature<T>(OperatingRangeTable<T> table, UnitSet units)
        where T : NetworkSolution
    {
        OperatingRange<T>[] ranges = [.. table.Ranges.OrderBy(range => range.Fluid.Temperature?.DegreesCelsius)];

        bool anyExists = ranges.Any(range => range.Exists);
        string subject = anyExists ? "Inlet pressures that keep" : "No inlet pressure keeps";
        var plot = new Plot(
            Invariant($"{subject} flow variation within {ranges[0].MaxFlowVariation.Percent:G4} %"),
            units.Celsius.Title("Water temperature")
        );
        plot.Y(units.Pressure.Title("Inlet pressure")).Minimum = 0;

        // The axis has every temperature that was asked for, those without a range too.
        double coldest = units.Celsius.FromSi(ranges[0].Fluid.Temperature?.DegreesCelsius ?? 0);
        double warmest = units.Celsius.FromSi(ranges[^1].Fluid.Temperature?.DegreesCelsius ?? 0);
        double margin = warmest > coldest ? (warmest - coldest) / 50 : 1;
        Plot.Span(plot.X, coldest - margin, warmest + margin);

        DataPoint Point(OperatingRange<T> range, double pressure) =>
            new(units.Celsius.FromSi(range.Fluid.Temperature?.DegreesCelsius ?? 0), units.Pressure.FromSi(pressure));

        // Where there is no range, or no limit, the line has a gap.
        DataPoint[] Curve(Func<RangePressures, double?> pressure) =>
            Array.ConvertAll(ranges, range =>
                Point(range, (range.Exists ? pressure(RangePressures.Of(range)) : null) ?? double.NaN)
            );

        if (!anyExists)
        {
            plot.Line(
                "Pressure of least variation",
                ranges.Select(range => Point(range, range.Optimum.InletPressure.Pascals)),
                Pen.Blue
            );
            return plot;
        }

        plot.Band("Operating range", Curve(bounds => bounds.From), Curve(bounds => bounds.To));
        MarkedLine(plot, "Maximum", Curve(bounds => bounds.Maximum), Pen.Red);
        MarkedLine(plot, "Optimum", Curve(bounds => bounds.Optimum), Pen.Blue);
        MarkedLine(plot, "Minimum", Curve(bounds => bounds.Minimum), Pen.Green);
        return plot;
    }

    private static void MarkedLine(Plot plot, string name, DataPoint[] points, Pen pen)
    {
        bool isEmpty = points.All(point => double.IsNaN(point.Y));
        LineSeries line = plot.Line(isEmpty ? $"{name}: none found" : name, points, pen);
        line.MarkerType = points.Length <= MostMarkers ? MarkerType.Circle : MarkerType.None;
    }
}
