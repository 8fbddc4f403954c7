using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// What a workbook's number format adds to the meaning of a cell: a scale, words such as a unit, or the parts of a
/// time. The grammar is that of ECMA-376, part 1, 18.8.31. Rounding is left out, since the digits that a format hides
/// are still the measurement's.
/// </summary>
internal sealed partial class NumberFormat
{
    private readonly Section[] _forNumbers;

    public NumberFormat(string code)
    {
        List<Section> sections = [new()];
        foreach (Match token in Token().Matches(code))
        {
            if (token.Value == ";")
            {
                sections.Add(new());
            }
            else
            {
                sections[^1].Add(token.Value);
            }
        }

        _forNumbers = [.. sections.Take(3).Where(section => !section.IsForText).DefaultIfEmpty(new())];
        ForText = sections.Find(section => section.IsForText);
    }

    /// <summary>The section for positive numbers, which is also that of a time.</summary>
    public Section First => _forNumbers[0];

    public Section? ForText { get; }

    /// <summary>The section that shows a number: by its condition, or else by the number's sign.</summary>
    public Section For(double number)
    {
        if (_forNumbers.Any(section => section.Condition is not null))
        {
            return Array.Find(_forNumbers, section => section.Condition?.Invoke(number) ?? true) ?? First;
        }

        int place = number switch
        {
            > 0 => 0,
            < 0 => 1,
            _ => 2,
        };
        return _forNumbers.ElementAtOrDefault(place) ?? First;
    }

    /// <summary>Quoted text, brackets, an escaped or padding character, a keyword, or any one character.</summary>
    [GeneratedRegex(
        """
            "[^"]*"?|\[[^\]]*\]|[\\_*].|General|AM/PM|A/P|E[+-]|.
            """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Singleline
    )]
    private static partial Regex Token();

    [GeneratedRegex(@"^\[(?<sign>[<>=]{1,2})\s*(?<limit>-?[0-9]{1,20}(\.[0-9]+)?)\]\z")]
    private static partial Regex Comparison();

    /// <summary>One of the parts of a format that semicolons divide.</summary>
    internal sealed class Section
    {
        private readonly StringBuilder _before = new();
        private readonly StringBuilder _after = new();
        private int _percentSigns;
        private int _trailingCommas;

        public Func<double, bool>? Condition { get; private set; }

        public bool IsForText { get; private set; }

        /// <summary>Whether it shows the value at all, and not only words or a dash.</summary>
        public bool ShowsValue { get; private set; }

        /// <summary>The letters of the parts of a date or time that it shows, once each, such as "ms".</summary>
        public string TimeParts { get; private set; } = "";

        /// <summary>Whether its first part of a time counts on past a day or an hour, as [h] and [mm] do.</summary>
        public bool IsElapsed { get; private set; }

        public bool IsTimeOfDay { get; private set; }

        /// <summary>
        /// Each percent sign shows a number 100 times larger, and each trailing comma 1,000 times smaller.
        /// </summary>
        public double Scale => Math.Pow(100, _percentSigns) / Math.Pow(1000, _trailingCommas);

        /// <summary>The words after the value, or else those before it, without signs and brackets.</summary>
        public string Words => Bare(_after) is { Length: > 0 } after ? after : Bare(_before);

        /// <summary>Whether those words stand before the value, as a name does more often than a unit.</summary>
        public bool WordsLead => Bare(_after).Length == 0;

        public void Add(string token)
        {
            char first = char.ToLowerInvariant(token[0]);
            switch (first)
            {
                case '"':
                    Write(token.Trim('"'));
                    break;
                case '\\':
                    Write(token[1..]);
                    break;
                case '_' or '*':
                    break;
                case '[':
                    AddBracketed(token);
                    break;
                case '0' or '#' or '?' or '@':
                case 'g' or 'e' when token.Length > 1:
                    IsForText |= first == '@';
                    ShowsValue = true;
                    _trailingCommas = 0;
                    _after.Clear();
                    break;
                case ',' when ShowsValue && _after.Length == 0:
                    _trailingCommas++;
                    break;
                case '.' when _after.Length == 0:
                    break;
                case '%':
                    _percentSigns++;
                    Write(token);
                    break;
                case 'a' when token.Length > 1:
                    IsTimeOfDay = true;
                    break;
                case 'y' or 'd' or 'h' or 'm' or 's':
                    AddTimePart(first);
                    Write(token);
                    break;
                default:
                    Write(token);
                    break;
            }
        }

        private static string Bare(StringBuilder words) =>
            string.Concat(words.ToString().Select(character => char.IsControl(character) ? ' ' : character))
                .Trim(' ', '\u00A0', '(', ')', '[', ']', '+', '-', '−');

        private void Write(string words) => (ShowsValue ? _after : _before).Append(words);

        private void AddTimePart(char letter) => TimeParts += TimeParts.EndsWith(letter) ? "" : letter;

        private void AddBracketed(string token)
        {
            string inside = token.Trim('[', ']').ToLowerInvariant();
            if (Comparison().Match(token) is { Success: true } comparison)
            {
                string sign = comparison.Groups["sign"].Value;
                double limit = double.Parse(comparison.Groups["limit"].Value, CultureInfo.InvariantCulture);
                Condition = number => sign.Contains("<=>"[Math.Sign(number.CompareTo(limit)) + 1]);
            }
            else if (inside is "h" or "hh" or "m" or "mm" or "s" or "ss")
            {
                IsElapsed = true;
                AddTimePart(inside[0]);
            }
            else if (inside.StartsWith('$'))
            {
                // A currency's symbol, which may be any text, and then the code of a language.
                Write(token.Trim('[', ']')[1..].Split('-')[0]);
            }
        }
    }
}
