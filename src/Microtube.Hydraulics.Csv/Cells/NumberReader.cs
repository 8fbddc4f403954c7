using System.Globalization;
using System.Text.RegularExpressions;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// Reads numbers with either decimal mark. "1.234" alone could be either of two numbers, so it is read only where the caller named the mark,
/// or where the file's other numbers all show that mark to be the decimal one. It is never taken for thousands on a hunch.
/// </summary>
internal sealed partial class NumberReader
{
    private readonly char? _stated;
    private readonly char? _shown;

    /// <param name="cells">Every cell that is to be read.</param>
    /// <param name="delimiter">What separates the cells. Commas there imply a decimal point, unless the numbers show otherwise.</param>
    /// <param name="stated">The decimal mark, if the caller named it.</param>
    public NumberReader(IEnumerable<string> cells, char delimiter, char? stated)
    {
        _stated = stated;
        char[] marks =
        [
            .. cells.Select(Clean).Where(cell => !Ambiguous().IsMatch(cell)).Select(OwnMark).OfType<char>().Distinct(),
        ];
        _shown =
            marks.Length == 1 ? marks[0]
            : marks.Length == 0 && delimiter == ',' ? '.'
            : null;
    }

    /// <summary>Whether a text is a number with some decimal mark.</summary>
    public static bool LooksNumeric(string text) =>
        Parse(Clean(text), '.') is not null || Parse(Clean(text), ',') is not null;

    /// <summary>The number in a cell, or the reason that there is none.</summary>
    public (double Value, string? Fault) Read(string cell)
    {
        string text = Clean(cell);
        string Quoted() => CsvDataException.Quote(text);
        if (_stated is null && Ambiguous().IsMatch(text) && text[^4] != _shown)
        {
            return (
                0,
                $"{Quoted()} is ambiguous, as its mark may be a decimal or a thousands separator. Write it without one for thousands, or call WithDecimalSeparator('{_shown ?? text[^4]}') if that is the decimal mark."
            );
        }

        return Parse(text, _stated ?? OwnMark(text) ?? '.') is { } value
            ? (value, null)
            : (
                0,
                text.Length == 0 ? "the cell is empty."
                : _stated is { } mark ? $"{Quoted()} is not a number with the decimal mark '{mark}'."
                : $"{Quoted()} is not a number."
            );
    }

    private static string Clean(string cell) =>
        cell.Trim()
            .Replace('−', '-')
            .Replace('\u00A0', ' ')
            .Replace('\u202F', ' ')
            .Replace('\u2009', ' ')
            .Replace('’', '\'');

    /// <summary>The decimal mark with which alone a text is a number, if there is one.</summary>
    private static char? OwnMark(string text) =>
        (Parse(text, '.'), Parse(text, ',')) switch
        {
            (not null, null) => '.',
            (null, not null) => ',',
            (not null, not null) when Ambiguous().IsMatch(text) => text[^4],
            _ => null,
        };

    private static double? Parse(string text, char mark)
    {
        string pointed =
            mark == '.'
                ? text
                : string.Concat(
                    text.Select(c =>
                        c == ',' ? '.'
                        : c == '.' ? ','
                        : c
                    )
                );
        return
            text.Length < 100
            && Number().IsMatch(pointed)
            && double.Parse(
                string.Concat(pointed.Where(c => c is not (',' or ' ' or '\''))),
                NumberStyles.Float,
                CultureInfo.InvariantCulture
            )
                is var value
            && double.IsFinite(value)
            ? value
            : null;
    }

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}\z")]
    private static partial Regex Ambiguous();

    [GeneratedRegex(
        @"^[+-]?(([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?|[1-9][0-9]{0,2}(?<group>[, '])[0-9]{3}(\k<group>[0-9]{3})*(\.[0-9]*)?)\z"
    )]
    private static partial Regex Number();
}
