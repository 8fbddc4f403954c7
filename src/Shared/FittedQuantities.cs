using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Calibration;

/// <summary>How each fitted quantity is shown.</summary>
internal static class FittedQuantities
{
    public static string InWords(this FittedQuantity quantity) =>
        quantity switch
        {
            FittedQuantity.Flow => "flow",
            FittedQuantity.PressureLoss => "pressure loss",
            _ => "k",
        };

    /// <summary>Its unit, or null for a pure number.</summary>
    public static DisplayUnit? UnitIn(this FittedQuantity quantity, UnitSet units) =>
        quantity switch
        {
            FittedQuantity.Flow => units.Flow,
            FittedQuantity.PressureLoss => units.Pressure,
            _ => null,
        };
}
