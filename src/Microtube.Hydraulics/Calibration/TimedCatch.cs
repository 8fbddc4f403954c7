using Microtube.Hydraulics.Fluids;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>The flow of water that was caught over a time.</summary>
public static class TimedCatch
{
    /// <summary>The flow of a volume caught in a time.</summary>
    public static VolumeFlow FlowOf(Volume volume, Duration time) =>
        VolumeFlow.FromCubicMetersPerSecond(
            Guard.NotNegative(volume.CubicMeters, nameof(volume), "m³")
                / Guard.Positive(time.Seconds, nameof(time), "s")
        );

    /// <summary>The flow of a mass caught in a time, at the fluid's density.</summary>
    public static VolumeFlow FlowOf(Mass mass, Duration time, Fluid fluid) =>
        FlowOf(
            Volume.FromCubicMeters(Guard.NotNegative(mass.Kilograms, nameof(mass), "kg") / Guard.NotNull(fluid).Rho),
            time
        );
}
