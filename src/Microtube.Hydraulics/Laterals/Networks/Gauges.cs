using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Solving;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// A cross-section of pipe that carries the flow of all emitters from one up to, but not including, another.
/// </summary>
internal readonly record struct FlowGauge(int First, int End, double Area)
{
    public FlowGauge MovedBy(int outlets) => new(First + outlets, End + outlets, Area);
}

/// <summary>
/// Reads the emitters' extreme pressures and the greatest velocity off a network's answers, which may be interleaved.
/// </summary>
internal sealed class Gauges(Network network)
{
    private readonly FlowGauge[] _flowGauges = [.. network.FlowGauges()];
    private readonly double[] _rises = [.. network.AllLaterals.Select(lateral => lateral.CompiledLine.Pipe.Rise)];

    /// <summary>The cross-section at the inlet.</summary>
    public double InletArea => _flowGauges[0].Area;

    /// <param name="pressures">The pipe's pressure at each emitter, or at the first so many.</param>
    public (T Least, T Greatest) EmitterPressures<T>(ReadOnlySpan<double> pressures)
        where T : struct, IReal<T>
    {
        int[] starts = network.OutletStarts;
        T least = double.PositiveInfinity;
        T greatest = double.NegativeInfinity;
        for (int line = 0; line < _rises.Length && starts[line] * T.Width < pressures.Length; line++)
        {
            int end = Math.Min(starts[line + 1] * T.Width, pressures.Length);
            (T min, T max, _) = IndexSet.Extremes<T>(pressures[(starts[line] * T.Width)..end]);
            least = T.Min(least, min - _rises[line]);
            greatest = T.Max(greatest, max - _rises[line]);
        }

        return (least, greatest);
    }

    [MethodImpl(Hot.Loop)]
    public T GreatestVelocity<T>(ReadOnlySpan<double> flows)
        where T : struct, IReal<T>
    {
        using var workspace = new Workspace(flows.Length + T.Width);
        Span<double> fromEnd = workspace.Take(flows.Length + T.Width);
        T sum = 0.0;
        T.Store(sum, fromEnd, flows.Length);
        for (int i = flows.Length - T.Width; i >= 0; i -= T.Width)
        {
            sum += T.Load(flows, i);
            T.Store(sum, fromEnd, i);
        }

        T greatest = 0.0;
        foreach (FlowGauge gauge in _flowGauges)
        {
            T flow = T.Load(fromEnd, gauge.First * T.Width) - T.Load(fromEnd, gauge.End * T.Width);
            greatest = T.Max(greatest, flow / gauge.Area);
        }

        return greatest;
    }
}
