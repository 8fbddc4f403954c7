using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Tolerances;

/// <summary>The band that holds the middle of one outlet's flows over all trials.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class FlowBand
{
    internal FlowBand((VolumeFlow Lower, VolumeFlow Median, VolumeFlow Upper) band) => (Lower, Median, Upper) = band;

    /// <summary>Its lower edge.</summary>
    public VolumeFlow Lower { get; }

    /// <summary>The median.</summary>
    public VolumeFlow Median { get; }

    /// <summary>Its upper edge.</summary>
    public VolumeFlow Upper { get; }

    /// <summary>The two edges.</summary>
    public override string ToString() =>
        UnitSet.Metric.Flow.Span(Lower.CubicMetersPerSecond, Upper.CubicMetersPerSecond);
}
