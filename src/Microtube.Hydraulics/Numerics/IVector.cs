namespace Microtube.Hydraulics.Numerics;

/// <summary>
/// A vector whose lanes can also be worked on as 64-bit integers, which <see cref="VectorMath"/> needs.
/// </summary>
internal interface IVector<T> : IReal<T>
    where T : struct, IVector<T>
{
    static abstract T AddBits(T a, T b);

    static abstract T SubtractBits(T a, T b);

    /// <summary>Shifts the bits right by the 52 of the mantissa.</summary>
    static abstract T ExponentToLowBits(T x);

    /// <summary>Shifts the bits left by the 52 of the mantissa.</summary>
    static abstract T LowBitsToExponent(T x);
}
