using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Microtube.Hydraulics.Numerics;

/// <summary>
/// One double, on the runtime's own <see cref="Math"/>: the plain path that the vector paths are held to.
/// </summary>
internal readonly struct Real(double value) : IReal<Real>
{
    public readonly double Value = value;

    public static int Width => 1;

    public static implicit operator Real(double value) => new(value);

    public static Real operator +(Real a, Real b) => new(a.Value + b.Value);

    public static Real operator -(Real a, Real b) => new(a.Value - b.Value);

    public static Real operator *(Real a, Real b) => new(a.Value * b.Value);

    public static Real operator /(Real a, Real b) => new(a.Value / b.Value);

    [MethodImpl(Hot.Inline)]
    public static Real MulAdd(Real a, Real b, Real c) => new(double.MultiplyAddEstimate(a.Value, b.Value, c.Value));

    public static Real Sqrt(Real x) => new(Math.Sqrt(x.Value));

    public static Real Abs(Real x) => new(Math.Abs(x.Value));

    [MethodImpl(Hot.Inline)]
    public static Real Min(Real a, Real b) => new(double.MinNative(a.Value, b.Value));

    [MethodImpl(Hot.Inline)]
    public static Real Max(Real a, Real b) => new(double.MaxNative(a.Value, b.Value));

    public static Real Log(Real x) => new(Math.Log(x.Value));

    public static Real Exp(Real x) => new(Math.Exp(x.Value));

    public static Real Pow(Real x, Real power) => new(Math.Pow(x.Value, power.Value));

    [MethodImpl(Hot.Inline)]
    public static Real IfLess(Real a, Real b, Real then, Real otherwise) => a.Value < b.Value ? then : otherwise;

    public static bool AnyLess(Real a, Real b) => a.Value < b.Value;

    public static double Sum(Real x) => x.Value;

    [MethodImpl(Hot.Inline)]
    public static Real Load(ReadOnlySpan<double> source, int index) =>
        new(Unsafe.Add(ref MemoryMarshal.GetReference(source), (uint)index));

    [MethodImpl(Hot.Inline)]
    public static void Store(Real value, Span<double> target, int index) =>
        Unsafe.Add(ref MemoryMarshal.GetReference(target), (uint)index) = value.Value;
}
