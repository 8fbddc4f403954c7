using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Fluids;

/// <summary>A heating by an energy balance, toward the temperature of still water.</summary>
internal interface IHeatBalance
{
    double StillCelsius { get; }

    /// <summary>The conductance of a metre of pipe of some bore, in W/(m K).</summary>
    double ConductanceOf(double bore);
}

/// <summary>The heating of <see cref="Heating.Toward"/>.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed record StillWaterHeating : Heating, IHeatBalance
{
    private readonly double _celsius;
    private readonly double _conductance;

    internal StillWaterHeating(double celsius, double conductance)
    {
        _celsius = celsius;
        _conductance = conductance;
    }

    /// <summary>The temperature that still water would reach.</summary>
    public Temperature StillWater => Temperature.FromDegreesCelsius(_celsius);

    /// <summary>The conductance of each metre of pipe.</summary>
    public ThermalConductivity Conductance => ThermalConductivity.FromWattsPerMeterKelvin(_conductance);

    double IHeatBalance.StillCelsius => _celsius;

    double IHeatBalance.ConductanceOf(double bore) => _conductance;

    private protected override string InWords(UnitSet units) =>
        Invariant($"still water at {units.Celsius.Text(_celsius)}, U = {_conductance:G4} W/(m K)");
}
