using System.Buffers;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// Laterals as the outlets of a manifold, for the length of one solve. Each call moves every lateral by one Newton step
/// and reports its flow as a linear function of its inlet pressure, so the manifold's iterations are Newton's method on
/// the whole tree. A lateral that does not settle that way is from then on solved on its own at every call.
/// </summary>
internal sealed class LateralBank : OutletBank, IDisposable
{
    private const int MaxSharedSteps = 10;

    /// <summary>Temperatures settle by about a digit in each step, so a warmed lateral needs more.</summary>
    private const int MaxWarmedSteps = 22;

    /// <summary>The relative step in pressure that gives the slope of a lateral solved on its own.</summary>
    private const double SlopeStep = 1e-5;

    /// <summary>The share by which the laterals' flow may differ from the one that the manifold settled on.</summary>
    private const double FlowTolerance = 1e-10;

    private readonly CompiledSubunit _block;
    private readonly CompiledArm _arm;
    private readonly int[] _takeOffs;

    /// <summary>The state of every lateral, and after them scratch space for one.</summary>
    private readonly double[] _buffer;

    private readonly int _scratchStart;
    private readonly bool[] _isSolvedAlone;
    private readonly Scouts _scouts;
    private int _calls;
    private double? _dryBelow;

    /// <summary>
    /// Whether the manifold fell back on marches, which leave the kept states stale.
    /// </summary>
    private bool _hasMarched;

    public LateralBank(CompiledSubunit block, CompiledArm arm)
    {
        _block = block;
        _arm = arm;
        _takeOffs = arm.TakeOffs;
        _isSolvedAlone = new bool[block.Laterals.Count];
        _scouts = new(block.Laterals);
        _scratchStart = StateStart(block.Laterals.Count);

        int scratchSize = ((LinearSystem.ValuesPerOutlet + 1) * block.LongestLine) + 1;
        _buffer = ArrayPool<double>.Shared.Rent(_scratchStart + scratchSize);
    }

    public override double DryBelow => _dryBelow ??= _block.Laterals.Min(line => line.DryBelow);

    public override double LargestHead => _block.LargestLateralHead;

    public override bool IsExact => false;

    public override bool HasOneAnswer => _block.LateralsHaveOneAnswer;

    /// <summary>Whether <see cref="Finish"/> has had to take a lateral between two of its answers.</summary>
    public bool EndedInLeap { get; private set; }

    private Span<double> Scratch => _buffer.AsSpan(_scratchStart);

    public override double Flow(int outlet, int lane, double pressure)
    {
        _hasMarched = true;
        CompiledLine first = _block.Laterals[FirstLateral(outlet)];
        double firstFlow = first.InletFlow(pressure);
        double flow = firstFlow;
        for (int lateral = FirstLateral(outlet) + 1; lateral < EndLateral(outlet); lateral++)
        {
            CompiledLine line = _block.Laterals[lateral];
            flow += line == first ? firstFlow : line.InletFlow(pressure);
        }

        return flow;
    }

    public override double RoughFlow(int outlet, double pressure)
    {
        if (!_block.LateralsHaveOneAnswer)
        {
            return 0;
        }

        double flow = 0;
        for (int lateral = FirstLateral(outlet); lateral < EndLateral(outlet); lateral++)
        {
            CompiledLine line = _block.Laterals[lateral];
            flow += StartingPressures.InletFlow(line.Pipe, line.Outlets, pressure);
        }

        return flow;
    }

    public override bool Evaluate(ReadOnlySpan<double> pressures, Span<double> flows, Span<double> slopes)
    {
        bool allSettled = true;
        for (int outlet = 0; outlet < _takeOffs.Length; outlet++)
        {
            flows[outlet] = 0;
            slopes[outlet] = 0;
            for (int lateral = FirstLateral(outlet); lateral < EndLateral(outlet); lateral++)
            {
                Demand demand = DemandOf(lateral, pressures[outlet]);
                flows[outlet] += demand.Flow;
                slopes[outlet] += demand.Slope;
                allSettled &= demand.IsSettled;
            }
        }

        _calls++;
        if (_arm.Pipe.Warmth is { IsLive: true })
        {
            allSettled &= _block.Warm(_arm, flows) < PipeWarmth.Tolerance;
        }

        return allSettled;
    }

    /// <summary>Writes the laterals of one outlet into the block's solution.</summary>
    /// <param name="outlet">The manifold's outlet.</param>
    /// <param name="inlet">The pressure that the manifold settled on there.</param>
    /// <param name="flow">The flow that it settled on.</param>
    /// <param name="reach">A step in pressure that is sure to cross a jump that the manifold ended in.</param>
    /// <param name="pressures">The block's pressures.</param>
    /// <param name="flows">The block's flows.</param>
    public void Finish(int outlet, double inlet, double flow, double reach, Span<double> pressures, Span<double> flows)
    {
        Range own = _block.OutletStarts[FirstLateral(outlet)].._block.OutletStarts[EndLateral(outlet)];
        Write(outlet, inlet, pressures[own], flows[own]);
        if (!_hasMarched)
        {
            return;
        }

        double missing = flow - Spans.Sum(flows[own]);
        if (Math.Abs(missing) > FlowTolerance * flow)
        {
            EndedInLeap = true;
            BlendAcrossJump(outlet, inlet + Math.CopySign(reach, missing), missing, pressures[own], flows[own]);
        }
    }

