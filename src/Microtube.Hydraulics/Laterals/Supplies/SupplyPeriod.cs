using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// A stretch of time in one condition: one pump speed, tank level or pressure, one water and one sun.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class SupplyPeriod : IEquatable<SupplyPeriod>
{
    /// <summary>Describes a period on a supply.</summary>
    /// <param name="duration">How long it lasts; more than zero.</param>
    /// <param name="supply">The tank or pump as it then is.</param>
    /// <param name="temperature">
    /// The water's temperature. Unless given, the lateral or block keeps its own fluid.
    /// </param>
    public SupplyPeriod(Duration duration, Supply supply, Temperature? temperature = null)
        : this(duration, ConditionOf(supply, temperature)) { }

    private SupplyPeriod(Duration duration, OperatingCondition condition)
    {
        Guard.Positive(duration.Seconds, nameof(duration), "s");
        Duration = duration;
        Condition = condition;
    }

    /// <summary>How long it lasts.</summary>
    public Duration Duration { get; }

    /// <summary>Its pressure or supply, its water and its heating.</summary>
    public OperatingCondition Condition { get; }

    /// <summary>A period in any condition, such as a fixed inlet pressure.</summary>
    /// <exception cref="ArgumentException">The duration is not above zero, or the condition is null.</exception>
    public static SupplyPeriod Of(Duration duration, OperatingCondition condition) =>
        new(duration, Guard.NotNull(condition));

    /// <summary>The same period, with water that warms or cools along the line.</summary>
    public SupplyPeriod WithHeating(Heating heating) => new(Duration, Condition.WithHeating(heating));

    /// <summary>The same period, for another time.</summary>
    /// <exception cref="ArgumentException">The duration is not above zero.</exception>
    public SupplyPeriod WithDuration(Duration duration) => new(duration, Condition);

    /// <summary>Whether the other period is as long, in the same condition.</summary>
    public bool Equals(SupplyPeriod? other) =>
        other is not null && Duration.Seconds == other.Duration.Seconds && Condition == other.Condition;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as SupplyPeriod);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Duration.Seconds, Condition);

    /// <summary>The duration and the condition.</summary>
    public override string ToString() => $"{UnitSet.Hours.Text(Duration.Seconds)}: {Condition}";

    /// <summary>
    /// Copies a series of periods for a network. A temperature stands for water, and must not replace another fluid
    /// unnoticed.
    /// </summary>
    internal static SupplyPeriod[] Checked(IEnumerable<SupplyPeriod> periods, int most, Network network)
    {
        SupplyPeriod[] given = Guard.NoNulls(Guard.List(periods, most), nameof(periods));
        if (given.Any(period => period.Condition.Fluid?.Celsius is not null))
        {
            network.RequireWater(nameof(periods));
        }

        return given;
    }

    private static OperatingCondition ConditionOf(Supply supply, Temperature? temperature)
    {
        var condition = OperatingCondition.On(supply);
        return temperature is null ? condition : condition.WithFluid(Water.At(temperature.Value));
    }
}
