using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The sun and the air during one hour.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed record WeatherHour
{
    internal const double ColdestAir = -90;

    private WeatherHour(DateTime start, double sun, double? airCelsius)
    {
        Start = start;
        Sun = sun;
        AirCelsius = airCelsius;
    }

    /// <summary>When it starts, by the local clock.</summary>
    public DateTime Start { get; }

    /// <summary>The mean irradiance, which is taken as that on the panel and on the line alike.</summary>
    public Irradiance Irradiance => Irradiance.FromWattsPerSquareMeter(Sun);

    /// <summary>The air's temperature, or null where it is not known.</summary>
    public Temperature? Air => AirCelsius is { } celsius ? Temperature.FromDegreesCelsius(celsius) : null;

    internal double Sun { get; }

    internal double? AirCelsius { get; }

    internal string Name => Invariant($"{Start:yyyy-MM-dd HH:mm}");

    /// <summary>One hour.</summary>
    /// <param name="start">When it starts, by the local clock. Its kind, and any part of a second, are dropped.</param>
    /// <param name="irradiance">The mean irradiance, from 0 to 1,500 W/m².</param>
    /// <param name="air">The air's temperature, from −90 to 60 °C, if it is known.</param>
    /// <exception cref="ArgumentException">A value is outside those limits.</exception>
    public static WeatherHour Of(DateTime start, Irradiance irradiance, Temperature? air = null) =>
        new(
            new DateTime(start.Ticks - (start.Ticks % TimeSpan.TicksPerSecond), DateTimeKind.Unspecified),
            SolarPanel.CheckSun(irradiance),
            air is null ? null : Guard.Between(air.Value, ColdestAir, Water.WarmestCelsius, nameof(air))
        );

    /// <summary>The time, the sun and the air.</summary>
    public override string ToString() =>
        Invariant($"{Name}: {Sun:G4} W/m²")
        + (AirCelsius is { } celsius ? $", air at {UnitSet.Metric.Celsius.Text(celsius)}" : "");
}
