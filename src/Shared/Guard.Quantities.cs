using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics;

/// <content>The checks of quantities. A refusal quotes the value in the caller's own system of units.</content>
internal static partial class Guard
{
    private const double MostMeters = 1e9;
    private const double MostFlow = 1e9 * Physics.LiterPerHour;
    private const double LeastBore = 1e-5;
    private const double MostBore = 10;
    private const double MostVelocity = 100;

    public static double Between(
        Length value,
        double min,
        double max,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) => Within(value.Meters, min, max, name, CallersUnit.Of(value));

    public static double Finite(Length value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Between(value, -MostMeters, MostMeters, name);

    public static double Positive(Length value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        AboveZero(value.Meters, MostMeters, name, CallersUnit.Of(value));

    public static double NotNegative(Length value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        DisplayUnit unit = CallersUnit.Of(value);
        double meters = value.Meters;
        NotNegative(unit.FromSi(meters), name, unit.Symbol);
        return Within(meters, 0, MostMeters, name, unit);
    }

    /// <summary>The bore of a pipe or tube, from 0.01 mm to 10 m.</summary>
    public static double Bore(Length value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Within(value.Meters, LeastBore, MostBore, name, CallersUnit.OfBore(value));

    public static double Positive(VolumeFlow value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        AboveZero(value.CubicMetersPerSecond, MostFlow, name, CallersUnit.Of(value));

    public static double NotNegative(VolumeFlow value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Within(value.CubicMetersPerSecond, 0, MostFlow, name, CallersUnit.Of(value));

    public static double Positive(Pressure value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        AboveZero(value.Pascals, Physics.MaxPressure, name, CallersUnit.Of(value));

    public static double NotNegative(Pressure value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Between(value, 0, Physics.MaxPressure, name);

    public static double Between(
        Pressure value,
        double min,
        double max,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) => Within(value.Pascals, min, max, name, CallersUnit.Of(value));

    public static double Positive(Speed value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        AboveZero(value.MetersPerSecond, MostVelocity, name, UnitSet.Metric.Velocity);

    /// <summary>A temperature, in degrees Celsius.</summary>
    public static double Between(
        Temperature value,
        double min,
        double max,
        [CallerArgumentExpression(nameof(value))] string name = ""
    )
    {
        // Rounded, so that 32 °F is 0 °C and not a hair below it.
        double celsius = Math.Round(value.DegreesCelsius, 11);
        return Within(celsius, min, max, name, CallersUnit.Of(value));
    }

    public static double Between(
        Ratio value,
        double min,
        double max,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) => Within(value.DecimalFractions, min, max, name, UnitSet.Percent);

    /// <summary>A share that is more than 0 and less than 100 %.</summary>
    public static double Proper(Ratio value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        double fraction = value.DecimalFractions;
        if (fraction is not (> 0 and < 1))
        {
            throw Refuse(name, value.Percent, "%", "more than 0 and less than 100 %");
        }

        return fraction;
    }

    /// <summary>The two ends of a search in pressure, of which the highest must be clearly above the lowest.</summary>
    public static (double Low, double High) SearchedPressures(Pressure lowest, Pressure highest)
    {
        const double LeastWidth = 1e-6;
        double low = Between(lowest.Pascals, 1e-3, Physics.MaxPressure, nameof(lowest), "Pa");
        double high = Positive(highest);
        if (high <= low * (1 + LeastWidth))
        {
            throw Refuse(
                nameof(highest),
                high / 1e3,
                "kPa",
                Invariant($"more than lowest, which is {low / 1e3:G6} kPa")
            );
        }

        return (low, high);
    }

    private static double AboveZero(double si, double max, string name, DisplayUnit unit)
    {
        Positive(unit.FromSi(si), name, unit.Symbol);
        return Within(si, 0, max, name, unit);
    }

    private static double Within(double si, double min, double max, string name, DisplayUnit unit)
    {
        if (!IsBetween(si, min, max))
        {
            throw RefuseOutside(name, unit.FromSi(si), unit.FromSi(min), unit.FromSi(max), unit.Symbol);
        }

        return Math.Clamp(si, min, max);
    }
}
