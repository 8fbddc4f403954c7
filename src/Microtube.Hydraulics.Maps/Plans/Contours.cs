using System.Text;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Maps;

/// <summary>The contours of a ground within a plan's frame, by marching squares. They stop where its data do.</summary>
internal sealed class Contours
{
    public const string Color = "#8a5a2b";

    private const double PixelsInCell = 4;
    private const int UsualLevels = 14;

    /// <summary>No interval is finer than so many metres, so that level ground shows no noise.</summary>
    private const double FinestInterval = 0.01;

    private readonly PlanView _view;
    private readonly int _columns;
    private readonly int _rows;

    /// <summary>The elevation at each corner of the grid, in the unit that is shown.</summary>
    private readonly double[] _heights;

    private readonly SortedDictionary<long, List<(PlanePoint From, PlanePoint To)>> _levels = [];

    public Contours(GroundSampler ground, PlanView view, DisplayUnit unit)
    {
        _view = view;
        _columns = (int)(PlanView.Width / PixelsInCell) + 1;
        _rows = (int)(view.Height / PixelsInCell) + 1;
        _heights = new double[_columns * _rows];
        for (int corner = 0; corner < _heights.Length; corner++)
        {
            _heights[corner] = unit.FromSi(ground.ElevationOrNaN(view.FromPage(PixelOf(corner))));
        }

        double[] known = [.. _heights.Where(double.IsFinite).DefaultIfEmpty(0)];
        Interval = RoundNumber.AtLeast(
            Math.Max((known.Max() - known.Min()) / UsualLevels, unit.FromSi(FinestInterval))
        );
        for (int corner = 0; corner < _heights.Length - _columns; corner++)
        {
            if (corner % _columns < _columns - 1)
            {
                March([corner, corner + 1, corner + 1 + _columns, corner + _columns]);
            }
        }
    }

    /// <summary>The rise from one contour to the next, in the unit that is shown.</summary>
    public double Interval { get; }

    public bool IsEmpty => _levels.Count == 0;

    public string Draw(PlanLabels labels)
    {
        var path = new StringBuilder();
        foreach ((long level, List<(PlanePoint From, PlanePoint To)> pieces) in _levels)
        {
            pieces.ForEach(piece => Svg.Trace(path, [piece.From, piece.To]));
            Label(RoundNumber.Text(level * Interval, Interval), pieces, labels);
        }

        return Svg.Stroke(path, Color, width: 0.8, "class=\"contours\"");
    }

    private static void Label(string text, List<(PlanePoint From, PlanePoint To)> pieces, PlanLabels labels)
    {
        foreach (double share in (double[])[0.5, 0.3, 0.7, 0.1, 0.9])
        {
            if (
                labels.TryAdd(pieces[(int)(share * pieces.Count)].From, text, $"fill=\"{Color}\" font-style=\"italic\"")
            )
            {
                return;
            }
        }
    }

    private PlanePoint PixelOf(int corner) =>
        new(PlanView.Left + (corner % _columns * PixelsInCell), _view.Top + (corner / _columns * PixelsInCell));

    /// <summary>Finds the contours in one cell, from its corners in order round it.</summary>
    private void March(int[] corners)
    {
        double[] heights = Array.ConvertAll(corners, corner => _heights[corner] / Interval);
        if (!heights.All(double.IsFinite))
        {
            return;
        }

        for (long level = (long)Math.Floor(heights.Min()) + 1; level <= heights.Max(); level++)
        {
            List<PlanePoint> crossings = [];
            for (int side = 0; side < corners.Length; side++)
            {
                int next = (side + 1) % corners.Length;
                if (heights[side] < level != heights[next] < level)
                {
                    double share = (level - heights[side]) / (heights[next] - heights[side]);
                    crossings.Add(PixelOf(corners[side]) + ((PixelOf(corners[next]) - PixelOf(corners[side])) * share));
                }
            }

            _levels.TryAdd(level, []);
            _levels[level].AddRange(crossings.Chunk(2).Select(pair => (pair[0], pair[1])));
        }
    }
}
