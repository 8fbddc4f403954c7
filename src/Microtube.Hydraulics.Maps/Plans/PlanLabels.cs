using System.Text;

namespace Microtube.Hydraulics.Maps;

/// <summary>The labels within a plan's frame. One that would leave it, or cover an earlier one, is left out.</summary>
internal sealed class PlanLabels(PlanView view)
{
    private const double Size = 9.5;
    private const double Gap = 2;

    private readonly List<(PlanePoint Middle, double HalfWidth)> _placed = [];
    private readonly StringBuilder _svg = new();

    public static double HalfWidthOf(string text) => text.Length * Size * Svg.LetterWidth / 2;

    /// <summary>Centres a label on a pixel, if it fits there.</summary>
    public bool TryAdd(PlanePoint middle, string text, string style)
    {
        double half = HalfWidthOf(text);
        bool isInFrame =
            middle.X - half > PlanView.Left
            && middle.X + half < PlanView.Left + PlanView.Width
            && middle.Y - Size > view.Top
            && middle.Y + Size < view.Bottom;
        bool Covers((PlanePoint Middle, double HalfWidth) other) =>
            Math.Abs(other.Middle.X - middle.X) < half + other.HalfWidth + Gap
            && Math.Abs(other.Middle.Y - middle.Y) < Size + Gap;
        if (!isInFrame || _placed.Exists(Covers))
        {
            return false;
        }

        _placed.Add((middle, half));
        _svg.Append(Svg.Text(middle + new PlanePoint(0, Size * 0.35), Size, text, style));
        return true;
    }

    public override string ToString() => $"<g text-anchor=\"middle\" {Svg.Halo}>{_svg}</g>";
}
