using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Subunits;

/// <summary>The far end of one lateral, where it joins a footer.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class FooterJoin
{
    internal FooterJoin() { }

    /// <summary>The lateral, counted from 1 as in <see cref="Subunit.Laterals"/>.</summary>
    public int LateralNumber { get; internal init; }

    /// <summary>The side of the manifold that it and its footer are on.</summary>
    public ManifoldSide Side { get; internal init; }

    /// <summary>The gauge pressure in the footer there.</summary>
    public Pressure Pressure { get; internal init; }

    /// <summary>The flow from the lateral into the footer. It is negative where the footer feeds the lateral.</summary>
    public VolumeFlow TailFlow { get; internal init; }

    /// <summary>The velocity in the lateral's tail, with the same sign.</summary>
    public Speed TailVelocity { get; internal init; }

    /// <summary>
    /// The flow in the footer that comes to this join from the one before, or to the first from its feed. It is
    /// negative where it runs the other way.
    /// </summary>
    public VolumeFlow FooterFlow { get; internal init; }

    /// <summary>
    /// The lateral's outlet, counted from 1, at which the water from its inlet meets that from the footer. Dirt settles
    /// there. Where a dry stretch parts them, it is the last that the inlet's water reaches. It is null where water
    /// runs one way along the whole lateral.
    /// </summary>
    public int? MeetingOutletNumber { get; internal init; }

    /// <summary>How far that outlet is along the lateral.</summary>
    public Length? MeetingDistance { get; internal init; }

    /// <summary>The lateral, its tail's flow and the footer's pressure.</summary>
    public override string ToString()
    {
        double flow = TailFlow.CubicMetersPerSecond;
        string way = flow < 0 ? "from" : "into";
        return Invariant(
            $"End of lateral {LateralNumber}: {Say.Flow(Math.Abs(flow))} {way} the footer, at {Say.Pressure(Pressure.Pascals)}"
        );
    }
}
