using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// The step-by-step march from many end pressures at once, one in each of <see cref="Width"/> lanes. A march needs no
/// iteration, and several vectors side by side hide its latency, so an exact solution costs a tenth of a solve. The
/// price is that its inlet pressure is an outcome.
/// </summary>
internal static class LaneMarch
{
    public const int Width = 32;

    /// <param name="line">A lateral.</param>
    /// <param name="targets">If given, each outlet's flow is divided by its target.</param>
    /// <param name="pressures">
    /// On entry the pipe's pressure at the last outlet, and on return that at the inlet. Its length is a multiple of 8,
    /// up to <see cref="Width"/>.
    /// </param>
    /// <param name="least">Each lane's least flow.</param>
    /// <param name="greatest">Each lane's greatest flow.</param>
    public static void Run(
        CompiledLine line,
        double[]? targets,
        Span<double> pressures,
        Span<double> least,
        Span<double> greatest
    )
    {
        var loop = new Loop(line, targets, pressures, least[..pressures.Length], greatest[..pressures.Length]);
        Hot.Run(ref loop, pressures.Length);
    }

    private readonly ref struct Loop(
        CompiledLine line,
        double[]? targets,
        Span<double> pressures,
        Span<double> least,
        Span<double> greatest
    ) : ILoop
    {
        private readonly Span<double> _pressures = pressures;
        private readonly Span<double> _least = least;
        private readonly Span<double> _greatest = greatest;

        [MethodImpl(Hot.Loop)]
        public void Run<T>()
            where T : struct, IReal<T>
        {
            (CompiledPipe pipe, EmitterBank bank) = (line.Pipe, (EmitterBank)line.Outlets);
            Span<double> p = _pressures;
            Span<double> a = stackalloc double[Width];
            Span<double> b = stackalloc double[Width];
            Span<double> c = stackalloc double[Width];
            Span<double> lengths = stackalloc double[Width];
            Span<double> values = stackalloc double[Width];
            Span<double> slopes = stackalloc double[Width];
            Span<double> flows = stackalloc double[Width];
            _least.Fill(double.PositiveInfinity);
            _greatest.Clear();
            T fall = -pipe.Rise;
            for (int i = pipe.Count - 1; ; i--)
            {
                // The pressure is capped, so that a lane that runs away stays finite.
                for (int j = 0; j < p.Length; j += T.Width)
                {
                    T.Store(T.Min(T.Load(p, j) + T.Load(values, j) + fall, 10 * Physics.MaxPressure), p, j);
                }

                if (i < 0)
                {
                    return;
                }

                for (int j = 0; j < p.Length; j += T.Width)
                {
                    T.Store(bank.PressureScales[i], a, j);
                    T.Store(bank.Shapes[i], b, j);
                    T.Store(bank.FlowScales[i], c, j);
                    T.Store(pipe.Length(i), lengths, j);
                }

                bank.Law(i).Evaluate(p, a, b, c, values, slopes);
                T weight = 1 / (targets?[i] ?? 1);
                for (int j = 0; j < p.Length; j += T.Width)
                {
                    T flow = T.Load(values, j);
                    T.Store(T.Load(flows, j) + flow, flows, j);
                    T.Store(T.Min(T.Load(_least, j), flow * weight), _least, j);
                    T.Store(T.Max(T.Load(_greatest, j), flow * weight), _greatest, j);
                }

                pipe.Law(i).Evaluate(flows[..p.Length], lengths, values, slopes);
                fall = pipe.Lift(i);
            }
        }
    }
}
