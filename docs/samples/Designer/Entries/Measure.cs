using System.Globalization;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Designer.Entries;

/// <summary>A metric unit and its US twin. The page keeps every number in the metric one.</summary>
public sealed record Measure(string Metric, string US, Func<double, double> FromUS, Func<double, double> ToUS)
{
    public static readonly Measure Distance = new(
        "m",
        "ft",
        ft => Length.FromFeet(ft).Meters,
        m => Length.FromMeters(m).Feet
    );

    public static readonly Measure Piece = new(
        "cm",
        "in",
        inches => Length.FromInches(inches).Centimeters,
        cm => Length.FromCentimeters(cm).Inches
    );

    public static readonly Measure Bore = new(
        "mm",
        "in",
        inches => Length.FromInches(inches).Millimeters,
        mm => Length.FromMillimeters(mm).Inches
    );

    public static readonly Measure Flow = new(
        "L/h",
        "gph",
        gph => VolumeFlow.FromUsGallonsPerHour(gph).LitersPerHour,
        lh => VolumeFlow.FromLitersPerHour(lh).UsGallonsPerHour
    );

    public static readonly Measure Cupful = new(
        "mL",
        "fl oz",
        oz => Volume.FromUsOunces(oz).Milliliters,
        ml => Volume.FromMilliliters(ml).UsOunces
    );

    public static readonly Measure Gauge = new(
        "kPa",
        "psi",
        psi => Pressure.FromPoundsForcePerSquareInch(psi).Kilopascals,
        kPa => Pressure.FromKilopascals(kPa).PoundsForcePerSquareInch
    );

    public static readonly Measure Warmth = new(
        "°C",
        "°F",
        f => Temperature.FromDegreesFahrenheit(f).DegreesCelsius,
        c => Temperature.FromDegreesCelsius(c).DegreesFahrenheit
    );

    public static readonly Measure Minutes = Same("min");
    public static readonly Measure Percent = Same("%");
    public static readonly Measure Sunlight = Same("W/m²");
    public static readonly Measure Plain = Same("");

    public string Symbol(DisplayUnits units) => units == DisplayUnits.US ? US : Metric;

    /// <summary>A metric value as a number in some units, with at most so many significant digits.</summary>
    public string Number(double metric, DisplayUnits units, int digits = 4)
    {
        double value = In(units, metric);
        string rounded = value.ToString(
            "G" + digits.ToString(CultureInfo.InvariantCulture),
            CultureInfo.InvariantCulture
        );
        return double.Parse(rounded, CultureInfo.InvariantCulture).ToString("0.######", CultureInfo.InvariantCulture);
    }

    /// <summary>The same with its symbol.</summary>
    public string Text(double metric, DisplayUnits units, int digits = 3) =>
        $"{Number(metric, units, digits)}\u00A0{Symbol(units)}".TrimEnd();

    /// <summary>A metric value with its symbol, rounded up to two decimals so that it is enough.</summary>
    public string AtLeast(double metric, DisplayUnits units)
    {
        // The first rounding keeps a sum such as 0.1 + 0.2 from going up by a whole step.
        double hundredths = Math.Ceiling(Math.Round(100 * In(units, metric), digits: 6));
        return string.Create(CultureInfo.InvariantCulture, $"{hundredths / 100:0.##}\u00A0{Symbol(units)}");
    }

    private static Measure Same(string symbol) => new(symbol, symbol, value => value, value => value);

    private double In(DisplayUnits units, double metric) => units == DisplayUnits.US ? ToUS(metric) : metric;
}
