using System.Security.Cryptography;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using OxyPlot;

namespace Microtube.Hydraulics.Charts;

/// <summary>Turns a plot into an SVG element that is at home in a file and among other charts on a page.</summary>
internal static class SvgRenderer
{
    /// <exception cref="HydraulicsException">OxyPlot could not draw it.</exception>
    public static string Render(PlotModel model, int width, int height, string description)
    {
        XElement svg = Export(model, width, height);

        // Ids are shared by a whole page, and OxyPlot numbers every chart's clip paths from 1.
        byte[] content = Encoding.UTF8.GetBytes(svg.ToString(SaveOptions.DisableFormatting));
        string prefix = "c" + Convert.ToHexStringLower(SHA256.HashData(content))[..8];
        IEnumerable<XAttribute> attributes = svg.Descendants().Attributes();
        foreach (XAttribute attribute in attributes.Where(attribute => attribute.Name.LocalName is "id" or "clip-path"))
        {
            attribute.Value = attribute.Value.Replace("clipPath", prefix, StringComparison.Ordinal);
        }

        svg.Descendants().Attributes("font-family").Remove();
        svg.SetAttributeValue("font-family", "Arial, Helvetica, 'Liberation Sans', sans-serif");
        svg.SetAttributeValue("width", width);
        svg.SetAttributeValue("height", height);
        svg.SetAttributeValue("viewBox", Invariant($"0 0 {width} {height}"));
        svg.SetAttributeValue("style", "max-width:100%;height:auto;background:#fff;image-rendering:pixelated");
        svg.SetAttributeValue("role", "img");
        if (description.Length > 0)
        {
            svg.AddFirst(
                new XElement(svg.Name.Namespace + "desc", string.Concat(description.Where(XmlConvert.IsXmlChar)))
            );
        }

        svg.AddFirst(new XElement(svg.Name.Namespace + "title", model.Title));
        return svg.ToString(SaveOptions.DisableFormatting);
    }

    private static XElement Export(PlotModel model, int width, int height)
    {
        string exported = new SvgExporter
        {
            Width = width,
            Height = height,
            IsDocument = false,
            UseVerticalTextAlignmentWorkaround = true,
            TextMeasurer = new TextMeasurer(),
        }.ExportToString(model);

        // OxyPlot catches whatever goes wrong, and draws its stack trace in place of the chart.
        if (model.GetLastPlotException() is { } failure)
        {
            string message = $"The chart \"{model.Title}\" could not be drawn. {failure.Message}";
            throw new HydraulicsException(message, failure);
        }

        return XElement.Parse(exported.TrimStart('\uFEFF'));
    }
}
