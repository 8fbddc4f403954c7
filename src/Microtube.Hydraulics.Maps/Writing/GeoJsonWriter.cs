using System.Text.Json;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Maps;

/// <summary>Writes features as GeoJSON (RFC 7946), one to a line. Colours follow Mapbox's simplestyle.</summary>
internal static class GeoJsonWriter
{
    public static void Write(
        TextWriter to,
        string title,
        IEnumerable<HydraulicWarning> warnings,
        IEnumerable<MapFeature> features
    )
    {
        to.Write($"{{\"type\":\"FeatureCollection\",\"name\":{Text(title)},");
        to.Write(
            $"\"warnings\":[{string.Join(',', warnings.Select(warning => Text(warning.Message)))}],\"features\":["
        );
        string separator = "\n";
        foreach (MapFeature feature in features)
        {
            to.Write($"{separator}{{\"type\":\"Feature\",\"properties\":{{{Properties(feature)}}},");
            to.Write($"\"geometry\":{Geometry(feature.Line)}}}");
            separator = ",\n";
        }

        to.Write("\n]}\n");
    }

    private static string Properties(MapFeature feature)
    {
        (string Name, object Value)[] facts =
        [
            ("kind", feature.Kind),
            ("name", feature.Name),
            .. feature.Facts,
            ("stroke", feature.Color),
        ];
        return string.Join(',', facts.Select(fact => $"\"{fact.Name}\":{Value(fact.Value)}"));
    }

    /// <summary>A whole double keeps a decimal, so that a reader gives its column one type in every file.</summary>
    private static string Value(object value) =>
        value switch
        {
            string text => Text(text),
            double number => Invariant($"{number:0.0###}"),
            _ => Invariant($"{value}"),
        };

    private static string Geometry(Position[] line)
    {
        static string Place(Position position) => Invariant($"[{position.X:F8},{position.Y:F8}]");

        return line is [Position point]
            ? $"{{\"type\":\"Point\",\"coordinates\":{Place(point)}}}"
            : $"{{\"type\":\"LineString\",\"coordinates\":[{string.Join(',', line.Select(Place))}]}}";
    }

    private static string Text(string text) => $"\"{JsonEncodedText.Encode(Markup.Printable(text))}\"";
}
