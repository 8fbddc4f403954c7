using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Csv;

/// <summary>Cells that several tables write alike.</summary>
internal static class WrittenCell
{
    private const int TidyDecimals = 9;

    /// <summary>The relative error that a conversion of units leaves: a few times the spacing of doubles.</summary>
    private const double Dust = 1e-15;

    /// <summary>The messages of all of a result's warnings.</summary>
    public static string Warnings(HydraulicResult result, UnitSet units) =>
        string.Join(' ', result.Warnings.Select(warning => warning.In(units)));

    /// <summary>
    /// A value that the user chose, without the last-digit dust of a unit conversion: 57 and not 56.99999999999999.
    /// </summary>
    public static double Tidy(double value)
    {
        double rounded = Math.Round(value, TidyDecimals);
        double tidy = Math.Abs(rounded - value) <= Dust * Math.Abs(value) ? rounded : value;

        // Adding zero turns −0 into 0.
        return tidy + 0.0;
    }
}
