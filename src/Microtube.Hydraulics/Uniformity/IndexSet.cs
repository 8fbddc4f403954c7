using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Uniformity;

/// <summary>
/// The uniformity formulas, as fractions. With a vector type each lane is a set of its own, and the sets are
/// interleaved. A set with no water at all gets the worst value of each index.
/// </summary>
internal readonly record struct IndexSet<T>(T Variation, T Christiansen, T Cv, T LowQuarter, T MinOverMean)
    where T : struct, IReal<T>;

internal static class IndexSet
{
    /// <summary>(max − min)/max, or 1 where nothing is above zero.</summary>
    [MethodImpl(Hot.Inline)]
    public static T Variation<T>(T min, T max)
        where T : struct, IReal<T> => T.IfLess(0.0, max, (max - min) / max, 1.0);

    /// <summary>The mean, which rounding must not carry past the extremes.</summary>
    [MethodImpl(Hot.Inline)]
    public static T Mean<T>(T min, T max, T total, int count)
        where T : struct, IReal<T> => T.Min(T.Max(total / (double)count, min), max);

    [MethodImpl(Hot.Inline)]
    public static T MinOverMean<T>(T min, T mean)
        where T : struct, IReal<T> => T.IfLess(0.0, mean, min / mean, 0.0);

    /// <summary>The least, the greatest and the sum.</summary>
    [MethodImpl(Hot.Loop)]
    public static (T Min, T Max, T Sum) Extremes<T>(ReadOnlySpan<double> values)
        where T : struct, IReal<T>
    {
        T min = double.PositiveInfinity;
        T max = double.NegativeInfinity;
        T sum = 0.0;
        for (int i = 0; i <= values.Length - T.Width; i += T.Width)
        {
            T value = T.Load(values, i);
            min = T.Min(min, value);
            max = T.Max(max, value);
            sum += value;
        }

        return (min, max, sum);
    }

    public static double Variation(ReadOnlySpan<double> values)
    {
        Bounds bounds = Spans.BoundsOf(values);
        return Variation<Real>(bounds.Least, bounds.Greatest).Value;
    }

    /// <summary>The indices of one set.</summary>
    public static IndexSet<Real> Of(ReadOnlySpan<double> flows)
    {
        var loop = new OneSetLoop(flows);
        Hot.Run(ref loop, flows.Length);
        return loop.Found;
    }

    /// <summary>The indices of interleaved sets.</summary>
    public static IndexSet<T> Of<T>(ReadOnlySpan<double> flows)
        where T : struct, IReal<T>
    {
        if (typeof(T) == typeof(Real))
        {
            return Unsafe.BitCast<IndexSet<Real>, IndexSet<T>>(Of(flows));
        }

        (T min, T max, _) = Extremes<T>(flows);
        return Of<T, T>(flows, min, max);
    }

    private static IndexSet<T> Of<TWide, T>(ReadOnlySpan<double> flows, T min, T max)
        where TWide : struct, IReal<TWide>
        where T : struct, IReal<T>
    {
        int count = flows.Length / T.Width;
        T total = Sum<TWide, T, Itself>(flows, 0.0);
        T mean = Mean(min, max, total, count);
        T absolute = Sum<TWide, T, Distance>(flows, mean);
        T squares = Sum<TWide, T, SquaredDistance>(flows, mean);
        T spread = T.Sqrt(squares / (double)Math.Max(count - 1, 1));
        int quarter = Math.Max((count + 2) / 4, 1);
        T lowest = MeanOfLowest<TWide, T>(flows, quarter, min, max);
        return new(
            Variation: Variation(min, max),
            Christiansen: T.IfLess(0.0, mean, 1.0 - (absolute / total), 0.0),
            Cv: T.IfLess(0.0, mean, spread / mean, 1.0),
            LowQuarter: T.IfLess(0.0, mean, lowest / mean, 0.0),
            MinOverMean: MinOverMean(min, mean)
        );
    }

    /// <summary>
    /// The mean of the m lowest values, with no sort. For any t between the m-th lowest and the next it is
    /// t − Σ max(t − q, 0)/m, and bisection finds such a t by counting. Tied values close the bracket on themselves.
    /// </summary>
    private static T MeanOfLowest<TWide, T>(ReadOnlySpan<double> flows, int m, T low, T high)
        where TWide : struct, IReal<TWide>
        where T : struct, IReal<T>
    {
        T least = low;
        T resolution = high * 1e-15;
        while (T.AnyLess(resolution + Hot.Tiny, high - low))
        {
            T middle = (low + high) * 0.5;
            T below = Sum<TWide, T, OneIfBelow>(flows, middle);
            low = T.IfLess(below, m + 0.5, middle, low);
            high = T.IfLess(below, m - 0.5, high, middle);
        }

        return T.Max(low - (Sum<TWide, T, Shortfall>(flows, low) / (double)m), least);
    }

    /// <summary>Each set's sum of a term, in whole wide vectors and then over what is left.</summary>
    [MethodImpl(Hot.Loop)]
    private static T Sum<TWide, T, TTerm>(ReadOnlySpan<double> flows, T level)
        where TWide : struct, IReal<TWide>
        where T : struct, IReal<T>
        where TTerm : struct, ITerm
    {
        TWide wideLevel = Folding<TWide, T>.Spread(level);
        TWide wideSum = 0.0;
        int i = 0;
        for (; i <= flows.Length - TWide.Width; i += TWide.Width)
        {
            wideSum += TTerm.Of(TWide.Load(flows, i), wideLevel);
        }

        T sum = Folding<TWide, T>.Fold(wideSum);
        for (; i <= flows.Length - T.Width; i += T.Width)
        {
            sum += TTerm.Of(T.Load(flows, i), level);
        }

        return sum;
    }

    /// <summary>What one flow adds to a sum, given a level.</summary>
    private interface ITerm
    {
        static abstract T Of<T>(T flow, T level)
            where T : struct, IReal<T>;
    }

    private readonly struct Itself : ITerm
    {
        public static T Of<T>(T flow, T level)
            where T : struct, IReal<T> => flow;
    }

    private readonly struct Distance : ITerm
    {
        [MethodImpl(Hot.Inline)]
        public static T Of<T>(T flow, T level)
            where T : struct, IReal<T> => T.Abs(flow - level);
    }

    private readonly struct SquaredDistance : ITerm
    {
        [MethodImpl(Hot.Inline)]
        public static T Of<T>(T flow, T level)
            where T : struct, IReal<T> => (flow - level) * (flow - level);
    }

    private readonly struct OneIfBelow : ITerm
    {
        [MethodImpl(Hot.Inline)]
        public static T Of<T>(T flow, T level)
            where T : struct, IReal<T> => T.IfLess(flow, level, 1.0, 0.0);
    }

    private readonly struct Shortfall : ITerm
    {
        [MethodImpl(Hot.Inline)]
        public static T Of<T>(T flow, T level)
            where T : struct, IReal<T> => T.Max(level - flow, 0.0);
    }

    private ref struct OneSetLoop(ReadOnlySpan<double> flows) : ILoop
    {
        private readonly ReadOnlySpan<double> _flows = flows;

        public IndexSet<Real> Found { get; private set; }

        public void Run<T>()
            where T : struct, IReal<T>
        {
            Bounds bounds = Spans.BoundsOf(_flows);
            Found = Of<T, Real>(_flows, bounds.Least, bounds.Greatest);
        }
    }
}
