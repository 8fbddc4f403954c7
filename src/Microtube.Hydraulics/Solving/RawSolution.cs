namespace Microtube.Hydraulics.Solving;

/// <summary>What a <see cref="CompiledNetwork"/> gives for one scenario, in SI units.</summary>
internal readonly record struct RawSolution(
    double InletPressure,
    double InletFlow,
    ReadOnlyMemory<double> Pressures,
    ReadOnlyMemory<double> Flows
)
{
    public static RawSolution Of(CompiledNetwork compiled, double inlet)
    {
        Memory<double> both = GC.AllocateUninitializedArray<double>(compiled.NodeCount + compiled.EmitterCount);
        Memory<double> pressures = both[..compiled.NodeCount];
        Memory<double> flows = both[compiled.NodeCount..];
        return new(inlet, compiled.Solve(inlet, pressures.Span, flows.Span), pressures, flows);
    }
}
