using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Microtube.Hydraulics.Charts;

/// <summary>
/// A block in plan as a raster of fixed size, however many emitters it has. Each emitter colours the ground nearest to
/// it.
/// </summary>
internal static class FlowMapPlot
{
    private const int Columns = 150;
    private const int Rows = 100;

    public static Plot Of(SubunitSolution solution, UnitSet units)
    {
        Subunit block = solution.Subunit;
        double[] takeOffs = block.Manifold.Distances;
        double[] reaches =
        [
            0,
            .. block.AllLaterals.Select(
                (lateral, line) => block.Placement(line).Direction * lateral.Layout.Data.Length
            ),
        ];
        (double left, double right) = (reaches.Min(), Math.Max(reaches.Max(), reaches.Min() + 0.1));
        (double bottom, double top) = (
            Cell(takeOffs, 0).From,
            Math.Max(Cell(takeOffs, takeOffs.Length - 1).To, takeOffs[0] + 0.1)
        );

        double[,] cells = new double[Columns, Rows];
        Paint((0, Columns), (0, Rows), (_, _) => double.NaN);
        for (int line = 0; line < block.AllLaterals.Count; line++)
        {
            (int, int) rows = Pixels(Cell(takeOffs, block.Laterals[line].TakeOffNumber - 1), bottom, top, Rows);
            (double[] distances, int direction) = (
                block.AllLaterals[line].Layout.Distances,
                block.Placement(line).Direction
            );
            for (int i = 0; i < distances.Length; i++)
            {
                (double from, double to) = Cell(distances, i);
                double flow = units.Flow.FromSi(solution.FlowsInCubicMetersPerSecond[block.OutletStarts[line] + i]);
                Paint(
                    Pixels(
                        (i == 0 ? 0 : direction * from, direction * Math.Min(to, distances[^1])),
                        left,
                        right,
                        Columns
                    ),
                    rows,
                    (x, y) => double.MinNumber(cells[x, y], flow)
                );
            }
        }

        var plot = new Plot(
            $"Flow across the block, at {units.Pressure.Text(solution.Raw.InletPressure)}",
            units.Distance.Title("Distance along the laterals")
        );
        LinearAxis along = plot.Y(units.Distance.Title("Distance along the manifold"));
        along.MinimumPadding = along.MaximumPadding = plot.X.MinimumPadding = plot.X.MaximumPadding = 0.025;
        plot.Model.Axes.Add(ColorScale([.. cells.Cast<double>().Where(double.IsFinite)], units));
        Func<double, double> shown = units.Distance.FromSi;
        plot.Model.Series.Add(
            new HeatMapSeries
            {
                X0 = shown(left),
                X1 = shown(right),
                Y0 = shown(bottom),
                Y1 = shown(top),
                CoordinateDefinition = HeatMapCoordinateDefinition.Edge,
                Data = cells,
                Interpolate = false,
            }
        );
        plot.Line(
            "Manifold",
            [new(0, shown(Math.Min(block.Feed, takeOffs[0]))), new(0, shown(takeOffs[^1]))],
            6,
            solid: true
        );
        var feed = plot.Line("Feed", [new(0, shown(block.Feed))], 1);
        (feed.StrokeThickness, feed.MarkerSize, feed.MarkerStroke) = (0, 5, OxyColors.White);
        return plot;

        void Paint((int From, int To) columns, (int From, int To) rows, Func<int, int, double> value)
        {
            for (int x = columns.From; x < columns.To; x++)
            {
                for (int y = rows.From; y < rows.To; y++)
                {
                    cells[x, y] = value(x, y);
                }
            }
        }
    }

    private static LinearColorAxis ColorScale(double[] flows, UnitSet units)
    {
        // The scale spans at least 1 %, so that an even block looks even.
        double widen = Math.Max(Math.Max(flows.Max() / 100, 1e-9) - (flows.Max() - flows.Min()), 1e-9) / 2;
        return new()
        {
            Position = AxisPosition.Right,
            Title = units.Flow.Title("Flow"),
            AxisTitleDistance = 14,
            Palette = OxyPalettes.Viridis(32),
            InvalidNumberColor = OxyColors.Transparent,
            Minimum = flows.Min() - widen,
            Maximum = flows.Max() + widen,
            TickStyle = TickStyle.None,
            AxisTickToLabelDistance = 9,
        };
    }

    /// <summary>
    /// The stretch nearer to one position than to its neighbours. At an end it is as long outward as inward.
    /// </summary>
    private static (double From, double To) Cell(double[] positions, int i)
    {
        double before =
            i > 0 ? positions[i] - positions[i - 1]
            : positions.Length > 1 ? positions[1] - positions[0]
            : positions[0];
        return (
            positions[i] - (before / 2),
            positions[i] + ((i + 1 < positions.Length ? positions[i + 1] - positions[i] : before) / 2)
        );
    }

    /// <summary>The pixels that a stretch covers, and at least one.</summary>
    private static (int From, int To) Pixels((double A, double B) stretch, double start, double end, int count)
    {
        int Edge(double position) => (int)Math.Round((position - start) / (end - start) * count);
        int from = Math.Clamp(Edge(Math.Min(stretch.A, stretch.B)), 0, count - 1);
        return (from, Math.Clamp(Edge(Math.Max(stretch.A, stretch.B)), from + 1, count));
    }
}
