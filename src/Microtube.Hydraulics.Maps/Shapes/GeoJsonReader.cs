using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Microtube.Hydraulics.Maps;

/// <summary>Reads GeoJSON: RFC 7946, and the member "crs" of the form before it, which GDAL and QGIS write.</summary>
internal sealed partial class GeoJsonReader(ShapeList list)
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    public void Read(string text)
    {
        try
        {
            using var document = JsonDocument.Parse(text, Lenient);
            ReadObject(document.RootElement, () => CoordinateSystem.Degrees);
        }
        catch (JsonException error)
        {
            throw new MapDataException(
                Invariant($"The JSON is broken or cut off at line {error.LineNumber + 1}. {error.Message}"),
                error
            );
        }
        catch (InvalidOperationException error)
        {
            // An escape that is half of a character is found only when its text is asked for.
            throw new MapDataException($"The JSON holds broken text. {error.Message}", error);
        }
    }

    private static JsonElement Member(JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out JsonElement member)
            ? member
            : default;

    private static bool IsAbsent(JsonElement value) => value.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null;

    private static JsonElement.ArrayEnumerator Items(JsonElement value, string what) =>
        value.ValueKind == JsonValueKind.Array ? value.EnumerateArray() : throw Misplaced(value, $"a list of {what}");

    private static MapDataException Misplaced(JsonElement value, string expected)
    {
        string found = IsAbsent(value) ? "nothing" : MapText.Quote(value.GetRawText());
        return new($"The GeoJSON has {found} where {expected} should be.");
    }

    private static Labels LabelsOf(JsonElement feature)
    {
        JsonElement properties = Member(feature, "properties");
        IEnumerable<(string Key, JsonElement Value)> members =
            properties.ValueKind == JsonValueKind.Object
                ? properties.EnumerateObject().Select(property => (property.Name, property.Value))
                : [];
        return Labels.Of(
            members
                .Append((Key: "id", Value: Member(feature, "id")))
                .Where(member => member.Value.ValueKind is JsonValueKind.String or JsonValueKind.Number)
                .Select(member => (member.Key, member.Value.ToString()))
        );
    }

    private static Func<CoordinateSystem?> SystemOf(JsonElement crs)
    {
        JsonElement properties = Member(crs, "properties");
        JsonElement code = Member(properties, "code");
        JsonElement given = IsAbsent(Member(properties, "name")) ? crs : Member(properties, "name");
        string name = IsAbsent(code) ? given.ToString() : $"EPSG:{code}";
        return () => SystemNamed(name);
    }

    private static CoordinateSystem SystemNamed(string name)
    {
        if (
            name.EndsWith("CRS84", StringComparison.OrdinalIgnoreCase)
            || name.EndsWith("CRS83", StringComparison.OrdinalIgnoreCase)
        )
        {
            return CoordinateSystem.Degrees;
        }

        Match epsg = EpsgCode().Match(name);
        return epsg.Success
            ? CoordinateSystem.FromEpsg(int.Parse(epsg.Groups[1].Value, CultureInfo.InvariantCulture))
            : throw SystemRefusal.Of(MapText.Quote(name));
    }

    /// <summary>
    /// "EPSG:4326", and the same in a URN or an address, where the dataset's version may come between.
    /// </summary>
    [GeneratedRegex(
        "EPSG(?:[:/][0-9.]{0,12}[:/]|:)([0-9]{4,6})(?![0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex EpsgCode();

    private void ReadObject(JsonElement value, Func<CoordinateSystem?> system)
    {
        if (!IsAbsent(Member(value, "crs")))
        {
            system = SystemOf(Member(value, "crs"));
        }

        int first = list.Shapes.Count;
        string type = Member(value, "type").ToString();
        switch (type)
        {
            case "FeatureCollection":
                ReadObjects(Items(Member(value, "features"), "features"), system);
                break;
            case "GeometryCollection":
                ReadObjects(Items(Member(value, "geometries"), "geometries"), system);
                break;
            case "Feature":
                ReadObjects([Member(value, "geometry")], system);
                Labels labels = LabelsOf(value);
                list.Amend(first, shape => shape with { Labels = labels });
                break;
            default:
                ReadGeometry(type, Member(value, "coordinates"));
                list.Amend(first, shape => shape with { System = system });
                break;
        }
    }

    private void ReadObjects(IEnumerable<JsonElement> values, Func<CoordinateSystem?> system)
    {
        foreach (JsonElement value in values.Where(value => !IsAbsent(value)))
        {
            ReadObject(value, system);
        }
    }

    private void ReadGeometry(string type, JsonElement coordinates)
    {
        switch (type)
        {
            case "Point" when coordinates.ValueKind == JsonValueKind.Array && coordinates.GetArrayLength() == 0:
                break;
            case "Point":
                list.Add(ShapeKind.Point, [ReadVertex(coordinates)]);
                break;
            case "LineString":
                list.Add(ShapeKind.Line, ReadVertices(coordinates));
                break;
            case "Polygon":
                list.Add(ShapeKind.Outline, [.. Items(coordinates, "rings").Select(ReadVertices)]);
                break;
            case "MultiPoint" or "MultiLineString" or "MultiPolygon":
                foreach (JsonElement part in Items(coordinates, "parts"))
                {
                    ReadGeometry(type["Multi".Length..], part);
                }

                break;
            default:
                string found =
                    type.Length == 0 ? "an object has no \"type\"" : $"it has the type {MapText.Quote(type)}";
                throw new MapDataException($"The JSON is not GeoJSON: {found}. Save it as GeoJSON.");
        }
    }

    private Vertex[] ReadVertices(JsonElement positions) => [.. Items(positions, "positions").Select(ReadVertex)];

    private Vertex ReadVertex(JsonElement position)
    {
        list.Count(1);
        bool isPair =
            position.ValueKind == JsonValueKind.Array
            && position.GetArrayLength() is >= 2 and <= 4
            && position[0].ValueKind == JsonValueKind.Number
            && position[1].ValueKind == JsonValueKind.Number;
        return isPair
            ? new(position[0].GetDouble(), position[1].GetDouble())
            : throw Misplaced(position, "a position such as [-47.63, -22.71]");
    }
}
