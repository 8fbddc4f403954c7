namespace Microtube.Hydraulics.Solving;

/// <summary>
/// A lateral or a block, compiled. Its answers are two flat arrays: the flow of each emitter, and the pipe's pressure
/// at each emitter followed by that at each take-off. With several lanes it solves as many scenarios at once,
/// interleaved.
/// </summary>
internal abstract class CompiledNetwork
{
    /// <summary>The number of emitters.</summary>
    public abstract int EmitterCount { get; }

    /// <summary>The number of pressures in an answer.</summary>
    public virtual int NodeCount => EmitterCount;

    public virtual int Lanes => 1;

    /// <summary>Its laterals.</summary>
    public abstract IReadOnlyList<CompiledLine> Laterals { get; }

    /// <summary>
    /// The same network with a lane for each of several scenarios, where that is faster, and otherwise itself.
    /// </summary>
    public virtual CompiledNetwork Wide => this;

    /// <summary>The largest pressure that the lie of the ground makes anywhere in it.</summary>
    public abstract double LargestHead { get; }

    /// <summary>Whether the loss of any segment falls at Re 2000. See <see cref="FallingJumps"/>.</summary>
    public abstract bool HasFallingJump { get; }

    /// <summary>
    /// The same network with each segment held to the side of Re 2000 that the emitters' flows put it on.
    /// </summary>
    public abstract CompiledNetwork HeldToSides(ReadOnlySpan<double> flows);

    /// <summary>Whether every held segment has, at the emitters' flows, the loss of its own law.</summary>
    public abstract bool KeepsItsSides(ReadOnlySpan<double> flows);

    /// <summary>Solves for one inlet pressure in each lane, and writes each lane's inlet flow.</summary>
    public abstract void Solve(
        ReadOnlySpan<double> inlets,
        Span<double> pressures,
        Span<double> flows,
        Span<double> inletFlows
    );

    /// <summary>The fall in pressure from the inlet to each node, when the emitters' flows are known.</summary>
    public abstract void Drops(ReadOnlySpan<double> flows, Span<double> drops);

    /// <summary>
    /// A copy, as wide as is fastest, whose emitters' coefficients may be overwritten for trials near a known answer.
    /// </summary>
    public virtual CompiledNetwork ForTrials(RawSolution nominal) => WithOwnEmitters();

    /// <summary>The same with one lane.</summary>
    public abstract CompiledNetwork WithOwnEmitters();

    /// <summary>The most pressure that regulators let each node have, when the emitters' flows are known.</summary>
    public virtual double[] Ceilings(ReadOnlySpan<double> flows) =>
        [.. Enumerable.Repeat(double.PositiveInfinity, NodeCount)];

    /// <summary>The pressure at each node, when the emitters' flows are known.</summary>
    public virtual void PressuresAt(double inlet, ReadOnlySpan<double> flows, Span<double> pressures)
    {
        Drops(flows, pressures);
        foreach (ref double pressure in pressures)
        {
            pressure = inlet - pressure;
        }
    }

    /// <summary>The same network, whose solves start from an earlier answer of one with the same nodes.</summary>
    public abstract CompiledNetwork StartingFrom(RawSolution earlier);

    /// <summary>Starts to solve it as the outlet of a mainline.</summary>
    public virtual Stepper StartStepping() => new LeafStepper(this, stepper: null);

    /// <summary>Solves a network of one lane, and returns the inlet flow.</summary>
    public double Solve(double inlet, Span<double> pressures, Span<double> flows)
    {
        double inletFlow = 0;
        Solve(new(in inlet), pressures, flows, new(ref inletFlow));
        return inletFlow;
    }

    /// <summary>The inlet flow alone.</summary>
    public double InletFlow(double inlet)
    {
        using var workspace = new Workspace(NodeCount + EmitterCount);
        return Solve(inlet, workspace.Take(NodeCount), workspace.Take(EmitterCount));
    }
}
