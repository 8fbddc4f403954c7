using System.Globalization;
using System.Text.RegularExpressions;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// A date, a time of day or both, as loggers and spreadsheets write them. The time is kept as the clock showed it, so
/// an offset from UTC is dropped.
/// </summary>
/// <param name="Parts">The date's three numbers from the left, or none.</param>
/// <param name="Time">The time of day, to the nearest minute.</param>
internal sealed partial record DateText(int[] Parts, TimeSpan Time)
{
    /// <summary>A workbook holds a time of day as a moment of this year.</summary>
    public const int YearOfBareTimes = 1899;

    private const int Longest = 40;

    /// <summary>Two digits stand for a year from this one on.</summary>
    private const int FirstShortYear = 1970;

    /// <summary>Whether its year comes last, so that either of the others could be the day.</summary>
    public bool NeedsOrder => Parts is [<= 31, _, _];

    public static DateText? Parse(string cell)
    {
        Match match = cell.Length <= Longest ? Form().Match(CellText.Narrow(cell)) : Match.Empty;
        if (!match.Success || match.Length == 0)
        {
            return null;
        }

        int Number(string name) => match.Groups[name].Success ? Whole(match.Groups[name].Value) : 0;

        int hour = Number("hour");
        if (match.Groups["half"].Success)
        {
            hour = (hour % 12) + (match.Groups["half"].Value is "p" or "P" ? 12 : 0);
        }

        var time = new TimeSpan(hour, Number("minute") + (Number("second") / 30), 0);
        int[] parts = [.. match.Groups["part"].Captures.Select(part => Whole(part.Value))];
        return time <= TimeSpan.FromDays(1) ? new(parts, time) : null;
    }

    /// <summary>The date, or null where there is no such day.</summary>
    public static DateTime? DateOf(int year, int month, int day) =>
        year is >= 1800 and <= 3000 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateTime(year, month, day)
            : null;

    /// <summary>Its date, or null where there is no such day.</summary>
    public DateTime? Date(bool isDayFirst)
    {
        if (!NeedsOrder)
        {
            return DateOf(Parts[0], Parts[1], Parts[2]);
        }

        int year = Parts[2] < 100 ? FirstShortYear + ((Parts[2] + 100 - (FirstShortYear % 100)) % 100) : Parts[2];
        return isDayFirst ? DateOf(year, Parts[1], Parts[0]) : DateOf(year, Parts[0], Parts[1]);
    }

    private static int Whole(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        @"^((?<part>[0-9]{4}|[0-9]{1,2})[-/.](?<part>[0-9]{1,2})[-/.](?<part>[0-9]{4}|[0-9]{1,2})([T\s,]+|\z))?"
            + @"((?<hour>[0-9]{1,2}):(?<minute>[0-5][0-9])(:(?<second>[0-5][0-9])([.,][0-9]+)?)?"
            + @"\s*((?<half>[ap])\.?m\.?)?\s*(Z|UTC|[-+][0-9]{2}(:?[0-9]{2})?)?)?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Form();
}
