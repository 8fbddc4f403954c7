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

    /// <summary>A point that has two quantities.</summary>
    public static Codec<(double, double)> Point(Axis first, Axis second) =>
        Codec.Object<(double First, double Second)>(shape =>
        {
            Field<double> one = shape.Quantity(first.Stem, first.Unit, first.Range, point => point.First);
            Field<double> other = shape.Quantity(second.Stem, second.Unit, second.Range, point => point.Second);
            return at => (one(at), other(at));
        });

    /// <summary>One of a point's quantities.</summary>
    public sealed record Axis(string Stem, FileUnit Unit, NumberRange Range);
}
