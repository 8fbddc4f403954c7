using System.Text.Json;
using System.Text.Json.Nodes;
using Microtube.Hydraulics.Projects;

namespace Microtube.Hydraulics.Tests.Projects;

/// <summary>One change to one field of a saved file.</summary>
/// <param name="Name">Where it is, and what was done.</param>
/// <param name="Json">Gives the file after it.</param>
internal sealed record FieldEdit(string Name, Func<string> Json);

/// <summary>Edits of every field of every kind of object in a file, each made where that kind first appears.</summary>
internal static class FieldEdits
{
    /// <summary>The one tubing that the file's laterals name.</summary>
    private const string PlainRoll = """
        {"roll": {"innerDiameterMm": 0.8, "model": {"kind": "energyBalance", "entranceLoss": 8}}}
        """;

    private static readonly string[] AnyValues = ["null", "true", "\"\"", "\" \"", "\"\\uFEFF\"", "[]", "{}", "1"];
    private static readonly double[] AnyNumbers = [0, -1, -1e-9, 1e-12, 2.5, 1e20, -1e20];
    private static readonly string[] LimitWords = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"];

    /// <summary>Just inside a limit, on it, and just outside, whichever way that is.</summary>
    private static readonly double[] RoundALimit = [1 - 1e-6, 1, 1 + 1e-6];

    private static readonly (string Usual, string Si)[] Units =
    [
        ("Mm", "M"),
        ("Mm2", "M2"),
        ("KPa", "Pa"),
        ("Lh", "M3S"),
        ("Percent", "Fraction"),
        ("H", "S"),
    ];

    /// <summary>Fields that stand in for one another, with a value that each may have.</summary>
    private static readonly (string Beside, string Field, string Value)[] Rivals =
    [
        ("outlets", "spacingM", "1"),
        ("outlets", "gapsM", "[1]"),
        ("sections", "slopeFraction", "0"),
        ("sections", "terrain", """[{"distanceM": 0, "elevationM": 0}, {"distanceM": 1e4, "elevationM": 0}]"""),
        ("pipe", "emitter", """{"kind": "plugged"}"""),
        ("pipe", "tubing", "\"roll\""),
        ("pipe", "tubeLengthsM", "[1]"),
        ("supply", "inletPressureKPa", "1"),
        ("unknown", "unknown", "1"),
    ];

    /// <summary>The limits that the schema has for each name of a field, in whichever object.</summary>
    private static readonly ILookup<string, double> Limits = LimitsIn(JsonNode.Parse(Project.JsonSchema));

    public static IEnumerable<FieldEdit> Of(string project)
    {
        IEnumerable<(JsonNode File, JsonNode Node)> places = OneThingEach(project)
            .OrderBy(file => file.ToJsonString().Length)
            .SelectMany(Descendants, (file, node) => (file, node));
        return places
            .DistinctBy(place => Sort(place.Node))
            .SelectMany(place => EditsAt(place.Node), (place, edit) => Applied(place.File, place.Node, edit));
    }

    /// <summary>A small file for each thing in a project, since the schema takes long over a large one.</summary>
    private static IEnumerable<JsonNode> OneThingEach(string project)
    {
        JsonObject whole = JsonNode.Parse(project).AsObject();
        foreach ((string section, JsonNode things) in whole.Where(field => field.Value is JsonObject))
        {
            foreach ((string name, JsonNode thing) in things.AsObject())
            {
                yield return new JsonObject
                {
                    ["$schema"] = "project-1.schema.json",
                    ["format"] = whole["format"].DeepClone(),
                    ["version"] = whole["version"].DeepClone(),
                    ["tubings"] = JsonNode.Parse(PlainRoll),
                    [section] = new JsonObject { [name] = thing.DeepClone() },
                };
            }
        }
    }

    private static IEnumerable<JsonNode> Descendants(JsonNode node)
    {
        IEnumerable<JsonNode> children = node switch
        {
            JsonObject fields => fields.Select(field => field.Value),
            JsonArray items => items,
            _ => [],
        };
        return children.OfType<JsonNode>().SelectMany(child => Descendants(child).Prepend(child));
    }

