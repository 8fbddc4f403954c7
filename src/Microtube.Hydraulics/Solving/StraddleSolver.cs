namespace Microtube.Hydraulics.Solving;

/// <summary>
/// The solver that always ends, in plain scalar arithmetic. It marches from the inlet with a trial flow: too much
/// leaves water over at the far end, too little runs out, and bisection closes in between the two.
/// </summary>
/// <remarks>
/// Near zero pressure, and at a jump in a law, the two marches part however close they start. The march with water left
/// over is then kept up to the last stage at which a nudge of 1e-12 still makes it run out. It and its nudged twin
/// straddle the answer there, and bisection starts again between them. That also finds the part flow or part loss
/// inside a jump. A stage is half a step: stage 2i crosses segment i, and stage 2i + 1 passes outlet i.
/// </remarks>
internal readonly ref struct StraddleSolver
{
    private const double Nudge = 1e-12;

    private readonly CompiledPipe _pipe;
    private readonly OutletBank _outlets;
    private readonly int _lane;
    private readonly Span<double> _pressures;
    private readonly Span<double> _pipeFlows;
    private readonly Span<double> _flows;

    private StraddleSolver(CompiledPipe pipe, OutletBank outlets, int lane, Span<double> buffer)
    {
        _pipe = pipe;
        _outlets = outlets;
        _lane = lane;
        _pressures = buffer[..(pipe.Count + 1)];
        _pipeFlows = buffer.Slice(pipe.Count + 1, pipe.Count + 1);
        _flows = buffer.Slice(2 * (pipe.Count + 1), pipe.Count);
    }

    /// <summary>The nudge in pressure, to within which the answer holds.</summary>
    public static double Resolution(CompiledPipe pipe, OutletBank outlets, double inlet) =>
        Nudge * Math.Max(Math.Abs(inlet), pipe.LargestHead + outlets.LargestHead);

    /// <summary>
    /// Solves one lane, and writes its outlets' node pressures and flows into that lane of the two spans.
    /// </summary>
    public static void Solve(
        CompiledPipe pipe,
        OutletBank outlets,
        int lane,
        double inlet,
        Span<double> pressures,
        Span<double> flows
    )
    {
        using var workspace = new Workspace(3 * (pipe.Count + 1));
        var solver = new StraddleSolver(pipe, outlets, lane, workspace.Take(3 * (pipe.Count + 1)));
        double resolution = Resolution(pipe, outlets, inlet);
        solver.Close(inlet, resolution);

        // The trace of water that is left over must not pull a still tail below its static pressure.
        int lastWet = solver._flows.LastIndexOfAnyExcept(0.0);
        for (int i = 0; i < pipe.Count; i++)
        {
            double pressure =
                i > lastWet
                    ? solver._pressures[lastWet + 1]
                        + (pipe.Heads[(lastWet + 1) * pipe.Lanes] - pipe.Heads[(i + 1) * pipe.Lanes])
                    : solver._pressures[i + 1];
            pressures[(i * pipe.Lanes) + lane] = pressure < 0 && pressure > -4 * resolution ? 0 : pressure;
            flows[(i * pipe.Lanes) + lane] = solver._flows[i];
        }
    }

    private void Close(double inlet, double pressureNudge)
    {
        // No outlet draws more than it would with no friction at all.
        double most = 0;
        for (int i = 0; i < _pipe.Count; i++)
        {
            most += _outlets.Flow(i, _lane, inlet - _pipe.Heads[(i + 1) * _pipe.Lanes]);
        }

        State over = new(inlet, most * (1 + 1e-9), 0);
        State under = new(inlet, 0, 0);
        double left = Leftover(0, over);
        double flowNudge = Nudge * over.Flow;
        if (!(left >= 0 && double.IsFinite(left)))
        {
            throw new HydraulicsException(
                "The line has no solution, because one of its models gives less flow at more pressure, or an infinite flow. Check the models."
            );
        }

        for (int stage = 0; ; )
        {
            while (
                left > flowNudge
                && (
                    Math.Abs(over.Pressure - under.Pressure) > pressureNudge / 512
                    || Math.Abs(over.Flow - under.Flow) > flowNudge / 512
                )
            )
            {
                State middle = new(
                    (over.Pressure + under.Pressure) / 2,
                    (over.Flow + under.Flow) / 2,
                    (over.Drawn + under.Drawn) / 2
                );
                if (middle == over || middle == under)
                {
                    break;
                }

                double trial = Leftover(stage, middle);
                (over, under, left) = trial >= 0 ? (middle, under, trial) : (over, middle, left);
                flowNudge = stage == 0 ? Nudge * over.Flow : flowNudge;
            }

            Record(stage, over);
            if (left <= flowNudge || stage == 2 * _pipe.Count)
            {
                return;
            }

            for (int beyond = 2 * _pipe.Count; beyond - stage > 1; )
            {
                int middle = (stage + beyond) / 2;
                State kept = new(_pressures[(middle + 1) / 2], _pipeFlows[middle / 2], 0);
                State nudged = new(kept.Pressure + pressureNudge, kept.Flow - flowNudge, 0);
                (stage, beyond, over, under) =
                    Leftover(middle, nudged) < 0 ? (middle, beyond, kept, nudged) : (stage, middle, over, under);
            }

            (over, under) = (Advance(stage, over), Advance(stage, under));
            stage++;

            // Where the flows alone straddle the answer, the nudge is taken off the pressure, so that it opens no
            // outlet further on.
            State level = under with { Pressure = over.Pressure };
            under = Leftover(stage, level) < 0 ? level : under;
        }
    }

    private State Advance(int stage, State state)
    {
        if (stage % 2 == 0)
        {
            return new(state.Pressure - _pipe.Drop(stage / 2, Math.Max(state.Flow, 0)), state.Flow, 0);
        }

        double drawn = _outlets.Flow(stage / 2, _lane, state.Pressure);
        return new(state.Pressure, state.Flow - drawn, drawn);
    }

    /// <summary>The flow that is left at the far end, or a negative number once the water runs out.</summary>
    private double Leftover(int stage, State state)
    {
        double dry = _outlets.DryBelow;
        for (
            ;
            stage < 2 * _pipe.Count && state.Flow >= 0 && (state.Pressure > dry || stage <= 2 * _pipe.LastFall);
            stage++
        )
        {
            state = Advance(stage, state);
        }

        return state.Flow;
    }

    private void Record(int stage, State state)
    {
        for (; ; state = Advance(stage++, state))
        {
            _pressures[(stage + 1) / 2] = state.Pressure;
            _pipeFlows[stage / 2] = state.Flow;
            if (stage % 2 == 0 && stage > 0)
            {
                _flows[(stage / 2) - 1] = state.Drawn;
            }

            if (stage == 2 * _pipe.Count)
            {
                return;
            }
        }
    }

    /// <summary>The pressure and the pipe's flow before a stage, and what the outlet just passed drew.</summary>
    private readonly record struct State(double Pressure, double Flow, double Drawn);
}
