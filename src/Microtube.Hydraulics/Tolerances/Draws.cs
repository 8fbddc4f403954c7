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
    /// <summary>The arrays are whole multiples of this long, so that any vector width divides them.</summary>
    private const int Block = 64;

    private readonly ulong _seed;
    private readonly int _lanes;
    private readonly ulong[] _counters;
    private readonly ulong[] _streams;

    /// <summary>There is one slot more than there are outlets, for what a trial draws once.</summary>
    public Draws(int seed, int outlets, int lanes)
    {
        _seed = (ulong)seed;
        _lanes = lanes;
        int size = (((outlets + 1) * lanes) + Block - 1) / Block * Block;
        _counters = [.. Enumerable.Range(0, size).Select(j => 2 * (ulong)((j / lanes) + 1) * SplitMix.Gamma)];
        _streams = new ulong[Block];
        First = new double[size];
        Second = new double[size];
        Uniform = new double[size];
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
        // The bit below the 32 that are placed keeps every draw off zero.
        Vector<ulong> one = Vector.AsVectorUInt64(Vector<double>.One) | new Vector<ulong>(1 << 19);
        Vector<ulong> shift = new(offset);
        for (int j = 0; j < high.Length; j += Vector<ulong>.Count)
        {
            var streams = new Vector<ulong>(_streams, j & (Block - 1));
            Vector<ulong> bits = SplitMix.Mix(streams + new Vector<ulong>(_counters, j) + shift);
            Vector<double> fromHighHalf = Vector.AsVectorDouble((bits >>> 32 << 20) | one);
            Vector<double> fromLowHalf = Vector.AsVectorDouble((bits << 32 >>> 12) | one);
            (fromHighHalf - Vector<double>.One).CopyTo(high[j..]);
            (fromLowHalf - Vector<double>.One).CopyTo(low[j..]);
        }
    }

    /// <summary>
    /// Box and Muller's transform, in place. The sine and cosine of half the angle are short series, good to 1e-7.
    /// </summary>
    private readonly struct BoxMuller(double[] first, double[] second) : ILoop
    {
        private const double MostDeviations = 4;

        [MethodImpl(Hot.Loop)]
        public void Run<T>()
            where T : struct, IReal<T>
        {
            Span<double> firsts = first;
            Span<double> seconds = second;
            for (int j = 0; j < firsts.Length; j += T.Width)
            {
                T radius = T.Sqrt(T.Log(T.Load(firsts, j)) * -2.0);
                T halfAngle = T.MulAdd(T.Load(seconds, j), Math.PI, -Math.PI / 2);
                T sin = Sin(halfAngle);
                T cos = Cos(halfAngle);
                T.Store(CutOff(radius * ((cos * cos) - (sin * sin))), firsts, j);
                T.Store(CutOff(radius * (sin * cos * 2.0)), seconds, j);
            }
        }

        [MethodImpl(Hot.Inline)]
        private static T Sin<T>(T x)
            where T : struct, IReal<T>
        {
            T square = x * x;
            T sum = T.MulAdd(square, -1.0 / 39916800, 1.0 / 362880);
            sum = T.MulAdd(square, sum, -1.0 / 5040);
            sum = T.MulAdd(square, sum, 1.0 / 120);
            sum = T.MulAdd(square, sum, -1.0 / 6);
            return x * T.MulAdd(square, sum, 1.0);
        }

        [MethodImpl(Hot.Inline)]
        private static T Cos<T>(T x)
            where T : struct, IReal<T>
        {
            T square = x * x;
            T sum = T.MulAdd(square, 1.0 / 479001600, -1.0 / 3628800);
            sum = T.MulAdd(square, sum, 1.0 / 40320);
            sum = T.MulAdd(square, sum, -1.0 / 720);
            sum = T.MulAdd(square, sum, 1.0 / 24);
            sum = T.MulAdd(square, sum, -0.5);
            return T.MulAdd(square, sum, 1.0);
        }

        [MethodImpl(Hot.Inline)]
        private static T CutOff<T>(T deviation)
            where T : struct, IReal<T> => T.Min(T.Max(deviation, -MostDeviations), MostDeviations);
    }
}
