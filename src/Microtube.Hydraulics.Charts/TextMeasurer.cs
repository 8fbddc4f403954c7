using OxyPlot;

namespace Microtube.Hydraulics.Charts;

/// <summary>
/// Sizes text for layout, a little on the wide side of Arial, with no fonts on the machine. OxyPlot's own measure is
/// too small, which clips legends and pushes axis titles into their labels. It draws nothing.
/// </summary>
internal sealed class TextMeasurer : RenderContextBase
{
    public override int ClipCount => 0;

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text)
            ? OxySize.Empty
            : new(
                fontSize
                    * (fontWeight > FontWeights.Normal ? 1.1 : 1)
                    * text.Sum(c =>
                        " .,:;'()/fijlrtI".Contains(c, StringComparison.Ordinal) ? 0.32
                        : char.IsUpper(c) || c is 'm' or 'w' or '%' or > '\u2000' ? 0.85
                        : 0.58
                    ),
                fontSize * 1.2
            );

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
}
