namespace Microtube.Hydraulics.Maps;

/// <summary>The window of a raster round a field, with the ground bilinear between the centres of its cells.</summary>
/// <param name="plane">The field's plane.</param>
/// <param name="map">Where its points fall in the raster.</param>
/// <param name="values">The cells that the map reaches, as far as the raster has them.</param>
/// <param name="cellSize">The longer side of a cell, in metres.</param>
internal sealed class RasterSurface(LocalPlane plane, CellMap map, CellValues values, double cellSize) : Surface(plane)
{
    private readonly double _cellsOfTolerance = Math.Min(EdgeTolerance / cellSize, 0.1);

    public override double? CellSize => cellSize;

    public override double ElevationAt(PlanePoint point)
    {
        if (map.CellOf(point) is not { } cell)
        {
            return double.NaN;
        }

        double elevation = Bilinear(cell);
        return double.IsNaN(elevation) ? Bilinear(Snapped(cell)) : elevation;
    }

    public override string ExplainGap(PlanePoint point)
    {
        if (map.CellOf(point) is not { } cell)
        {
            return "Only the part of the raster round the field was read. Give this place to Read as well.";
        }

        return IsInWindow(Snapped(cell))
            ? "The raster has a missing value there. Fill it from a survey, or leave that part out of the field."
            : "That is beyond the centres of the raster's outermost cells. Use a raster that reaches further.";
    }

    /// <summary>
    /// Moves a place onto a line of centres that it all but touches, so that it needs no cell beyond.
    /// </summary>
    private PlanePoint Snapped(PlanePoint cell)
    {
        double Snap(double index) =>
            Math.Abs(index - Math.Round(index)) <= _cellsOfTolerance ? Math.Round(index) : index;

        return new(Snap(cell.X), Snap(cell.Y));
    }

    private bool IsInWindow(PlanePoint cell)
    {
        CellWindow window = values.Window;
        return cell.X >= window.Left
            && cell.X <= window.Right - 1
            && cell.Y >= window.Top
            && cell.Y <= window.Bottom - 1;
    }

    private double Bilinear(PlanePoint cell)
    {
        if (!IsInWindow(cell))
        {
            return double.NaN;
        }

        int left = (int)cell.X;
        int top = (int)cell.Y;
        int right = (int)Math.Ceiling(cell.X);
        int bottom = (int)Math.Ceiling(cell.Y);
        double upper = double.Lerp(values[left, top], values[right, top], cell.X - left);
        double lower = double.Lerp(values[left, bottom], values[right, bottom], cell.X - left);
        return double.Lerp(upper, lower, cell.Y - top);
    }
}
