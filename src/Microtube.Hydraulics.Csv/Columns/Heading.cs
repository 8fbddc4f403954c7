using System.Text.RegularExpressions;

namespace Microtube.Hydraulics.Csv;

/// <summary>A header cell: its text, and the name and bracketed unit in it, each reduced to a key.</summary>
internal sealed partial record Heading(string Text, string Name, string? Unit)
{
    private const string Marked = "áàâãäçéèêëíìîïñóòôõöúùûü³²¹₂⁻−–º˚℃℉µμ″′";
    private const string Plain = "aaaaaceeeeiiiinooooouuuu3212---°°cfuu\"'";

    public static Heading Parse(string cell)
    {
        Match match = cell.Length < 200 ? WithUnit().Match(cell) : Match.Empty;
        return match.Success
            ? new(cell.Trim(), NameKey(match.Groups[1].Value), match.Groups[2].Value.Trim())
            : new(cell.Trim(), NameKey(cell), null);
    }

    /// <summary>Letters and digits alone, in lower case and without accents, so that "Flow_Rate" is "flow rate".</summary>
    public static string NameKey(string name) => string.Concat(Fold(name).Where(char.IsLetterOrDigit));

    /// <summary>A unit without its spaces, dots and degree sign, so that "L h⁻¹" and "l.h-1" are one.</summary>
    public static string UnitKey(string unit) =>
        string.Concat(Fold(unit).Where(c => char.IsLetterOrDigit(c) || c is '/' or '-' or '"' or '\''));

    private static IEnumerable<char> Fold(string text) =>
        text.Select(char.ToLowerInvariant)
            .Select(c => Marked.IndexOf(c, StringComparison.Ordinal) is >= 0 and int i ? Plain[i] : c);

    [GeneratedRegex(@"^(.*)[(\[]([^()\[\]]*)[)\]][\s:*]*$", RegexOptions.Singleline | RegexOptions.CultureInvariant)]
    private static partial Regex WithUnit();
}
