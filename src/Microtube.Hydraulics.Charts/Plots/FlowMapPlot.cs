using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Microtube.Hydraulics.Charts;

/// <summary>A block in plan, coloured by flow.</summary>
internal static class FlowMapPlot
{
    private const double Margin = 0.025;

    public static Plot Of(SubunitSolution solution, UnitSet units)
    {
        var raster = new FlowRaster(solution, units.Flow);
        var plot = new Plot(
            $"Flow across the block, at {units.Pressure.Text(solution.InletPressure.Pascals)}",
            units.Distance.Title("Distance along the laterals")
        );
        Plot.Pad(plot.X, Margin);
        Plot.Pad(plot.Y(units.Distance.Title("Distance along the manifold")), Margin);
        plot.Model.Axes.Add(ColorScale([.. raster.Cells.Cast<double>().Where(double.IsFinite)], units));
        plot.Model.Series.Add(HeatMap(raster, units.Distance));
        new FooterOverlay(solution, raster, units.Distance).DrawOn(plot);
        DrawManifold(plot, solution.Subunit, units.Distance);
        return plot;
    }

    private static HeatMapSeries HeatMap(FlowRaster raster, DisplayUnit distance) =>
        new()
        {
            X0 = distance.FromSi(raster.Across.From),
            X1 = distance.FromSi(raster.Across.To),
            Y0 = distance.FromSi(raster.Along.From),
            Y1 = distance.FromSi(raster.Along.To),
            CoordinateDefinition = HeatMapCoordinateDefinition.Edge,
            Data = raster.Cells,
            Interpolate = false,
        };

    private static void DrawManifold(Plot plot, Subunit block, DisplayUnit distance)
    {
        DataPoint At(double along) => new(0, distance.FromSi(along));

        double[] takeOffs = block.Manifold.Distances();
        plot.Line(
            "Manifold",
            [At(Math.Min(block.FeedDistance.Meters, takeOffs[0])), At(takeOffs[^1])],
            Pen.Black.Solid()
        );

        LineSeries feed = plot.Line("Feed", [At(block.FeedDistance.Meters)], Pen.Red);
        feed.StrokeThickness = 0;
        feed.MarkerSize = 5;
        feed.MarkerStroke = OxyColors.White;
    }

    public static ColorAxis ColorScale(double[] flows, UnitSet units)
    {
        // The scale spans at least 1 %, so that an even block looks even.
        // A dry one has the scale of an ordinary dripper, from zero.
        double least = flows.Min();
        double greatest = flows.Max() > 1e-6 ? flows.Max() : 1;
        double widen = Math.Max((greatest / 100) - (greatest - least), 1e-9) / 2;
        return new()
        {
            Position = AxisPosition.Right,
            Title = units.Flow.Title("Flow"),
            AxisTitleDistance = 14,
            Palette = OxyPalettes.Viridis(32),
            InvalidNumberColor = OxyColors.Transparent,
            Minimum = Math.Max(least - widen, 0),
            Maximum = greatest + widen,
            TickStyle = TickStyle.None,
            AxisTickToLabelDistance = 9,
        };
    }
}
