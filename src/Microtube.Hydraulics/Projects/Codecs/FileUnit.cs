using System.Globalization;

namespace Microtube.Hydraulics.Projects;

/// <summary>
/// The unit of a field, which ends its name. A value is written in the usual unit where a short number gives it back to
/// the last bit, and otherwise in the SI one. The arithmetic is part of the format.
/// </summary>
internal sealed record FileUnit(string InSi, string? Usual = null, Func<double, double>? ToSi = null)
{
    public static readonly FileUnit None = new("");
    public static readonly FileUnit Distance = new("M");
    public static readonly FileUnit Bore = new("M", "Mm", value => value * 1e-3);
    public static readonly FileUnit Area = new("M2", "Mm2", value => value * 1e-6);
    public static readonly FileUnit Flow = new("M3S", "Lh", value => value / 3.6e6);
    public static readonly FileUnit Pressure = new("Pa", "KPa", value => value * 1e3);
    public static readonly FileUnit Share = new("Fraction", "Percent", value => value / 100);
    public static readonly FileUnit Time = new("S", "H", value => value * 3600);
    public static readonly FileUnit Celsius = new("C");
    public static readonly FileUnit Viscosity = new("PaS");

    public static FileUnit Of(Dimension dimension) =>
        dimension switch
        {
            Dimension.Distance => Distance,
            Dimension.Bore => Bore,
            Dimension.Area => Area,
            Dimension.Flow => Flow,
            Dimension.Pressure => Pressure,
            _ => None,
        };

    /// <summary>The names that a field may have, the usual one first.</summary>
    public string[] NamesOf(string stem) => Usual is null ? [stem + InSi] : [stem + Usual, stem + InSi];

    /// <summary>The codec of a field's number as it stands under one of its names.</summary>
    public Codec<double> NumberUnder(string name, string stem, NumberRange range) =>
        Codec.Number(range, siPerUnit: name == stem + InSi ? 1 : ToSi!(1));

    /// <summary>The value in the usual unit, or null if no short number is exactly it.</summary>
    public double? InUsual(double si)
    {
        if (ToSi is null)
        {
            return null;
        }

        double rounded = double.Parse(
            (si / ToSi(1)).ToString("G12", CultureInfo.InvariantCulture),
            CultureInfo.InvariantCulture
        );
        return ToSi(rounded) == si ? rounded : null;
    }
}
