using System.Text.RegularExpressions;

namespace Microtube.Hydraulics.Csv;

/// <summary>A header cell: its text, and the name and bracketed unit in it, each reduced to a key.</summary>
internal sealed partial record Heading(string Text, string Name, string? Unit)
{
    /// <summary>A cell of this many characters is a note, and is not searched for a unit.</summary>
    private const int TooLong = 200;

    // Each character of the first string is read as the one below it.
    private const string Marked = "áàâãäçéèêëíìîïñóòôõöúùûü³²¹₂⁻−–º˚℃℉µμ″′";
    private const string Plain = "aaaaaceeeeiiiinooooouuuu3212---°°cfuu\"'";

    public static Heading Parse(string cell)
    {
        Match match = cell.Length < TooLong ? WithUnit().Match(cell) : Match.Empty;
        if (!match.Success)
        {
            return new Heading(cell.Trim(), NameKey(cell), null);
        }

        return new Heading(cell.Trim(), NameKey(match.Groups["name"].Value), match.Groups["unit"].Value.Trim());
    }

    /// <summary>Letters and digits alone, in lower case and without accents: "Flow_Rate" is "flow rate".</summary>
    public static string NameKey(string name) => string.Concat(name.Select(Fold).Where(char.IsLetterOrDigit));

    /// <summary>A unit without its spaces, dots and degree sign, so that "L h⁻¹" and "l.h-1" are one.</summary>
    public static string UnitKey(string unit) => string.Concat(unit.Select(Fold).Where(MattersInUnit));

    /// <summary>The indices of the headings that pass a test.</summary>
    public static int[] IndicesOf(Heading[] headings, Func<Heading, bool> test) =>
        [.. Enumerable.Range(0, headings.Length).Where(index => test(headings[index]))];

    private static bool MattersInUnit(char character) =>
        char.IsLetterOrDigit(character) || character is '/' or '-' or '"' or '\'';

    private static char Fold(char character)
    {
        char lower = char.ToLowerInvariant(character);
        int index = Marked.IndexOf(lower, StringComparison.Ordinal);
        return index >= 0 ? Plain[index] : lower;
    }

    [GeneratedRegex(
        @"^(?<name>.*)[(\[](?<unit>[^()\[\]]*)[)\]][\s:*]*$",
        RegexOptions.Singleline | RegexOptions.CultureInvariant
    )]
    private static partial Regex WithUnit();
}
