namespace Microtube.Hydraulics.Csv;

/// <summary>How a table is written.</summary>
public enum CsvFormat
{
    /// <summary>Commas between cells, and a decimal point.</summary>
    Comma,

    /// <summary>
    /// Semicolons between cells, and a decimal comma, as spreadsheets expect in much of Europe and South America.
    /// </summary>
    Semicolon,
}
