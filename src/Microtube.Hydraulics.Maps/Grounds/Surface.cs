namespace Microtube.Hydraulics.Maps;

/// <summary>Elevations over a plane. A surface never changes, so threads may share it.</summary>
internal abstract class Surface(LocalPlane plane)
{
    /// <summary>Metres. A place this near to the edge of the data is on it, since coordinates are rounded.</summary>
    protected const double EdgeTolerance = 0.01;

    public LocalPlane Plane { get; } = plane;

    /// <summary>The longer side of a raster's cell in metres, or null.</summary>
    public abstract double? CellSize { get; }

    /// <summary>The elevation in metres, or NaN in a gap.</summary>
    public abstract double ElevationAt(PlanePoint point);

    /// <summary>A sentence that says why a point has no elevation, and what to do.</summary>
    public abstract string ExplainGap(PlanePoint point);
}
