using System.Globalization;

namespace Designer.Entries;

/// <summary>Reads a number with a decimal point or a decimal comma.</summary>
public static class TypedNumber
{
    /// <summary>Returns what is wrong with a text, or null if it is a number.</summary>
    public static string? Read(string text, out double value)
    {
        string trimmed = text.Trim();
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        if (
            !double.TryParse(trimmed.Replace(',', '.'), Plain, CultureInfo.InvariantCulture, out value)
            || !double.IsFinite(value)
        )
        {
            return "Type a number alone, such as 12 or 1.5 or 1,5.";
        }

        if (MayBeThousands(trimmed))
        {
            string whole = trimmed.Remove(trimmed.Length - 4, 1);
            return $"{trimmed} could be read two ways. Type {whole} or {value.ToString(CultureInfo.InvariantCulture)}.";
        }

        return null;
    }

    /// <summary>
    /// To some people 1,500 and 1.000 are thousands. 1.125 is an ordinary size in inches, and is let be.
    /// </summary>
    private static bool MayBeThousands(string text)
    {
        bool hasShape = text.Length is >= 5 and <= 7 && text[0] is >= '1' and <= '9';
        return hasShape && (text[^4] == ',' || (text[^4] == '.' && text.EndsWith("00", StringComparison.Ordinal)));
    }
}
