using System.Text.Json.Nodes;

namespace Microtube.Hydraulics.Projects;

/// <summary>JSON Schema's words for which fields an object has, and how many items a list.</summary>
internal static class SchemaRules
{
    public static JsonObject AllOf(params IEnumerable<string> names) =>
        new() { ["required"] = new JsonArray([.. names.Select(name => (JsonNode)name)]) };

    public static JsonObject ExactlyOneOf(string[] names) =>
        new() { ["oneOf"] = new JsonArray([.. names.Select(name => AllOf(name))]) };

    public static JsonObject AtMostOneOf(string[] names)
    {
        JsonNode[] pairs =
        [
            .. names.SelectMany((one, index) => names.Skip(index + 1).Select(other => AllOf(one, other))),
        ];
        return new() { ["not"] = pairs.Length == 1 ? pairs[0] : Codec.AnyOf(pairs) };
    }

    public static JsonObject List(JsonNode items, int least, int? most)
    {
        JsonObject schema = new() { ["type"] = "array", ["items"] = items };
        if (least > 0)
        {
            schema["minItems"] = 1;
        }

        if (least > 1)
        {
            // One entry may stand for several.
            schema["anyOf"] = new JsonArray(
                new JsonObject { ["minItems"] = least },
                new JsonObject { ["contains"] = AllOf("repeat") }
            );
        }

        if (most is not null)
        {
            schema["maxItems"] = most;
        }

        return schema;
    }
}
