using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// A pipe that leaves a block's inlet, with the take-offs on it in the order that water reaches them.
/// </summary>
internal sealed record CompiledArm(CompiledPipe Pipe, int[] TakeOffs)
{
    /// <summary>An answer at another pressure that its solves start from.</summary>
    public EarlierAnswer? Earlier { get; init; }
}

/// <summary>
/// A manifold with its laterals. Each arm of the manifold is a <see cref="CompiledLine"/> whose outlets are laterals.
/// </summary>
/// <param name="lines">The laterals, take-off by take-off.</param>
/// <param name="starts">The index of each lateral's first emitter, and last the count of all.</param>
/// <param name="firstLines">The index of each take-off's first lateral, and last the count of all.</param>
/// <param name="arms">The pipes that leave the inlet.</param>
internal sealed class CompiledSubunit(CompiledLine[] lines, int[] starts, int[] firstLines, CompiledArm[] arms)
    : CompiledNetwork
{
    public override IReadOnlyList<CompiledLine> Laterals => lines;

    public int[] OutletStarts => starts;

    public int[] FirstLines => firstLines;

    public IReadOnlyList<CompiledArm> Arms => arms;

    public int LongestLine { get; } = lines.Max(line => line.EmitterCount);

    /// <summary>The largest pressure that the lie of the ground makes within one lateral.</summary>
    public double LargestLateralHead { get; } = lines.Max(line => line.Pipe.LargestHead);

    public bool LateralsHaveOneAnswer { get; } = Array.TrueForAll(lines, line => line.Pipe.HasOneAnswer);

    public override double LargestHead => LargestLateralHead + arms.Max(arm => arm.Pipe.LargestHead);

    public override bool HasFallingJump =>
        arms.Any(arm => arm.Pipe.HasFallingJump) || lines.Distinct().Any(line => line.HasFallingJump);

    public override int EmitterCount => starts[^1];

    public override int NodeCount => EmitterCount + firstLines.Length - 1;

    public override void Solve(
        ReadOnlySpan<double> inlets,
        Span<double> pressures,
        Span<double> flows,
        Span<double> inletFlows
    )
    {
        double inlet = inlets[0];
        bool endedInLeap = false;
        inletFlows[0] = 0;
        foreach (CompiledArm arm in arms)
        {
            ArmAnswer answer = SolveArm(arm, inlet, pressures, flows);
            inletFlows[0] += answer.InletFlow;
            endedInLeap |= answer.EndedInLeap;
        }

        if (endedInLeap && HasFallingJump)
        {
            RawSolution mended = FallingJumps.Mend(this, flows, held => RawSolution.Of(held, inlet));
            mended.CopyTo(pressures, flows);
            inletFlows[0] = mended.InletFlow;
        }
    }

    public override CompiledNetwork HeldToSides(ReadOnlySpan<double> flows)
    {
        var heldLines = new CompiledLine[lines.Length];
        for (int line = 0; line < lines.Length; line++)
        {
            heldLines[line] = lines[line].HeldToSides(flows[starts[line]..]);
        }

        var heldArms = new CompiledArm[arms.Length];
        for (int arm = 0; arm < arms.Length; arm++)
        {
            CompiledPipe held = arms[arm].Pipe.HeldToSides(TakeOffFlows(arms[arm].TakeOffs, flows));
            heldArms[arm] = arms[arm] with { Pipe = held };
        }

        return new CompiledSubunit(heldLines, starts, firstLines, heldArms);
    }

    public override bool KeepsItsSides(ReadOnlySpan<double> flows)
    {
        bool keeps = true;
        for (int line = 0; line < lines.Length; line++)
        {
            keeps &= lines[line].KeepsItsSides(flows[starts[line]..]);
        }

        foreach (CompiledArm arm in arms)
        {
            keeps &= arm.Pipe.KeepsItsSides(TakeOffFlows(arm.TakeOffs, flows));
        }

        return keeps;
    }

    public override void Drops(ReadOnlySpan<double> flows, Span<double> drops)
    {
        foreach ((CompiledPipe pipe, int[] takeOffs) in arms)
        {
            double[] armDrops = new double[pipe.Count];
            pipe.Drops(TakeOffFlows(takeOffs, flows), armDrops);
            for (int i = 0; i < pipe.Count; i++)
            {
                drops[EmitterCount + takeOffs[i]] = armDrops[i];
                for (int line = firstLines[takeOffs[i]]; line < firstLines[takeOffs[i] + 1]; line++)
                {
                    Span<double> own = drops[starts[line]..starts[line + 1]];
                    lines[line].Drops(flows[starts[line]..], own);
                    foreach (ref double drop in own)
                    {
                        drop += armDrops[i] + pipe.Rise;
                    }
                }
            }
        }
    }

    public override CompiledNetwork StartingFrom(RawSolution earlier)
    {
        var startedLines = new CompiledLine[lines.Length];
        var startedArms = new CompiledArm[arms.Length];
        foreach ((int index, CompiledArm arm) in arms.Index())
        {
            double[] atTakeOffs = Array.ConvertAll(arm.TakeOffs, takeOff =>
                earlier.Pressures.Span[EmitterCount + takeOff]
            );
            startedArms[index] = arm with { Earlier = new(earlier.InletPressure, atTakeOffs) };
            foreach ((int takeOff, double pressure) in arm.TakeOffs.Zip(atTakeOffs))
            {
                for (int line = firstLines[takeOff]; line < firstLines[takeOff + 1]; line++)
                {
                    ReadOnlyMemory<double> own = earlier.Pressures[starts[line]..starts[line + 1]];
                    startedLines[line] = lines[line].StartingFrom(new EarlierAnswer(pressure - arm.Pipe.Rise, own));
                }
            }
        }

        return new CompiledSubunit(startedLines, starts, firstLines, startedArms);
    }

    public override Stepper StartStepping()
    {
        LateralBank[] banks = Array.ConvertAll(arms, arm => new LateralBank(this, arm));
        CompiledLine[] pipes = [.. arms.Zip(banks, AsLine)];
        var stepper = new PipeStepper(pipes, (arm, armPressures, armFlows, pressures, flows) =>
            WriteArm(arms[arm], banks[arm], reach: 0, armPressures, armFlows, pressures, flows)
        );
        return new LeafStepper(this, stepper);
    }

    public override CompiledNetwork WithOwnEmitters() =>
        new CompiledSubunit(Array.ConvertAll(lines, line => line.WithOwnEmitters()), starts, firstLines, arms);

    /// <summary>The flow of each of some take-offs: that of all the emitters beyond it.</summary>
    public double[] TakeOffFlows(int[] takeOffs, ReadOnlySpan<double> flows)
    {
        double[] totals = new double[takeOffs.Length];
        for (int i = 0; i < totals.Length; i++)
        {
            int first = starts[firstLines[takeOffs[i]]];
            int end = starts[firstLines[takeOffs[i] + 1]];
            totals[i] = Spans.Sum(flows[first..end]);
        }

        return totals;
    }

    /// <summary>
    /// Sets the temperatures of an exposed arm, and so those at its laterals' inlets, by its take-offs' flows. Returns
    /// the largest change of viscosity.
    /// </summary>
    public double Warm(CompiledArm arm, ReadOnlySpan<double> takeOffFlows)
    {
        PipeWarmth warmth = arm.Pipe.Warmth!;
        double change = warmth.Follow(takeOffFlows);
        foreach ((int place, int takeOff) in arm.TakeOffs.Index())
        {
            for (int line = firstLines[takeOff]; line < firstLines[takeOff + 1]; line++)
            {
                lines[line].Pipe.Warmth!.InletCelsius = warmth.Celsius[place];
            }
        }

        return change;
    }

    private CompiledLine AsLine(CompiledArm arm, LateralBank bank) =>
        new(arm.Pipe, bank, lines[0].Newton) { Earlier = arm.Earlier };

    /// <summary>Solves one arm with its laterals.</summary>
    private ArmAnswer SolveArm(CompiledArm arm, double inlet, Span<double> pressures, Span<double> flows)
    {
        CompiledPipe pipe = arm.Pipe;
        using var bank = new LateralBank(this, arm);
        using var workspace = new Workspace(2 * pipe.Count);
        Span<double> armPressures = workspace.Take(pipe.Count);
        Span<double> armFlows = workspace.Take(pipe.Count);
        double inletFlow = AsLine(arm, bank).Solve(inlet, armPressures, armFlows);

        WriteArm(arm, bank, StraddleSolver.Reach(pipe, bank, inlet), armPressures, armFlows, pressures, flows);
        return new(inletFlow, bank.EndedInLeap);
    }

    private void WriteArm(
        CompiledArm arm,
        LateralBank bank,
        double reach,
        ReadOnlySpan<double> armPressures,
        ReadOnlySpan<double> armFlows,
        Span<double> pressures,
        Span<double> flows
    )
    {
        for (int i = 0; i < arm.Pipe.Count; i++)
        {
            pressures[EmitterCount + arm.TakeOffs[i]] = armPressures[i];
            bank.Finish(i, armPressures[i] - arm.Pipe.Rise, armFlows[i], reach, pressures, flows);
        }
    }

    /// <summary>
    /// The flow into an arm, and whether a take-off's flow lies within a leap of its laterals' demand.
    /// </summary>
    private readonly record struct ArmAnswer(double InletFlow, bool EndedInLeap);
}
