using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Csv;

/// <content>Hourly weather.</content>
public sealed partial class CsvFile
{
    /// <summary>
    /// Irradiance, and Air temperature if present, with a row for each hour. Its time is in Date, in Date and Hour, or
    /// in Year, Month, Day and Hour. An hourly file of NASA POWER is read as it comes, with the units in its header.
    /// </summary>
    /// <remarks>
    /// A missing value, such as −999, is refused unless <see cref="WithoutMissingValues"/> passes over its hour, which
    /// then counts as dark. Hours that run from 1 to 24 are taken as ends, and any other time as a start.
    /// </remarks>
    /// <exception cref="CsvDataException">
    /// A column is missing, a cell cannot be read without guessing, or the rows are not hourly.
    /// </exception>
    public Weather ReadWeather()
    {
        IReadOnlyList<WeatherRow> rows = Read(Find(WeatherColumns.Request), WeatherColumns.Make);
        try
        {
            return Weather.Of(WeatherColumns.Hours(rows));
        }
        catch (ArgumentException refusal)
        {
            throw new CsvDataException($"The rows are no hourly weather. {Guard.ReasonOf(refusal)}");
        }
    }
}
