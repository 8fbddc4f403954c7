using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Some days of hourly weather, which drives a pump on a panel and warms the line. The irradiance is taken as that on
/// the panel, with no allowance for its tilt. An hour that one of the days lacks counts as dark.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class Weather : IEquatable<Weather>
{
    internal const int MostHours = 1_000_000;
    internal const int HoursInDay = 24;

    private static readonly TimeSpan OneHour = TimeSpan.FromHours(1);

    private readonly ValueList<WeatherHour> _hours;

    private Weather(ValueList<WeatherHour> hours, bool isOnLine)
    {
        _hours = hours;
        IsOnLine = isOnLine;
    }

    /// <summary>Its hours, in order of time.</summary>
    public IReadOnlyList<WeatherHour> Hours => _hours;

    /// <summary>
    /// Whether its sun warms the line, as <see cref="Heating.FromSun"/> has it. That needs the air's temperature.
    /// </summary>
    public bool WarmsLine => IsOnLine && _hours[0].AirCelsius is not null;

    /// <summary>The reasons to doubt it. Every run and design on it carries them too.</summary>
    public IReadOnlyList<HydraulicWarning> Warnings => field ??= HydraulicWarning.Merge(WeatherDoubts.Of(this));

    /// <summary>False where the caller kept the sun off the line.</summary>
    internal bool IsOnLine { get; }

    /// <summary>The hours of each date that has any.</summary>
    internal WeatherHour[][] Days => field ??= [.. _hours.GroupBy(hour => hour.Start.Date, (_, day) => day.ToArray())];

    /// <summary>The weather of up to 1,000,000 hours, in any order.</summary>
    /// <exception cref="ArgumentException">
    /// There are none or too many, two overlap, none follows another directly, or only some have the air's temperature.
    /// </exception>
    public static Weather Of(IEnumerable<WeatherHour> hours)
    {
        WeatherHour[] given = Guard.NoNulls(Guard.List(hours, MostHours), nameof(hours));
        WeatherHour[] sorted = [.. given.OrderBy(hour => hour.Start)];
        if (WhyNotHourly(sorted) is { } fault)
        {
            throw new ArgumentException(fault, nameof(hours));
        }

        if (sorted.Any(hour => hour.Air is not null) && Array.Find(sorted, hour => hour.Air is null) is { } lacking)
        {
            throw new ArgumentException(
                $"The hour from {lacking.Name} has no air temperature, while others have; give it for all or for none.",
                nameof(hours)
            );
        }

        return new(new(sorted), isOnLine: true);
    }

    /// <summary>
    /// The same weather, which drives the pump and leaves the line its own heating, if any. It suits a line that is
    /// buried or shaded, and a block with a footer.
    /// </summary>
    public Weather WithoutSunOnLine() => new(_hours, isOnLine: false);

    /// <summary>A period for each hour, named by its time, with the pump in that hour's sun.</summary>
    /// <param name="supply">A pump on a panel, with its pipes.</param>
    /// <exception cref="ArgumentException">The supply has no panel.</exception>
    public IReadOnlyList<SupplyPeriod> PeriodsOn(Supply supply)
    {
        Guard.NotNull(supply).RequirePanel(nameof(supply));
        return [.. _hours.Select(hour => PeriodOf(hour, supply))];
    }

    /// <summary>Whether the other has the same hours, and warms the line alike.</summary>
    public bool Equals(Weather? other) =>
        other is not null && IsOnLine == other.IsOnLine && _hours.Equals(other._hours);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Weather);

    /// <inheritdoc/>
    public override int GetHashCode() => _hours.GetHashCode();

    /// <summary>The number of days, with the first and the last.</summary>
    public override string ToString() =>
        Invariant($"Weather of {Say.Count(Days.Length, "day")}, ")
        + Invariant($"from {_hours[0].Start:yyyy-MM-dd} to {_hours[^1].Start:yyyy-MM-dd}");

    /// <summary>Refuses at once what could not run in it.</summary>
    internal void RequireFit(Network network, Supply supply, string name)
    {
        Guard.NotNull(supply).RequirePanel(nameof(supply));
        bool hasFooter = network.Compiled.HasLoops;
        if (WarmsLine && (hasFooter || network.Fluid.Celsius is null))
        {
            string cause = hasFooter ? "a block with a footer" : $"{network.Fluid}, which is not water";
            throw new ArgumentException(
                $"The sun's heating is not modelled for {cause}. Use the weather WithoutSunOnLine.",
                name
            );
        }
    }

    /// <summary>The periods of some of its hours, without those in which the pump stands still.</summary>
    internal IEnumerable<SupplyPeriod> Pumping(IEnumerable<WeatherHour> hours, Supply supply) =>
        hours.Where(hour => !supply.InSun(hour.Sun).IsOff).Select(hour => PeriodOf(hour, supply));

    internal SupplyPeriod PeriodOf(WeatherHour hour, Supply supply)
    {
        OperatingCondition condition = OperatingCondition.On(supply.InSun(hour.Sun)).WithName(hour.Name);
        if (WarmsLine && hour.Sun > 0)
        {
            var air = Temperature.FromDegreesCelsius(Math.Max(hour.AirCelsius.GetValueOrDefault(), 0));
            condition = condition.WithHeating(Heating.FromSun(hour.Irradiance, air));
        }

        return SupplyPeriod.Of(Duration.FromHours(1), condition);
    }

    private static string? WhyNotHourly(WeatherHour[] sorted)
    {
        if (sorted.Length == 1)
        {
            return null;
        }

        (WeatherHour first, WeatherHour next) = sorted
            .Zip(sorted.Skip(1))
            .MinBy(two => two.Second.Start - two.First.Start);
        TimeSpan step = next.Start - first.Start;
        if (step == TimeSpan.Zero)
        {
            return $"The hour from {first.Name} is there twice; keep one, and use a clock with no summer time.";
        }

        return step == OneHour
            ? null
            : $"The nearest times are {first.Name} and {next.Name}; the weather must be given hour by hour.";
    }
}
