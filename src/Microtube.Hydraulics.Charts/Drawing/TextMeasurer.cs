using OxyPlot;

namespace Microtube.Hydraulics.Charts;

/// <summary>
/// Sizes text for layout, a little on the wide side of Arial, with no fonts on the machine. OxyPlot's own measure is
/// too small, which clips legends and pushes axis titles into their labels. It draws nothing.
/// </summary>
internal sealed class TextMeasurer : RenderContextBase
{
    private const double BoldWidening = 1.1;
    private const double LineHeight = 1.2;

    public override int ClipCount => 0;

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        if (string.IsNullOrEmpty(text))
        {
            return OxySize.Empty;
        }

        double widening = fontWeight > FontWeights.Normal ? BoldWidening : 1;
        return new(fontSize * widening * text.Sum(WidthOf), fontSize * LineHeight);
    }

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) { }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) { }

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    ) { }

    public override void PushClip(OxyRect clippingRectangle) { }

    public override void PopClip() { }

    /// <summary>A character's width, as a share of the font's size.</summary>
    private static double WidthOf(char character)
    {
        bool isNarrow = " .,:;'()/fijlrtI".Contains(character, StringComparison.Ordinal);
        if (isNarrow)
        {
            return 0.32;
        }

        bool isWide = char.IsUpper(character) || character is 'm' or 'w' or '%' or > '\u2000';
        return isWide ? 0.85 : 0.58;
    }
}
