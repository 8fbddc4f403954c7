using Microtube.Hydraulics.Numerics;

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

    /// <summary>Takes the first lanes of a batch apart, one for each of some inlet pressures.</summary>
    public static RawSolution[] OfLanes(
        ReadOnlySpan<double> inlets,
        ReadOnlySpan<double> pressures,
        ReadOnlySpan<double> flows,
        ReadOnlySpan<double> inletFlows
    )
    {
        int lanes = inletFlows.Length;
        int nodes = pressures.Length / lanes;
        double[][] arrays = new double[inlets.Length][];
        var solutions = new RawSolution[inlets.Length];
        for (int lane = 0; lane < inlets.Length; lane++)
        {
            double[] both = GC.AllocateUninitializedArray<double>(nodes + (flows.Length / lanes));
            arrays[lane] = both;
            solutions[lane] = new(inlets[lane], inletFlows[lane], both.AsMemory(..nodes), both.AsMemory(nodes..));
        }

        Interleaving.Separate(pressures, lanes, arrays, start: 0);
        Interleaving.Separate(flows, lanes, arrays, start: nodes);
        return solutions;
    }

    public void CopyTo(Span<double> pressures, Span<double> flows)
    {
        Pressures.Span.CopyTo(pressures);
        Flows.Span.CopyTo(flows);
    }

    /// <summary>The state that lies a share of the way from this one to another.</summary>
    public RawSolution Toward(RawSolution other, double share)
    {
        double[] pressures = Pressures.ToArray();
        double[] flows = Flows.ToArray();
        Spans.Blend(pressures, other.Pressures.Span, share);
        Spans.Blend(flows, other.Flows.Span, share);
        return new(double.Lerp(InletPressure, other.InletPressure, share), Spans.Sum(flows), pressures, flows);
    }
}
