using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Microtube.Hydraulics.Csv;

/// <summary>A file's text, split into cells at one delimiter.</summary>
internal sealed record DelimitedText(string Text, char Delimiter)
{
    /// <summary>The rows that are not empty.</summary>
    public IEnumerable<SheetRow> Rows()
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = Delimiter.ToString(),
            IgnoreBlankLines = false,
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
        };
        using var parser = new CsvParser(new StringReader(Text), settings);
        while (parser.Read())
        {
            string[] cells = parser.Record ?? [];
            if (!cells.All(string.IsNullOrWhiteSpace))
            {
                yield return new SheetRow(parser.Row, cells);
            }
        }
    }
}
