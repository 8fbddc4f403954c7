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

    [MethodImpl(Hot.Loop)]
    public static IndexSet<T> Of<T>(ReadOnlySpan<double> flows)
        where T : struct, IReal<T>
    {
        int count = flows.Length / T.Width;
        (T min, T max, T total) = Extremes<T>(flows);
        T mean = Mean(min, max, total, count);
        T absolute = 0.0;
        T squares = 0.0;
        for (int i = 0; i < count * T.Width; i += T.Width)
        {
            T deviation = T.Load(flows, i) - mean;
            absolute += T.Abs(deviation);
            squares = T.MulAdd(deviation, deviation, squares);
        }

        T spread = T.Sqrt(squares / (double)Math.Max(count - 1, 1));
        int quarter = Math.Max((count + 2) / 4, 1);
        T lowest = MeanOfLowest(flows, quarter, min, max);
        return new(
            Variation: Variation(min, max),
            Christiansen: T.IfLess(0.0, mean, 1.0 - (absolute / total), 0.0),
            Cv: T.IfLess(0.0, mean, spread / mean, 1.0),
            LowQuarter: T.IfLess(0.0, mean, lowest / mean, 0.0),
            MinOverMean: MinOverMean(min, mean)
        );
    }

    /// <summary>
    /// The mean of the m lowest values, with no sort. For any t between the m-th lowest and the next it is t − Σ max(t
    /// − q, 0)/m, and bisection finds such a t by counting. Tied values close the bracket on themselves.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private static T MeanOfLowest<T>(ReadOnlySpan<double> flows, int m, T low, T high)
        where T : struct, IReal<T>
    {
        T least = low;
        T resolution = high * 1e-15;
        while (T.AnyLess(resolution + Hot.Tiny, high - low))
        {
            T middle = (low + high) * 0.5;
            T below = 0.0;
            for (int i = 0; i <= flows.Length - T.Width; i += T.Width)
            {
                below += T.IfLess(T.Load(flows, i), middle, 1.0, 0.0);
            }

            low = T.IfLess(below, m + 0.5, middle, low);
            high = T.IfLess(below, m - 0.5, high, middle);
        }

        T shortfall = 0.0;
        for (int i = 0; i <= flows.Length - T.Width; i += T.Width)
        {
            shortfall += T.Max(low - T.Load(flows, i), 0.0);
        }

        return T.Max(low - (shortfall / (double)m), least);
    }
}
