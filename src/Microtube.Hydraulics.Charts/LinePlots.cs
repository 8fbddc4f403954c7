using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Tolerances;
using OxyPlot;
using OxyPlot.Axes;

namespace Microtube.Hydraulics.Charts;

/// <summary>Plots that run along the outlets.</summary>
internal static class LinePlots
{
    public static Plot Profile(LateralSolution solution, UnitSet units)
    {
        var plot = new Plot(
            $"Along the lateral, at {units.Pressure.Text(solution.Raw.InletPressure)}",
            units.Distance.Title("Distance from the inlet")
        );
        PipeLayout layout = solution.Lateral.Layout;
        IEnumerable<DataPoint> Along(DisplayUnit unit, Func<int, double> value) =>
            Plot.Thin(layout.OutletCount, i => new(units.Distance.FromSi(layout.Distances[i]), unit.FromSi(value(i))));

        LinearAxis pressure = plot.Y(
            units.Pressure.Title("Pressure"),
            units.Pressure.FromSi(Math.Max(Math.Abs(solution.Raw.InletPressure) / 50, 100)),
            0.64,
            1
        );
        LinearAxis flow = plot.Y(
            units.Flow.Title("Flow"),
            units.Flow.FromSi(solution.MeanFlow.CubicMetersPerSecond / 25),
            0.27,
            0.6
        );
        LinearAxis ground = plot.Y(units.Distance.Title("Ground"), units.Distance.FromSi(0.5), 0, 0.23);
        plot.Line(
            null,
            Along(units.Pressure, i => solution.PressuresInPascals[i])
                .Prepend(new(0, units.Pressure.FromSi(solution.Raw.InletPressure))),
            0,
            pressure
        );
        plot.Line(null, Along(units.Flow, i => solution.FlowsInCubicMetersPerSecond[i]), 1, flow, solid: true);
        plot.Line(
            null,
            Along(units.Distance, i => layout.Data.Ground.Elevation(layout.Distances[i])).Prepend(new(0, 0)),
            2,
            ground,
            solid: true
        );

        // Each panel has an axis line of its own, in place of one frame around all three.
        plot.Model.PlotMargins = new(66, double.NaN, double.NaN, double.NaN);
        plot.Model.PlotAreaBorderThickness = new(0, 0, 0, 1);
        foreach (LinearAxis axis in new[] { pressure, flow, ground })
        {
            (axis.AxislineStyle, axis.AxislineColor) = (LineStyle.Solid, Plot.Grey);
        }

        return plot;
    }

    public static Plot TubeLengths(SizedTubes tubes, UnitSet units)
    {
        Plot plot = ByOutlet("Microtube lengths", tubes.Solution.Network);
        plot.Y(units.TubeLength.Title("Length"), units.TubeLength.FromSi(0.02));
        DataPoint Point(double[] lengths, int i) => new(i + 1, units.TubeLength.FromSi(lengths[i]));
        plot.Line(
            tubes.Exact == tubes.Lengths ? null : "Exact",
            Plot.Thin(tubes.Exact.Length, i => Point(tubes.Exact, i)),
            0
        );
        if (tubes.Exact != tubes.Lengths)
        {
            // Each tube is drawn as a tread one outlet wide.
            IEnumerable<DataPoint> steps = Plot.Thin(2 * tubes.Lengths.Length, j =>
                new((j / 2) + 0.5 + (j % 2), Point(tubes.Lengths, j / 2).Y)
            );
            plot.Line("As cut", steps, 1, solid: true).StrokeThickness = 1.2;
        }

        return plot;
    }

    public static Plot FlowBands(ToleranceResult result, UnitSet units)
    {
        Plot plot = ByOutlet(Invariant($"Flow over {result.Trials:N0} trials"), result.Nominal.Network);
        plot.Y(units.Flow.Title("Flow"), units.Flow.FromSi(result.Nominal.MeanFlow.CubicMetersPerSecond / 25));
        double[][] bands =
        [
            .. result
                .FlowBands()
                .Select(band =>
                    new[] { band.Lower, band.Median, band.Upper }
                        .Select(flow => units.Flow.FromSi(flow.CubicMetersPerSecond))
                        .ToArray()
                ),
        ];
        int[][] buckets = [.. Enumerable.Range(0, bands.Length).Chunk((bands.Length / Plot.Buckets) + 1)];
        plot.Band(
            "5th to 95th percentile",
            buckets.Select(bucket => new DataPoint(bucket.Average() + 1, bucket.Min(i => bands[i][0]))),
            buckets.Select(bucket => new DataPoint(bucket.Average() + 1, bucket.Max(i => bands[i][2])))
        );
        plot.Line("Median", Plot.Thin(bands.Length, i => new(i + 1, bands[i][1])), 0);
        plot.Line(
            "Nominal",
            Plot.Thin(bands.Length, i => new(i + 1, units.Flow.FromSi(result.Nominal.FlowsInCubicMetersPerSecond[i]))),
            1
        );
        return plot;
    }

    private static Plot ByOutlet(string title, Network network)
    {
        var plot = new Plot(title, network is Lateral ? "Outlet, from the inlet" : "Outlet, one lateral after another");
        plot.X.MinimumMajorStep = 1;
        return plot;
    }
}
