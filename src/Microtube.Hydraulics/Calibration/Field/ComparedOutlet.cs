using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>One outlet's flow as it was caught and as it was predicted.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class ComparedOutlet
{
    internal ComparedOutlet((int Number, VolumeFlow Observed, VolumeFlow Predicted, Ratio? Difference) outlet) =>
        (OutletNumber, Observed, Predicted, Difference) = outlet;

    /// <summary>The outlet, counted from 1.</summary>
    public int OutletNumber { get; }

    /// <summary>The flow that was caught.</summary>
    public VolumeFlow Observed { get; }

    /// <summary>The flow that was predicted.</summary>
    public VolumeFlow Predicted { get; }

    /// <summary>(observed − predicted)/observed, or null where nothing was caught.</summary>
    public Ratio? Difference { get; }

    /// <summary>The outlet and its two flows.</summary>
    public override string ToString() =>
        Invariant($"Outlet {OutletNumber}: {Say.Flow(Observed.CubicMetersPerSecond)} caught, ")
        + Invariant($"{Say.Flow(Predicted.CubicMetersPerSecond)} predicted");
}
