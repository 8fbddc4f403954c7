using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using OxyPlot;
using OxyPlot.Axes;

namespace Microtube.Hydraulics.Charts;

/// <summary>Pressure and flow along a lateral, above its terrain, each in a panel of its own.</summary>
internal static class ProfilePlot
{
    private const double Gap = 0.04;

    // The top of each panel, as a share of the height.
    private static readonly double[] PlainEdges = [1, 0.6, 0.23];
    private static readonly double[] FourEdges = [1, 0.71, 0.43, 0.19];

    public static Plot Of(LateralSolution solution, UnitSet units)
    {
        PipeLayout layout = solution.Lateral.Layout;
        double inlet = solution.InletPressure.Pascals;
        IEnumerable<DataPoint> Along(DisplayUnit unit, Func<int, double> value) =>
            Plot.Thin(layout.OutletCount, i =>
                new(units.Distance.FromSi(layout.Positions[i].Meters), unit.FromSi(value(i)))
            );

        var plot = new Plot(
            $"Along the lateral, at {units.Pressure.Text(inlet)}",
            units.Distance.Title("Distance from the inlet")
        );
        plot.Model.PlotMargins = new(66, double.NaN, double.NaN, double.NaN);
        plot.Model.PlotAreaBorderThickness = new(0, 0, 0, 1);

        double leastPressureRange = Math.Max(Math.Abs(inlet) / 50, 100);
        double leastFlowRange = solution.MeanFlow.CubicMetersPerSecond / 25;
        bool isHeated = solution.Heating != Heating.None;
        double[] edges = isHeated || solution.TailFlow is not null ? FourEdges : PlainEdges;
        LinearAxis pressureAxis = Panel(plot, units.Pressure, "Pressure", leastPressureRange, edges[1] + Gap, edges[0]);
        LinearAxis flowAxis = Panel(plot, units.Flow, "Flow", leastFlowRange, edges[2] + Gap, edges[1]);
        LinearAxis groundAxis = Panel(plot, units.Distance, "Ground", leastRange: 0.5, from: 0, to: edges[^1]);
        if (isHeated)
        {
            LinearAxis waterAxis = Panel(plot, units.Celsius, "Water", leastRange: 2, edges[3] + Gap, edges[2]);
            IEnumerable<DataPoint> water = Along(units.Celsius, i =>
                solution.Outlets[i].Temperature!.Value.DegreesCelsius
            );
            plot.Line(null, water, Pen.Black.Solid(), waterAxis);
        }

        // A lateral that a footer joins is never heated, so it has that panel free.
        if (solution.TailFlow is not null)
        {
            LinearAxis pipeAxis = Panel(plot, units.Flow, "In pipe", leastFlowRange, edges[3] + Gap, edges[2]);
            IEnumerable<DataPoint> inPipe = Along(units.Flow, i =>
                solution.Outlets[i].SegmentFlow.CubicMetersPerSecond
            );
            plot.Line(null, inPipe, Pen.Black.Solid(), pipeAxis);
            if (solution.MeetingOutletNumber is { } number)
            {
                plot.Marks(
                    "Streams meet",
                    [new(units.Distance.FromSi(layout.Positions[number - 1].Meters), 0)],
                    pipeAxis
                );
            }
        }

        IReadOnlyList<PipePressure> pipe = solution.PressuresAlongPipe;
        IEnumerable<DataPoint> AlongPipe(DisplayUnit unit, Func<PipePressure, double> value) =>
            Plot.Thin(pipe.Count, i =>
                new(units.Distance.FromSi(pipe[i].Distance.Meters), unit.FromSi(value(pipe[i])))
            );

        IEnumerable<DataPoint> pressures = AlongPipe(units.Pressure, place => place.Pressure.Pascals);
        IEnumerable<DataPoint> flows = Along(units.Flow, i => solution.FlowsInCubicMetersPerSecond[i]);
        IEnumerable<DataPoint> ground = AlongPipe(units.Distance, place => place.Elevation.Meters);
        plot.Line(null, pressures, Pen.Blue, pressureAxis);
        plot.Line(null, flows, Pen.Red.Solid(), flowAxis);
        plot.Line(null, ground, Pen.Green.Solid(), groundAxis);
        return plot;
    }

    /// <summary>Each panel has an axis line of its own, in place of one frame around them all.</summary>
    public static LinearAxis Panel(Plot plot, DisplayUnit unit, string name, double leastRange, double from, double to)
    {
        LinearAxis axis = plot.Y(unit.Title(name), leastRange / unit.SiPerUnit, from, to);
        axis.AxislineStyle = LineStyle.Solid;
        axis.AxislineColor = Plot.Grey;
        return axis;
    }
}
