using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// Foretells a line's pressures at the next inlet pressure of a series, in each lane: along the cubic that has the
/// pressures and the slopes of the last two answers. It keeps the one before the last.
/// </summary>
internal readonly ref struct AnswerTrail
{
    private const int ValuesPerNode = 2;

    /// <summary>For a step longer than this many of the last one, the tangent is the better guide.</summary>
    private const double LongestReach = 8;

    private readonly Span<double> _pressures;

    /// <summary>How each of those pressures answers the inlet's.</summary>
    private readonly Span<double> _slopes;

    private readonly int _lanes;

    public AnswerTrail(Span<double> buffer, CompiledPipe pipe)
    {
        int nodes = Size(pipe) / ValuesPerNode;
        _pressures = buffer[..nodes];
        _slopes = buffer.Slice(nodes, nodes);
        _lanes = pipe.Lanes;
    }

    public static int Size(CompiledPipe pipe) => ValuesPerNode * (pipe.Count + 1) * pipe.Lanes;

    /// <summary>Starts a trail at a solved state. Its first move is then along the tangent.</summary>
    public void StartAt(in NewtonState state)
    {
        state.Pressures.CopyTo(_pressures);
        _slopes.Clear();
    }

    /// <summary>Moves the pressures of a solved state to nearby inlet pressures, and keeps what they were.</summary>
    public void MoveOn(in NewtonState state, ReadOnlySpan<double> inlets)
    {
        var loop = new MoveLoop(this, state, inlets[.._lanes]);
        Hot.Run(ref loop, _lanes);
    }

    /// <summary>Its vectors run across the lanes of one node.</summary>
    private readonly ref struct MoveLoop(AnswerTrail trail, NewtonState state, ReadOnlySpan<double> inlets) : ILoop
    {
        private readonly AnswerTrail _trail = trail;
        private readonly NewtonState _state = state;
        private readonly ReadOnlySpan<double> _inlets = inlets;

        public void Run<T>()
            where T : struct, IReal<T>
        {
            for (int lane = 0; lane < _inlets.Length; lane += T.Width)
            {
                MoveLanesFrom<T>(lane);
            }
        }

        [MethodImpl(Hot.Loop)]
        private void MoveLanesFrom<T>(int lane)
            where T : struct, IReal<T>
        {
            int lanes = _inlets.Length;
            Span<double> pressures = _state.Pressures;
            Span<double> gains = _state.PressureGains;
            Span<double> earlierPressures = _trail._pressures;
            Span<double> earlierSlopes = _trail._slopes;
            T inlet = T.Load(_inlets, lane);
            T step = inlet - T.Load(pressures, lane);
            T lastStep = T.Load(pressures, lane) - T.Load(earlierPressures, lane);
            T reach = T.IfLess(T.Abs(step), lastStep * LongestReach, step / lastStep, 0.0);

            // Hermite's cubic, as the tangent plus shares of how the earlier answer lies off it and turns from it.
            T shareOfOffset = reach * reach * T.MulAdd(reach, 2.0, 3.0);
            T shareOfTurn = reach * reach * (reach + 1.0) * lastStep;
            T perInletGain = 1.0 / T.Load(gains, lane);
            for (int i = lane; i < pressures.Length; i += lanes)
            {
                T pressure = T.Load(pressures, i);
                T slope = T.Load(gains, i) * perInletGain;
                T offset = T.MulAdd(slope, lastStep, T.Load(earlierPressures, i) - pressure);
                T turn = T.Load(earlierSlopes, i) - slope;
                T onTangent = T.MulAdd(slope, step, pressure);
                T.Store(T.MulAdd(offset, shareOfOffset, T.MulAdd(turn, shareOfTurn, onTangent)), pressures, i);
                T.Store(pressure, earlierPressures, i);
                T.Store(slope, earlierSlopes, i);
            }

            T.Store(inlet, pressures, lane);
        }
    }
}
