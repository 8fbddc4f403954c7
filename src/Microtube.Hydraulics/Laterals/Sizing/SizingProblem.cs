using Microtube.Hydraulics.Emitters;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Pipes to be fitted with microtubes, and the flow wanted from each. The emitters that <paramref name="Network"/> has are ignored.</summary>
internal sealed record SizingProblem(Network Network, Tubing Tubing, double[] Flows, bool RequireLaminar = false)
{
    public static SizingProblem Of(Network network, Tubing tubing, VolumeFlow flow)
    {
        double[] flows = new double[network.OutletCount];
        Array.Fill(flows, Guard.Positive(flow));
        return new(network, Guard.NotNull(tubing), flows);
    }

    public static SizingProblem Of(Network network, Tubing tubing, IEnumerable<VolumeFlow> flows) =>
        new(
            network,
            Guard.NotNull(tubing),
            Array.ConvertAll(Guard.OneEach(flows, network.OutletCount, "outlet"), flow =>
                Guard.Positive(flow, nameof(flows))
            )
        );

    public bool HasOneFlow => !Flows.AsSpan().ContainsAnyExcept(Flows[0]);

    /// <summary>The network with tubes of these lengths, meant for an inlet pressure.</summary>
    public Network Cut(double[] lengths, double inlet) =>
        Network.WithTubes(Tubing, lengths, new(inlet, HasOneFlow ? null : Flows));

    /// <summary>Where an outlet's tube sits, and how much of the pipe's pressure it spends on its rise.</summary>
    public (TubeSite Site, double Rise) Place(int outlet)
    {
        int line = Network.LateralOf(outlet);
        Lateral lateral = Network.AllLaterals[line];
        return (lateral.SiteOf(Tubing, outlet - Network.OutletStarts[line]), lateral.CompiledLine.Pipe.Rise);
    }
}
