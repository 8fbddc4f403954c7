using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace Microtube.Hydraulics.Maps;

/// <summary>Reads XML with no DTD and no resolver, so that nothing outside the text is ever opened.</summary>
internal static partial class MapXml
{
    private const int MostDepth = 200;
    private const int DeclarationWithin = 200;

    /// <summary>The text of a document, in the encoding that it declares unless its bytes show another.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        string start = Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, DeclarationWithin)]);
        Match declared = DeclaredEncoding().Match(start);
        return MapText.Decode(bytes, declared.Success ? MapText.EncodingNamed(declared.Groups[1].Value) : null);
    }

    /// <summary>Each element as it ends, so that children come before their parents.</summary>
    /// <exception cref="MapDataException">The XML is broken, too deep or has a DTD.</exception>
    public static IEnumerable<Element> Elements(string text)
    {
        // Google Earth opens files that use a prefix which they never declare, so namespaces are not checked.
        using var reader = new XmlTextReader(new StringReader(text.TrimStart()))
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            Namespaces = false,
        };
        Element? open = null;
        while (MoveNext(reader, text))
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                open = new Element(reader, open);
            }
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                open?.Append(reader.Value);
            }

            if (open is not null && (reader.NodeType == XmlNodeType.EndElement || reader.IsEmptyElement))
            {
                yield return open;
                open = open.Parent;
            }
        }
    }

    private static bool MoveNext(XmlTextReader reader, string text)
    {
        if (reader.Depth > MostDepth)
        {
            throw new MapDataException(Invariant($"The XML is nested more than {MostDepth} deep, which is the limit."));
        }

        try
        {
            return reader.Read();
        }
        catch (XmlException error) when (text.Contains("<!DOCTYPE", StringComparison.OrdinalIgnoreCase))
        {
            throw new MapDataException(
                "The XML has a DOCTYPE, which is never read. Remove it. If it is a web page, download the map itself.",
                error
            );
        }
        catch (XmlException error)
        {
            throw new MapDataException($"The XML is broken or cut off. {error.Message}", error);
        }
    }

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)""")]
    private static partial Regex DeclaredEncoding();

    /// <summary>An element, with its own text and the attributes that map files label it by.</summary>
    internal sealed class Element(XmlTextReader reader, Element? parent)
    {
        private StringBuilder? _text;

        /// <summary>Its name without any prefix.</summary>
        public string Name { get; } = reader.Name[(reader.Name.IndexOf(':') + 1)..];

        public Element? Parent { get; } = parent;

        public int Line { get; } = reader.LineNumber;

        /// <summary>Its attribute "name", if any.</summary>
        public string? Label { get; } = reader.GetAttribute("name");

        /// <summary>Its attribute "role", if any.</summary>
        public string? Role { get; } = reader.GetAttribute("role");

        public string Text => _text?.ToString().Trim() ?? "";

        public void Append(string text) => (_text ??= new()).Append(text);
    }
}
