using Microtube.Hydraulics.Emitters;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Pipes to be fitted with microtubes, and the flow wanted from each. The emitters that <paramref name="Network"/> has
/// are ignored.
/// </summary>
internal sealed record SizingProblem(Network Network, Tubing Tubing, double[] Flows, bool RequireLaminar = false)
{
    public bool HasOneFlow => !Flows.AsSpan().ContainsAnyExcept(Flows[0]);

    public static SizingProblem Of(Network network, Tubing tubing, VolumeFlow flow)
    {
        double[] flows = new double[network.OutletCount];
        Array.Fill(flows, Guard.Positive(flow));
        return new(network, Guard.NotNull(tubing), flows);
    }

    public static SizingProblem Of(Network network, Tubing tubing, IEnumerable<VolumeFlow> flows)
    {
        Guard.NotNull(tubing);
        VolumeFlow[] given = Guard.OneEach(flows, network.OutletCount, "outlet");
        double[] targets = Array.ConvertAll(given, flow => Guard.Positive(flow, nameof(flows)));
        return new(network, tubing, targets);
    }

    /// <summary>The network with tubes of these lengths, meant for an inlet pressure.</summary>
    public Network Cut(double[] lengths, double inlet)
    {
        var design = new DesignPoint(inlet, HasOneFlow ? null : Flows);
        return Network.WithTubes(Tubing, lengths, design);
    }

    public TubePlace Place(int outlet)
    {
        int lateralIndex = Network.LateralOf(outlet);
        Lateral lateral = Network.AllLaterals[lateralIndex];
        int outletOnLateral = outlet - Network.OutletStarts[lateralIndex];
        return new(lateral.SiteOf(Tubing, outletOnLateral), lateral.CompiledLine.Pipe.Rise);
    }
}
