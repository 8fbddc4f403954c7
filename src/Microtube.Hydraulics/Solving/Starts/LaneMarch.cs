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
            CompiledPipe pipe = line.Pipe;
            EmitterBank bank = line.Outlets;
            int lanes = _pressures.Length;
            Span<double> pressureScales = stackalloc double[Width];
            Span<double> shapes = stackalloc double[Width];
            Span<double> flowScales = stackalloc double[Width];
            Span<double> lengths = stackalloc double[Width];
            Span<double> outletFlows = stackalloc double[Width];
            Span<double> pipeFlows = stackalloc double[Width];
            Span<double> losses = stackalloc double[Width];
            Span<double> unusedSlopes = stackalloc double[Width];
            _least.Fill(double.PositiveInfinity);
            _greatest.Clear();

            Raise<T>(losses, -pipe.Rise);
            for (int i = pipe.Count - 1; i >= 0; i--)
            {
                Job.CheckCancelled(i);
                for (int lane = 0; lane < lanes; lane += T.Width)
                {
                    T.Store(bank.PressureScales[i], pressureScales, lane);
                    T.Store(bank.Shapes[i], shapes, lane);
                    T.Store(bank.FlowScales[i], flowScales, lane);
                    T.Store(pipe.Length(i), lengths, lane);
                }

                bank.Law(i).Evaluate(_pressures, pressureScales, shapes, flowScales, outletFlows, unusedSlopes);
                T weight = 1 / (targets?[i] ?? 1);
                for (int lane = 0; lane < lanes; lane += T.Width)
                {
                    T flow = T.Load(outletFlows, lane);
                    T.Store(T.Load(pipeFlows, lane) + flow, pipeFlows, lane);
                    T.Store(T.Min(T.Load(_least, lane), flow * weight), _least, lane);
                    T.Store(T.Max(T.Load(_greatest, lane), flow * weight), _greatest, lane);
                }

                pipe.Law(i).Evaluate(pipeFlows[..lanes], lengths, losses, unusedSlopes);
                Raise<T>(losses, pipe.Lift(i));
            }
        }

        /// <summary>Steps upstream across a loss and a lift.</summary>
        [MethodImpl(Hot.Inline)]
        private void Raise<T>(ReadOnlySpan<double> losses, double lift)
            where T : struct, IReal<T>
        {
            for (int lane = 0; lane < _pressures.Length; lane += T.Width)
            {
                T upstream = T.Load(_pressures, lane) + T.Load(losses, lane) + lift;
                T.Store(T.Min(upstream, Physics.MaxTrialPressure), _pressures, lane);
            }
        }
    }
}
