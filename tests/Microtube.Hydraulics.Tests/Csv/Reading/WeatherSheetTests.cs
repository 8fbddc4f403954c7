using System.Globalization;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests.Csv;

public class WeatherSheetTests
{
    private static string Nasa =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "sheets", "weather-hourly.csv"));

    [Fact]
    public void A_sheet_in_the_layout_of_nasa_power_has_its_units_in_its_header()
    {
        Weather weather = InCulture("pt-BR", () => Sheet("weather-hourly.csv").ReadWeather());

        Assert.Equal(24, weather.Hours.Count);
        Assert.Equal(
            WeatherHour.Of(new(2025, 9, 14, 7, 0, 0), Laterals.Solar.Sun(315.36), Celsius(19.5)),
            weather.Hours[7]
        );
        Assert.Empty(weather.Warnings);
        Assert.Contains(
            "as Irradiance in Wh/m^2",
            Sheet("weather-hourly.csv").Explain(file => file.ReadWeather()).ToString()
        );
    }

    [Fact]
    public void Its_agricultural_files_give_megajoules()
    {
        Weather weather = CsvFile
            .FromText(
                """
                -BEGIN HEADER-
                Parameter(s):
                T2MDEW                Dew point (K)
                T2M                   Temperature at 2 Meters (C)
                ALLSKY_SFC_SW_DWN     Irradiance (all sky) (MJ/hr)
                -END HEADER-
                YEAR,MO,DY,HR,T2MDEW,T2M,ALLSKY_SFC_SW_DWN
                2024,2,29,11,280,-2.5,1.8
                """
            )
            .ReadWeather();

        Near(500, weather.Hours[0].Irradiance.WattsPerSquareMeter, 1e-12);
        Near(-2.5, weather.Hours[0].Air.Value.DegreesCelsius, 1e-12);
    }

    [Theory]
    [InlineData("869.17")]
    [InlineData("30.00")]
    public void A_missing_value_is_refused_until_its_hour_is_passed_over(string value)
    {
        CsvFile file = CsvFile.FromText(Nasa.Replace(value, "-999.0"));

        Assert.Contains("marks a missing value", Assert.Throws<CsvDataException>(file.ReadWeather).Message);
        Assert.Equal(23, file.WithoutMissingValues().ReadWeather().Hours.Count);
        Assert.Contains("count as dark", file.WithoutMissingValues().ReadWeather().Warnings[0].Message);
    }

    [Theory]
    [InlineData("Date,Irradiance (W/m²),Air temperature (°C)", "2025-03-04 {0}:00,500,25")]
    [InlineData("time,shortwave_radiation (W/m²),temperature_2m (°C)", "2025-03-04T{0}:00:00-03:00,500,25")]
    [InlineData("Date (mm/dd/yyyy),Time,GHI (kW/m2),Temp (°F)", "3/4/25,{0}:00 AM,0.5,77")]
    [InlineData("Data (dd/mm/aaaa);Hora;Radiação (kJ/m²);Temperatura (°C)", "04/03/2025;{0};1800;25,0")]
    [InlineData("Year,Month,Day,Hour,Sun (W/m2),Air (C),Wind", "2025,3,4,{0},500,25,3")]
    public void A_users_own_sheet_may_tell_the_time_in_many_ways(string header, string row)
    {
        IEnumerable<string> rows = Enumerable
            .Range(9, 3)
            .Select(hour => string.Format(CultureInfo.InvariantCulture, row, hour));

        WeatherHour last = CsvFile.FromText(string.Join('\n', rows.Prepend(header))).ReadWeather().Hours[2];

        Assert.Equal(new DateTime(2025, 3, 4, 11, 0, 0), last.Start);
        Near(500, last.Irradiance.WattsPerSquareMeter, 1e-12);
        Near(25, last.Air.Value.DegreesCelsius, 1e-12);
    }

    [Fact]
    public void The_order_of_a_date_is_shown_by_another_or_given_and_never_guessed()
    {
        const string Text = "Date,Irradiance (W/m2)\n12/03/2025 22:00,0\n12/03/2025 23:00,-2\n";
        static DateTime First(CsvFile file) => file.ReadWeather().Hours[0].Start.Date;

        Assert.Contains("ambiguous", Assert.Throws<CsvDataException>(CsvFile.FromText(Text).ReadWeather).Message);
        Assert.Equal(new(2025, 3, 12), First(CsvFile.FromText(Text + "13/03/2025 00:00,0")));
        Assert.Equal(new(2025, 12, 3), First(CsvFile.FromText(Text).WithUnit(CsvColumn.Date, "mm/dd/yyyy")));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_workbooks_own_dates_need_no_order(bool hasTimeApart)
    {
        // Day 45,720 of a workbook is 4 March 2025.
        object[] Row(double hour) =>
            hasTimeApart
                ? [new Xlsx.Shown(45720, "dd/mm/yyyy"), new Xlsx.Shown(hour / 24, "hh:mm"), 500]
                : [new Xlsx.Shown(45720 + (hour / 24), "dd/mm/yyyy hh:mm"), 500];
        object[] header = hasTimeApart ? ["Date", "Time", "GHI (W/m2)"] : ["Time", "GHI (W/m2)"];

        Weather weather = new Xlsx.Sheet("Weather", [header, Row(0), Row(1), Row(2)]).Load().ReadWeather();

        Assert.Equal(new DateTime(2025, 3, 4, 2, 0, 0), weather.Hours[2].Start);
    }

    [Fact]
    public void Hours_from_1_to_24_are_ends()
    {
        IEnumerable<string> rows = Enumerable.Range(1, 24).Select(hour => $"2025-03-04,{hour},0");

        Weather weather = CsvFile.FromText(string.Join('\n', rows.Prepend("Date,Hour,GHI (W/m2)"))).ReadWeather();

        Assert.All(weather.Hours, hour => Assert.Equal(new(2025, 3, 4), hour.Start.Date));
    }

    [Theory]
    [InlineData("Date,GHI (W/m2)\n2025-03-04,200\n2025-03-05,210", "hour by hour")]
    [InlineData("Date,GHI (W/m2)\n2025-03-04 10:00,200\n2025-03-04 10:30,210", "hour by hour")]
    [InlineData("Date,GHI (W/m2)\n2025-03-04 10:00,200\n2025-03-04 10:00,210", "twice")]
    [InlineData("Date,GHI\n2025-03-04 10:00,200", "unit is missing")]
    [InlineData("Date,GHI (kW/m2)\n2025-03-04 10:00,200", "from 0 to 1500")]
    [InlineData("Date,GHI (W/m2)\n2025-02-30 10:00,200", "not a day")]
    [InlineData("YEAR,MO,DY,HR,GHI (W/m2)\n2025,2,30,1,200", "from 1 to 28")]
    [InlineData("YEAR,MO,DY,GHI (W/m2)\n2025,2,3,200", "Hour")]
    public void What_is_not_hourly_weather_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<CsvDataException>(CsvFile.FromText(text).ReadWeather).Message);

    [Fact]
    public void A_sheet_of_periods_sets_the_speed_of_several_pumps_and_refuses_a_tap_or_a_panel()
    {
        CsvFile file = CsvFile.FromText("Duration (h),Speed (%)\n1,80");
        Supply both = Supply.InSeries([Laterals.Solar.Pump.WithLift(M(0)), Laterals.Solar.Pump.WithLift(M(0))]);

        Assert.Equal(both.WithSpeed(Percent(80)), file.ReadSupplyPeriods(both)[0].Condition.Supply);
        Refused("supply", "a tap", () => file.ReadSupplyPeriods(Supply.Tap(KPa(100), Lh(500))));
        Refused("supply", "ReadWeather", () => file.ReadSupplyPeriods(Laterals.Solar.OnPanel));
    }
}
