using System.Text.Json;
using System.Text.Json.Nodes;
using Microtube.Hydraulics.Emitters;

namespace Microtube.Hydraulics.Projects;

/// <summary>What lasts for the writing of one file.</summary>
/// <param name="Json">The writer.</param>
/// <param name="Models">The names of the user's models, or null to write each under its own.</param>
internal sealed record WriteContext(Utf8JsonWriter Json, OwnModels? Models)
{
    /// <summary>The names under which the file holds tubing.</summary>
    public Dictionary<Tubing, string> TubingNames { get; init; } = [];

    /// <summary>The earliest version of the file that has every field written so far.</summary>
    public int Version { get; set; } = 1;
}

/// <summary>What lasts for the describing of one version of the file.</summary>
internal sealed record SchemaContext(int Version)
{
    /// <summary>The schemas that others refer to.</summary>
    public JsonObject Definitions { get; } = [];
}

/// <summary>How one kind of value is written, read and described. Saying it once keeps the three in step.</summary>
/// <param name="Write">Writes a value.</param>
/// <param name="Read">Reads one.</param>
/// <param name="Schema">Gives its JSON Schema, and adds what that refers to to the definitions.</param>
internal sealed record Codec<T>(
    Action<WriteContext, T> Write,
    Func<JsonPlace, T> Read,
    Func<SchemaContext, JsonNode> Schema
);

/// <summary>The codecs of plain values, and the ways of combining codecs.</summary>
internal static class Codec
{
    private const int MostInList = 10_000_000;

    public static readonly Codec<string> Text = new(
        (to, text) => to.Json.WriteStringValue(text),
        at => at.Text,
        _ => OfType("string")
    );
    public static readonly Codec<bool> Flag = new(
        (to, flag) => to.Json.WriteBooleanValue(flag),
        at => at.Flag,
        _ => OfType("boolean")
    );

    /// <summary>A number, in a unit that is so many of the SI one that its range is in.</summary>
    public static Codec<double> Number(NumberRange range, double siPerUnit = 1) =>
        new((to, number) => to.Json.WriteNumberValue(number), at => at.Number, _ => range.Schema(siPerUnit));

    public static Codec<int> WholeNumber(int least, int most) =>
        new(
            (to, number) => to.Json.WriteNumberValue(number),
            at => at.WholeNumber,
            _ => new JsonObject
            {
                ["type"] = "integer",
                ["minimum"] = least,
                ["maximum"] = most,
            }
        );

    /// <summary>One of some words.</summary>
    public static Codec<T> Words<T>(params (string Word, T Value)[] words)
    {
        T Read(JsonPlace at) =>
            Array.FindIndex(words, word => word.Word == at.Text) is >= 0 and int found
                ? words[found].Value
                : throw at.Fault($"\"{at.Text}\" is not one of {string.Join(", ", words.Select(word => word.Word))}.");

        return new(
            (to, value) => to.Json.WriteStringValue(words.First(word => Equals(word.Value, value)).Word),
            Read,
            _ => new JsonObject { ["enum"] = new JsonArray([.. words.Select(word => (JsonNode)word.Word)]) }
        );
    }

    /// <summary>An object. It is defined on first use, so that definitions may refer to one another.</summary>
    public static Codec<T> Object<T>(Func<Shape<T>, Func<JsonPlace, T>> define)
    {
        var shape = new Lazy<Shape<T>>(() => new(define));
        return new(
            (to, value) => shape.Value.Write(to, value),
            at => shape.Value.Read(at),
            file => shape.Value.Schema(file)
        );
    }

    /// <summary>One of several objects, told apart by the field "kind".</summary>
    public static Codec<T> Kinds<T>(
        Func<T, string> kindOf,
        params (string Kind, Func<Shape<T>, Func<JsonPlace, T>> Define)[] kinds
    ) => Kinds(kindOf, versionOf: _ => 1, kinds);

    /// <summary>
    /// The same, where some kinds came with a later version of the file. A project that has one is saved in that
    /// version, and earlier ones neither read nor describe it.
    /// </summary>
    public static Codec<T> Kinds<T>(
        Func<T, string> kindOf,
        Func<string, int> versionOf,
        params (string Kind, Func<Shape<T>, Func<JsonPlace, T>> Define)[] kinds
    )
    {
        Codec<T> Variant((string Kind, Func<Shape<T>, Func<JsonPlace, T>> Define) kind) =>
            Object<T>(shape =>
            {
                shape.Required("kind", Words((kind.Kind, kind.Kind)), _ => kind.Kind);
                return kind.Define(shape);
            });

        (string Kind, Codec<T> Codec)[] variants = Array.ConvertAll(kinds, kind => (kind.Kind, Variant(kind)));
        Codec<Codec<T>> byKind = Words(variants);
        void Write(WriteContext to, T value)
        {
            string kind = kindOf(value);
            to.Version = Math.Max(to.Version, versionOf(kind));
            variants.First(variant => variant.Kind == kind).Codec.Write(to, value);
        }

        T Read(JsonPlace at)
        {
            JsonPlace kind = at.Get("kind");
            Codec<T> variant = byKind.Read(kind);
            kind.RequireVersion(versionOf(kind.Text));
            return variant.Read(at);
        }

        JsonNode Schema(SchemaContext file) =>
            AnyOf([
                .. variants
                    .Where(variant => versionOf(variant.Kind) <= file.Version)
                    .Select(variant => variant.Codec.Schema(file)),
            ]);

        return new(Write, Read, Schema);
    }

