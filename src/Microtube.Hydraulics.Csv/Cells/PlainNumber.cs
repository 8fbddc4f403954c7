using System.Globalization;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// A number of digits with at most one mark and an exponent, as nearly every cell is. It is read without a string.
/// </summary>
/// <param name="Value">Its value, if its mark is a decimal one.</param>
/// <param name="Mark">Its point or comma, or zero.</param>
/// <param name="IsAmbiguous">Whether the mark could also separate thousands, as in 1.234.</param>
internal readonly record struct PlainNumber(double Value, char Mark, bool IsAmbiguous)
{
    private const int Longest = 40;

    /// <summary>So many digits make a whole number that a double holds exactly, as it does that power of ten.</summary>
    private const int ExactDigits = 15;

    private static readonly double[] PowersOfTen =
    [
        1,
        1e1,
        1e2,
        1e3,
        1e4,
        1e5,
        1e6,
        1e7,
        1e8,
        1e9,
        1e10,
        1e11,
        1e12,
        1e13,
        1e14,
        1e15,
    ];

    /// <summary>
    /// Whether a cell starts and ends with a digit. If it is no number after all, reading it says so.
    /// </summary>
    public static bool IsLikely(ReadOnlySpan<byte> cell) =>
        !cell.IsEmpty && char.IsAsciiDigit((char)cell[0]) && char.IsAsciiDigit((char)cell[^1]);

    public static bool TryParse(ReadOnlySpan<byte> cell, out PlainNumber number)
    {
        number = default;
        if (cell.Length is 0 or > Longest)
        {
            return false;
        }

        int first = cell[0] is (byte)'-' or (byte)'+' ? 1 : 0;
        int markAt = -1;
        int end = first;
        long whole = 0;
        for (; end < cell.Length; end++)
        {
            if (char.IsAsciiDigit((char)cell[end]))
            {
                whole = (whole * 10) + (cell[end] - '0');
            }
            else if (cell[end] is (byte)'.' or (byte)',' && markAt < 0)
            {
                markAt = end;
            }
            else
            {
                break;
            }
        }

        int digits = end - first - (markAt < 0 ? 0 : 1);
        int decimals = markAt < 0 ? 0 : end - markAt - 1;
        bool hasMore = end < cell.Length;
        if (digits == 0 || (hasMore && cell[end] is not ((byte)'e' or (byte)'E')))
        {
            return false;
        }

        double value =
            hasMore || digits > ExactDigits
                ? ParseInFull(cell, markAt)
                : (cell[0] == '-' ? -1.0 : 1.0) * whole / PowersOfTen[decimals];
        bool isAmbiguous = !hasMore && decimals == 3 && markAt - first is >= 1 and <= 3 && cell[first] != '0';
        number = new(value, markAt < 0 ? '\0' : (char)cell[markAt], isAmbiguous);
        return double.IsFinite(value);
    }

    private static double ParseInFull(ReadOnlySpan<byte> cell, int markAt)
    {
        Span<byte> withPoint = stackalloc byte[cell.Length];
        cell.CopyTo(withPoint);
        if (markAt >= 0)
        {
            withPoint[markAt] = (byte)'.';
        }

        return double.TryParse(withPoint, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : double.NaN;
    }
}
