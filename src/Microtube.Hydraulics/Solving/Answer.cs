namespace Microtube.Hydraulics.Solving;

/// <summary>What a <see cref="Circuit"/> gives for one scenario, in SI units.</summary>
internal readonly record struct Answer(double InletPressure, double InletFlow, ReadOnlyMemory<double> Pressures, ReadOnlyMemory<double> Flows)
{
    public static Answer Of(Circuit circuit, double inlet)
    {
        Memory<double> both = GC.AllocateUninitializedArray<double>(circuit.Nodes + circuit.Count);
        Memory<double> pressures = both[..circuit.Nodes], flows = both[circuit.Nodes..];
        return new(inlet, circuit.Solve(inlet, pressures.Span, flows.Span), pressures, flows);
    }
}
