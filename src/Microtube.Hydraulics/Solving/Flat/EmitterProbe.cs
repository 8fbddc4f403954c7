using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>Asks every emitter what it gives at a trial pressure. Each question overwrites the last.</summary>
internal sealed class EmitterProbe(FlatNetwork network, PooledArrays arrays, double[] slopes)
{
    public double[] Pressures { get; } = arrays.Take();

    public double[] Flows { get; } = arrays.Take();

    public double[] Slopes => slopes;

    /// <summary>Asks at <see cref="Pressures"/>.</summary>
    public void Ask()
    {
        foreach ((CompiledLine line, Range nodes) in network.Laterals)
        {
            line.Outlets.FlowsAt(Pressures.AsSpan(nodes), Flows.AsSpan(nodes), Slopes.AsSpan(nodes));
        }
    }

    /// <summary>Asks at the pressures that some heads give, plus an offset.</summary>
    public void AtHeads(double[] heads, double offset)
    {
        Span<double> pressures = Pressures.AsSpan(0, network.EmitterCount);
        Spans.Add(heads.AsSpan(0, pressures.Length), offset, pressures);
        Pairwise.AddScaled(pressures, network.Levels, -1);
        Ask();
    }
}
