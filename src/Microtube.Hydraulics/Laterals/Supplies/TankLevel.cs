using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>One moment while a tank drains.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class TankLevel
{
    internal TankLevel(double seconds, double level, double flow)
    {
        Time = Duration.FromSeconds(seconds);
        Level = Length.FromMeters(level);
        Flow = VolumeFlow.FromCubicMetersPerSecond(flow);
    }

    /// <summary>The time since the start.</summary>
    public Duration Time { get; }

    /// <summary>The height of the water's surface above the inlet.</summary>
    public Length Level { get; }

    /// <summary>The flow out of the tank.</summary>
    public VolumeFlow Flow { get; }

    /// <summary>The time, the level and the flow.</summary>
    public override string ToString() =>
        $"{UnitSet.Hours.Text(Time.Seconds)}: {Say.Distance(Level.Meters)}, {Say.Flow(Flow.CubicMetersPerSecond)}";
}
