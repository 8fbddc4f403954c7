using System.Runtime.CompilerServices;

namespace Microtube.Hydraulics.Numerics;

/// <summary>
/// Logarithm and exponential for the hot loops, good to about 1e-14. They leave out the special cases
/// (zero, subnormals, infinities) that the runtime's versions pay for and that the formulas never pass.
/// </summary>
internal static class VectorMath
{
    private const double Ln2 = 0.6931471805599453;
    private const double Sqrt2 = 1.4142135623730951;

    /// <summary>2^52. Adding it to a small whole number puts that number in the low bits of the sum.</summary>
    private const double Two52 = 4503599627370496;

    private const double ExponentBias = 1023;

    /// <summary>e^x stays a normal number as far as this either way.</summary>
    private const double LargestExponent = 700;

    /// <summary>
    /// Splits x into 2^e·m with m within √2 of 1, then sums the series of ln m = 2 atanh((m − 1)/(m + 1)).
    /// </summary>
    [MethodImpl(Hot.Inline)]
    public static T Log<T>(T x)
        where T : struct, IReal<T>, IVector<T>
    {
        T biased = T.ExponentToLowBits(x * Sqrt2);
        T m = T.SubtractBits(T.AddBits(x, 1.0), T.LowBitsToExponent(biased));
        T e = T.AddBits(biased, Two52) - (Two52 + ExponentBias);
        T s = (m - 1.0) / (m + 1.0);
        T s2 = s * s;
        T s4 = s2 * s2;
        T low = T.MulAdd(s4, T.MulAdd(s2, 2.0 / 7, 2.0 / 5), T.MulAdd(s2, 2.0 / 3, 2.0));
        T high = T.MulAdd(s4, T.MulAdd(s2, 2.0 / 15, 2.0 / 13), T.MulAdd(s2, 2.0 / 11, 2.0 / 9));
        return T.MulAdd(s, T.MulAdd(s4 * s4, high, low), e * Ln2);
    }

    /// <summary>Splits x into k·ln 2 + r, sums the series of e^r, and adds k to its exponent bits.</summary>
    [MethodImpl(Hot.Inline)]
    public static T Exp<T>(T x)
        where T : struct, IReal<T>, IVector<T>
    {
        x = T.Min(T.Max(x, -LargestExponent), LargestExponent);
        T k = T.MulAdd(x, 1 / Ln2, 1.5 * Two52);
        T r = T.MulAdd(k - (1.5 * Two52), -Ln2, x);
        T r2 = r * r;
        T r4 = r2 * r2;
        T low = T.MulAdd(r2, T.MulAdd(r, 1.0 / 6, 0.5), r + 1.0);
        T middle = T.MulAdd(r2, T.MulAdd(r, 1.0 / 5040, 1.0 / 720), T.MulAdd(r, 1.0 / 120, 1.0 / 24));
        T high = T.MulAdd(r2, T.MulAdd(r, 1.0 / 39916800, 1.0 / 3628800), T.MulAdd(r, 1.0 / 362880, 1.0 / 40320));
        return T.AddBits(T.MulAdd(r4, T.MulAdd(r4, high, middle), low), T.LowBitsToExponent(k));
    }
}
