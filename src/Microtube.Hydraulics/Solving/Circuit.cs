namespace Microtube.Hydraulics.Solving;

/// <summary>
/// A lateral or a block, compiled. Its answers are two flat arrays: the flow of each emitter, and the pipe's pressure at each emitter
/// followed by that at each take-off. With several lanes it solves as many scenarios at once, interleaved.
/// </summary>
internal abstract class Circuit
{
    /// <summary>The number of emitters.</summary>
    public abstract int Count { get; }

    /// <summary>The number of pressures in an answer.</summary>
    public virtual int Nodes => Count;

    public virtual int Lanes => 1;

    /// <summary>The same circuit with a lane for each of several scenarios, where that is faster, and otherwise itself.</summary>
    public virtual Circuit Wide => this;

    /// <summary>Solves for one inlet pressure in each lane, and writes each lane's inlet flow.</summary>
    public abstract void Solve(ReadOnlySpan<double> inlets, Span<double> pressures, Span<double> flows, Span<double> inletFlows);

    /// <summary>The fall in pressure from the inlet to each node, when the emitters' flows are known.</summary>
    public abstract void Drops(ReadOnlySpan<double> flows, Span<double> drops);

    /// <summary>Solves a circuit of one lane, and returns the inlet flow.</summary>
    public double Solve(double inlet, Span<double> pressures, Span<double> flows)
    {
        double inletFlow = 0;
        Solve(new(in inlet), pressures, flows, new(ref inletFlow));
        return inletFlow;
    }

    /// <summary>The inlet flow alone.</summary>
    public double InletFlow(double inlet)
    {
        using var workspace = new Workspace(Nodes + Count);
        return Solve(inlet, workspace.Take(Nodes), workspace.Take(Count));
    }
}
