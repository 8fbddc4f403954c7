using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Results;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Microtube.Hydraulics.Charts;

/// <summary>Flows caught across a field, laid out as on their sheet and coloured by flow.</summary>
internal static class CatchGridPlot
{
    /// <summary>A larger grid shows, in each cell, the least of several catches.</summary>
    private const int MostCellsEachWay = 150;

    private const int MostNamesOnAxis = 12;

    public static Plot Of(CatchGrid grid, UnitSet units)
    {
        int rows = grid.RowNames.Count;
        int columns = grid.ColumnNames.Count;
        double[,] cells = Cells(grid, units.Flow);
        string lowQuarter = Say.Percent(grid.Uniformity.LowQuarter.DecimalFractions, "F1");
        string christiansen = Say.Percent(grid.Uniformity.Christiansen.DecimalFractions, "F1");

        var plot = new Plot($"Flows caught: DU {lowQuarter}, CU {christiansen}", "Column");
        Name(plot.X, grid.ColumnNames);
        Name(plot.Y("Row", from: 1, to: 0), grid.RowNames);
        plot.Model.Axes.Add(FlowMapPlot.ColorScale([.. cells.Cast<double>().Where(double.IsFinite)], units));
        plot.Model.Series.Add(
            new HeatMapSeries
            {
                X0 = -0.5,
                X1 = columns - 0.5,
                Y0 = -0.5,
                Y1 = rows - 0.5,
                CoordinateDefinition = HeatMapCoordinateDefinition.Edge,
                Data = cells,
                Interpolate = false,
            }
        );
        return plot;
    }

    private static double[,] Cells(CatchGrid grid, DisplayUnit unit)
    {
        int rows = grid.RowNames.Count;
        int columns = grid.ColumnNames.Count;
        int width = Math.Min(columns, MostCellsEachWay);
        int height = Math.Min(rows, MostCellsEachWay);
        double[,] cells = new double[width, height];
        for (int cell = 0; cell < cells.Length; cell++)
        {
            cells[cell / height, cell % height] = double.NaN;
        }

        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
            {
                double flow = unit.FromSi(grid.FlowAt(row, column)?.CubicMetersPerSecond ?? double.NaN);
                ref double cell = ref cells[column * width / columns, row * height / rows];
                cell = double.MinNumber(cell, flow);
            }
        }

        return cells;
    }

    private static void Name(Axis axis, IReadOnlyList<string> names)
    {
        Plot.Span(axis, -0.5, names.Count - 0.5);
        axis.MajorStep = Math.Ceiling((double)names.Count / MostNamesOnAxis);
        axis.MajorGridlineStyle = LineStyle.None;
        axis.LabelFormatter = place => Plot.Plain(names.ElementAtOrDefault((int)Math.Round(place)), longest: 12);
    }
}
