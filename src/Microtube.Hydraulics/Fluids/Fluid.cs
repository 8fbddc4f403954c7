using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Fluids;

/// <summary>
/// A Newtonian liquid. Use <see cref="Water.At"/> for water, and <see cref="Of"/> for any other liquid or for your own
/// formulas.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class Fluid : IEquatable<Fluid>, IDescribed
{
    internal Fluid(string name, string source, double density, double viscosity, double? celsius)
    {
        Name = name;
        Source = source;
        Rho = density;
        Mu = viscosity;
        Celsius = celsius;
    }

    /// <summary>What the liquid is called.</summary>
    public string Name { get; }

    /// <summary>Where its density and viscosity come from.</summary>
    public string Source { get; }

    /// <summary>The density.</summary>
    public Density Density => Density.FromKilogramsPerCubicMeter(Rho);

    /// <summary>The dynamic viscosity.</summary>
    public DynamicViscosity Viscosity => DynamicViscosity.FromPascalSeconds(Mu);

    /// <summary>The temperature of water, or null for a fluid given by its density and viscosity.</summary>
    public Temperature? Temperature => Celsius is { } celsius ? UnitsNet.Temperature.FromDegreesCelsius(celsius) : null;

    internal double Rho { get; }

    internal double Mu { get; }

    internal double? Celsius { get; }

    /// <summary>ρg, the pascals in a metre of head.</summary>
    internal double Weight => Rho * Physics.Gravity;

    /// <summary>Any liquid, by its density (1 to 100,000 kg/m³) and dynamic viscosity (1e-6 to 1,000 Pa·s).</summary>
    /// <exception cref="ArgumentException">A value is outside those limits.</exception>
    public static Fluid Of(Density density, DynamicViscosity viscosity, string name = "fluid") =>
        new(
            Guard.NotNull(name),
            "given by the caller",
            Guard.Between(density.KilogramsPerCubicMeter, 1, 1e5, nameof(density), "kg/m³"),
            Guard.Between(viscosity.PascalSeconds, 1e-6, 1e3, nameof(viscosity), "Pa·s"),
            null
        );

    /// <summary>The pressure under a column of this fluid, ρgh.</summary>
    public Pressure PressureOf(Length head) => Pressure.FromPascals(Weight * Guard.Finite(head));

    /// <summary>The column of this fluid that a pressure holds up, p/(ρg).</summary>
    public Length HeadOf(Pressure pressure) => Length.FromMeters(pressure.Pascals / Weight);

    /// <summary>Whether the other fluid has the same density and viscosity, and so gives the same results.</summary>
    public bool Equals(Fluid? other) => other is not null && Rho == other.Rho && Mu == other.Mu;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Fluid);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Rho, Mu);

    /// <summary>The name, with the temperature or with the density and viscosity.</summary>
    public override string ToString() => Describe(UnitSet.Metric);

    /// <summary>The same in some units.</summary>
    public string ToString(DisplayUnits units) => Describe(UnitSet.Of(units));

    /// <summary> This water further along a line: its viscosity is that of another temperature, and its density stays.
    /// </summary>
    internal Fluid WarmedTo(double celsius) => new(Name, Source, Rho, Water.Viscosity(celsius), celsius);

    string IDescribed.Describe(UnitSet units) => Describe(units);

    internal string Describe(UnitSet units) =>
        Celsius is { } celsius
            ? $"{Name} at {units.Celsius.Text(celsius)}"
            : Invariant($"{Name} of {Rho:G6} kg/m³ and {Mu * 1e3:G6} mPa·s");
}
