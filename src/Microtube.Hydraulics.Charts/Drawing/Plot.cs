using System.Globalization;
using Microtube.Hydraulics.Results;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Microtube.Hydraulics.Charts;

/// <summary>An OxyPlot model in the house style.</summary>
internal sealed class Plot
{
    public static readonly OxyColor Grey = OxyColor.Parse("#666666");

    /// <summary>A series of more than twice as many points is thinned to the extremes of so many buckets.</summary>
    public const int Buckets = 400;

    private const int LongestText = 72;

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
        Pad(X, 0.01);
    }

    public PlotModel Model { get; }

    public LinearAxis X { get; }

    /// <summary>
    /// At most 2 × <see cref="Buckets"/> of a series' points, with the least and greatest of each stretch among them.
    /// </summary>
    public static IEnumerable<DataPoint> Thin(int count, Func<int, DataPoint> point)
    {
        IEnumerable<DataPoint> all = Enumerable.Range(0, count).Select(point);
        if (count <= 2 * Buckets)
        {
            return all;
        }

        return all.Chunk((count / Buckets) + 1).SelectMany(Extremes).Append(point(count - 1));
    }

    /// <summary>Leaves a share of an axis free at each end.</summary>
    public static void Pad(Axis axis, double share)
    {
        axis.MinimumPadding = share;
        axis.MaximumPadding = share;
    }

    /// <summary>Fixes the ends of an axis.</summary>
    public static void Span(Axis axis, double minimum, double maximum)
    {
        axis.Minimum = minimum;
        axis.Maximum = maximum;
    }

    /// <summary>Names the kinds of some warnings under the title, as many as fit in a width.</summary>
    public void Warn(IReadOnlyList<HydraulicWarning> warnings, int width)
    {
        const double PixelsForLetter = 6.5;
        if (warnings.Count == 0)
        {
            return;
        }

        string kinds = string.Join(", ", warnings.Select(warning => InWords(warning.Kind)));
        string line = $"{Say.Plural(warnings.Count, "Warning")}: {kinds}";
        bool fits = line.Length * PixelsForLetter < width * 0.8;
        Model.Subtitle = fits ? line : $"Doubtful: see its {Say.Count(warnings.Count, "warning")}";
        Model.SubtitleFontSize = 12;
        Model.SubtitleColor = OxyColor.Parse("#A04000");
    }

    /// <summary>
    /// Adds a vertical axis over a part of the height. A series that is all but flat is not blown up to fill it.
    /// </summary>
    public LinearAxis Y(string title, double leastRange = 0, double from = 0, double to = 1)
    {
        LinearAxis axis = Axis(AxisPosition.Left, title);
        axis.Key = title;
        axis.StartPosition = from;
        axis.EndPosition = to;
        axis.MinimumRange = leastRange;
        Pad(axis, 0.08);
        axis.IntervalLength = to - from < 0.5 ? 28 : 45;
        return axis;
    }

    public LineSeries Line(string? name, IEnumerable<DataPoint> points, Pen pen, LinearAxis? y = null)
    {
        var series = new LineSeries
        {
            Title = Plain(name),
            Color = pen.Color,
            Dashes = pen.Dashes,
            StrokeThickness = 2,
            YAxisKey = y?.Key,
        };
        series.Points.AddRange(points);
        series.MarkerType = series.Points.Count == 1 ? MarkerType.Circle : MarkerType.None;
        series.MarkerFill = series.Color;
        Model.Series.Add(series);
        return series;
    }

    public void Dots(string? name, IEnumerable<DataPoint> points, Pen pen)
    {
        var series = new ScatterSeries
        {
            Title = name,
            MarkerType = MarkerType.Circle,
            MarkerSize = 3.5,
            MarkerFill = pen.Color,
        };
        series.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        Model.Series.Add(series);
    }

    /// <summary>White diamonds with a black edge, which show on any colour.</summary>
    public void Marks(string name, IEnumerable<DataPoint> points, LinearAxis? y = null)
    {
        LineSeries series = Line(name, points, Pen.Black, y);
        series.LineStyle = LineStyle.None;
        series.StrokeThickness = 0;
        series.MarkerType = MarkerType.Diamond;
        series.MarkerSize = 4;
        series.MarkerFill = OxyColors.White;
        series.MarkerStroke = OxyColors.Black;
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
    public static string? Plain(string? text, int longest = LongestText)
    {
        if (text is null)
        {
            return null;
        }

        string shortened = text.Length > longest ? text[..longest] + "…" : text;
        return string.Concat(shortened.Select(Plain));
    }

    private static char Plain(char character) =>
        character switch
        {
            '{' => '(',
            '}' => ')',
            _ when char.IsControl(character) || char.IsSurrogate(character) || character >= '\uFFFE' => ' ',
            _ => character,
        };

    /// <summary>"DryOutlets" as "dry outlets".</summary>
    private static string InWords(WarningKind kind)
    {
        static string Spaced(char letter) => char.IsUpper(letter) ? $" {char.ToLowerInvariant(letter)}" : $"{letter}";
        return string.Concat(kind.ToString().Select(Spaced)).TrimStart();
    }

    private static IEnumerable<DataPoint> Extremes(DataPoint[] bucket)
    {
        DataPoint[] extremes = [bucket.MinBy(point => point.Y), bucket.MaxBy(point => point.Y)];
        return extremes.OrderBy(point => point.X);
    }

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
