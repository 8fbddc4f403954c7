using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The water that leaves the end of one lateral while it is flushed: to the air, or through its tail to a footer.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class OpenEnd
{
    internal OpenEnd(int lateralNumber, double flow, double velocity, Duration? travelTime)
    {
        LateralNumber = lateralNumber;
        Flow = VolumeFlow.FromCubicMetersPerSecond(flow);
        Velocity = Speed.FromMetersPerSecond(velocity);
        TravelTime = travelTime;
    }

    /// <summary>The lateral, counted from 1.</summary>
    public int LateralNumber { get; }

    /// <summary>The flow that leaves. It is negative where a footer feeds the lateral instead.</summary>
    public VolumeFlow Flow { get; }

    /// <summary>Its velocity in the lateral's last bore, with the same sign.</summary>
    public Speed Velocity { get; }

    /// <summary>How long it took from the inlet to the end or to the footer, or null where none leaves.</summary>
    public Duration? TravelTime { get; }

    /// <summary>The lateral, the flow and the velocity.</summary>
    public override string ToString() =>
        Invariant($"End of lateral {LateralNumber}: ")
        + Invariant($"{Say.Flow(Flow.CubicMetersPerSecond)} at {Say.Velocity(Velocity.MetersPerSecond)}");
}
