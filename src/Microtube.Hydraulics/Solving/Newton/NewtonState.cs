namespace Microtube.Hydraulics.Solving;

/// <summary>
/// The unknowns of Newton's method: the pressure at each node and the flow that leaves it, with how both answer a
/// change at the far end.
/// </summary>
internal readonly ref struct NewtonState
{
    public const int ValuesPerNode = 4;

    public readonly Span<double> Pressures;
    public readonly Span<double> Flows;
    public readonly Span<double> PressureGains;
    public readonly Span<double> FlowGains;

    public NewtonState(Span<double> buffer, CompiledPipe pipe)
    {
        int nodes = Size(pipe) / ValuesPerNode;
        Pressures = buffer[..nodes];
        Flows = buffer.Slice(nodes, nodes);
        PressureGains = buffer.Slice(2 * nodes, nodes);
        FlowGains = buffer.Slice(3 * nodes, nodes);
    }

    public static int Size(CompiledPipe pipe) => ValuesPerNode * (pipe.Count + 1) * pipe.Lanes;
}
