using System.Globalization;

namespace Microtube.Hydraulics.Maps;

/// <summary>A keyword of well-known text with what its brackets hold, as in <c>UNIT["Meter",1.0]</c>.</summary>
internal sealed class WktNode
{
    private const int MostDepth = 20;

    private readonly List<string> _words = [];
    private readonly List<WktNode> _children = [];

    private WktNode(string keyword) => Keyword = keyword;

    /// <summary>In upper case. That of the whole text is empty.</summary>
    public string Keyword { get; }

    public string Name => _words.FirstOrDefault("");

    /// <summary>The texts and bare words, in order.</summary>
    public IReadOnlyList<string> Words => _words;

    public List<double> Numbers { get; } = [];

    /// <exception cref="MapDataException">The brackets or quotation marks do not pair.</exception>
    public static WktNode Parse(string text)
    {
        var whole = new WktNode("");
        ReadOnlySpan<char> rest = text;
        whole.ReadItems(ref rest, depth: 0);
        return whole;
    }

    /// <summary>The number at an index, or NaN.</summary>
    public double Number(int index = 0) => index < Numbers.Count ? Numbers[index] : double.NaN;

    /// <summary>The nodes directly within this one that have any of some keywords.</summary>
    public IEnumerable<WktNode> Children(params string[] keywords) =>
        _children.Where(child => keywords.Contains(child.Keyword));

    /// <summary>The first node at any depth that has any of some keywords, or null.</summary>
    public WktNode? Find(params string[] keywords) =>
        _children
            .Select(child => keywords.Contains(child.Keyword) ? child : child.Find(keywords))
            .FirstOrDefault(found => found is not null);

    private static MapDataException Broken() =>
        new("The text that gives the coordinate system is broken or cut off: its brackets do not pair.");

    private void ReadItems(ref ReadOnlySpan<char> rest, int depth)
    {
        while (true)
        {
            rest = rest.TrimStart(", \t\r\n\0");
            bool isClosed = rest is [']' or ')', ..];
            if (rest.IsEmpty || isClosed)
            {
                if (isClosed != (depth > 0))
                {
                    throw Broken();
                }

                rest = isClosed ? rest[1..] : rest;
                return;
            }

            ReadItem(ref rest, depth);
        }
    }

    private void ReadItem(ref ReadOnlySpan<char> rest, int depth)
    {
        if (rest[0] == '"')
        {
            int length = rest[1..].IndexOf('"');
            _words.Add(length >= 0 ? rest.Slice(1, length).ToString() : throw Broken());
            rest = rest[(length + 2)..];
            return;
        }

        int end = rest.IndexOfAny(",[]()");
        string word = (end < 0 ? rest : rest[..end]).Trim().ToString();
        rest = end < 0 ? [] : rest[end..];
        if (rest is ['[' or '(', ..])
        {
            var child = new WktNode(word.ToUpperInvariant());
            rest = depth < MostDepth ? rest[1..] : throw Broken();
            child.ReadItems(ref rest, depth + 1);
            _children.Add(child);
        }
        else if (double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            Numbers.Add(number);
        }
        else
        {
            _words.Add(word);
        }
    }
}
