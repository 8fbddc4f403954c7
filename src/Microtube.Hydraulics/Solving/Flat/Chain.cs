using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// Links in a row, each of which feeds the node of its own number. A link gives only its loss and that loss's slope.
/// </summary>
/// <param name="Parent">The node that feeds the first link.</param>
/// <param name="Start">The first link.</param>
/// <param name="Count">How many there are.</param>
internal abstract record Chain(int Parent, int Start, int Count)
{
    public int End => Start + Count;

    public Range Nodes { get; } = Start..(Start + Count);

    /// <summary>Whether a loss may leap upward as the flow rises.</summary>
    public bool MayLeap { get; protected init; }

    /// <summary>Whether it is a manifold or a footer of a block with loops.</summary>
    public bool IsRail { get; init; }

    /// <summary>The most head that a regulator lets its first node have.</summary>
    public double Ceiling { get; init; } = double.PositiveInfinity;

    /// <summary>What the pipe's own pressure at a node is above the one that its outlet sees.</summary>
    public virtual double Rise => 0;

    public int NodeBefore(int node) => node == Start ? Parent : node - 1;

    /// <summary>The loss of one of its links, counted from its first.</summary>
    public abstract double Loss(int link, double flow);

    /// <summary>The losses of all its links, with their derivatives in flow.</summary>
    public abstract void Evaluate(ReadOnlySpan<double> flows, Span<double> losses, Span<double> slopes);
}

/// <summary>The segments of a pipe. A flow may run back through one, and its loss then has that sign.</summary>
internal sealed record PipeChain : Chain
{
    private readonly CompiledPipe _pipe;

    public PipeChain(int parent, int start, CompiledPipe pipe)
        : base(parent, start, pipe.Count)
    {
        _pipe = pipe;
        MayLeap = pipe.MayLeap;
    }

    public override double Rise => _pipe.Rise;

    public override double Loss(int link, double flow) => Math.CopySign(_pipe.Loss(link, Math.Abs(flow)), flow);

    public override void Evaluate(ReadOnlySpan<double> flows, Span<double> losses, Span<double> slopes)
    {
        if (Spans.BoundsOf(flows).Least >= 0)
        {
            _pipe.Evaluate(flows, losses, slopes);
            return;
        }

        using var workspace = new Workspace(flows.Length);
        Span<double> sizes = workspace.Take(flows.Length);
        flows.CopyTo(sizes);
        Pairwise.TurnWith(sizes, flows);
        _pipe.Evaluate(sizes, losses, slopes);
        Pairwise.TurnWith(losses, flows);
    }
}

/// <summary>One link with a loss that is a plain function of its flow: some valves, or a supply.</summary>
internal sealed record SingleLink : Chain
{
    private readonly Func<double, double> _loss;

    public SingleLink(int parent, int node, Func<double, double> loss)
        : base(parent, node, Count: 1)
    {
        _loss = loss;
        MayLeap = true;
    }

    public override double Loss(int link, double flow) => _loss(flow);

    public override void Evaluate(ReadOnlySpan<double> flows, Span<double> losses, Span<double> slopes)
    {
        Sloped<Real> loss = Sloped.ByDifference<Real, Func<double, double>>(_loss, flows[0], 0, static (of, flow, _) =>
            of(flow)
        );
        losses[0] = loss.Value.Value;
        slopes[0] = loss.Slope.Value;
    }
}