    /// <summary>What tells one sort of field from another: its name, and the kind and fields of what holds it.</summary>
    private static string Sort(JsonNode node)
    {
        string kind = (node.Parent as JsonObject)?["kind"]?.ToString();
        string siblings = string.Join(',', (node.Parent as JsonObject)?.Select(field => field.Key) ?? []);
        return $"{kind ?? NameOf(node.Parent)} {siblings} {NameOf(node)}";
    }

    /// <summary>The name of a field, or of the list that an item or a repeat is in.</summary>
    private static string NameOf(JsonNode node) =>
        node.Parent switch
        {
            null => "",
            JsonObject when node.GetPropertyName() != "of" => node.GetPropertyName(),
            JsonNode list => NameOf(list),
        };

    private static IEnumerable<Change> EditsAt(JsonNode node)
    {
        yield return new("removed", Remove);
        foreach (string value in AnyValues)
        {
            yield return Set(value);
        }

        IEnumerable<Change> ofItsType = node.GetValueKind() switch
        {
            JsonValueKind.Number => NumbersFor(NameOf(node)).Select(Set),
            JsonValueKind.Array => [new("cut to one item", list => list.ReplaceWith(FirstOnly(list)))],
            JsonValueKind.Object => RivalsFor(node.AsObject()),
            _ => [],
        };
        foreach (Change change in ofItsType.Concat(InOtherUnit(node)))
        {
            yield return change;
        }
    }

    private static IEnumerable<string> NumbersFor(string name)
    {
        IEnumerable<double> nearLimits = Limits[name].SelectMany(_ => RoundALimit, (limit, share) => limit * share);
        IEnumerable<double> nextWhole = Limits[name].Where(double.IsInteger).Select(limit => limit + 1);
        return AnyNumbers
            .Concat(nearLimits)
            .Concat(nextWhole)
            .Select(number => FormattableString.Invariant($"{number:G10}"))
            .Distinct();
    }

    private static IEnumerable<Change> RivalsFor(JsonObject owner) =>
        Rivals
            .Where(rival => rival.Beside == "unknown" || owner.ContainsKey(rival.Beside))
            .Select(rival => new Change($"given {rival.Field}", node =>
                node[rival.Field] = JsonNode.Parse(rival.Value)
            ));

    private static IEnumerable<Change> InOtherUnit(JsonNode node)
    {
        string name = node.Parent is JsonObject ? node.GetPropertyName() : "";
        foreach ((string usual, string si) in Units.Where(unit => name.EndsWith(unit.Usual, StringComparison.Ordinal)))
        {
            string other = name[..^usual.Length] + si;
            yield return new($"given as {other} too", field => field.Parent[other] = field.DeepClone());
            foreach (string number in NumbersFor(other))
            {
                string value = node is JsonArray ? $"[{number}]" : number;
                yield return new($"given as {other} of {value}", field =>
                {
                    field.Parent[other] = JsonNode.Parse(value);
                    Remove(field);
                });
            }
        }
    }

    private static Change Set(string value) => new($"set to {value}", node => node.ReplaceWith(JsonNode.Parse(value)));

    private static JsonArray FirstOnly(JsonNode list) => [list[0]?.DeepClone()];

    private static void Remove(JsonNode node)
    {
        if (node.Parent is JsonArray list)
        {
            list.Remove(node);
            return;
        }

        node.Parent.AsObject().Remove(node.GetPropertyName());
    }

    private static FieldEdit Applied(JsonNode file, JsonNode node, Change change)
    {
        string Json()
        {
            JsonNode copy = file.DeepClone();
            change.Make(Descendants(file).Zip(Descendants(copy)).First(pair => pair.First == node).Second);
            return copy.ToJsonString();
        }

        return new($"{node.GetPath()} {change.Name}", Json);
    }

    private static ILookup<string, double> LimitsIn(JsonNode schema)
    {
        static bool IsLimit(JsonNode node) =>
            node is JsonValue && node.Parent is JsonObject && LimitWords.Contains(node.GetPropertyName());
        static bool IsField(JsonNode node) =>
            node.Parent?.Parent is JsonObject && node.Parent.GetPropertyName() == "properties";

        return Descendants(schema)
            .Where(IsField)
            .SelectMany(
                field => Descendants(field).Where(IsLimit),
                (field, limit) => (Name: field.GetPropertyName(), Limit: limit.GetValue<double>())
            )
            .Distinct()
            .ToLookup(each => each.Name, each => each.Limit);
    }

    private sealed record Change(string Name, Action<JsonNode> Make);
}
