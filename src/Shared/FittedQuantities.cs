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

    /// <summary>The heading of its observed or predicted values, with their unit.</summary>
    public static string Title(this FittedQuantity quantity, string side, UnitSet units)
    {
        string name = $"{side} {quantity.InWords()}";
        return quantity.UnitIn(units)?.Title(name) ?? name;
    }

    /// <summary>One of its values in that unit.</summary>
    public static double FromSi(this FittedQuantity quantity, double si, UnitSet units) =>
        quantity.UnitIn(units)?.FromSi(si) ?? si;

    /// <summary>Its unit, or null for a pure number.</summary>
    private static DisplayUnit? UnitIn(this FittedQuantity quantity, UnitSet units) =>
        quantity switch
        {
            FittedQuantity.Flow => units.Flow,
            FittedQuantity.PressureLoss => units.Pressure,
            _ => null,
        };
}
