using System.Text.RegularExpressions;

namespace Microtube.Hydraulics.Csv;

/// <summary>What the text of a cell is, whatever keyboard it was typed on.</summary>
internal static partial class CellText
{
    /// <summary>How far the full-width forms of East Asian keyboards lie from their plain twins.</summary>
    private const int FullWidthShift = 0xFEE0;

    private static readonly HashSet<string> DittoMarks = new(StringComparer.OrdinalIgnoreCase)
    {
        "\"",
        "''",
        "“",
        "”",
        "„",
        "″",
        "〃",
        "ditto",
        "do.",
        "idem",
        "id.",
    };

    public static bool IsDitto(string text) => DittoMarks.Contains(Narrow(text));

    /// <summary>
    /// The text with plain characters in place of full-width ones, and of units that are one character.
    /// </summary>
    public static string Narrow(string text) =>
        text.All(character => character < 'ℓ') ? text : string.Concat(text.Select(Narrow));

    /// <summary>Splits "2,5 L/h" into its number and its unit. Any other text is all number, with no unit.</summary>
    public static (string Number, string? Unit) SplitUnit(string text)
    {
        Match match = NumberWithUnit().Match(Narrow(text));
        if (
            !match.Success
            || NumberReader.LooksNumeric(text)
            || !NumberReader.LooksNumeric(match.Groups["number"].Value)
        )
        {
            return (text, null);
        }

        return (match.Groups["number"].Value, match.Groups["unit"].Value);
    }

    /// <summary>Whether it is a number, with or without a unit, or a time such as 1:30.</summary>
    public static bool HoldsNumber(string text) =>
        NumberReader.LooksNumeric(SplitUnit(text).Number) || ClockText.Parse(text) is not null;

    private static string Narrow(char character) =>
        character switch
        {
            >= '！' and <= '～' => ((char)(character - FullWidthShift)).ToString(),
            '\u3000' => " ",
            '【' or '〔' => "[",
            '】' or '〕' => "]",
            'ℓ' => "l",
            '㎜' => "mm",
            '㎝' => "cm",
            '㎖' => "ml",
            '㎥' => "m3",
            '㎏' => "kg",
            '㎩' => "Pa",
            '㎪' => "kPa",
            '㎫' => "MPa",
            _ => character.ToString(),
        };

    [GeneratedRegex(@"^(?<number>[-+−]?[0-9.,][0-9.,' ]{0,40}?)\s*(?<unit>[\p{L}°º˚℃℉%""'″′].{0,30})\z")]
    private static partial Regex NumberWithUnit();
}
