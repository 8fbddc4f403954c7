using System.Runtime.CompilerServices;

namespace Microtube.Hydraulics.Numerics;

/// <summary>What a value becomes, given its twin in another span.</summary>
internal interface IPairwise
{
    T Of<T>(T value, T twin)
        where T : struct, IReal<T>;
}

/// <summary>Changes each value of a span by its twin in another, in place and in vectors.</summary>
internal static class Pairwise
{
    public static void Multiply(Span<double> values, ReadOnlySpan<double> factors) =>
        Apply(default(Product), values, factors);

    public static void AddScaled(Span<double> values, ReadOnlySpan<double> twins, double factor) =>
        Apply(new ScaledSum(factor), values, twins);

    /// <summary>Turns round each value whose twin is negative.</summary>
    public static void TurnWith(Span<double> values, ReadOnlySpan<double> twins) =>
        Apply(default(Turned), values, twins);

    [MethodImpl(Hot.Loop)]
    public static void Apply<TChange>(TChange change, Span<double> values, ReadOnlySpan<double> twins)
        where TChange : struct, IPairwise
    {
        twins = twins[..values.Length];
        int i = 0;
        for (; Hot.Width > 1 && i <= values.Length - Lanes.Width; i += Lanes.Width)
        {
            Lanes.Store(change.Of(Lanes.Load(values, i), Lanes.Load(twins, i)), values, i);
        }

        for (; i < values.Length; i++)
        {
            values[i] = change.Of<Real>(values[i], twins[i]).Value;
        }
    }

    private readonly struct Product : IPairwise
    {
        [MethodImpl(Hot.Inline)]
        public T Of<T>(T value, T twin)
            where T : struct, IReal<T> => value * twin;
    }

    private readonly struct ScaledSum(double factor) : IPairwise
    {
        [MethodImpl(Hot.Inline)]
        public T Of<T>(T value, T twin)
            where T : struct, IReal<T> => T.MulAdd(twin, factor, value);
    }

    private readonly struct Turned : IPairwise
    {
        [MethodImpl(Hot.Inline)]
        public T Of<T>(T value, T twin)
            where T : struct, IReal<T> => T.IfLess(twin, 0.0, 0.0 - value, value);
    }
}
