using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>Cells that several tables write alike.</summary>
internal static class WrittenCell
{
    private const int TidyDecimals = 9;

    /// <summary>The relative error that a conversion of units leaves: a few times the spacing of doubles.</summary>
    private const double Dust = 1e-15;

    /// <summary>The messages of all of a result's warnings.</summary>
    public static string Warnings(HydraulicResult result, UnitSet units) =>
        string.Join(' ', result.Warnings.Select(warning => warning.ShownIn(units.Kind)));

    /// <summary>
    /// Adds to a header and its rows a column with a result's warnings, which stand in the first row.
    /// </summary>
    public static IEnumerable<object?[]> WithWarnings(
        IEnumerable<object?[]> rows,
        HydraulicResult result,
        UnitSet units
    )
    {
        int width = 0;
        int count = 0;
        foreach (object?[] row in rows)
        {
            width = row.Length;
            yield return count++ switch
            {
                0 => [.. row, "Warnings"],
                1 => [.. row, Warnings(result, units)],
                _ => [.. row, null],
            };
        }

        if (count == 1 && result.Warnings.Count > 0)
        {
            yield return [.. new object?[width], Warnings(result, units)];
        }
    }

    public static double Flow(VolumeFlow flow, UnitSet units) => units.Flow.FromSi(flow.CubicMetersPerSecond);

    public static double Distance(Length distance, UnitSet units) => Tidy(units.Distance.FromSi(distance.Meters));

    public static double Pressure(Pressure pressure, UnitSet units) => units.Pressure.FromSi(pressure.Pascals);

    public static double? Temperature(Temperature? temperature, UnitSet units) =>
        temperature is null ? null : Tidy(units.Celsius.FromSi(temperature.Value.DegreesCelsius));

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
