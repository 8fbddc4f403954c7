namespace Microtube.Hydraulics.Maps;

/// <summary>Where a raster's cells lie, in the coordinates of its system.</summary>
/// <param name="First">The centre of the cell in the first column and row.</param>
/// <param name="Across">The step to the next column.</param>
/// <param name="Down">The step to the next row.</param>
internal readonly record struct CellPlacement(PlanePoint First, PlanePoint Across, PlanePoint Down)
{
    public bool IsSound => double.IsFinite(First.X + First.Y) && double.IsNormal(Across.Cross(Down));

    /// <summary>From the outer corner of the first cell, in place of its centre.</summary>
    public static CellPlacement FromCorner(PlanePoint corner, PlanePoint across, PlanePoint down) =>
        new(corner + ((across + down) * 0.5), across, down);

    public PlanePoint CoordinatesOf(PlanePoint cell) => First + (Across * cell.X) + (Down * cell.Y);

    public PlanePoint CellOf(PlanePoint coordinates)
    {
        PlanePoint step = coordinates - First;
        double area = Across.Cross(Down);
        return new(step.Cross(Down) / area, Across.Cross(step) / area);
    }
}
