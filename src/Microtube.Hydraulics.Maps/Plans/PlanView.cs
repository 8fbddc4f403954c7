using System.Text;

namespace Microtube.Hydraulics.Maps;

/// <summary>The part of a plane that a plan shows, at one scale both ways and with north up.</summary>
internal sealed class PlanView
{
    public const double PageWidth = 680;
    public const double Left = 10;
    public const double Width = PageWidth - (2 * Left);

    private const double LeastHeight = 200;
    private const double GreatestHeight = 700;

    /// <summary>Room in pixels for the rows' numbers, between what is drawn and the frame.</summary>
    private const double Margin = 30;

    private readonly PlanePoint _middle;

    /// <param name="shown">Points that it must hold.</param>
    /// <param name="top">Where its frame starts on the page.</param>
    public PlanView(PlanePoint[] shown, double top)
    {
        var least = new PlanePoint(shown.Min(point => point.X), shown.Min(point => point.Y));
        PlanePoint size = new PlanePoint(shown.Max(point => point.X), shown.Max(point => point.Y)) - least;
        _middle = least + (size * 0.5);
        Scale = Math.Min(
            (Width - (2 * Margin)) / Math.Max(size.X, 1),
            (GreatestHeight - (2 * Margin)) / Math.Max(size.Y, 1)
        );
        Top = top;
        Height = Math.Ceiling(Math.Max((size.Y * Scale) + (2 * Margin), LeastHeight));
    }

    /// <summary>Pixels to a metre.</summary>
    public double Scale { get; }

    public double Top { get; }

    public double Height { get; }

    public double Bottom => Top + Height;

    private PlanePoint Centre => new(Left + (Width / 2), Top + (Height / 2));

    /// <summary>Pixels from the page's left and top.</summary>
    public PlanePoint ToPage(PlanePoint point) =>
        Centre + (new PlanePoint(point.X - _middle.X, _middle.Y - point.Y) * Scale);

    public PlanePoint FromPage(PlanePoint pixel) =>
        _middle + (new PlanePoint(pixel.X - Centre.X, Centre.Y - pixel.Y) * (1 / Scale));

    /// <summary>Adds a line to the data of a path.</summary>
    public void Trace(StringBuilder path, IEnumerable<PlanePoint> line) => Svg.Trace(path, line.Select(ToPage));
}
