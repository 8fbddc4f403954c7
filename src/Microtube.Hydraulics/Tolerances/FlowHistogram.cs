using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Tolerances;

/// <summary>
/// Counts each outlet's flows, in place of keeping them. A bin is the sign, exponent and top four mantissa bits of the
/// flow's relative distance from nominal, so bins are fine near nominal and need no range known beforehand. Zero flow
/// has a bin of its own. Counts are integers, so they add up alike in any order.
/// </summary>
internal sealed class FlowHistogram
{
    /// <summary>The most memory that it takes for each outlet.</summary>
    public const int BytesPerOutlet = (sizeof(int) * Bins) + (sizeof(short) * MostWaiting);

    private const int Bins = 2 * Side;

    /// <summary>Sixteen bins to each doubling of the distance, from 2^−10 to 4.</summary>
    private const int Side = 192;

    /// <summary>The mantissa bits that a bin ignores.</summary>
    private const int Shift = 48;

    /// <summary>The remaining bits of <see cref="LeastDistance"/>.</summary>
    private const long Smallest = (1023 - 10) << 4;

    private const double LeastDistance = 1.0 / 1024;
    private const double MostDistance = 3.99;

    /// <summary>
    /// Single trials wait until there are so many, and are counted together. The counts of a long line do not fit the
    /// cache, and are then fetched once for all of them.
    /// </summary>
    private const int MostWaiting = 192;

    private readonly double[] _nominal;
    private readonly double[] _perScale;
    private readonly int[] _counts;

    /// <summary>The bins of the waiting trials, one trial after another.</summary>
    private short[]? _waitingBins;

    private int _waiting;

    public FlowHistogram(ReadOnlySpan<double> nominal)
    {
        double mean = Math.Max(Spans.Sum(nominal) / nominal.Length, Hot.Tiny);
        _nominal = nominal.ToArray();
        _perScale = Array.ConvertAll(_nominal, flow => 1 / Math.Max(flow, mean));
        _counts = new int[nominal.Length * Bins];
    }

    /// <summary>
    /// Counts the first <paramref name="used"/> lanes of interleaved flows. Call <see cref="Flush"/> last.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    public void Add(ReadOnlySpan<double> flows, int lanes, int used)
    {
        if (lanes == 1)
        {
            Hold(flows);
            return;
        }

        for (int outlet = 0; outlet < _nominal.Length; outlet++)
        {
            double nominal = _nominal[outlet];
            double perScale = _perScale[outlet];
            Span<int> counts = _counts.AsSpan(outlet * Bins, Bins);
            foreach (double flow in flows.Slice(outlet * lanes, used))
            {
                counts[BinOf(flow, nominal, perScale)]++;
            }
        }
    }

    /// <summary>Counts the trials that are waiting.</summary>
    [MethodImpl(Hot.Loop)]
    public void Flush()
    {
        ReadOnlySpan<short> bins = _waitingBins.AsSpan(0, _waiting * _nominal.Length);
        for (int outlet = 0; outlet < _nominal.Length; outlet++)
        {
            Span<int> counts = _counts.AsSpan(outlet * Bins, Bins);
            for (int i = outlet; i < bins.Length; i += _nominal.Length)
            {
                counts[bins[i]]++;
            }
        }

        _waiting = 0;
    }

    public void Add(FlowHistogram other)
    {
        for (int i = 0; i < _counts.Length; i++)
        {
            _counts[i] += other._counts[i];
        }
    }

    /// <summary>The flow that a share of an outlet's trials lie below, linear within its bin.</summary>
    public double Quantile(int outlet, double share, int trials)
    {
        ReadOnlySpan<int> counts = _counts.AsSpan(outlet * Bins, Bins);
        double rank = share * trials;
        int bin = 0;
        while (counts[bin] == 0 || rank > counts[bin])
        {
            rank -= counts[bin];
            bin++;
        }

        int step = Math.Abs(bin - Side);
        double within = bin > Side ? rank / counts[bin] : 1 - (rank / counts[bin]);
        double distance = Math.Sign(bin - Side) * double.Lerp(Edge(step), Edge(step + 1), within);
        return bin == 0 ? 0 : Math.Max(_nominal[outlet] + (distance / _perScale[outlet]), 0);

        static double Edge(int step) => BitConverter.Int64BitsToDouble((Smallest + step) << Shift);
    }

    [MethodImpl(Hot.Inline)]
    private static int BinOf(double flow, double nominal, double perScale)
    {
        double distance = (flow - nominal) * perScale;
        double size = double.MinNative(double.MaxNative(Math.Abs(distance), LeastDistance), MostDistance);
        long step = (BitConverter.DoubleToInt64Bits(size) >> Shift) - Smallest;

        // The step takes the distance's sign with no branch, which would be mispredicted half the time.
        long sign = BitConverter.DoubleToInt64Bits(distance) >> 63;
        long signedStep = (step ^ sign) - sign;
        return flow == 0 ? 0 : (int)(Side + signedStep);
    }

    [MethodImpl(Hot.Loop)]
    private void Hold(ReadOnlySpan<double> flows)
    {
        _waitingBins ??= GC.AllocateUninitializedArray<short>(MostWaiting * _nominal.Length);
        Span<short> bins = _waitingBins.AsSpan(_waiting * _nominal.Length, _nominal.Length);
        for (int outlet = 0; outlet < bins.Length; outlet++)
        {
            bins[outlet] = (short)BinOf(flows[outlet], _nominal[outlet], _perScale[outlet]);
        }

        _waiting++;
        if (_waiting == MostWaiting)
        {
            Flush();
        }
    }
}
