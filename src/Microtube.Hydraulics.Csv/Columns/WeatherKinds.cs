namespace Microtube.Hydraulics.Csv;

/// <summary>
/// The columns of a weather sheet. They are kept apart from the others, so that a heading such as "Day" or "Sun" means
/// nothing in any other table.
/// </summary>
internal static class WeatherKinds
{
    public static IReadOnlyDictionary<CsvColumn, ColumnKind> All { get; } =
        new Dictionary<CsvColumn, ColumnKind>
        {
            [CsvColumn.Irradiance] = new(
                "Irradiance",
                UnitTable.Irradiance,
                "allsky sfc sw dwn,solar irradiance,global irradiance,global horizontal irradiance,ghi,poa,poa global,"
                    + "solar radiation,global radiation,shortwave radiation,radiation,irradiation,irradiancia,"
                    + "radiacao,radiacao solar,radiacao global,radiacion,radiacion solar,radiacion global",
                "sun,solar,insolation,g"
            ),
            [CsvColumn.AirTemperature] = new(
                "Air temperature",
                UnitTable.Temperature,
                "t2m,air,air temp,temp air,t air,ambient temperature,temperature 2m,temperature,temp,"
                    + "temperatura,temperatura do ar,temperatura del aire",
                "ambient,t"
            ),
            [CsvColumn.Date] = new(
                "Date",
                UnitTable.Calendar,
                "date time,date and time,timestamp,data,data hora,fecha"
            ),
            [CsvColumn.Year] = new("Year", UnitTable.None, "yr,ano"),
            [CsvColumn.Month] = new("Month", UnitTable.None, "mo,mes"),
            [CsvColumn.Day] = new("Day", UnitTable.None, "dy,dia"),
            [CsvColumn.Hour] = new("Hour", UnitTable.Calendar, "hr,time,time of day,local time,hora"),
        };

    /// <summary>Whether a column tells when a row was, as against what was measured.</summary>
    public static bool TellsTime(CsvColumn column) =>
        column is CsvColumn.Date or CsvColumn.Year or CsvColumn.Month or CsvColumn.Day or CsvColumn.Hour;
}
