using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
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

    /// <summary>The pressure that a supply gives at the design's own flow.</summary>
    public double InletOn(Supply supply, int copies)
    {
        double flow = copies * Spans.Sum(Flows);
        double inlet = supply.PressureAt(VolumeFlow.FromCubicMetersPerSecond(flow), Network.Fluid).Pascals;
        if (inlet <= 0)
        {
            throw new DesignException(
                $"The supply has no pressure left at the {Say.Flow(flow)} that the design draws. "
                    + $"Use more head, a wider supply pipe or less flow."
            );
        }

        return inlet;
    }

    /// <summary>The network with tubes of these lengths, meant for an inlet pressure.</summary>
    public Network Cut(double[] lengths, double inlet) => Network.WithTubes(Tubing, lengths, new(inlet, Flows));

    /// <summary>Where each outlet's tube sits, in the water that it sees when every outlet gives its flow.</summary>
    public TubePlaces Places() => new(Network, Tubing, Flows);
}
