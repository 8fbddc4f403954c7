using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Maps;

/// <summary>
/// Writes features as KML 2.2, on the ground. Viewers show a description as HTML, so its text is escaped twice, and a
/// balloon holds nothing else.
/// </summary>
internal sealed class KmlWriter(TextWriter to)
{
    public void Write(string title, IEnumerable<HydraulicWarning> warnings, MapFeatures features)
    {
        to.Write(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>\n"
        );
        to.Write($"<name>{Markup.Escape(title)}</name>");
        to.Write(Description(warnings.Select(warning => $"Warning: {warning.Message}")));
        foreach (string color in features.Pipes().Concat(features.Runs()).Select(each => each.Color).Distinct())
        {
            WriteStyle(color);
        }

        WriteFolder("Pipes", features.Pipes());
        WriteFolder("Runs", features.Runs());
        to.Write("</Document></kml>\n");
    }

    private static string Description(IEnumerable<string> lines) =>
        $"<description>{Markup.Escape(string.Join("<br>", lines.Select(Markup.Escape)))}</description>";

    private static string Geometry(Position[] line)
    {
        string places = string.Join(' ', line.Select(position => Invariant($"{position.X:F8},{position.Y:F8}")));
        return line.Length == 1
            ? $"<Point><coordinates>{places}</coordinates></Point>"
            : $"<LineString><tessellate>1</tessellate><coordinates>{places}</coordinates></LineString>";
    }

    private void WriteStyle(string color)
    {
        // KML orders a colour as opacity, blue, green and red.
        string reversed = $"<color>ff{color[5..7]}{color[3..5]}{color[1..3]}</color>";
        int width = color == MapFeatures.PipeColor ? 1 : 4;
        to.Write($"\n<Style id=\"c{color[1..]}\"><IconStyle>{reversed}<scale>0.6</scale></IconStyle>");
        to.Write(
            Invariant(
                $"<LabelStyle><scale>0</scale></LabelStyle><LineStyle>{reversed}<width>{width}</width></LineStyle>"
            )
        );
        to.Write("<BalloonStyle><text>$[description]</text></BalloonStyle></Style>");
    }

    private void WriteFolder(string name, IEnumerable<MapFeature> features)
    {
        if (!features.Any())
        {
            return;
        }

        to.Write($"\n<Folder><name>{name}</name>\n");
        foreach (MapFeature feature in features)
        {
            WritePlacemark(feature);
        }

        to.Write("</Folder>\n");
    }

    private void WritePlacemark(MapFeature feature)
    {
        to.Write($"<Placemark><name>{Markup.Escape(feature.Name)}</name>{Description([feature.Name, feature.Detail])}");
        to.Write($"<styleUrl>#c{feature.Color[1..]}</styleUrl><ExtendedData>");
        foreach ((string name, object value) in feature.Facts.Prepend(("kind", feature.Kind)))
        {
            to.Write($"<Data name=\"{name}\"><value>{Markup.Escape(Invariant($"{value}"))}</value></Data>");
        }

        to.Write($"</ExtendedData>{Geometry(feature.Line)}</Placemark>\n");
    }
}
