namespace Microtube.Hydraulics.Solving;

/// <summary>The equations made linear about a <see cref="NewtonState"/>. They last for one iteration.</summary>
internal readonly ref struct LinearSystem
{
    public const int ValuesPerOutlet = 4;

    /// <summary>Each outlet's flow at its present pressure: the answer, once the residuals vanish.</summary>
    public readonly Span<double> OutletFlows;

    /// <summary>dq/dp of each outlet.</summary>
    public readonly Span<double> Conductances;

    /// <summary>d(loss)/dQ of each segment.</summary>
    public readonly Span<double> Resistances;

    /// <summary>What is missing from the mass balance at each outlet.</summary>
    public readonly Span<double> Mass;

    /// <summary>What is missing from the energy balance across each segment.</summary>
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

    public static int Size(CompiledPipe pipe) => ((ValuesPerOutlet * pipe.Count) + 1) * pipe.Lanes;
}
