using System.Numerics;
using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Tolerances;

/// <summary>
/// The random numbers of one batch of trials, interleaved by lane. Each depends on the seed, its trial and its outlet
/// alone.
/// </summary>
internal sealed class Draws
{
    private readonly ulong _seed;
    private readonly int _lanes;
    private readonly ulong[] _counters;
    private readonly ulong[] _streams;

    /// <summary>There is one slot more than there are outlets, for what a trial draws once.</summary>
    public Draws(int seed, int outlets, int lanes)
    {
        _seed = (ulong)seed;
        _lanes = lanes;
        int size = (((outlets + 1) * lanes) + 63) / 64 * 64;
        _counters = [.. Enumerable.Range(0, size).Select(j => 2 * (ulong)((j / lanes) + 1) * SplitMix.Gamma)];
        _streams = new ulong[64];
        (First, Second, Uniform) = (new double[size], new double[size], new double[size]);
    }

    /// <summary>Standard normal.</summary>
    public double[] First { get; }

    /// <summary>Standard normal, independent of <see cref="First"/>.</summary>
    public double[] Second { get; }

    /// <summary>Uniform between 0 and 1.</summary>
    public double[] Uniform { get; }

    public void Next(int firstTrial, bool uniforms)
    {
        for (int j = 0; j < _streams.Length; j++)
        {
            _streams[j] = j < _lanes ? SplitMix.At(_seed, firstTrial + j) : _streams[j - _lanes];
        }

        if (uniforms)
        {
            Fill(SplitMix.Gamma, Uniform, Second);
        }

        Fill(0, First, Second);
        var loop = new BoxMuller(First, Second);
        Hot.Run(ref loop, First.Length);
    }

    /// <summary>
    /// Two uniforms from the halves of each 64-bit draw, by placing their bits in the mantissa of a number from 1 to 2.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private void Fill(ulong offset, Span<double> high, Span<double> low)
    {
        Vector<ulong> one = Vector.AsVectorUInt64(Vector<double>.One) | new Vector<ulong>(1 << 19);
        Vector<ulong> shift = new(offset);
        for (int j = 0; j < high.Length; j += Vector<ulong>.Count)
        {
            Vector<ulong> bits = SplitMix.Mix(
                new Vector<ulong>(_streams, j & 63) + new Vector<ulong>(_counters, j) + shift
            );
            (Vector.AsVectorDouble((bits >>> 32 << 20) | one) - Vector<double>.One).CopyTo(high[j..]);
            (Vector.AsVectorDouble((bits << 32 >>> 12) | one) - Vector<double>.One).CopyTo(low[j..]);
        }
    }

    /// <summary>
    /// Box and Muller's transform, in place. The sine and cosine of half the angle are short series, good to 1e-7.
    /// </summary>
    private readonly struct BoxMuller(double[] first, double[] second) : ILoop
    {
        [MethodImpl(Hot.Loop)]
        public void Run<T>()
            where T : struct, IReal<T>
        {
            Span<double> a = first;
            Span<double> b = second;
            for (int j = 0; j < a.Length; j += T.Width)
            {
                T radius = T.Sqrt(T.Log(T.Load(a, j)) * -2.0);
                T x = T.MulAdd(T.Load(b, j), Math.PI, -Math.PI / 2);
                T x2 = x * x;
                T sin =
                    x
                    * T.MulAdd(
                        x2,
                        T.MulAdd(
                            x2,
                            T.MulAdd(
                                x2,
                                T.MulAdd(x2, T.MulAdd(x2, -1.0 / 39916800, 1.0 / 362880), -1.0 / 5040),
                                1.0 / 120
                            ),
                            -1.0 / 6
                        ),
                        1.0
                    );
                T cos = T.MulAdd(
                    x2,
                    T.MulAdd(
                        x2,
                        T.MulAdd(
                            x2,
                            T.MulAdd(
                                x2,
                                T.MulAdd(x2, T.MulAdd(x2, 1.0 / 479001600, -1.0 / 3628800), 1.0 / 40320),
                                -1.0 / 720
                            ),
                            1.0 / 24
                        ),
                        -0.5
                    ),
                    1.0
                );
                T.Store(T.Min(T.Max(radius * ((cos * cos) - (sin * sin)), -4.0), 4.0), a, j);
                T.Store(T.Min(T.Max(radius * (sin * cos * 2.0), -4.0), 4.0), b, j);
            }
        }
    }
}
