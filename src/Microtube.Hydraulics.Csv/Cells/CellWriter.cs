using System.Globalization;
using System.Xml;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// Writes the value of a workbook's cell as its format shows it, in the form that a <see cref="Page"/> holds.
/// </summary>
internal sealed class CellWriter
{
    private readonly Dictionary<string, NumberFormat> _formats = [];

    public string Write(object value, string? formatCode)
    {
        NumberFormat format = FormatOf(formatCode ?? "");
        return value switch
        {
            double or int => Number(Convert.ToDouble(value, CultureInfo.InvariantCulture), format),
            _ when SpanOf(value, format.First) is { } span => Time(span, format.First),
            _ => Text(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "", format.ForText),
        };
    }

    private static string Number(double number, NumberFormat format)
    {
        NumberFormat.Section section = format.For(number);
        if (!section.ShowsValue && section.Words.Any(char.IsLetter) && MissingMarks.IsOne(section.Words))
        {
            return Text(section.Words, section: null);
        }

        // A zero that is shown as a dash or as nothing is still a zero, in the unit of the numbers round it.
        section = section.ShowsValue ? section : format.First;
        string digits = section.Scale == 1 ? Invariant($"{number:R}") : Invariant($"{number * section.Scale:G15}");
        if (!section.ShowsValue || section.Words.Length == 0)
        {
            return digits;
        }

        return WithWords(digits, section.WordsLead ? Page.LeadingWordsMark + section.Words : section.Words);
    }

    private static string WithWords(string value, string words) => $"{value}{Page.WordsMark}{words}";

    private static string Text(string text, NumberFormat.Section? section)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return "";
        }

        string shown = section is { WordsLead: false } ? $"{text} {section.Words}" : text;
        return $"\"{shown.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    /// <summary>The length of time in a cell, or null for a date, a time of day or any other value.</summary>
    private static TimeSpan? SpanOf(object value, NumberFormat.Section section)
    {
        bool showsSpan = section.IsElapsed || section.TimeParts is "hms" or "hm" or "ms" or "s";
        if (!showsSpan || section.IsTimeOfDay)
        {
            return null;
        }

        // A strict workbook holds a time as ISO 8601 text. One that has no date comes with today's.
        return value switch
        {
            TimeSpan span when span >= TimeSpan.Zero => span,
            DateTime time when time is { Year: 1899 } or { Year: 1904, DayOfYear: 1 } => time.TimeOfDay,
            DateTimeOffset time when !section.IsElapsed || time.Year > 1904 => time.TimeOfDay,
            DateTimeOffset { Year: 1899, Month: 12, Day: 30 } time => time.TimeOfDay,
            string text when text.StartsWith("PT", StringComparison.Ordinal) => IsoSpan(text),
            _ => null,
        };
    }

    private static TimeSpan? IsoSpan(string text)
    {
        try
        {
            return XmlConvert.ToTimeSpan(text);
        }
        catch (Exception error) when (error is FormatException or OverflowException)
        {
            return null;
        }
    }

    /// <summary>
    /// A spreadsheet takes a typed 1:30 for hours and minutes, whatever was meant, so that format settles nothing. One
    /// of minutes and seconds was chosen, and does.
    /// </summary>
    private static string Time(TimeSpan exact, NumberFormat.Section section)
    {
        var span = TimeSpan.FromMilliseconds(Math.Round(exact.TotalMilliseconds));
        double seconds = span.Seconds + (span.Milliseconds / 1000.0);
        string hoursAndMinutes = Invariant($"{(long)span.TotalHours}:{span.Minutes:00}");
        string inFull = Invariant($"{hoursAndMinutes}:{seconds:00.###}");
        return section.TimeParts switch
        {
            "h" => WithWords(Invariant($"{span.TotalHours:R}"), "h"),
            "m" => WithWords(Invariant($"{span.TotalMinutes:R}"), "min"),
            "s" when section.IsElapsed || span.TotalMinutes < 1 => WithWords(Invariant($"{span.TotalSeconds:R}"), "s"),
            "ms" when section.IsElapsed || span.TotalHours < 1 => WithWords(
                Invariant($"{(long)span.TotalMinutes}:{seconds:00.###}"),
                "mm:ss"
            ),
            "ms" or "s" => WithWords(inFull, "mm:ss"),
            "hm" when seconds == 0 => hoursAndMinutes,
            _ => inFull,
        };
    }

    private NumberFormat FormatOf(string code)
    {
        if (!_formats.TryGetValue(code, out NumberFormat? format))
        {
            format = new(code);
            _formats[code] = format;
        }

        return format;
    }
}
