using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>What a network delivered on one day of a <see cref="WeatherRun"/>.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class WeatherDay
{
    internal WeatherDay(DateTime date, double[] volumes, double[]? targets, double seconds, double joules)
    {
        Date = DateOnly.FromDateTime(date);
        Volume = Volume.FromCubicMeters(volumes.Sum());
        LeastOutletVolume = Volume.FromCubicMeters(volumes.Min());
        PumpingTime = Duration.FromSeconds(seconds);
        Energy = Energy.FromJoules(joules);
        if (seconds > 0)
        {
            VariationOverTarget = Ratio.FromDecimalFractions(FlowOverTarget.Variation(volumes, targets));
            LowQuarter = new UniformityIndices(volumes, null).LowQuarter;
        }
    }

    /// <summary>The day.</summary>
    public DateOnly Date { get; }

    /// <summary>The volume of all outlets together.</summary>
    public Volume Volume { get; }

    /// <summary>The volume of the outlet that received least.</summary>
    public Volume LeastOutletVolume { get; }

    /// <summary>
    /// The variation of the outlets' volumes, each over its target where they were sized for different flows. It is
    /// null on a day without water.
    /// </summary>
    public Ratio? VariationOverTarget { get; }

    /// <summary>The low-quarter DU of the outlets' volumes, or null on a day without water.</summary>
    public Ratio? LowQuarter { get; }

    /// <summary>The time in which water flowed.</summary>
    public Duration PumpingTime { get; }

    /// <summary>The energy that the pump drew in that time, for all who share it.</summary>
    public Energy Energy { get; }

    /// <summary>The date, the volume and its variation.</summary>
    public override string ToString() =>
        Invariant($"{Date:yyyy-MM-dd}: {UnitSet.Metric.Volume.Text(Volume.CubicMeters)}")
        + (VariationOverTarget is { } variation ? $", variation {Say.Percent(variation.DecimalFractions)}" : "");
}
