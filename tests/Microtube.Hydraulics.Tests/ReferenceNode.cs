using System.Text.Json;

namespace Microtube.Hydraulics.Tests;

/// <summary>A JSON object that remembers which fields were read, so that an unknown field fails its case.</summary>
internal sealed class ReferenceNode(JsonElement element, string path)
{
    private readonly HashSet<string> _read = [];
    private readonly List<ReferenceNode> _children = [];

    public bool Has(string name) => element.TryGetProperty(name, out _);

    public double Number(string name) => Field(name).GetDouble();

    public string Text(string name) => Field(name).GetString();

    public double[] Numbers(string name) => Field(name).Deserialize<double[]>();

    public double[][] Pairs(string name) => Field(name).Deserialize<double[][]>();

    public ReferenceNode Child(string name) => Adopt(Field(name), name);

    public ReferenceNode[] Children(string name) => [.. Field(name).EnumerateArray().Select(item => Adopt(item, name))];

    public InvalidDataException Unknown(string name) => new($"Unknown {path}{name}: {Field(name)}.");

    public void EnsureAllRead()
    {
        foreach (JsonProperty property in element.EnumerateObject().Where(property => !_read.Contains(property.Name)))
        {
            throw new InvalidDataException($"Unknown field {path}{property.Name}.");
        }

        _children.ForEach(child => child.EnsureAllRead());
    }

    private JsonElement Field(string name)
    {
        _read.Add(name);
        return element.TryGetProperty(name, out JsonElement value)
            ? value
            : throw new InvalidDataException($"Missing field {path}{name}.");
    }

    private ReferenceNode Adopt(JsonElement child, string name)
    {
        _children.Add(new(child, $"{path}{name}."));
        return _children[^1];
    }
}
