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
    /// <summary>What leaves a lateral past its last outlet, toward a footer. Its inlet flow includes it.</summary>
    public double EndFlow { get; init; }

    /// <summary>The flow of all its outlets together.</summary>
    public double OutletFlow => EndFlow == 0 ? InletFlow : Spans.Sum(Flows.Span);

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
}