    public void Dispose() => ArrayPool<double>.Shared.Return(_buffer);

    /// <summary>
    /// The flow is so steep in pressure here that the manifold took a value inside the rise. The laterals take the same
    /// share of it.
    /// </summary>
    private void BlendAcrossJump(
        int outlet,
        double inletBeyond,
        double missing,
        Span<double> pressures,
        Span<double> flows
    )
    {
        using var workspace = new Workspace(2 * flows.Length);
        Span<double> pressuresBeyond = workspace.Take(flows.Length);
        Span<double> flowsBeyond = workspace.Take(flows.Length);
        Write(outlet, inletBeyond, pressuresBeyond, flowsBeyond);

        double rise = Spans.Sum(flowsBeyond) - Spans.Sum(flows);
        double share = rise == 0 ? 0 : Math.Clamp(missing / rise, 0, 1);
        Spans.Blend(pressures, pressuresBeyond, share);
        Spans.Blend(flows, flowsBeyond, share);
    }

    private Demand DemandOf(int lateral, double inlet)
    {
        if (_calls == 0)
        {
            _scouts.Assign(lateral, inlet);
        }

        int scout = _scouts.Of(lateral);
        if (scout == lateral)
        {
            Demand own = OwnDemand(lateral, inlet);
            _scouts.Report(lateral, inlet, own);
            return own;
        }

        if (_calls < Scouts.Calls)
        {
            return _scouts.Estimate(lateral, inlet);
        }

        if (_calls == Scouts.Calls)
        {
            int before = _scouts.Before(lateral);
            _isSolvedAlone[lateral] = _isSolvedAlone[before];
            MemoryOf(before).CopyTo(MemoryOf(lateral));
        }

        return OwnDemand(lateral, inlet);
    }

    private Demand OwnDemand(int lateral, double inlet)
    {
        if (!_isSolvedAlone[lateral] && TryStep(lateral, inlet, out Demand estimate))
        {
            return estimate;
        }

        _isSolvedAlone[lateral] = true;
        CompiledLine line = _block.Laterals[lateral];
        double flow = line.InletFlow(inlet);
        double step = SlopeStep * (Math.Abs(inlet) + 1);
        double rise = Math.Max(line.InletFlow(inlet + step) - flow, 0);
        return new(flow, rise / step, IsSettled: true);
    }

    /// <summary>Moves a lateral to an inlet pressure and takes one Newton step. False if it is not settling.</summary>
    private bool TryStep(int lateral, double inlet, out Demand demand)
    {
        CompiledLine line = _block.Laterals[lateral];
        NewtonState state = StateOf(lateral);
        var linear = new LinearSystem(Scratch[line.EmitterCount..], line.Pipe, outletFlows: Scratch);
        demand = line.Step(inlet, isFirst: _calls == 0, state, linear);
        int mostSteps = line.Pipe.Warmth is null ? MaxSharedSteps : MaxWarmedSteps;
        return demand.IsSettled || (_calls < mostSteps && !demand.HasFailed);
    }

    private void Write(int outlet, double inlet, Span<double> pressures, Span<double> flows)
    {
        int start = 0;
        for (int lateral = FirstLateral(outlet); lateral < EndLateral(outlet); lateral++)
        {
            CompiledLine line = _block.Laterals[lateral];
            Span<double> ownPressures = pressures.Slice(start, line.EmitterCount);
            Span<double> ownFlows = flows.Slice(start, line.EmitterCount);
            start += line.EmitterCount;
            if (_hasMarched || _isSolvedAlone[lateral])
            {
                line.Solve(inlet, ownPressures, ownFlows);
                continue;
            }

            Span<double> settled = StateOf(lateral).Pressures[1..];
            line.Outlets.Evaluate(settled, ownFlows, Scratch);
            Spans.Add(settled, line.Pipe.Rise, ownPressures);
        }
    }

    private int FirstLateral(int outlet) => _block.FirstLines[_takeOffs[outlet]];

    private int EndLateral(int outlet) => _block.FirstLines[_takeOffs[outlet] + 1];

    private NewtonState StateOf(int lateral) => new(MemoryOf(lateral), _block.Laterals[lateral].Pipe);

    private Span<double> MemoryOf(int lateral) => _buffer.AsSpan(StateStart(lateral)..StateStart(lateral + 1));

    /// <summary>Each lateral before this one has a node for each outlet, and one for its inlet.</summary>
    private int StateStart(int lateral) => NewtonState.ValuesPerNode * (_block.OutletStarts[lateral] + lateral);
}
