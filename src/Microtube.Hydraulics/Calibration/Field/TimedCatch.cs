using Microtube.Hydraulics.Fluids;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>The flow of water that was caught over a time.</summary>
public static class TimedCatch
{
    /// <summary>The flow of a volume caught in a time.</summary>
    public static VolumeFlow FlowOf(Volume volume, Duration time)
    {
        double cubicMeters = Guard.NotNegative(volume.CubicMeters, nameof(volume), "m³");
        double seconds = Guard.Positive(time.Seconds, nameof(time), "s");
        return VolumeFlow.FromCubicMetersPerSecond(cubicMeters / seconds);
    }

    /// <summary>The flow of a mass caught in a time, at the fluid's density.</summary>
    public static VolumeFlow FlowOf(Mass mass, Duration time, Fluid fluid)
    {
        double kilograms = Guard.NotNegative(mass.Kilograms, nameof(mass), "kg");
        return FlowOf(Volume.FromCubicMeters(kilograms / Guard.NotNull(fluid).Rho), time);
    }
}
