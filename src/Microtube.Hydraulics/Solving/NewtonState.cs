namespace Microtube.Hydraulics.Solving;

/// <summary>
/// The unknowns of Newton's method: the pressure at each node and the flow that leaves it, with how both answer a
/// change at the far end.
/// </summary>
internal readonly ref struct NewtonState
{
    public readonly Span<double> Pressures;
    public readonly Span<double> Flows;
    public readonly Span<double> PressureGains;
    public readonly Span<double> FlowGains;

    public NewtonState(Span<double> buffer, CompiledPipe pipe)
    {
        int nodes = Size(pipe) / 4;
        Pressures = buffer[..nodes];
        Flows = buffer.Slice(nodes, nodes);
        PressureGains = buffer.Slice(2 * nodes, nodes);
        FlowGains = buffer.Slice(3 * nodes, nodes);
    }

    public static int Size(CompiledPipe pipe) => 4 * (pipe.Count + 1) * pipe.Lanes;
}

/// <summary>The equations made linear about a profile. They last for one iteration.</summary>
internal readonly ref struct LinearSystem
{
    /// <summary>Each outlet's flow at its present pressure: the answer, once the residuals vanish.</summary>
    public readonly Span<double> OutletFlows;

    /// <summary>dq/dp of each outlet, and d(loss)/dQ of each segment.</summary>
    public readonly Span<double> Conductances;
    public readonly Span<double> Resistances;

    /// <summary>
    /// What is missing from the mass balance at each outlet, and from the energy balance across each segment.
    /// </summary>
    public readonly Span<double> Mass;
    public readonly Span<double> Energy;

    /// <summary>Each lane's summed residuals, relative to its inlet flow and pressure.</summary>
    public readonly Span<double> Residuals;

    public LinearSystem(Span<double> buffer, CompiledPipe pipe, Span<double> outletFlows)
    {
        int count = pipe.Count * pipe.Lanes;
        OutletFlows = outletFlows[..count];
        Conductances = buffer[..count];
        Resistances = buffer.Slice(count, count);
        Mass = buffer.Slice(2 * count, count);
        Energy = buffer.Slice(3 * count, count);
        Residuals = buffer.Slice(4 * count, pipe.Lanes);
    }

    public static int Size(CompiledPipe pipe) => ((4 * pipe.Count) + 1) * pipe.Lanes;
}
