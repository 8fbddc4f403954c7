using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace Microtube.Hydraulics.Maps;

/// <summary>Turns the bytes of a map file into text, and text into numbers.</summary>
internal static class MapText
{
    private const int WesternCodePage = 1252;
    private const int LongestQuotation = 60;

    /// <summary>
    /// Text in UTF-16 or UTF-8, as its bytes show. Any other is in the encoding that the file names, or Windows-1252.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> bytes, Encoding? named = null)
    {
        Encoding encoding = WideEncodingOf(bytes) ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : Legacy(named));
        ReadOnlySpan<byte> text = bytes.StartsWith(Encoding.UTF8.Preamble) ? bytes[3..] : bytes;
        return encoding.GetString(text).TrimStart('\uFEFF').TrimEnd('\0', '\u001A');
    }

    /// <summary>UTF-16 in the byte order that the start of a text shows, or null.</summary>
    public static Encoding? WideEncodingOf(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    /// <summary>The encoding of a name or of a code page's number, or null.</summary>
    public static Encoding? EncodingNamed(string name)
    {
        string bare = name.Replace("ANSI", "", StringComparison.OrdinalIgnoreCase).Trim();
        bool isCodePage = ushort.TryParse(bare, CultureInfo.InvariantCulture, out ushort codePage);
        EncodingProvider provider = CodePagesEncodingProvider.Instance;
        return isCodePage ? provider.GetEncoding(codePage) : provider.GetEncoding(bare);
    }

    /// <summary>A number with a decimal point, or null.</summary>
    public static double? Number(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    /// <summary>A number that stands alone, so that a comma in it is a decimal mark, or null.</summary>
    public static double? LoneNumber(string text) => Number(text.Replace(',', '.'));

    /// <summary>A file's words for a message, on one line and cut short if they are long.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        string shown = text.Length > LongestQuotation ? $"{text[..LongestQuotation]}…" : text.ToString();
        return $"\"{string.Concat(shown.Select(letter => char.IsControl(letter) ? ' ' : letter))}\"";
    }

    private static Encoding Legacy(Encoding? named) =>
        named ?? CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!;
}
