using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>One pipe with its outlets: a lateral, or an arm of a manifold.</summary>
internal sealed class CompiledLine(CompiledPipe pipe, OutletBank outlets, NewtonSolver newton) : CompiledNetwork
{
    /// <summary>Past this many outlets, lanes no longer fit the cache and one scenario at a time is as fast.</summary>
    private const int MaxWideCount = 2048;

    /// <summary>The last answer is a start for an inlet pressure within this share of its own.</summary>
    private const double NearShare = 0.25;

    public CompiledPipe Pipe => pipe;

    public OutletBank Outlets => outlets;

    public NewtonSolver Newton => newton;

    public override IReadOnlyList<CompiledLine> Laterals => [this];

    /// <summary>The fall to each node that Newton's method starts from, in every lane.</summary>
    public double[]? Guess { get; init; }

    /// <summary>An answer at another pressure that it starts from, where it has one lane.</summary>
    public EarlierAnswer? Earlier { get; init; }

    /// <summary>An inlet pressure at or below which it draws no water.</summary>
    public double DryBelow => pipe.LowestHeads[0] + outlets.DryBelow;

    /// <summary>How many doubles Newton's method works in.</summary>
    public int MemorySize => NewtonState.Size(pipe) + LinearSystem.Size(pipe);

    /// <summary>How many a series of solves shares.</summary>
    public int SeriesMemorySize => MemorySize + AnswerTrail.Size(pipe);

    /// <summary>How long Newton's method is given.</summary>
    public int MostIterations { get; init; } = NewtonSolver.MaxIterations;

    public override int EmitterCount => pipe.Count;

    public override int Lanes => pipe.Lanes;

    public override CompiledNetwork Wide => field ??= Widen();

    public override double LargestHead => pipe.LargestHead + outlets.LargestHead;

    public override bool HasFallingJump => pipe.HasFallingJump;

    public override CompiledLine HeldToSides(ReadOnlySpan<double> flows) =>
        new(pipe.HeldToSides(flows), outlets, newton);

    public override bool KeepsItsSides(ReadOnlySpan<double> flows) => pipe.KeepsItsSides(flows);

    public override void Solve(
        ReadOnlySpan<double> inlets,
        Span<double> pressures,
        Span<double> flows,
        Span<double> inletFlows
    )
    {
        using var workspace = new Workspace(MemorySize);
        Span<double> memory = workspace.Take(MemorySize);
        Start(inlets, StateIn(memory));
        Finish(inlets, memory, isNear: Earlier is not null && outlets.IsExact, pressures, flows, inletFlows);
    }

    /// <summary>
    /// Solves as one of a series that shares its memory, starting from the last answer if that is of use. Returns
    /// whether this answer is of use to the next.
    /// </summary>
    public bool SolveNext(
        ReadOnlySpan<double> inlets,
        Span<double> memory,
        bool isLastOfUse,
        Span<double> pressures,
        Span<double> flows,
        Span<double> inletFlows
    )
    {
        NewtonState state = StateIn(memory);
        var trail = new AnswerTrail(memory[MemorySize..], pipe);
        if (isLastOfUse && AreNear(inlets, state.Pressures))
        {
            trail.MoveOn(state, inlets);
            return Finish(inlets, memory, isNear: true, pressures, flows, inletFlows);
        }

        Start(inlets, state);

        // The gains of still water, which stand if the start is already the answer.
        state.PressureGains.Fill(1);
        bool isSolved = Finish(inlets, memory, isNear: false, pressures, flows, inletFlows);
        trail.StartAt(state);
        return isSolved && pipe.HasOneAnswer;
    }

    public override CompiledLine StartingFrom(RawSolution earlier) =>
        StartingFrom(new EarlierAnswer(earlier.InletPressure, earlier.Pressures));

    public CompiledLine StartingFrom(EarlierAnswer earlier) => new(pipe, outlets, newton) { Earlier = earlier };

    public override void Drops(ReadOnlySpan<double> flows, Span<double> drops) => pipe.Drops(flows, drops);

    public override CompiledNetwork ForTrials(RawSolution nominal)
    {
        var wide = (CompiledLine)Wide;
        double[] falls =
        [
            0,
            .. nominal.Pressures.ToArray().Select(pressure => nominal.InletPressure - pressure + pipe.Rise),
        ];
        return new CompiledLine(wide.Pipe, ((EmitterBank)outlets).Widen(wide.Lanes), wide.Newton)
        {
            Guess = Stretches.Repeat(falls, wide.Lanes),
        };
    }

    /// <summary>The scenario of one lane, as a line of its own.</summary>
    public CompiledLine OfLane(int lane) => new(pipe.Narrow(), ((EmitterBank)outlets).OfLane(lane), NewtonSolver.Along);

    public override CompiledLine WithOwnEmitters() => new(pipe, ((EmitterBank)outlets).Widen(1), newton);

