using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Fluids;

/// <summary>The heating of <see cref="Heating.FromSun"/>.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed record SunHeating : Heating, IHeatBalance
{
    /// <summary>The two walls of a lateral, in metres: an estimate for common polyethylene.</summary>
    private const double Walls = 0.0023;

    private readonly double _irradiance;
    private readonly double _air;
    private readonly double _absorptance;
    private readonly double _surface;

    internal SunHeating(double irradiance, double air, double absorptance, double surface)
    {
        _irradiance = irradiance;
        _air = air;
        _absorptance = absorptance;
        _surface = surface;
    }

    /// <summary>The sun's irradiance.</summary>
    public Irradiance Irradiance => Irradiance.FromWattsPerSquareMeter(_irradiance);

    /// <summary>The air's temperature.</summary>
    public Temperature Air => Temperature.FromDegreesCelsius(_air);

    /// <summary>The share of the sun that the pipe absorbs.</summary>
    public Ratio Absorptance => Ratio.FromDecimalFractions(_absorptance);

    /// <summary>The heat transfer coefficient of the pipe's surface.</summary>
    public HeatTransferCoefficient SurfaceCoefficient =>
        HeatTransferCoefficient.FromWattsPerSquareMeterKelvin(_surface);

    /// <summary>The temperature that still water would reach.</summary>
    public Temperature StillWater => Temperature.FromDegreesCelsius(StillCelsius);

    double IHeatBalance.StillCelsius => StillCelsius;

    internal double StillCelsius => _air + (_absorptance * _irradiance / (Math.PI * _surface));

    double IHeatBalance.ConductanceOf(double bore) => Math.PI * (bore + Walls) * _surface;

    private protected override string InWords(UnitSet units) =>
        Invariant($"sun of {_irradiance:G4} W/m² in air at {units.Celsius.Text(_air)}");
}
