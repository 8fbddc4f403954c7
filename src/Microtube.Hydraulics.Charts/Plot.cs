using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Microtube.Hydraulics.Charts;

/// <summary>
/// An OxyPlot model in the house style. Series differ by dash as well as by colour, so that they can be told apart in
/// grey print.
/// </summary>
internal sealed class Plot
{
    /// <summary>Okabe and Ito's palette for colour-blind readers, without its pale yellow.</summary>
    public static readonly OxyColor[] Colors = Array.ConvertAll(
        ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"],
        OxyColor.Parse
    );

    public static readonly OxyColor Grey = OxyColor.Parse("#666666");

    /// <summary>A series of more than twice as many points is thinned to the extremes of so many buckets.</summary>
    public const int Buckets = 400;

    private static readonly double[]?[] Dashes =
    [
        null,
        [7, 4],
        [9, 3, 2, 3],
        [2, 3],
        [13, 4],
        [7, 3, 2, 3, 2, 3],
        [4, 6],
    ];

    public Plot(string title, string xTitle)
    {
        Model = new()
        {
            Title = Plain(title),
            TitleFontSize = 15,
            DefaultFont = "Arial",
            DefaultFontSize = 12,
            Culture = CultureInfo.InvariantCulture,
            Background = OxyColors.White,
            PlotAreaBorderColor = Grey,
            Padding = new(10, 10, 18, 10),
        };
        Model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomCenter,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendSymbolLength = 28,
                LegendItemSpacing = 18,
                LegendLineSpacing = 3,
                LegendPadding = 4,
            }
        );
        X = Axis(AxisPosition.Bottom, xTitle);
        X.MinimumPadding = X.MaximumPadding = 0.01;
    }

    public PlotModel Model { get; }

    public LinearAxis X { get; }

    /// <summary>
    /// At most 2 × <see cref="Buckets"/> of a series' points, with the least and greatest of each stretch among them.
    /// </summary>
    public static IEnumerable<DataPoint> Thin(int count, Func<int, DataPoint> point)
    {
        int size = (count / Buckets) + 1;
        return count <= 2 * Buckets
            ? Enumerable.Range(0, count).Select(point)
            : Enumerable
                .Range(0, count)
                .Select(point)
                .Chunk(size)
                .SelectMany(bucket => new[] { bucket.MinBy(p => p.Y), bucket.MaxBy(p => p.Y) }.OrderBy(p => p.X))
                .Append(point(count - 1));
    }

    /// <summary>
    /// Adds a vertical axis over a part of the height. A series that is all but flat is not blown up to fill it.
    /// </summary>
    public LinearAxis Y(string title, double leastRange = 0, double from = 0, double to = 1)
    {
        LinearAxis axis = Axis(AxisPosition.Left, title);
        (axis.Key, axis.StartPosition, axis.EndPosition, axis.MinimumRange) = (title, from, to, leastRange);
        axis.MinimumPadding = axis.MaximumPadding = 0.08;
        axis.IntervalLength = to - from < 0.5 ? 28 : 45;
        return axis;
    }

    public LineSeries Line(
        string? name,
        IEnumerable<DataPoint> points,
        int style,
        LinearAxis? y = null,
        bool solid = false
    )
    {
        var series = new LineSeries
        {
            Title = Plain(name),
            Color = Colors[style % Colors.Length],
            Dashes = solid ? null : Dashes[style % Dashes.Length],
            StrokeThickness = 2,
            YAxisKey = y?.Key,
        };
        series.Points.AddRange(points);
        series.MarkerType = series.Points.Count == 1 ? MarkerType.Circle : MarkerType.None;
        series.MarkerFill = series.Color;
        Model.Series.Add(series);
        return series;
    }

    public void Dots(string? name, IEnumerable<DataPoint> points, int style)
    {
        var series = new ScatterSeries
        {
            Title = name,
            MarkerType = MarkerType.Circle,
            MarkerSize = 3.5,
            MarkerFill = Colors[style],
        };
        series.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        Model.Series.Add(series);
    }

    /// <summary>Shades the area between two curves.</summary>
    public void Band(string name, IEnumerable<DataPoint> lower, IEnumerable<DataPoint> upper)
    {
        OxyColor tint = OxyColor.Parse("#CCE3F0");
        var series = new AreaSeries
        {
            Fill = OxyColor.FromAColor(190, tint),
            Color = tint,
            Color2 = tint,
            StrokeThickness = 1,
        };
        series.Points.AddRange(lower);
        series.Points2.AddRange(upper);
        Model.Series.Add(series);

        // An area's own legend symbol is a slanted sliver, so a thick empty line stands in for it.
        Model.Series.Add(
            new LineSeries
            {
                Title = name,
                Color = tint,
                StrokeThickness = 10,
            }
        );
    }

    /// <summary>
    /// A user's text, cut to fit a title or a legend, without the characters that XML refuses or that OxyPlot reads as
    /// markup.
    /// </summary>
    private static string? Plain(string? text) =>
        text is null
            ? null
            : string.Concat(
                (text.Length > 72 ? text[..72] + "…" : text).Select(c =>
                    c == '{' ? '('
                    : c == '}' ? ')'
                    : char.IsControl(c) || char.IsSurrogate(c) || c >= '\uFFFE' ? ' '
                    : c
                )
            );

    private LinearAxis Axis(AxisPosition position, string title)
    {
        var axis = new LinearAxis
        {
            Position = position,
            Title = title,
            AxisTitleDistance = position == AxisPosition.Left ? 12 : 6,
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = OxyColor.Parse("#E6E6E6"),
            MinorTickSize = 0,
            MajorTickSize = 4,
            TicklineColor = Grey,
            LabelFormatter = value => Invariant($"{Math.Round(value, 9) + 0.0:#,0.#########}"),
        };
        Model.Axes.Add(axis);
        return axis;
    }
}
