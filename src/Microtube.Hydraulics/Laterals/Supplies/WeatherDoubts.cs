using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>What in some weather is filled in, or looks wrong.</summary>
internal static class WeatherDoubts
{
    /// <summary>More than so many W/m² is daylight.</summary>
    private const double Daylight = 50;

    public static IEnumerable<HydraulicWarning> Of(Weather weather) =>
        new[] { Gaps(weather), NoAir(weather), Frost(weather), SunAtMidnight(weather) }.OfType<HydraulicWarning>();

    private static HydraulicWarning? Gaps(Weather weather)
    {
        WeatherHour[][] incomplete = Array.FindAll(weather.Days, day => day.Length < Weather.HoursInDay);
        if (incomplete.Length == 0)
        {
            return null;
        }

        Phrase what =
            $"The weather lacks hours on {Say.Count(incomplete.Length, "day")}, "
            + $"first on {incomplete[0][0].Start:yyyy-MM-dd}, and they count as dark.";
        return new(WarningKind.Approximated, what, $"Add any that had sun, or leave those days out whole.");
    }

    private static HydraulicWarning? NoAir(Weather weather)
    {
        if (weather.WarmsLine || !weather.IsOnLine)
        {
            return null;
        }

        Phrase what = $"The weather has no air temperature, so its sun does not warm the line.";
        return new(WarningKind.Approximated, what, $"Add it, or use the weather WithoutSunOnLine.");
    }

    private static HydraulicWarning? Frost(Weather weather)
    {
        WeatherHour[] frosty = [.. weather.Hours.Where(hour => hour is { Sun: > 0, AirCelsius: < 0 })];
        if (!weather.WarmsLine || frosty.Length == 0)
        {
            return null;
        }

        Phrase what =
            $"The air is below freezing in {Say.Count(frosty.Length, "hour")} of daylight, "
            + $"first at {frosty[0].Name}, and is taken as at freezing, with no ice in the line.";
        return new(WarningKind.Approximated, what, $"Take out the days on which the line would not run.");
    }

    private static HydraulicWarning? SunAtMidnight(Weather weather)
    {
        if (weather.Hours.FirstOrDefault(hour => hour is { Start.Hour: 0, Sun: > Daylight }) is not { } midnight)
        {
            return null;
        }

        Phrase what = $"The sun shines at {midnight.Name}, so a date may hold parts of two days.";
        return new(WarningKind.Approximated, what, $"Give the weather in local time, and not in UTC.");
    }
}
