using System.Globalization;
using System.Text.RegularExpressions;

namespace Microtube.Hydraulics.Csv;

/// <summary>What the parts of a time such as 1:30 are.</summary>
internal enum ClockForm
{
    MinutesSeconds,
    HoursMinutes,
    HoursMinutesSeconds,
}

/// <summary>A time as a stopwatch or a clock shows it: 1:30, 0:01:30.5, 1:30 min, 1 min 30 s or 1'30".</summary>
/// <param name="Parts">Its two or three numbers, from the left.</param>
/// <param name="Form">What they are, or null where the text does not say.</param>
/// <param name="HasColons">Whether it is written as the time of day also is.</param>
internal sealed partial record ClockText(double[] Parts, ClockForm? Form, bool HasColons)
{
    private const int Longest = 40;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private const string Hours = "(h|hh|hrs?|hours?|horas?)";
    private const string Minutes = "(m|mm|mins?|minutes?|minutos?|['′’])";
    private const string Seconds = "(s|ss|secs?|seg|seconds?|segundos?|[\"″”]|'')";
    private const string Whole = "(?<part>[0-9]{1,5})";
    private const string UnderSixty = "(?<part>[0-5]?[0-9]([.,][0-9]+)?)";

    public static ClockText? Parse(string cell)
    {
        if (cell.Length is < 3 or > Longest || !char.IsDigit(cell[0]))
        {
            return null;
        }

        string text = CellText.Narrow(cell);
        if (WithColons().Match(text) is { Success: true } colons)
        {
            return new(PartsOf(colons), FormOf(colons), HasColons: true);
        }

        Match words = WithWords().Match(text);
        return words.Success ? new(PartsOf(words), FormOf(words), HasColons: false) : null;
    }

    /// <summary>The form that a unit such as "mm:ss" or "h:min" names, or null for any other unit.</summary>
    public static ClockForm? FormNamedBy(string? unit)
    {
        Match match = FormName().Match(CellText.Narrow(unit ?? "").Replace(" ", "", StringComparison.Ordinal));
        return (match.Groups["hours"].Success, match.Groups["seconds"].Success) switch
        {
            (true, true) => ClockForm.HoursMinutesSeconds,
            (true, false) => ClockForm.HoursMinutes,
            (false, true) => ClockForm.MinutesSeconds,
            _ => null,
        };
    }

    /// <summary>
    /// Its seconds, with two parts that say nothing taken for minutes and seconds. It is never a reading.
    /// </summary>
    public double Roughly => SecondsAs(Form ?? ClockForm.MinutesSeconds);

    public double SecondsAs(ClockForm form)
    {
        double inLastUnit = Parts.Aggregate((before, part) => (60 * before) + part);
        return form == ClockForm.HoursMinutes && Parts.Length == 2 ? 60 * inLastUnit : inLastUnit;
    }

    private static double[] PartsOf(Match match) =>
        [
            .. match
                .Groups["part"]
                .Captures.Select(part => double.Parse(part.Value.Replace(',', '.'), CultureInfo.InvariantCulture)),
        ];

    private static ClockForm? FormOf(Match match)
    {
        if (match.Groups["part"].Captures.Count == 3)
        {
            return ClockForm.HoursMinutesSeconds;
        }

        if (match.Groups["hours"].Success)
        {
            return ClockForm.HoursMinutes;
        }

        // Only seconds are written with decimals.
        bool hasDecimals = match.Groups["part"].Value.AsSpan().ContainsAny('.', ',');
        return match.Groups["minutes"].Success || hasDecimals ? ClockForm.MinutesSeconds : null;
    }

    [GeneratedRegex(
        $@"^{Whole}(:(?<part>[0-5][0-9]))?:(?<part>[0-5][0-9]([.,][0-9]+)?)"
            + $@"\s*((?<hours>{Hours})|(?<minutes>{Minutes}))?\z",
        AnyCase
    )]
    private static partial Regex WithColons();

    [GeneratedRegex(
        $@"^{Whole}\s*((?<hours>{Hours})\s*{UnderSixty}\s*({Minutes}(\s*{UnderSixty}\s*{Seconds}?)?)?"
            + $@"|(?<minutes>{Minutes})\s*{UnderSixty}\s*{Seconds}?)\z",
        AnyCase
    )]
    private static partial Regex WithWords();

    [GeneratedRegex($@"^((?<hours>{Hours}):)?{Minutes}(:(?<seconds>{Seconds})([.,][0a-z]+)?)?\z", AnyCase)]
    private static partial Regex FormName();
}
