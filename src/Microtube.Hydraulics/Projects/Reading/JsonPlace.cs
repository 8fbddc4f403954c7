using System.Text.Json;
using Microtube.Hydraulics.Emitters;

namespace Microtube.Hydraulics.Projects;

/// <summary>What lasts for the reading of one file.</summary>
internal sealed class ReadContext(OwnModels models)
{
    /// <summary>A few bytes can ask for a million items, so those of a whole file are counted.</summary>
    private const long MostItems = 50_000_000;

    private long _items;

    public OwnModels Models => models;

    /// <summary>The version that the file says it is of. An input on its own may have the fields of any.</summary>
    public int Version { get; set; } = int.MaxValue;

    /// <summary>The tubing that laterals may name.</summary>
    public IReadOnlyDictionary<string, Tubing> Tubings { get; set; } = new Dictionary<string, Tubing>();

    public void Count(long items, JsonPlace place)
    {
        _items += items;
        if (_items > MostItems)
        {
            throw place.Fault(
                Invariant($"the file has more than {MostItems:N0} outlets and items in all, which is the limit.")
            );
        }
    }
}

/// <summary>A value in a file, which knows its path.</summary>
internal sealed class JsonPlace(
    JsonElement value,
    ReadContext context,
    JsonPlace? parent = null,
    string? name = null,
    int index = 0
)
{
    public JsonElement Value => value;

    public ReadContext Context => context;

    public string Path => parent is null ? "$" : parent.Path + Step(name, index);

    public string Text => Decoded(() => Require(JsonValueKind.String, "text in quotes").GetString()!);

    public double Number =>
        Require(JsonValueKind.Number, "a number").TryGetDouble(out double number) && double.IsFinite(number)
            ? number
            : throw Fault("the number is too large.");

    public int WholeNumber =>
        double.IsInteger(Number) && Math.Abs(Number) <= int.MaxValue
            ? (int)Number
            : throw Fault("it must be a whole number, of at most 2,147,483,647.");

    public bool Flag =>
        value.ValueKind == JsonValueKind.True || Require(JsonValueKind.False, "true or false").GetBoolean();

    public IEnumerable<JsonPlace> Items =>
        Require(JsonValueKind.Array, "a list")
            .EnumerateArray()
            .Select((item, i) => new JsonPlace(item, context, this, index: i));

    /// <summary>Its fields, of which none may be there twice.</summary>
    public IEnumerable<(string Name, JsonPlace Place)> Fields
    {
        get
        {
            HashSet<string> seen = [];
            foreach (JsonProperty property in Require(JsonValueKind.Object, "an object").EnumerateObject())
            {
                string key = Decoded(() => property.Name);
                var place = new JsonPlace(property.Value, context, this, key);
                yield return seen.Add(key) ? (key, place) : throw place.Fault("the field is there twice.");
            }
        }
    }

    /// <summary>One step of a path.</summary>
    public static string Step(string? name, int index)
    {
        if (name is null)
        {
            return Invariant($"[{index}]");
        }

        return name.Length > 0 && name.All(char.IsAsciiLetterOrDigit) ? $".{name}" : $"['{name}']";
    }

    public JsonPlace? Find(string field) =>
        Require(JsonValueKind.Object, "an object").TryGetProperty(field, out JsonElement found)
            ? new(found, context, this, field)
            : null;

    public JsonPlace Get(string field) => Find(field) ?? throw Fault($"the field \"{field}\" is missing.");

    /// <summary>Refuses a field or a kind that is later than the version that the file claims.</summary>
    public void RequireVersion(int version)
    {
        if (version > Context.Version)
        {
            throw Fault(
                Invariant($"the field needs version {version} of the file, ")
                    + Invariant($"and this says that it is of version {Context.Version}.")
            );
        }
    }

    /// <summary>Refuses an object that has none of some fields, or several.</summary>
    public void RequireOneOf(params string[] fields)
    {
        if (fields.Count(field => Find(field) is not null) != 1)
        {
            throw Fault($"it must have just one of {string.Join(", ", fields)}.");
        }
    }

    public ProjectFileException Fault(string cause, Exception? inner = null) => new(Path, cause, inner);

    private JsonElement Require(JsonValueKind kind, string words) =>
        value.ValueKind == kind ? value : throw Fault($"it must be {words}.");

    private string Decoded(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException error)
        {
            throw Fault("its text is not valid Unicode. Save the file as UTF-8.", error);
        }
    }
}
