using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics;

/// <summary>The interval of one variable over which a model holds, ends included.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class ValidRange : IDescribed
{
    /// <summary>The share by which a conversion of units may move a value.</summary>
    private const double Rounding = 1e-9;

    internal ValidRange(ModelVariable variable, double minimum, double maximum)
    {
        Variable = variable;
        Minimum = Guard.NotNegative(minimum);
        Maximum = Guard.Between(maximum, minimum, double.PositiveInfinity);
    }

    /// <summary>The variable that is bounded.</summary>
    public ModelVariable Variable { get; }

    /// <summary>The lower end, in the SI unit that <see cref="Variable"/> names.</summary>
    public double Minimum { get; }

    /// <summary>The upper end, in the SI unit that <see cref="Variable"/> names. It may be infinite.</summary>
    public double Maximum { get; }

    internal static ValidRange Laminar { get; } = Reynolds(0, Physics.LaminarLimit);

    internal static ValidRange Turbulent { get; } = Reynolds(Physics.TurbulentLimit, double.PositiveInfinity);

    /// <summary>A range of Reynolds numbers.</summary>
    public static ValidRange Reynolds(double minimum, double maximum) => new(ModelVariable.Reynolds, minimum, maximum);

    /// <summary>A range of bores of the pipe or tube that the model describes.</summary>
    public static ValidRange InnerDiameter(Length minimum, Length maximum) =>
        new(ModelVariable.InnerDiameter, minimum.Meters, maximum.Meters);

    /// <summary>A range of microtube lengths.</summary>
    public static ValidRange TubeLength(Length minimum, Length maximum) =>
        new(ModelVariable.TubeLength, minimum.Meters, maximum.Meters);

    /// <summary>A range of flows.</summary>
    public static ValidRange Flow(VolumeFlow minimum, VolumeFlow maximum) =>
        new(ModelVariable.Flow, minimum.CubicMetersPerSecond, maximum.CubicMetersPerSecond);

    /// <summary>A range of pressures at an emitter.</summary>
    public static ValidRange Pressure(Pressure minimum, Pressure maximum) =>
        new(ModelVariable.Pressure, minimum.Pascals, maximum.Pascals);

    /// <summary>A range of dynamic viscosities.</summary>
    public static ValidRange Viscosity(DynamicViscosity minimum, DynamicViscosity maximum) =>
        new(ModelVariable.Viscosity, minimum.PascalSeconds, maximum.PascalSeconds);

    /// <summary>A range of bores of the lateral that an emitter sits in.</summary>
    public static ValidRange LateralDiameter(Length minimum, Length maximum) =>
        new(ModelVariable.LateralDiameter, minimum.Meters, maximum.Meters);

    /// <summary>Whether the other bounds the same variable, with the same ends.</summary>
    public override bool Equals(object? obj) =>
        obj is ValidRange other && (Variable, Minimum, Maximum) == (other.Variable, other.Minimum, other.Maximum);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Variable, Minimum, Maximum);

    /// <summary>The range in words, in metric units.</summary>
    public override string ToString() => Describe(UnitSet.Metric);

    string IDescribed.Describe(UnitSet units) => Describe(units);

    internal string Describe(UnitSet units)
    {
        string name = NameAndUnit(units).Name;
        if (double.IsInfinity(Maximum))
        {
            return Minimum == 0 ? $"any {name}" : $"{name} from {DescribeValues(units, Minimum, Minimum)}";
        }

        return Minimum == 0
            ? $"{name} up to {DescribeValues(units, Maximum, Maximum)}"
            : $"{name} {DescribeValues(units, Minimum, Maximum)}";
    }

    /// <summary>Two values of its variable with their unit, or one if they read the same.</summary>
    internal string DescribeValues(UnitSet units, double least, double greatest)
    {
        DisplayUnit? shown = NameAndUnit(units).Unit;
        string unit = shown is null ? "" : $" {shown.Symbol}";
        string low = Digits(shown?.FromSi(least) ?? least);
        string high = Digits(shown?.FromSi(greatest) ?? greatest);
        if (low == high)
        {
            return $"{low}{unit}";
        }

        return least < 0 ? $"{low} to {high}{unit}" : $"{low}–{high}{unit}";
    }

    /// <summary>
    /// Whether a value lies outside by more than a unit conversion's rounding. NaN, for "does not apply", never does.
    /// </summary>
    internal bool Excludes(double value) => value < Minimum * (1 - Rounding) || value > Maximum * (1 + Rounding);

    private (string Name, DisplayUnit? Unit) NameAndUnit(UnitSet units) =>
        Variable switch
        {
            ModelVariable.Reynolds => ("Re", null),
            ModelVariable.InnerDiameter => ("bore", units.Bore),
            ModelVariable.TubeLength => ("tube length", units.Distance),
            ModelVariable.Flow => ("flow", units.Flow),
            ModelVariable.Pressure => ("pressure", units.Pressure),
            ModelVariable.Viscosity => ("viscosity", UnitSet.Viscosity),
            ModelVariable.LateralDiameter => ("lateral bore", units.Bore),
            ModelVariable.RelativeRoughness => ("relative roughness", null),
            _ => ("obstruction index", null),
        };

    private static string Digits(double value) => value >= 1e4 ? Invariant($"{value:N0}") : Invariant($"{value:G4}");
}
