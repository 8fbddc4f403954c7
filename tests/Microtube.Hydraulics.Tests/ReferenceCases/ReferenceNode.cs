using System.Text.Json;

namespace Microtube.Hydraulics.Tests.ReferenceCases;

/// <summary>A JSON object that remembers which fields were read, so that an unknown field fails its case.</summary>
internal sealed class ReferenceNode(JsonElement element, string path)
{
    private readonly HashSet<string> _read = [];
    private readonly Dictionary<string, ReferenceNode> _children = [];

    public bool Has(string name) => element.TryGetProperty(name, out _);

    public double Number(string name) => Field(name).GetDouble();

    public string Text(string name) => Field(name).GetString();

    public bool Flag(string name) => Field(name).GetBoolean();

    public double[] Numbers(string name) => Field(name).Deserialize<double[]>();

    public double[][] Pairs(string name) => Field(name).Deserialize<double[][]>();

    public double[][][] ListsOfPairs(string name) => Field(name).Deserialize<double[][][]>();

    public ReferenceNode Child(string name) => Adopt(Field(name), name);

    public ReferenceNode[] Children(string name) =>
        [.. Field(name).EnumerateArray().Select((item, index) => Adopt(item, $"{name}[{index}]"))];

    public InvalidDataException Unknown(string name) => new($"Unknown {path}{name}: {Field(name)}.");

    public void EnsureAllRead()
    {
        foreach (JsonProperty property in element.EnumerateObject())
        {
            if (!_read.Contains(property.Name))
            {
                throw new InvalidDataException($"Unknown field {path}{property.Name}.");
            }
        }

        foreach (ReferenceNode child in _children.Values)
        {
            child.EnsureAllRead();
        }
    }

    private JsonElement Field(string name)
    {
        if (!element.TryGetProperty(name, out JsonElement value))
        {
            throw new InvalidDataException($"Missing field {path}{name}.");
        }

        _read.Add(name);
        return value;
    }

    /// <summary>
    /// A child that is asked for twice is the same node, so that its readers need not each read it all.
    /// </summary>
    private ReferenceNode Adopt(JsonElement child, string name)
    {
        _children.TryAdd(name, new ReferenceNode(child, $"{path}{name}."));
        return _children[name];
    }
}
