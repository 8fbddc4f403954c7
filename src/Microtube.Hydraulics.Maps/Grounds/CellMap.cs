namespace Microtube.Hydraulics.Maps;

/// <summary>
/// Where the points of a box in a plane fall in a raster, as a column and a row that are whole at a cell's centre. The
/// projections run only at the nodes of a lattice, between which the map is bilinear. That errs by under 0.1 mm in a
/// box of 10 km.
/// </summary>
internal sealed class CellMap
{
    private const double ShortestStep = 16;
    private const int MostSteps = 256;

    private readonly PlanePoint _least;
    private readonly PlanePoint _step;
    private readonly int _across;
    private readonly int _up;
    private readonly PlanePoint[] _nodes;

    public CellMap(PlanePoint least, PlanePoint most, Func<PlanePoint, PlanePoint> toCell)
    {
        static int Steps(double length) => Math.Clamp((int)(length / ShortestStep), 1, MostSteps);

        PlanePoint extent = most - least;
        _least = least;
        _across = Steps(extent.X);
        _up = Steps(extent.Y);
        _step = new(extent.X / _across, extent.Y / _up);
        _nodes = new PlanePoint[(_across + 1) * (_up + 1)];
        for (int node = 0; node < _nodes.Length; node++)
        {
            (int north, int east) = Math.DivRem(node, _across + 1);
            _nodes[node] = toCell(least + new PlanePoint(east * _step.X, north * _step.Y));
        }
    }

    /// <summary>The cells whose centres lie round the points of the box. It may reach beyond the raster.</summary>
    public CellWindow Window()
    {
        static int Whole(double cell) => (int)Math.Clamp(Math.Floor(cell), -2, int.MaxValue - 2);

        return Array.TrueForAll(_nodes, node => double.IsFinite(node.X + node.Y))
            ? new(
                Whole(_nodes.Min(node => node.X)),
                Whole(_nodes.Min(node => node.Y)),
                Whole(_nodes.Max(node => node.X)) + 2,
                Whole(_nodes.Max(node => node.Y)) + 2
            )
            : default;
    }

    /// <summary>The column and row of a point, or null outside the box.</summary>
    public PlanePoint? CellOf(PlanePoint point)
    {
        double east = (point.X - _least.X) / _step.X;
        double north = (point.Y - _least.Y) / _step.Y;
        if (!(east >= 0 && east < _across && north >= 0 && north < _up))
        {
            return null;
        }

        int below = ((int)north * (_across + 1)) + (int)east;
        int above = below + _across + 1;
        PlanePoint lower = Between(_nodes[below], _nodes[below + 1], east - (int)east);
        PlanePoint upper = Between(_nodes[above], _nodes[above + 1], east - (int)east);
        return Between(lower, upper, north - (int)north);
    }

    private static PlanePoint Between(PlanePoint from, PlanePoint to, double share) => from + ((to - from) * share);
}
