using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Microtube.Hydraulics.Numerics;

/// <summary>The runtime's portable vector, of whatever width the machine has.</summary>
internal readonly struct Lanes(Vector<double> value) : IVector<Lanes>
{
    private readonly Vector<double> _value = value;

    public static int Width => Vector<double>.Count;

    [MethodImpl(Hot.Inline)]
    public static implicit operator Lanes(double value) => new(Vector.Create(value));

    [MethodImpl(Hot.Inline)]
    public static Lanes operator +(Lanes a, Lanes b) => new(a._value + b._value);

    [MethodImpl(Hot.Inline)]
    public static Lanes operator -(Lanes a, Lanes b) => new(a._value - b._value);

    [MethodImpl(Hot.Inline)]
    public static Lanes operator *(Lanes a, Lanes b) => new(a._value * b._value);

    [MethodImpl(Hot.Inline)]
    public static Lanes operator /(Lanes a, Lanes b) => new(a._value / b._value);

    [MethodImpl(Hot.Inline)]
    public static Lanes MulAdd(Lanes a, Lanes b, Lanes c) =>
        new(Vector.MultiplyAddEstimate(a._value, b._value, c._value));

    [MethodImpl(Hot.Inline)]
    public static Lanes Sqrt(Lanes x) => new(Vector.SquareRoot(x._value));

    [MethodImpl(Hot.Inline)]
    public static Lanes Abs(Lanes x) => new(Vector.Abs(x._value));

    [MethodImpl(Hot.Inline)]
    public static Lanes Min(Lanes a, Lanes b) => new(Vector.MinNative(a._value, b._value));

    [MethodImpl(Hot.Inline)]
    public static Lanes Max(Lanes a, Lanes b) => new(Vector.MaxNative(a._value, b._value));

    [MethodImpl(Hot.Inline)]
    public static Lanes Log(Lanes x) => VectorMath.Log(x);

    [MethodImpl(Hot.Inline)]
    public static Lanes Exp(Lanes x) => VectorMath.Exp(x);

    [MethodImpl(Hot.Inline)]
    public static Lanes Pow(Lanes x, Lanes power) => Exp(power * Log(x));

    [MethodImpl(Hot.Inline)]
    public static Lanes IfLess(Lanes a, Lanes b, Lanes then, Lanes otherwise) =>
        new(Vector.ConditionalSelect(Vector.LessThan(a._value, b._value), then._value, otherwise._value));

    [MethodImpl(Hot.Inline)]
    public static bool AnyLess(Lanes a, Lanes b) => Vector.LessThanAny(a._value, b._value);

    [MethodImpl(Hot.Inline)]
    public static double Sum(Lanes x) => Vector.Sum(x._value);

    [MethodImpl(Hot.Inline)]
    public static Lanes Load(ReadOnlySpan<double> source, int index) =>
        new(Vector.LoadUnsafe(ref MemoryMarshal.GetReference(source), (uint)index));

    [MethodImpl(Hot.Inline)]
    public static void Store(Lanes value, Span<double> target, int index) =>
        value._value.StoreUnsafe(ref MemoryMarshal.GetReference(target), (uint)index);

    [MethodImpl(Hot.Inline)]
    public static Lanes AddBits(Lanes a, Lanes b) =>
        new(Vector.AsVectorDouble(Vector.AsVectorInt64(a._value) + Vector.AsVectorInt64(b._value)));

    [MethodImpl(Hot.Inline)]
    public static Lanes SubtractBits(Lanes a, Lanes b) =>
        new(Vector.AsVectorDouble(Vector.AsVectorInt64(a._value) - Vector.AsVectorInt64(b._value)));

    [MethodImpl(Hot.Inline)]
    public static Lanes ExponentToLowBits(Lanes x) => new(Vector.AsVectorDouble(Vector.AsVectorInt64(x._value) >>> 52));

    [MethodImpl(Hot.Inline)]
    public static Lanes LowBitsToExponent(Lanes x) => new(Vector.AsVectorDouble(Vector.AsVectorInt64(x._value) << 52));
}
