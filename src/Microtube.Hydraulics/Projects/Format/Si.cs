using UnitsNet;

namespace Microtube.Hydraulics.Projects;

/// <summary>Quantities from SI numbers, which they give back to the last bit.</summary>
internal static class Si
{
    public static Length Meters(double value) => Length.FromMeters(value);

    public static Pressure Pascals(double value) => Pressure.FromPascals(value);

    public static Pressure? Pascals(double? value) => value is null ? null : Pascals(value.Value);

    public static VolumeFlow Flow(double value) => VolumeFlow.FromCubicMetersPerSecond(value);

    public static Ratio Share(double value) => Ratio.FromDecimalFractions(value);

    public static Ratio? Share(double? value) => value is null ? null : Share(value.Value);

    public static Temperature Celsius(double value) => Temperature.FromDegreesCelsius(value);

    /// <summary>A list of points that each have two quantities.</summary>
    public static Codec<IReadOnlyList<(double, double)>> Points(
        string first,
        FileUnit firstUnit,
        string second,
        FileUnit secondUnit
    ) =>
        Codec
            .Object<(double First, double Second)>(shape =>
            {
                Field<double> one = shape.Quantity(first, firstUnit, point => point.First);
                Field<double> other = shape.Quantity(second, secondUnit, point => point.Second);
                return at => (one(at), other(at));
            })
            .List();
}
