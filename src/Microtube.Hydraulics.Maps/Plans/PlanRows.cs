using System.Text;

namespace Microtube.Hydraulics.Maps;

/// <summary>Draws the laterals of a plan, in runs of one colour, and numbers their ends.</summary>
internal sealed class PlanRows
{
    public const string PlainColor = "#8c8c8c";

    /// <summary>
    /// Outlets that take fewer pixels than this together are drawn as the one of them that stands out most.
    /// </summary>
    private const double ShortestRun = 1;

    private readonly PlanView _view;
    private readonly TracedPipe[] _rows;
    private readonly double[][] _values;

    public PlanRows(PlanSubject subject, PlanView view)
    {
        _view = view;
        _rows = [.. subject.Network.Laterals];
        _values = Array.ConvertAll(_rows, subject.ValuesOn);
        Scale = subject.ScaleFor(_values.SelectMany(row => row));
    }

    public ColorScale? Scale { get; }

    public string Draw()
    {
        var bare = new StringBuilder();
        SortedDictionary<int, StringBuilder> paths = [];
        foreach ((TracedPipe row, double[] values) in _rows.Zip(_values))
        {
            // Each outlet's colour reaches halfway to its neighbours, and as far beyond the first and the last.
            double halfGap = values.Length > 1 ? (row.DistanceOf(1) - row.DistanceOf(0)) / 2 : row.DistanceOf(0);
            double Edge(int outlet) =>
                outlet == 0 ? Math.Max(row.DistanceOf(0) - halfGap, 0)
                : outlet == values.Length ? row.DistanceOf(outlet - 1)
                : (row.DistanceOf(outlet - 1) + row.DistanceOf(outlet)) / 2;

            _view.Trace(bare, row.Between(0, Edge(0)));
            foreach ((int first, int end, int colorClass) in RunsOf(row, values))
            {
                paths.TryAdd(colorClass, new());
                _view.Trace(paths[colorClass], row.Between(Edge(first), Edge(end)));
            }
        }

        double width = LineWidth();
        string Stroke(KeyValuePair<int, StringBuilder> path) =>
            path.Key == ColorScale.NoClass
                ? Svg.Stroke(path.Value, PlainColor, Math.Min(width, 1.2), "class=\"rows\"")
                : Svg.Stroke(path.Value, Scale!.ColorOf(path.Key), width, "class=\"rows\"");
        return Svg.Stroke(bare, PlainColor, Math.Min(width, 0.8)) + string.Concat(paths.Select(Stroke));
    }

    /// <summary>Numbers as many rows as there is room for, beyond their far ends.</summary>
    public void Number(PlanLabels labels)
    {
        foreach (TracedPipe row in _rows)
        {
            PlanePoint[] line = Array.ConvertAll(row.Line, _view.ToPage);
            PlanePoint last = line[^1] - line[^2];
            if (last.Length > 0)
            {
                string number = Invariant($"{row.Number}");
                double beyond = PlanLabels.HalfWidthOf(number) + 6;
                labels.TryAdd(line[^1] + (last * (beyond / last.Length)), number, "fill=\"#222\"");
            }
        }
    }

    private IEnumerable<(int First, int End, int Class)> RunsOf(TracedPipe row, double[] values)
    {
        double pixelsEach = row.Layout.Length.Meters * _view.Scale / values.Length;
        int together = (int)Math.Clamp(Math.Ceiling(ShortestRun / pixelsEach), 1, values.Length);
        int[] classes = [.. values.Chunk(together).Select(ClassOf)];
        int first = 0;
        for (int next = 1; next <= classes.Length; next++)
        {
            if (next == classes.Length || classes[next] != classes[first])
            {
                yield return (first * together, Math.Min(next * together, values.Length), classes[first]);
                first = next;
            }
        }
    }

    private int ClassOf(double[] neighbours) =>
        Scale is null
            ? ColorScale.NoClass
            : neighbours.Select(Scale.ClassOf).MaxBy(index => Math.Abs((2 * index) + 1 - Scale.Labels.Length));

    /// <summary>Rows nearly fill the room between them, unless they are far apart.</summary>
    private double LineWidth()
    {
        const int RowsLookedAt = 200;
        PlanePoint[][] lines = [.. _rows.Take(RowsLookedAt).Select(row => row.Line).Where(line => line[1] != line[0])];
        double Apart(PlanePoint[] one, PlanePoint[] other) =>
            Math.Abs((one[1] - one[0]).Cross(other[0] - one[0])) / (one[1] - one[0]).Length;

        double spacing = lines
            .Zip(lines.Skip(1), Apart)
            .Where(meters => meters > 0.05)
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
        double pixels = spacing * _view.Scale;
        return pixels < 3 ? pixels * 1.3 : Math.Min(pixels * 0.65, 6);
    }
}
