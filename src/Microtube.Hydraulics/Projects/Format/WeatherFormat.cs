using System.Globalization;
using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.Projects;

/// <summary>Hourly weather in a project file.</summary>
internal static class WeatherFormat
{
    private static readonly Codec<DateTime> Moment = Codec
        .Text.With("pattern", "^[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}$")
        .As(ReadMoment, moment => moment.ToString("s", CultureInfo.InvariantCulture));

    public static Codec<WeatherHour> Hour { get; } = Codec.Object<WeatherHour>(HourFields);

    public static Codec<Weather> Whole { get; } = Codec.Object<Weather>(WeatherFields).Named("weather");

    private static DateTime ReadMoment(string text) =>
        DateTime.TryParseExact(text, "s", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime moment)
            ? moment
            : throw new ArgumentException("it is not a time such as \"2025-09-14T07:00:00\".");

    private static Func<JsonPlace, WeatherHour> HourFields(Shape<WeatherHour> shape)
    {
        Field<DateTime> start = shape.Required("start", Moment, hour => hour.Start);
        Field<Irradiance> sun = SourceFormat.Sun(shape, hour => hour.Irradiance);
        NumberRange airs = Allowed.InletCelsius with { Least = Allowed.InletCelsius.Least + WeatherHour.ColdestAir };
        Field<double?> air = shape.OptionalQuantity("air", FileUnit.Celsius, airs, hour => hour.AirCelsius);
        return at => WeatherHour.Of(start(at), sun(at), air(at) is { } celsius ? Si.Celsius(celsius) : null);
    }

    private static Func<JsonPlace, Weather> WeatherFields(Shape<Weather> shape)
    {
        Field<bool> isOnLine = shape.Usually("sunOnLine", Codec.Flag, weather => weather.IsOnLine, usual: true);
        Field<IReadOnlyList<WeatherHour>> hours = shape.Required(
            "hours",
            Hour.List(least: 1, Weather.MostHours),
            weather => weather.Hours
        );
        return at => isOnLine(at) ? Weather.Of(hours(at)) : Weather.Of(hours(at)).WithoutSunOnLine();
    }
}
