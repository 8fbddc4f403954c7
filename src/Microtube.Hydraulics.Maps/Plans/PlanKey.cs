using System.Text;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Maps;

/// <summary>What stands under a plan's frame: the scale bar, north, and what its colours and lines mean.</summary>
internal sealed class PlanKey(PlanView view, DisplayUnit distance)
{
    private const double Size = 11;
    private const double LineHeight = 19;
    private const double SymbolWidth = 18;
    private const double LongestBar = 170;

    /// <summary>The entries keep left of the scale bar and the arrow.</summary>
    private const double Right = PlanView.PageWidth - LongestBar - 80;

    private readonly StringBuilder _svg = new();
    private PlanePoint _next = new(PlanView.Left, view.Bottom + LineHeight);

    public double Bottom => Math.Max(_next.Y + 12, view.Bottom + 56);

    public void AddScale(ColorScale scale)
    {
        _svg.Append(Svg.Text(_next, Size, scale.Title, "font-weight=\"bold\""));
        NewLine();
        foreach ((int index, string label) in scale.Labels.Index())
        {
            Add(label, at =>
                Svg.Rectangle(at - new PlanePoint(0, 6), SymbolWidth, 12, $"fill=\"{scale.ColorOf(index)}\"")
            );
        }

        NewLine();
    }

    public void AddLine(string label, string color, double width) => Add(label, at =>
        {
            var path = new StringBuilder();
            Svg.Trace(path, [at, at + new PlanePoint(SymbolWidth, 0)]);
            return Svg.Stroke(path, color, width);
        });

    public void AddInlet() => Add("Inlet", at => Svg.Inlet(at + new PlanePoint(SymbolWidth / 2, 0)));

    public override string ToString() => $"{_svg}{ScaleBar()}{North()}";

    /// <summary>Adds a label after its symbol, which is drawn from the middle of its left side.</summary>
    private void Add(string label, Func<PlanePoint, string> symbol)
    {
        double width = SymbolWidth + 4 + (label.Length * Size * Svg.LetterWidth);
        if (_next.X + width > Right)
        {
            NewLine();
        }

        _svg.Append(symbol(_next - new PlanePoint(0, 4)));
        _svg.Append(Svg.Text(_next + new PlanePoint(SymbolWidth + 4, 0), Size, label));
        _next += new PlanePoint(width + 10, 0);
    }

    private void NewLine() => _next = new(PlanView.Left, _next.Y + LineHeight);

    private string ScaleBar()
    {
        double length = RoundNumber.AtMost(distance.FromSi(LongestBar / view.Scale));
        double pixels = distance.ToSi(length) * view.Scale;
        var start = new PlanePoint(PlanView.PageWidth - 66 - pixels, view.Bottom + 20);
        const string Centred = "text-anchor=\"middle\"";
        return Svg.Rectangle(start, pixels, 6, "class=\"scale\" fill=\"#fff\" stroke=\"#000\"")
            + Svg.Rectangle(start, pixels / 2, 6, "fill=\"#000\"")
            + Svg.Text(start + new PlanePoint(0, 20), Size, "0", Centred)
            + Svg.Text(
                start + new PlanePoint(pixels, 20),
                Size,
                $"{RoundNumber.Text(length, length)} {distance.Symbol}",
                Centred
            );
    }

    private string North()
    {
        var tip = new PlanePoint(PlanView.PageWidth - 22, view.Bottom + 22);
        var arrow = new StringBuilder();
        Svg.Trace(arrow, [tip, tip + new PlanePoint(7, 26), tip + new PlanePoint(0, 20), tip + new PlanePoint(-7, 26)]);
        return $"<path d=\"{arrow}Z\" fill=\"#000\"/>"
            + Svg.Text(tip - new PlanePoint(0, 4), 13, "N", "text-anchor=\"middle\" font-weight=\"bold\"");
    }
}
