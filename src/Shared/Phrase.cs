using System.Globalization;
using System.Runtime.CompilerServices;

namespace Microtube.Hydraulics.Results;

/// <summary>Something whose words depend on the display units.</summary>
internal interface IDescribed
{
    string Describe(UnitSet units);
}

/// <summary>
/// A message whose units are chosen when it is shown. It is written as an interpolated string, with each quantity in a
/// hole from <see cref="Say"/>. Numbers never depend on the culture.
/// </summary>
/// <remarks>No plain string converts to it, so a message cannot lose its units by being joined as text.</remarks>
[InterpolatedStringHandler]
internal sealed class Phrase : IDescribed
{
    /// <summary>Each is a string or an <see cref="IDescribed"/>.</summary>
    private readonly List<object> _parts;

    public Phrase(int literalLength, int formattedCount) =>
        _parts = new(Math.Min(literalLength, 1) + (2 * formattedCount));

    public static Phrase Empty { get; } = new(0, 0);

    /// <summary>Makes an interpolated string a phrase where nothing else says that it is one.</summary>
    public static Phrase Of(Phrase phrase) => phrase;

    public static Phrase Join(string separator, IEnumerable<Phrase> phrases)
    {
        var joined = new Phrase(0, 0);
        foreach (Phrase phrase in phrases)
        {
            if (joined._parts.Count > 0)
            {
                joined._parts.Add(separator);
            }

            joined._parts.Add(phrase);
        }

        return joined;
    }

    public void AppendLiteral(string text) => _parts.Add(text);

    public void AppendFormatted<T>(T value, string? format = null)
    {
        object part = value switch
        {
            IDescribed described => described,
            IFormattable number => number.ToString(format, CultureInfo.InvariantCulture),
            _ => value?.ToString() ?? "",
        };
        _parts.Add(part);
    }

    public string Describe(UnitSet units) =>
        string.Concat(_parts.Select(part => part is IDescribed described ? described.Describe(units) : (string)part));

    /// <summary>The message in metric units.</summary>
    public override string ToString() => Describe(UnitSet.Metric);
}
