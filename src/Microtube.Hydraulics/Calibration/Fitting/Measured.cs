using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Calibration;

/// <summary>The quantity that a fit's readings measured. It has no unit where it is a pure number.</summary>
internal sealed record Measured(string Name, Func<UnitSet, DisplayUnit?> Unit)
{
    public static Measured Flow { get; } = new("flow", units => units.Flow);

    public static Measured Loss { get; } = new("pressure loss", units => units.Pressure);

    public static Measured LossCoefficient { get; } = new("k", _ => null);
}
