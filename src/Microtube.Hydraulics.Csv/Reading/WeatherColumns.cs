using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>The table of hourly weather.</summary>
internal static class WeatherColumns
{
    /// <summary>A pyranometer reads up to so many W/m² below zero at night.</summary>
    private const double NightOffset = 20;

    private static readonly CsvColumn[] DateParts = [CsvColumn.Year, CsvColumn.Month, CsvColumn.Day];

    public static TableRequest Request { get; } =
        new([CsvColumn.Irradiance, CsvColumn.AirTemperature, CsvColumn.Date, CsvColumn.Hour, .. DateParts], Choose);

    public static WeatherRow Make(TableRow row)
    {
        Irradiance sun = row.Get(CsvColumn.Irradiance, watts =>
            WeatherHour.Of(default, Irradiance.FromWattsPerSquareMeter(watts is < 0 and >= -NightOffset ? 0 : watts))
        ).Irradiance;
        Temperature? air = row.Has(CsvColumn.AirTemperature)
            ? row.Get(CsvColumn.AirTemperature, celsius =>
                WeatherHour.Of(default, sun, Temperature.FromDegreesCelsius(celsius))
            ).Air
            : null;
        DateTime start = StartOf(row);
        double? hour = row.Has(CsvColumn.Hour) ? row[CsvColumn.Hour] : null;
        return new(WeatherHour.Of(start, sun, air), hour);
    }

    /// <summary>Hours that are numbered 1 to 24 are told by their ends.</summary>
    public static IEnumerable<WeatherHour> Hours(IReadOnlyList<WeatherRow> rows)
    {
        bool areEnds = rows.Any(row => row.Minutes == CalendarReader.MinutesInDay) && rows.All(row => row.Minutes != 0);
        return rows.Select(row => row.Hour)
            .Select(hour => areEnds ? WeatherHour.Of(hour.Start.AddHours(-1), hour.Irradiance, hour.Air) : hour);
    }

    private static void Choose(TableLayout table)
    {
        if (table.Find(CsvColumn.Date).Length == 0 && DateParts.Any(part => table.Find(part).Length > 0))
        {
            Array.ForEach(DateParts, part => table.Use(part));
            table.Use(CsvColumn.Hour);
        }
        else if (table.Find(CsvColumn.Hour) is [{ } time] && HasDates(table.Header, time))
        {
            table.Use(CsvColumn.Hour);
        }
        else
        {
            table.Use(CsvColumn.Date, instead: "Year, Month and Day will do for Date.");
            table.TryUse(CsvColumn.Hour);
        }

        table.Use(CsvColumn.Irradiance);
        table.TryUse(CsvColumn.AirTemperature);
        if (table.Grid is [{ } first, _, ..])
        {
            Fault several = table.Header.FaultIn(first.Heading, "it spans several columns, as for several sensors.");
            table.Refuse(several with { InCode = "Choose one with WithColumnAt." });
        }
    }

    private static bool HasDates(Header header, Heading heading) =>
        header.Sample is [{ } first, ..]
        && DateText.Parse(first.TextAt(heading.Index)) is { Parts: [_, _, not DateText.YearOfBareTimes] };

    private static DateTime StartOf(TableRow row)
    {
        if (row.Has(CsvColumn.Year))
        {
            int year = row.NumberIn(CsvColumn.Year, most: 3000, "year");
            int month = row.NumberIn(CsvColumn.Month, most: 12, "month");
            int day = row.NumberIn(CsvColumn.Day, DateTime.DaysInMonth(year, month), "day");
            return new DateTime(year, month, day).AddMinutes(TimeOfDay(row));
        }

        if (!row.Has(CsvColumn.Date))
        {
            return row.Get(CsvColumn.Hour, minutes =>
                minutes > CalendarReader.MinutesInDay
                    ? DateTime.MinValue.AddMinutes(minutes)
                    : throw new ArgumentException("it has no date, while the first row has.")
            );
        }

        DateTime date = DateTime.MinValue.AddMinutes(row[CsvColumn.Date]);
        return row.Has(CsvColumn.Hour) ? date.Date.AddMinutes(TimeOfDay(row)) : date;
    }

    private static double TimeOfDay(TableRow row) =>
        row[CsvColumn.Hour] is > CalendarReader.MinutesInDay and double dated
            ? dated % CalendarReader.MinutesInDay
            : row[CsvColumn.Hour];
}

/// <summary>A row's hour, with the value in its Hour column, if it has one.</summary>
internal sealed record WeatherRow(WeatherHour Hour, double? Minutes);
