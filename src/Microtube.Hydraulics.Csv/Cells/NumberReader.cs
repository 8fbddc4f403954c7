using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// Reads numbers with either decimal mark. "1.234" alone could be either of two numbers, so it is read only where the
/// caller named the mark, or where the file's other numbers all show that mark to be the decimal one. It is never taken
/// for thousands on a hunch.
/// </summary>
internal sealed partial class NumberReader
{
    /// <summary>A text of this many characters is not tried as a number.</summary>
    private const int TooLong = 100;

    private readonly char? _statedMark;
    private readonly char? _shownMark;

    /// <param name="marks">The decimal marks that the cells to be read show beyond doubt.</param>
    /// <param name="delimiter">
    /// What separates the cells. Commas there imply a decimal point, unless the numbers show otherwise.
    /// </param>
    /// <param name="statedMark">The decimal mark, if the caller named it.</param>
    public NumberReader(IReadOnlyCollection<char> marks, char delimiter, char? statedMark)
    {
        _statedMark = statedMark;
        if (marks.Count == 1)
        {
            _shownMark = marks.First();
        }
        else if (marks.Count == 0 && delimiter == ',')
        {
            _shownMark = '.';
        }
    }

    /// <summary>The decimal mark that a text shows beyond doubt, if it does.</summary>
    public static char? MarkShownBy(string cell)
    {
        string text = Clean(cell);
        return Ambiguous().IsMatch(text) ? null : OwnMark(text);
    }

    /// <summary>
    /// A text's number, by its own decimal mark or else by a point. It serves to judge a layout, never as a reading.
    /// </summary>
    public static double? Roughly(string cell)
    {
        string text = Clean(cell);
        return Parse(text, OwnMark(text) ?? '.');
    }

    /// <summary>Whether a plain number's mark is known to be the decimal one.</summary>
    public bool Takes(PlainNumber number)
    {
        if (_statedMark is not null)
        {
            return number.Mark == '\0' || number.Mark == _statedMark;
        }

        return !number.IsAmbiguous || number.Mark == _shownMark;
    }

    /// <summary>Whether a text is a number with some decimal mark.</summary>
    public static bool LooksNumeric(string cell)
    {
        string text = Clean(cell);
        return Parse(text, '.') is not null || Parse(text, ',') is not null;
    }

    /// <summary>Gives the number in a cell, or the reason that there is none, which does not say where.</summary>
    public bool TryRead(string cell, out double value, [NotNullWhen(false)] out Fault? fault)
    {
        string text = Clean(cell);
        if (_statedMark is null && Ambiguous().IsMatch(text) && AmbiguousMark(text) != _shownMark)
        {
            value = 0;
            fault = WhyAmbiguous(text);
            return false;
        }

        double? number = Parse(text, _statedMark ?? OwnMark(text) ?? '.');
        if (number is null)
        {
            value = 0;
            fault = new(WhyNoNumber(text));
            return false;
        }

        value = number.Value;
        fault = null;
        return true;
    }

    private Fault WhyAmbiguous(string text)
    {
        const string Either =
            "Call WithDecimalSeparator('.') if the file's decimal mark is a point, "
            + "or WithDecimalSeparator(',') if it is a comma.";
        return new(
            $"{CsvDataException.Quote(text)} is ambiguous, as its mark may be a decimal or a thousands separator."
        )
        {
            InFile = "Write numbers with one decimal mark, and no mark for thousands.",
            InCode = _shownMark is null
                ? Either
                : $"If its mark is for thousands, call WithDecimalSeparator('{_shownMark}').",
        };
    }

    private string WhyNoNumber(string text)
    {
        string quoted = CsvDataException.Quote(text);
        return _statedMark is null
            ? $"{quoted} is not a number."
            : $"{quoted} is not a number with the decimal mark '{_statedMark}'.";
    }

    /// <summary>Replaces the minus sign, spaces and apostrophe of fine print with those of a keyboard.</summary>
    private static string Clean(string cell) =>
        CellText
            .Narrow(cell)
            .Trim()
            .Replace('−', '-')
            .Replace('\u00A0', ' ')
            .Replace('\u202F', ' ')
            .Replace('\u2009', ' ')
            .Replace('’', '\'');

    /// <summary>The mark in an ambiguous number, which stands before its last three digits.</summary>
    private static char AmbiguousMark(string text) => text[^4];

    /// <summary>The decimal mark with which alone a text is a number, if there is one.</summary>
    private static char? OwnMark(string text)
    {
        bool readsWithPoint = Parse(text, '.') is not null;
        bool readsWithComma = Parse(text, ',') is not null;
        if (readsWithPoint != readsWithComma)
        {
            return readsWithPoint ? '.' : ',';
        }

        return readsWithPoint && Ambiguous().IsMatch(text) ? AmbiguousMark(text) : null;
    }

    private static double? Parse(string text, char decimalMark)
    {
        string withPoint = decimalMark == '.' ? text : string.Concat(text.Select(SwapMark));
        if (text.Length >= TooLong || !Number().IsMatch(withPoint))
        {
            return null;
        }

        string ungrouped = string.Concat(withPoint.Where(character => character is not (',' or ' ' or '\'')));
        double value = double.Parse(ungrouped, NumberStyles.Float, CultureInfo.InvariantCulture);
        return double.IsFinite(value) ? value : null;
    }

    private static char SwapMark(char character) =>
        character switch
        {
            ',' => '.',
            '.' => ',',
            _ => character,
        };

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}\z")]
    private static partial Regex Ambiguous();

    /// <summary>Digits with an optional exponent, or else groups of three with one kind of separator.</summary>
    [GeneratedRegex(
        @"^[+-]?(([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?"
            + @"|[1-9][0-9]{0,2}(?<group>[, '])[0-9]{3}(\k<group>[0-9]{3})*(\.[0-9]*)?)\z"
    )]
    private static partial Regex Number();
}
