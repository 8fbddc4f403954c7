using System.Net;
using System.Text;
using System.Xml;

namespace Microtube.Hydraulics.Maps;

/// <summary>Makes any text safe to stand in XML or HTML.</summary>
internal static class Markup
{
    /// <summary>The text without the characters that XML cannot hold, and with those of markup escaped.</summary>
    public static string Escape(string text) => WebUtility.HtmlEncode(Printable(text));

    /// <summary>The text without control characters, and with a mark in place of each broken one.</summary>
    public static string Printable(string text)
    {
        static bool IsAllowed(Rune rune) => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value);

        return string.Concat(text.EnumerateRunes().Where(IsAllowed));
    }
}
