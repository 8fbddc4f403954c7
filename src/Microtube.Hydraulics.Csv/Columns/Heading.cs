using System.Text.RegularExpressions;

namespace Microtube.Hydraulics.Csv;

/// <summary>A column's heading.</summary>
/// <param name="Index">The column, from 0.</param>
/// <param name="Text">The cell's text.</param>
/// <param name="Title">That text without its bracketed unit.</param>
/// <param name="Unit">The unit, as written.</param>
internal sealed partial record Heading(int Index, string Text, string Title, string? Unit)
{
    /// <summary>A cell of this many characters is a note, and is not searched for a unit.</summary>
    private const int TooLong = 200;

    private const int MostListed = 20;

    // Each character of the first string is read as the one below it.
    private const string Marked = "áàâãäçéèêëíìîïñóòôõöúùûü³²¹₂⁻−–º˚℃℉µμ″′";
    private const string Plain = "aaaaaceeeeiiiinooooouuuu3212---°°cfuu\"'";

    /// <summary>The title, reduced to a key.</summary>
    public string Name { get; init; } = NameKey(Title);

    /// <summary>Where several columns hold one quantity, as those of a grid do, the index of the first.</summary>
    public int? Grid { get; init; }

    /// <summary>What tells this column from the others of its grid, such as "Hose 2".</summary>
    public string Label { get; init; } = "";

    public bool IsBlank => Text.Length == 0;

    public static Heading Parse(string cell, int index)
    {
        Match match = cell.Length < TooLong ? WithUnit().Match(CellText.Narrow(cell)) : Match.Empty;
        if (!match.Success)
        {
            return new Heading(index, cell.Trim(), cell, null);
        }

        return new Heading(index, cell.Trim(), match.Groups["name"].Value, match.Groups["unit"].Value.Trim());
    }

    /// <summary>Some names for a message, each once and in quotation marks.</summary>
    public static string Listed(IEnumerable<string> texts)
    {
        IEnumerable<string> filled = texts.Where(text => text.Length > 0).Distinct();
        return string.Join(", ", filled.Take(MostListed).Select(CsvDataException.Quote).DefaultIfEmpty("none"));
    }

    /// <summary>Letters and digits alone, in lower case and without accents: "Flow_Rate" is "flow rate".</summary>
    public static string NameKey(string name) => string.Concat(Folded(name).Where(char.IsLetterOrDigit));

    /// <summary>A unit without its spaces, dots and degree sign, so that "L h⁻¹" and "l.h-1" are one.</summary>
    public static string UnitKey(string unit) => string.Concat(Folded(unit).Where(MattersInUnit));

    /// <summary>The runs of letters and of digits in a text, each reduced to a key.</summary>
    public static string[] Words(string text) =>
        [.. Word().Matches(string.Concat(Folded(text))).Select(word => word.Value)];

    /// <summary>
    /// Every way to read it as a name and a unit. Without brackets the unit may follow any separator, as in "h /cm" and
    /// "pressure_kPa".
    /// </summary>
    public IEnumerable<(string Name, string? Unit)> Readings()
    {
        string title = CellText.Narrow(Title);
        if (title.Length >= TooLong)
        {
            yield break;
        }

        // "Flow per 100 ft (gpm)" is in gpm per 100 ft, and is no flow in gpm.
        Match sold = Unit is null ? Match.Empty : EndsInPer().Match(title);
        string whole = $"{Unit}/{sold.Groups["basis"].Value}";
        if (sold.Success && PerLengthUnits.IsOne(UnitKey(whole)))
        {
            yield return (title[..sold.Index], whole);
            yield break;
        }

        if (Unit is null)
        {
            foreach (Match separator in Separator().Matches(title))
            {
                string unit = title[(separator.Index + separator.Length)..];
                yield return (title[..separator.Index], unit);
                yield return (title[..separator.Index], unit.Replace('_', '/'));
            }
        }

        yield return (title, Unit);
    }

    private static IEnumerable<char> Folded(string text) => CellText.Narrow(text).Select(Fold);

    private static bool MattersInUnit(char character) =>
        char.IsLetterOrDigit(character) || character is '/' or '-' or '"' or '\'' or '%';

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

    [GeneratedRegex(
        @"(?:/|[\s_](?:per|por)[\s_])(?<basis>[^/]+)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex EndsInPer();

    [GeneratedRegex(@"\p{L}+|[0-9]+")]
    private static partial Regex Word();

    /// <summary>Spaces and punctuation, or the step from a small letter to a capital.</summary>
    [GeneratedRegex(@"[\s_/,:.-]+|(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex Separator();
}
