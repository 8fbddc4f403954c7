namespace Microtube.Hydraulics.Solving;

/// <summary>What a <see cref="CompiledNetwork"/> gives for one scenario, in SI units.</summary>
internal readonly record struct RawSolution(
    double InletPressure,
    double InletFlow,
    ReadOnlyMemory<double> Pressures,
    ReadOnlyMemory<double> Flows
)
{
    public static RawSolution Of(CompiledNetwork circuit, double inlet)
    {
        Memory<double> both = GC.AllocateUninitializedArray<double>(circuit.NodeCount + circuit.EmitterCount);
        Memory<double> pressures = both[..circuit.NodeCount];
        Memory<double> flows = both[circuit.NodeCount..];
        return new(inlet, circuit.Solve(inlet, pressures.Span, flows.Span), pressures, flows);
    }
}
