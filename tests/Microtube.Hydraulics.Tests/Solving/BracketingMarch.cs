using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Tests.Solving;

/// <summary>
/// A slow, plain solver of one pipe that shares no method with the library's, which the tests hold those to.
/// It marches from the inlet with a trial flow: too much
/// leaves water over at the far end, too little runs out, and bisection closes in between the two.
/// </summary>
/// <remarks>
/// Near zero pressure, and at a jump in a law, the two marches part however close they start. The march with water left
/// over is then kept up to the last stage at which a nudge of 1e-12 still makes it run out. It and its nudged twin
/// straddle the answer there, and bisection starts again between them. That also finds the part flow or part loss
/// inside a jump. A stage is half a step: stage 2i crosses segment i, and stage 2i + 1 passes outlet i.
/// </remarks>
internal ref struct BracketingMarch
{
    private const double Nudge = 1e-12;

    /// <summary>Bisection goes on until its two states are this many times closer than a nudge.</summary>
    private const int FinerThanNudge = 512;

    /// <summary>A pressure within so many nudges below zero is zero.</summary>
    private const int NudgesOfNoise = 4;

    /// <summary>The share added to the first trial flow, so that rounding cannot make it too little.</summary>
    private const double Margin = 1e-9;

    /// <summary>A nudge in flow may cost so many nudges of pressure.</summary>
    private const int NudgesOfLoss = 200;

    /// <summary>The factor on the first trial flow where outlets may draw a little more at a lower pressure.</summary>
    private const double InexactFactor = 2;

    private readonly CompiledPipe _pipe;
    private readonly MarchOutlets _outlets;
    private readonly double _pressureNudge;

    // The march that has water left over, as last recorded.
    private readonly Span<double> _pressures;
    private readonly Span<double> _pipeFlows;
    private readonly Span<double> _outletFlows;

    // Two states before one stage. From the first, water is left over at the far end; from the second, it runs out.
    private int _stage;
    private State _over;
    private State _under;
    private double _leftOver;
    private double _flowNudge;

    private double _mostFlowNudge = double.PositiveInfinity;

    private BracketingMarch(CompiledPipe pipe, MarchOutlets outlets, double pressureNudge, Span<double> buffer)
    {
        int nodes = pipe.Count + 1;
        _pipe = pipe;
        _outlets = outlets;
        _pressureNudge = pressureNudge;
        _pressures = buffer[..nodes];
        _pipeFlows = buffer.Slice(nodes, nodes);
        _outletFlows = buffer.Slice(2 * nodes, pipe.Count);
    }

    private readonly int LastStage => 2 * _pipe.Count;

    /// <summary>The nudge in pressure, to within which the answer holds.</summary>
    private static double Resolution(CompiledPipe pipe, MarchOutlets outlets, double inlet) =>
        Nudge * Math.Max(Math.Abs(inlet), pipe.LargestHead + outlets.LargestHead);

    /// <summary>
    /// Solves one and writes its outlets' node pressures and flows into that lane of the two spans.
    /// </summary>
    public static void Solve(
        CompiledPipe pipe,
        MarchOutlets outlets,
        double inlet,
        Span<double> pressures,
        Span<double> flows
    )
    {
        int size = 3 * (pipe.Count + 1);
        using var workspace = new Workspace(size);
        var solver = new BracketingMarch(pipe, outlets, Resolution(pipe, outlets, inlet), workspace.Take(size));
        solver.StraddleAtInlet(inlet);
        solver.Close();
        solver.CopyTo(pressures, flows);
    }

    private void StraddleAtInlet(double inlet)
    {
        // No outlet draws more than it would with no friction at all.
        double most = 0;
        for (int i = 0; i < _pipe.Count; i++)
        {
            most += _outlets.Flow(i, inlet - _pipe.HeadAt(i + 1));
        }

        _over = new(inlet, most * (_outlets.IsExact ? 1 + Margin : InexactFactor));
        _under = new(inlet, 0);
        _leftOver = LeftOver(0, _over);
        _flowNudge = Nudge * _over.Flow;
        Assert.InRange(_leftOver, 0, double.MaxValue);
    }

    private void Close()
    {
        while (true)
        {
            Bisect();
            Record(_stage, _over);
            if (TightenFlowNudge())
            {
                continue;
            }

            if (_leftOver <= _flowNudge || _stage == LastStage)
            {
                return;
            }

            StraddleAtLastStageThatCan();
            PassStage();
        }
    }

    /// <summary>Brings the two states together, until no water is left over or they can come no closer.</summary>
    private void Bisect()
    {
        while (_leftOver > _flowNudge && AreApart() && CanBeHalved())
        {
            State middle = State.Midway(_over, _under);

            double leftOver = LeftOver(_stage, middle);
            if (leftOver >= 0)
            {
                _over = middle;
                _leftOver = leftOver;
            }
            else
            {
                _under = middle;
            }

            if (_stage == 0)
            {
                _flowNudge = Math.Min(Nudge * _over.Flow, _mostFlowNudge);
            }
        }
    }

    /// <summary>
    /// Where the first outlets take nearly all the water, a trace of the inlet's flow is much to the pipe beyond them.
    /// This then makes the nudge smaller, and says so.
    /// </summary>
    private bool TightenFlowNudge()
    {
        // Loss goes at most as the square of flow, which bounds its slope.
        double resistance = 0;
        for (int segment = 0; segment < _pipe.Count && _pipeFlows[segment] > _flowNudge; segment++)
        {
            double loss = _pressures[segment] - _pressures[segment + 1] - _pipe.Lift(segment);
            resistance += loss > _pressureNudge ? 2 * loss / _pipeFlows[segment] : 0;
        }

        double allowed = NudgesOfLoss * _pressureNudge / resistance;
        if (_stage > 0 || allowed is not > 0 || _flowNudge <= allowed)
        {
            return false;
        }

        _mostFlowNudge = allowed / 2;
        _flowNudge = _mostFlowNudge;
        return true;
    }

    private readonly bool CanBeHalved()
    {
        State middle = State.Midway(_over, _under);
        return middle != _over && middle != _under;
    }

    private readonly bool AreApart() =>
        Math.Abs(_over.Pressure - _under.Pressure) > _pressureNudge / FinerThanNudge
        || Math.Abs(_over.Flow - _under.Flow) > _flowNudge / FinerThanNudge;

    /// <summary>Moves on to the last stage at which a nudge makes the recorded march run out.</summary>
    private void StraddleAtLastStageThatCan()
    {
        int tooLate = LastStage;
        while (tooLate - _stage > 1)
        {
            int middle = (_stage + tooLate) / 2;
            var recorded = new State(_pressures[(middle + 1) / 2], _pipeFlows[middle / 2]);
            var nudged = new State(recorded.Pressure + _pressureNudge, recorded.Flow - _flowNudge);
            if (LeftOver(middle, nudged) < 0)
            {
                _stage = middle;
                _over = recorded;
                _under = nudged;
            }
            else
            {
                tooLate = middle;
            }
        }
    }

    private void PassStage()
    {
        _over = Advance(_stage, _over);
        _under = Advance(_stage, _under);
        _stage++;

        // Where the flows alone straddle the answer, the nudge is taken off the pressure, so that it opens no outlet
        // further on.
        State level = _under with { Pressure = _over.Pressure };
        if (LeftOver(_stage, level) < 0)
        {
            _under = level;
        }
    }

    private readonly State Advance(int stage, State state)
    {
        int index = stage / 2;
        bool crossesSegment = stage % 2 == 0;
        if (crossesSegment)
        {
            return new(state.Pressure - _pipe.Drop(index, Math.Max(state.Flow, 0)), state.Flow);
        }

        double drawn = _outlets.Flow(index, state.Pressure);
        return new(state.Pressure, state.Flow - drawn, drawn);
    }

    /// <summary>The flow that is left at the far end, or a negative number once the water runs out.</summary>
    private readonly double LeftOver(int stage, State state)
    {
        while (stage < LastStage && state.Flow >= 0 && MayStillDraw(stage, state))
        {
            state = Advance(stage, state);
            stage++;
        }

        return state.Flow;
    }

    /// <summary>
    /// Whether even still water would wet an outlet from here on, give or take a nudge where the ground falls.
    /// </summary>
    private readonly bool MayStillDraw(int stage, State state)
    {
        double fall = _pipe.HeadAt((stage + 1) / 2) - _pipe.LowestHeads[stage / 2];
        return state.Pressure + (fall > 0 ? fall + _pressureNudge : 0) > _outlets.DryBelow;
    }

    /// <summary>Keeps the march from a state to the far end.</summary>
    private readonly void Record(int stage, State state)
    {
        while (true)
        {
            _pressures[(stage + 1) / 2] = state.Pressure;
            _pipeFlows[stage / 2] = state.Flow;
            bool hasPassedOutlet = stage % 2 == 0 && stage > 0;
            if (hasPassedOutlet)
            {
                _outletFlows[(stage / 2) - 1] = state.Drawn;
            }

            if (stage == LastStage)
            {
                return;
            }

            state = Advance(stage, state);
            stage++;
        }
    }

    private readonly void CopyTo(Span<double> pressures, Span<double> flows)
    {
        int lastWetNode = _outletFlows.LastIndexOfAnyExcept(0.0) + 1;
        for (int node = 1; node <= _pipe.Count; node++)
        {
            // The trace of water that is left over must not pull a still tail below its static pressure.
            double pressure =
                node > lastWetNode
                    ? _pressures[lastWetNode] + (_pipe.HeadAt(lastWetNode) - _pipe.HeadAt(node))
                    : _pressures[node];
            bool isNoise = pressure < 0 && pressure > -NudgesOfNoise * _pressureNudge;

            pressures[node - 1] = isNoise ? 0 : pressure;
            flows[node - 1] = _outletFlows[node - 1];
        }
    }

    /// <summary>The pressure and the pipe's flow before a stage, and what the outlet just passed drew.</summary>
    private readonly record struct State(double Pressure, double Flow, double Drawn = 0)
    {
        public static State Midway(State one, State other) =>
            new((one.Pressure + other.Pressure) / 2, (one.Flow + other.Flow) / 2, (one.Drawn + other.Drawn) / 2);
    }
}

/// <summary>What draws from the pipe of a <see cref="BracketingMarch"/>.</summary>
/// <param name="Flow">The flow of one outlet at a pressure.</param>
/// <param name="DryBelow">A pressure at or below which none draws.</param>
/// <param name="LargestHead">The largest pressure that the ground makes inside an outlet.</param>
/// <param name="IsExact">Whether the flow comes from a formula, and not from a solve.</param>
internal sealed record MarchOutlets(Func<int, double, double> Flow, double DryBelow, double LargestHead, bool IsExact)
{
    public static MarchOutlets Of(CompiledLine line) => new(line.Outlets.Flow, line.Outlets.DryBelow, 0, IsExact: true);

    /// <summary>Copies of a lateral, as the outlets of a manifold.</summary>
    public static MarchOutlets OfCopies(CompiledLine line) =>
        new(
            (_, pressure) => Solver.InletFlow(line, pressure),
            line.Pipe.LowestHeads[0] + line.Outlets.DryBelow,
            line.LargestHead,
            IsExact: false
        );
}
