namespace Microtube.Hydraulics.Numerics;

/// <summary>
/// One double, or a vector of them. A formula is written once against this interface, and the JIT
/// compiles it for <see cref="Real"/>, <see cref="Lanes"/> and <see cref="Lanes512"/>.
/// </summary>
internal interface IReal<T>
    where T : struct, IReal<T>
{
    /// <summary>How many doubles one value holds.</summary>
    static abstract int Width { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    /// <summary>a·b + c, fused where the hardware can.</summary>
    static abstract T MulAdd(T a, T b, T c);

    static abstract T Sqrt(T x);

    static abstract T Abs(T x);

    static abstract T Min(T a, T b);

    static abstract T Max(T a, T b);

    /// <summary>The natural logarithm of a positive, normal number.</summary>
    static abstract T Log(T x);

    static abstract T Exp(T x);

    /// <summary>A positive, normal number to a power.</summary>
    static abstract T Pow(T x, T power);

    /// <summary>
    /// Lane by lane, <paramref name="then"/> where a &lt; b and <paramref name="otherwise"/> elsewhere.
    /// </summary>
    static abstract T IfLess(T a, T b, T then, T otherwise);

    static abstract bool AnyLess(T a, T b);

    static abstract double Sum(T x);

    /// <summary>
    /// Reads <see cref="Width"/> doubles with no bounds check: a loop checks its spans once, before it starts.
    /// </summary>
    static abstract T Load(ReadOnlySpan<double> source, int index);

    /// <summary>Writes <see cref="Width"/> doubles with no bounds check.</summary>
    static abstract void Store(T value, Span<double> target, int index);
}
