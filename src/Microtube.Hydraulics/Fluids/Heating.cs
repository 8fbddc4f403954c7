using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Fluids;

/// <summary>
/// How water warms or cools along a lateral. It changes most at the far end, where it moves slowest, and laminar flow
/// changes by about 2 % for each degree. The fluid's own temperature is that at the inlet.
/// </summary>
/// <example>
/// <code>
/// Heating noon = Heating.FromSun(Irradiance.FromWattsPerSquareMeter(900), air: Temperature.FromDegreesCelsius(30));
/// LateralSolution solution = lateral.WithHeating(noon).SolveAtInletPressure(Pressure.FromKilopascals(25));
/// </code>
/// </example>
[JsonConverter(typeof(HydraulicJsonConverter))]
public abstract record Heating : IDescribed
{
    /// <summary>The warmest that water may become. Beyond 60 °C a result warns.</summary>
    private protected const double HottestCelsius = 95;

    private protected Heating() { }

    /// <summary>
    /// The water keeps the inlet's temperature. Laterals and blocks have this unless they are told otherwise.
    /// </summary>
    public static Heating None { get; } = new NoHeating();

    /// <summary>Whether a block's manifold is exposed as its laterals are. Otherwise it counts as buried.</summary>
    public bool IsManifoldExposed { get; private init; }

    internal bool IsNone => this is NoHeating;

    /// <summary>
    /// Across each segment, T approaches the still water's by the factor exp(−U L/(ρ c Q)). That temperature can be
    /// measured, in a capped piece of the same pipe left beside the line.
    /// </summary>
    /// <param name="stillWater">The temperature that still water would reach in the pipe, from 0 to 95 °C.</param>
    /// <param name="conductance">
    /// U, for each metre of pipe, up to 1,000 W/(m K). About 1 suits a lateral in a light breeze.
    /// </param>
    /// <exception cref="ArgumentException">A value is outside those limits.</exception>
    public static StillWaterHeating Toward(Temperature stillWater, ThermalConductivity conductance) =>
        new(
            Guard.Between(stillWater, 0, HottestCelsius),
            Guard.Between(conductance.WattsPerMeterKelvin, 0, 1e3, nameof(conductance), "W/(m K)")
        );

    /// <summary>
    /// The same, estimated from the weather: still water reaches T_air + α G/(π h), and U = π D h, where the pipe's
    /// outer diameter D is taken as its bore and 2.3 mm.
    /// </summary>
    /// <param name="irradiance">G, from 0, as at night, to 1,500 W/m².</param>
    /// <param name="air">The air's temperature, from 0 to 60 °C.</param>
    /// <param name="absorptance">α; 95 %, for black polyethylene, unless given.</param>
    /// <param name="surfaceCoefficient">h, from 1 to 1,000 W/(m² K); 20, for a light breeze, unless given.</param>
    /// <exception cref="ArgumentException">
    /// A value is outside those limits, or still water would pass 95 °C.
    /// </exception>
    public static SunHeating FromSun(
        Irradiance irradiance,
        Temperature air,
        Ratio? absorptance = null,
        HeatTransferCoefficient? surfaceCoefficient = null
    )
    {
        var sun = new SunHeating(
            Guard.Between(irradiance.WattsPerSquareMeter, 0, 1500, nameof(irradiance), "W/m²"),
            Guard.Between(air, 0, Water.WarmestCelsius),
            Guard.Between(absorptance ?? Ratio.FromDecimalFractions(0.95), 0, 1, nameof(absorptance)),
            Guard.Between(
                surfaceCoefficient?.WattsPerSquareMeterKelvin ?? 20,
                1,
                1e3,
                nameof(surfaceCoefficient),
                "W/(m² K)"
            )
        );
        if (sun.StillCelsius > HottestCelsius)
        {
            throw new ArgumentException(
                Invariant($"Still water would reach {sun.StillCelsius:F0} °C in this sun; it must stay under 95 °C."),
                nameof(surfaceCoefficient)
            );
        }

        return sun;
    }

    /// <summary>
    /// Temperatures that were measured along the line, whatever its flow. They are linear between points, from the
    /// fluid's own at the inlet. Beyond the last point they stay as there, and a result warns.
    /// </summary>
    /// <param name="profile">Up to 1,000,000 points, by rising distance from the lateral's inlet.</param>
    /// <exception cref="ArgumentException">
    /// There are none, they are out of order, or one is outside 0 to 95 °C.
    /// </exception>
    public static MeasuredHeating Measured(IEnumerable<(Length Distance, Temperature Temperature)> profile) =>
        new(profile);

    /// <summary>The same heating, of a block's manifold as well as of its laterals.</summary>
    /// <exception cref="InvalidOperationException">
    /// The temperatures were measured along a lateral, so they say nothing of a manifold.
    /// </exception>
    public Heating WithManifoldExposed()
    {
        if (this is MeasuredHeating)
        {
            throw new InvalidOperationException(
                "Temperatures that were measured along a lateral cannot be applied to a manifold."
            );
        }

        return IsNone ? this : this with { IsManifoldExposed = true };
    }

    /// <summary>The heating in words.</summary>
    public sealed override string ToString() => Describe(UnitSet.Metric);

    string IDescribed.Describe(UnitSet units) => Describe(units);

    internal string Describe(UnitSet units) => InWords(units) + (IsManifoldExposed ? ", manifold too" : "");

    private protected abstract string InWords(UnitSet units);

    [JsonConverter(typeof(HydraulicJsonConverter))]
    private sealed record NoHeating : Heating
    {
        private protected override string InWords(UnitSet units) => "no heating";
    }
}
