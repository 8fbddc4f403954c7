namespace Microtube.Hydraulics.Calibration;

/// <summary>The quantity that a fit's readings measured.</summary>
public enum FittedQuantity
{
    /// <summary>A flow, in m³/s.</summary>
    Flow,

    /// <summary>A loss of pressure, in Pa.</summary>
    PressureLoss,

    /// <summary>A loss coefficient, which is a pure number.</summary>
    LossCoefficient,
}