    /// <summary>The same codec, with its schema given once among the definitions.</summary>
    public static Codec<T> Named<T>(this Codec<T> codec, string name)
    {
        JsonNode Reference(SchemaContext file)
        {
            if (file.Definitions.TryAdd(name, null))
            {
                file.Definitions[name] = codec.Schema(file);
            }

            return new JsonObject { ["$ref"] = $"#/$defs/{name}" };
        }

        return codec with
        {
            Schema = Reference,
        };
    }

    /// <summary>The same codec, whose schema has one more keyword.</summary>
    public static Codec<T> With<T>(this Codec<T> codec, string keyword, JsonNode value)
    {
        JsonNode Schema(SchemaContext file)
        {
            JsonNode schema = codec.Schema(file);
            schema[keyword] = value.DeepClone();
            return schema;
        }

        return codec with
        {
            Schema = Schema,
        };
    }

    /// <summary>A codec of one type as that of another.</summary>
    public static Codec<TOuter> As<T, TOuter>(this Codec<T> codec, Func<T, TOuter> wrap, Func<TOuter, T> unwrap) =>
        new((to, value) => codec.Write(to, unwrap(value)), at => Checked(at, () => wrap(codec.Read(at))), codec.Schema);

    public static Codec<T?> OrNull<T>(this Codec<T> codec)
        where T : class
    {
        void Write(WriteContext to, T? value)
        {
            if (value is null)
            {
                to.Json.WriteNullValue();
                return;
            }

            codec.Write(to, value);
        }

        return new(
            Write,
            at => at.Value.ValueKind == JsonValueKind.Null ? null : codec.Read(at),
            file => AnyOf(OfType("null"), codec.Schema(file))
        );
    }

    /// <summary>A list, in which neighbours that are equal are written once, as {"repeat": n, "of": item}.</summary>
    /// <param name="item">The codec of an item.</param>
    /// <param name="least">The fewest items that the schema allows, once each repeat is counted.</param>
    /// <param name="most">The most, or null where only the whole file's are limited.</param>
    public static Codec<IReadOnlyList<T>> List<T>(this Codec<T> item, int least, int? most)
    {
        Codec<(int Count, T Item)> run = Object<(int Count, T Item)>(shape =>
        {
            Field<int> count = shape.Required("repeat", WholeNumber(1, most ?? MostInList), each => each.Count);
            Field<T> of = shape.Required("of", item, each => each.Item);
            return at => (Guard.Between(count(at), 1, MostInList, "repeat"), of(at));
        });

        JsonNode Schema(SchemaContext file) =>
            SchemaRules.List(AnyOf(item.Schema(file), run.Schema(file)), least, most);
        return new((to, items) => WriteList(to, items, item, run), at => ReadList(at, item, run), Schema);
    }

    /// <summary>An object whose fields are names that the user chose.</summary>
    public static Codec<IReadOnlyDictionary<string, T>> ByName<T>(this Codec<T> item)
    {
        void Write(WriteContext to, IReadOnlyDictionary<string, T> items)
        {
            to.Json.WriteStartObject();
            foreach ((string name, T value) in items)
            {
                to.Json.WritePropertyName(name);
                item.Write(to, value);
            }

            to.Json.WriteEndObject();
        }

        return new(
            Write,
            at =>
                new OrderedDictionary<string, T>(
                    at.Fields.Select(field => KeyValuePair.Create(field.Name, item.Read(field.Place)))
                ).AsReadOnly<string, T>(),
            file => new JsonObject { ["type"] = "object", ["additionalProperties"] = item.Schema(file) }
        );
    }

    public static JsonObject AnyOf(params JsonNode[] schemas) => new() { ["anyOf"] = new JsonArray(schemas) };

    /// <summary>
    /// Gives the library's own refusal of a value the place of that value, or of the field that it names.
    /// </summary>
    public static T Checked<T>(JsonPlace at, Func<T> make)
    {
        try
        {
            return make();
        }
        catch (ArgumentException refusal)
        {
            string name = refusal.ParamName ?? "?";
            JsonPlace? named =
                at.Value.ValueKind == JsonValueKind.Object
                    ? at.Fields.FirstOrDefault(field => field.Name.StartsWith(name, StringComparison.Ordinal)).Place
                    : null;
            throw (named ?? at).Fault(Guard.ReasonOf(refusal), refusal);
        }
        catch (InvalidOperationException refusal)
        {
            throw at.Fault(refusal.Message, refusal);
        }
    }

    private static JsonObject OfType(string type) => new() { ["type"] = type };

    private static void WriteList<T>(WriteContext to, IReadOnlyList<T> items, Codec<T> item, Codec<(int, T)> run)
    {
        to.Json.WriteStartArray();
        for (int first = 0; first < items.Count; )
        {
            T value = items[first];
            int count = 1;
            while (first + count < items.Count && EqualityComparer<T>.Default.Equals(value, items[first + count]))
            {
                count++;
            }

            if (count == 1)
            {
                item.Write(to, value);
            }
            else
            {
                run.Write(to, (count, value));
            }

            first += count;
            if (to.Json.BytesCommitted + to.Json.BytesPending > JsonText.MostBytes)
            {
                throw JsonText.TooLarge();
            }
        }

        to.Json.WriteEndArray();
    }

    private static List<T> ReadList<T>(JsonPlace at, Codec<T> item, Codec<(int Count, T Item)> run)
    {
        List<T> items = [];
        foreach (JsonPlace place in at.Items)
        {
            bool isRun = place.Value.ValueKind == JsonValueKind.Object && place.Find("repeat") is not null;
            (int count, T value) = isRun ? run.Read(place) : (1, item.Read(place));
            at.Context.Count(count, place);
            items.AddRange(Enumerable.Repeat(value, count));
        }

        return items;
    }
}
