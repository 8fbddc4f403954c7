using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Microtube.Hydraulics.Numerics;

/// <summary>Eight doubles. The runtime keeps its portable vector at four even where the hardware has eight.</summary>
internal readonly struct Lanes512(Vector512<double> value) : IVector<Lanes512>
{
    private readonly Vector512<double> _value = value;

    public static int Width => Vector512<double>.Count;

    [MethodImpl(Hot.Inline)]
    public static implicit operator Lanes512(double value) => new(Vector512.Create(value));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 operator +(Lanes512 a, Lanes512 b) => new(a._value + b._value);

    [MethodImpl(Hot.Inline)]
    public static Lanes512 operator -(Lanes512 a, Lanes512 b) => new(a._value - b._value);

    [MethodImpl(Hot.Inline)]
    public static Lanes512 operator *(Lanes512 a, Lanes512 b) => new(a._value * b._value);

    [MethodImpl(Hot.Inline)]
    public static Lanes512 operator /(Lanes512 a, Lanes512 b) => new(a._value / b._value);

    [MethodImpl(Hot.Inline)]
    public static Lanes512 MulAdd(Lanes512 a, Lanes512 b, Lanes512 c) =>
        new(Vector512.MultiplyAddEstimate(a._value, b._value, c._value));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 Sqrt(Lanes512 x) => new(Vector512.Sqrt(x._value));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 Abs(Lanes512 x) => new(Vector512.Abs(x._value));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 Min(Lanes512 a, Lanes512 b) => new(Vector512.MinNative(a._value, b._value));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 Max(Lanes512 a, Lanes512 b) => new(Vector512.MaxNative(a._value, b._value));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 Log(Lanes512 x) => VectorMath.Log(x);

    [MethodImpl(Hot.Inline)]
    public static Lanes512 Exp(Lanes512 x) => VectorMath.Exp(x);

    [MethodImpl(Hot.Inline)]
    public static Lanes512 Pow(Lanes512 x, Lanes512 power) => Exp(power * Log(x));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 IfLess(Lanes512 a, Lanes512 b, Lanes512 then, Lanes512 otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(a._value, b._value), then._value, otherwise._value));

    [MethodImpl(Hot.Inline)]
    public static bool AnyLess(Lanes512 a, Lanes512 b) => Vector512.LessThanAny(a._value, b._value);

    [MethodImpl(Hot.Inline)]
    public static double Sum(Lanes512 x) => Vector512.Sum(x._value);

    [MethodImpl(Hot.Inline)]
    public static Lanes512 Load(ReadOnlySpan<double> source, int index) =>
        new(Vector512.LoadUnsafe(ref MemoryMarshal.GetReference(source), (uint)index));

    [MethodImpl(Hot.Inline)]
    public static void Store(Lanes512 value, Span<double> target, int index) =>
        value._value.StoreUnsafe(ref MemoryMarshal.GetReference(target), (uint)index);

    [MethodImpl(Hot.Inline)]
    public static Lanes512 AddBits(Lanes512 a, Lanes512 b) =>
        new(Vector512.AsDouble(Vector512.AsInt64(a._value) + Vector512.AsInt64(b._value)));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 SubtractBits(Lanes512 a, Lanes512 b) =>
        new(Vector512.AsDouble(Vector512.AsInt64(a._value) - Vector512.AsInt64(b._value)));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 ExponentToLowBits(Lanes512 x) => new(Vector512.AsDouble(Vector512.AsInt64(x._value) >>> 52));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 LowBitsToExponent(Lanes512 x) => new(Vector512.AsDouble(Vector512.AsInt64(x._value) << 52));
}
