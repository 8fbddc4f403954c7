using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Microtube.Hydraulics.Numerics;

/// <summary>Moves values out of and into a span that holds one for each lane at each index.</summary>
internal static class Interleaving
{
    /// <summary>The side of the square of values that is turned over at once.</summary>
    private const int Side = 4;

    /// <summary>The values of one lane.</summary>
    public static double[] Lane(ReadOnlySpan<double> interleaved, int lane, int lanes)
    {
        double[] values = GC.AllocateUninitializedArray<double>(interleaved.Length / lanes);
        CopyLane(interleaved, lane, lanes, values);
        return values;
    }

    /// <summary>Copies each of the first lanes into an array of its own, from a place in that array on.</summary>
    public static void Separate(ReadOnlySpan<double> interleaved, int lanes, ReadOnlySpan<double[]> targets, int start)
    {
        int count = interleaved.Length / lanes;
        int lane = 0;
        if (Avx.IsSupported && count >= Side)
        {
            for (; lane <= targets.Length - Side; lane += Side)
            {
                CopyFourLanes(interleaved, lane, lanes, targets.Slice(lane, Side), start);
            }
        }

        for (; lane < targets.Length; lane++)
        {
            CopyLane(interleaved, lane, lanes, targets[lane].AsSpan(start, count));
        }
    }

    /// <summary>Writes one lane.</summary>
    public static void SetLane(ReadOnlySpan<double> values, Span<double> interleaved, int lane, int lanes)
    {
        for (int i = 0; i < values.Length; i++)
        {
            interleaved[(i * lanes) + lane] = values[i];
        }
    }

    [MethodImpl(Hot.Loop)]
    private static void CopyLane(ReadOnlySpan<double> interleaved, int lane, int lanes, Span<double> values)
    {
        interleaved = interleaved[..(values.Length * lanes)][lane..];
        for (int i = 0, from = 0; i < values.Length; i++, from += lanes)
        {
            values[i] = Real.Load(interleaved, from).Value;
        }
    }

    /// <summary>Transposes squares of four indices by four lanes. The last square overlaps the one before it.</summary>
    [MethodImpl(Hot.Loop)]
    private static void CopyFourLanes(
        ReadOnlySpan<double> interleaved,
        int firstLane,
        int lanes,
        ReadOnlySpan<double[]> targets,
        int start
    )
    {
        const byte LowHalves = 0x20;
        const byte HighHalves = 0x31;
        int count = interleaved.Length / lanes;
        Span<double> first = targets[0].AsSpan(start, count);
        Span<double> second = targets[1].AsSpan(start, count);
        Span<double> third = targets[2].AsSpan(start, count);
        Span<double> fourth = targets[3].AsSpan(start, count);
        for (int next = 0; next < count; next += Side)
        {
            int i = Math.Min(next, count - Side);
            int from = (i * lanes) + firstLane;
            Vector256<double> row0 = Load(interleaved, from);
            Vector256<double> row1 = Load(interleaved, from + lanes);
            Vector256<double> row2 = Load(interleaved, from + (2 * lanes));
            Vector256<double> row3 = Load(interleaved, from + (3 * lanes));
            Vector256<double> evenLanesOf01 = Avx.UnpackLow(row0, row1);
            Vector256<double> oddLanesOf01 = Avx.UnpackHigh(row0, row1);
            Vector256<double> evenLanesOf23 = Avx.UnpackLow(row2, row3);
            Vector256<double> oddLanesOf23 = Avx.UnpackHigh(row2, row3);
            Store(Avx.Permute2x128(evenLanesOf01, evenLanesOf23, LowHalves), first, i);
            Store(Avx.Permute2x128(oddLanesOf01, oddLanesOf23, LowHalves), second, i);
            Store(Avx.Permute2x128(evenLanesOf01, evenLanesOf23, HighHalves), third, i);
            Store(Avx.Permute2x128(oddLanesOf01, oddLanesOf23, HighHalves), fourth, i);
        }
    }

    [MethodImpl(Hot.Inline)]
    private static Vector256<double> Load(ReadOnlySpan<double> source, int index) =>
        Vector256.LoadUnsafe(ref MemoryMarshal.GetReference(source), (uint)index);

    [MethodImpl(Hot.Inline)]
    private static void Store(Vector256<double> value, Span<double> target, int index) =>
        value.StoreUnsafe(ref MemoryMarshal.GetReference(target), (uint)index);
}
