using System.Globalization;
using System.Text;

namespace Microtube.Hydraulics;

/// <summary>Gathers what is written into one string, unless that would not fit in memory.</summary>
internal static class WholeText
{
    private const long LongestString = 1_000_000_000;

    /// <summary>
    /// A character takes two bytes while it is gathered, two more in the string, and leaves room for other work.
    /// </summary>
    private const int BytesForCharacter = 6;

    /// <param name="write">Writes the text.</param>
    /// <param name="expectedLength">About how many characters it has.</param>
    /// <exception cref="HydraulicsException">They would not fit.</exception>
    public static string Of(Action<TextWriter> write, long expectedLength)
    {
        long available = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        bool exceedsMemory = available > 0 && expectedLength * BytesForCharacter > available;
        if (expectedLength > LongestString || exceedsMemory)
        {
            throw new HydraulicsException(
                Invariant(
                    $"The text would have about {expectedLength:N0} characters, which is too long to hold in memory. "
                ) + "Use Save or WriteTo, which write it piece by piece."
            );
        }

        using var writer = new StringWriter(new StringBuilder(), CultureInfo.InvariantCulture);
        write(writer);
        return writer.ToString();
    }
}
