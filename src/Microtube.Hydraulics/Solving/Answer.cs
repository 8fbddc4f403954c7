namespace Microtube.Hydraulics.Solving;

/// <summary>What a <see cref="Circuit"/> gives for one scenario, in SI units.</summary>
internal readonly record struct Answer(double InletPressure, double InletFlow, ReadOnlyMemory<double> Pressures, ReadOnlyMemory<double> Flows)
{
    public static Answer Of(Circuit circuit, double inlet)
    {
        double[] pressures = GC.AllocateUninitializedArray<double>(circuit.Nodes), flows = GC.AllocateUninitializedArray<double>(circuit.Count);
        return new(inlet, circuit.Solve(inlet, pressures, flows), pressures, flows);
    }
}
