using System.Text;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Maps;

/// <summary>The shapes of one kind in a file, each under a name that no other has.</summary>
internal sealed class ShapeChoice
{
    private const int MostListed = 30;

    private readonly string _noun;
    private readonly Shape[] _shapes;
    private readonly string[] _names;

    /// <summary>Shapes that share a name, or have none, are numbered in the order of the file: "Plot #2".</summary>
    public ShapeChoice(string noun, IEnumerable<Shape> shapes)
    {
        _noun = noun;
        _shapes = [.. shapes];
        string[] given = Array.ConvertAll(_shapes, shape => shape.Labels.Name ?? "");
        Dictionary<string, int> counts = given.CountBy(name => name).ToDictionary();
        Dictionary<string, int> numbers = [];

        string Numbered(string name)
        {
            string numbered;
            do
            {
                numbers[name] = numbers.GetValueOrDefault(name) + 1;
                numbered = Invariant($"{name} #{numbers[name]}").TrimStart();
            } while (counts.ContainsKey(numbered));

            return numbered;
        }

        _names = Array.ConvertAll(given, name => name.Length > 0 && counts[name] == 1 ? name : Numbered(name));
    }

    public IReadOnlyList<string> Names => Array.AsReadOnly(_names);

    /// <summary>What there is to choose from, such as: 2 outlines, "A" and "B".</summary>
    public string Inventory =>
        _names.Length == 0 ? $"no {_noun}" : $"{Say.Count(_names.Length, _noun)} ({Listed(_names)})";

    /// <summary>
    /// The one shape, or that of a name: exactly, or in any letter case, or as the value of any attribute.
    /// </summary>
    /// <exception cref="MapDataException">There is none, or more than one. The message lists them.</exception>
    public (Shape Shape, string Name) Choose(string? name)
    {
        int[] found = name is null ? [.. Enumerable.Range(0, _shapes.Length)] : Matches(name);
        if (found is [int only])
        {
            return (_shapes[only], _names[only]);
        }

        if (name is null)
        {
            throw new MapDataException($"The file has {Inventory}. Choose one by its name.");
        }

        string listed = Listed([.. found.Select(index => _names[index])]);
        throw new MapDataException(
            found.Length == 0
                ? $"No {_noun} is named {MapText.Quote(name)}. The file has {Inventory}."
                : $"{MapText.Quote(name)} fits {Say.Count(found.Length, _noun)} ({listed}). Choose one by its name."
        );
    }

    private static string Listed(string[] names)
    {
        string shown = string.Join(", ", names.Take(MostListed).Select(name => MapText.Quote(name)));
        return names.Length > MostListed ? Invariant($"{shown} and {names.Length - MostListed:N0} more") : shown;
    }

    /// <summary>
    /// A Mac writes an accent apart from its letter. Going through UTF-8 mends what cannot be composed.
    /// </summary>
    private static string Folded(string name)
    {
        string whole = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(name)).Replace('\uFFFE', '\uFFFD');
        string[] words = whole.Normalize().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words).ToUpperInvariant();
    }

    private int[] Matches(string name)
    {
        string folded = Folded(name);
        Func<int, bool>[] tests =
        [
            index => _names[index] == name,
            index => Folded(_names[index]) == folded,
            index => _shapes[index].Labels.Values.Any(value => Folded(value) == folded),
        ];
        return tests
            .Select(test => Enumerable.Range(0, _shapes.Length).Where(test).ToArray())
            .FirstOrDefault(found => found.Length > 0, []);
    }
}
