using System.Globalization;
using System.Text;

namespace Microtube.Hydraulics.Maps;

/// <summary>The elements that a plan is drawn with. Points are pixels from the page's left and top.</summary>
internal static class Svg
{
    /// <summary>The usual width of a letter, over its height.</summary>
    public const double LetterWidth = 0.56;

    /// <summary>A white edge, which lets text be read over lines.</summary>
    public const string Halo = "stroke=\"#fff\" stroke-width=\"3\" stroke-linejoin=\"round\" paint-order=\"stroke\"";

    public static void Trace(StringBuilder path, IEnumerable<PlanePoint> pixels)
    {
        char command = 'M';
        foreach (PlanePoint pixel in pixels)
        {
            path.Append(CultureInfo.InvariantCulture, $"{command}{pixel.X:0.##} {pixel.Y:0.##}");
            command = 'L';
        }
    }

    /// <summary>A line, or nothing where the path is empty.</summary>
    public static string Stroke(StringBuilder path, string color, double width, string more = "") =>
        path.Length == 0
            ? ""
            : Invariant($"<path d=\"{path}\" fill=\"none\" stroke=\"{color}\" stroke-width=\"{width:0.##}\" {more}/>");

    public static string Text(PlanePoint at, double size, string text, string more = "") =>
        Invariant($"<text x=\"{at.X:0.#}\" y=\"{at.Y:0.#}\" font-size=\"{size}\" {more}>{Markup.Escape(text)}</text>");

    public static string Rectangle(PlanePoint corner, double width, double height, string more) =>
        Invariant($"<rect x=\"{corner.X:0.##}\" y=\"{corner.Y:0.##}\" ")
        + Invariant($"width=\"{width:0.##}\" height=\"{height:0.##}\" {more}/>");

    public static string Inlet(PlanePoint at) =>
        Invariant($"<circle cx=\"{at.X:0.##}\" cy=\"{at.Y:0.##}\" r=\"5\" ")
        + "fill=\"#fff\" stroke=\"#000\" stroke-width=\"2.5\"/>";
}