    /// <summary>The same lateral, with water that follows some temperatures as they change.</summary>
    public CompiledLine Warmed(PipeWarmth warmth)
    {
        EmitterBank plain = (outlets as WarmBank)?.Plain ?? (EmitterBank)outlets;
        return new(pipe.Warmed(warmth), new WarmBank(plain, warmth, pipe.Law(0).Conduit.Fluid), newton)
        {
            Earlier = Earlier,
        };
    }

    public override Stepper StartStepping()
    {
        static void Copy(
            int _,
            ReadOnlySpan<double> outletPressures,
            ReadOnlySpan<double> outletFlows,
            Span<double> pressures,
            Span<double> flows
        )
        {
            outletPressures.CopyTo(pressures);
            outletFlows.CopyTo(flows);
        }

        return new LeafStepper(this, new PipeStepper([this], Copy));
    }

    /// <summary>
    /// Moves a state to an inlet pressure, and takes one Newton step from there unless it has settled.
    /// </summary>
    public Demand Step(double inlet, bool isFirst, in NewtonState state, in LinearSystem linear)
    {
        Job.CheckCancelled();
        if (isFirst)
        {
            Start(new(in inlet), state);
        }
        else
        {
            newton.Shift(state, inlet);
        }

        // The first call always takes a step, since only a step gives the gains.
        bool isSettled = newton.Evaluate(pipe, outlets, state, linear, isFirst) && !isFirst;
        bool hasFailed = !isSettled && !newton.Step(pipe, state, linear);
        return new(state.Flows[0], state.FlowGains[0] / state.PressureGains[0], isSettled, hasFailed);
    }

    /// <summary>
    /// The step-by-step method: one march from a known pressure in the pipe at the far end. It stops early once the
    /// pressure passes the limit.
    /// </summary>
    public (double Pressure, double Flow) March(double end, Span<double> pressures, Span<double> flows)
    {
        double pressure = end - pipe.Rise;
        double flow = 0;
        for (int i = EmitterCount - 1; i >= 0 && pressure <= Physics.MaxPressure; i--)
        {
            pressures[i] = pressure + pipe.Rise;
            flows[i] = outlets.Flow(i, 0, pressure);
            flow += flows[i];
            pressure += pipe.Drop(i, flow);
        }

        return (pressure, flow);
    }

    private static bool AreNear(ReadOnlySpan<double> inlets, ReadOnlySpan<double> lastInlets)
    {
        for (int lane = 0; lane < inlets.Length; lane++)
        {
            if (Math.Abs(inlets[lane] - lastInlets[lane]) > NearShare * lastInlets[lane])
            {
                return false;
            }
        }

        return true;
    }

    private NewtonState StateIn(Span<double> memory) => new(memory, pipe);

    /// <summary>Sets the pressures that Newton's method starts from.</summary>
    private void Start(ReadOnlySpan<double> inlets, in NewtonState state)
    {
        if (Guess is not null)
        {
            newton.Start(inlets, Guess, state);
        }
        else if (Lanes > 1)
        {
            StartingPressures.FromScratch(pipe, outlets, inlets, state.Pressures);
        }
        else if (Earlier is not null)
        {
            StartingPressures.FromEarlier(pipe, outlets, inlets[0], Earlier, state.Pressures);
        }
        else
        {
            StartingPressures.FromScratch(pipe, outlets, inlets[0], state.Pressures);
        }
    }

    /// <summary>Solves from a start, and tells whether Newton's method alone did.</summary>
    private bool Finish(
        ReadOnlySpan<double> inlets,
        Span<double> memory,
        bool isNear,
        Span<double> pressures,
        Span<double> flows,
        Span<double> inletFlows
    )
    {
        NewtonState state = StateIn(memory);
        var linear = new LinearSystem(memory[NewtonState.Size(pipe)..], pipe, flows);
        bool allSolved = newton.Solve(pipe, outlets, state, linear, MostIterations, isNear);

        Span<double> outletPressures = state.Pressures[Lanes..];
        for (int lane = 0; lane < Lanes; lane++)
        {
            bool solved = allSolved || (Lanes > 1 && linear.Residuals[lane] < NewtonSolver.Tolerance(pipe));
            if (solved)
            {
                inletFlows[lane] = state.Flows[lane];
                continue;
            }

            if (!WetFrontSolver.TrySolve(pipe, outlets, lane, inlets[lane], outletPressures, flows))
            {
                StraddleSolver.Solve(pipe, outlets, lane, inlets[lane], outletPressures, flows);
            }

            inletFlows[lane] = Total(flows, lane);
        }

        Spans.Add(outletPressures, pipe.Rise, pressures);
        return allSolved;
    }

    private CompiledLine Widen()
    {
        if (EmitterCount > MaxWideCount || Hot.Width <= Lanes || outlets is not EmitterBank bank)
        {
            return this;
        }

        return new CompiledLine(pipe.Widen(Hot.Width), bank.Widen(Hot.Width), NewtonSolver.Across);
    }

    private double Total(ReadOnlySpan<double> flows, int lane)
    {
        double total = 0;
        for (int i = EmitterCount - 1; i >= 0; i--)
        {
            total += flows[(i * Lanes) + lane];
        }

        return total;
    }
}
