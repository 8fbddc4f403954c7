using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// One state that a line runs in, such as night or noon: an inlet pressure or a supply, and perhaps its own water and
/// heating. What it leaves unsaid stays as the lateral or block has it.
/// </summary>
/// <example>
/// <code>
/// OperatingCondition night = OperatingCondition.At(Pressure.FromKilopascals(25)).WithName("night");
/// OperatingCondition noon = night.WithHeating(sun).WithName("noon");
/// </code>
/// </example>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed record OperatingCondition : IDescribed
{
    private readonly double? _pascals;

    private OperatingCondition(double? pascals, Supply? supply)
    {
        _pascals = pascals;
        Supply = supply;
    }

    /// <summary>The inlet pressure, or null where a supply sets it.</summary>
    public Pressure? InletPressure => _pascals is null ? null : Pressure.FromPascals(_pascals.Value);

    /// <summary>The tank or pump, or null where the inlet pressure is given.</summary>
    public Supply? Supply { get; }

    /// <summary>The fluid that enters, or null for the line's own.</summary>
    public Fluid? Fluid { get; private init; }

    /// <summary>How the water warms or cools, or null for the line's own heating.</summary>
    public Heating? Heating { get; private init; }

    /// <summary>What charts and reports call it, or null.</summary>
    public string? Name { get; private init; }

    /// <summary>A gauge pressure at the inlet, from 0 to 100 MPa.</summary>
    /// <exception cref="ArgumentException">The pressure is outside those limits.</exception>
    public static OperatingCondition At(Pressure inletPressure) => new(Guard.NotNegative(inletPressure), supply: null);

    /// <summary>A tank or a pump.</summary>
    /// <exception cref="ArgumentNullException">The supply is null.</exception>
    public static OperatingCondition On(Supply supply) => new(pascals: null, Guard.NotNull(supply));

    /// <summary>The same condition with its own fluid.</summary>
    public OperatingCondition WithFluid(Fluid fluid) => this with { Fluid = Guard.NotNull(fluid) };

    /// <summary>The same condition with its own heating.</summary>
    public OperatingCondition WithHeating(Heating heating) => this with { Heating = Guard.NotNull(heating) };

    /// <summary>The same condition under a name.</summary>
    public OperatingCondition WithName(string name) => this with { Name = Guard.NotNull(name) };

    /// <summary>Its name, or else what it is, in some units.</summary>
    public string ToString(DisplayUnits units) => Describe(UnitSet.Of(units));

    /// <summary>Its name, or else what it is.</summary>
    public override string ToString() => Describe(UnitSet.Metric);

    string IDescribed.Describe(UnitSet units) => Describe(units);

    internal string Describe(UnitSet units)
    {
        string?[] parts =
        [
            Supply?.Describe(units) ?? units.Pressure.Text(_pascals.GetValueOrDefault()),
            Fluid?.Describe(units),
            Heating?.Describe(units),
        ];
        return Name ?? string.Join(", ", parts.OfType<string>());
    }

    /// <summary>
    /// A network with this condition's fluid and heating. It is the same object if it has them already.
    /// </summary>
    internal Network Apply(Network network, string name)
    {
        Fluid fluid = Fluid ?? network.Fluid;
        Heating heating = Heating ?? network.Heating;
        Network.RequireWaterToHeat(fluid, heating, name);
        if (fluid.Equals(network.Fluid) && heating == network.Heating)
        {
            return network;
        }

        Network.RequireNoFooterToHeat(heating, network.Joined().Any(), name);
        return network.Under(fluid, heating);
    }

    /// <summary>Solves a network that has this condition's fluid and heating.</summary>
    internal NetworkSolution Solve(Network network, int copies) =>
        Supply is null ? network.SolveAt(_pascals.GetValueOrDefault()) : OperatingPoint.Find(network, Supply, copies);
}
