using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Microtube.Hydraulics.Csv;

/// <summary>A file split into cells at one delimiter, with the row that is its header.</summary>
internal sealed record Sheet(string Text, char Delimiter, int HeaderRow, Heading[] Headings)
{
    /// <summary>The header must be among this many first rows that are not empty.</summary>
    private const int HeaderWithin = 100;

    /// <summary>The width of a spreadsheet.</summary>
    private const int MostColumns = 16_384;

    /// <summary>
    /// Picks the delimiter and row that give the most known columns; of those, the first with a unit, and the most cells.
    /// A single column is read with semicolons, which leaves decimal commas whole.
    /// </summary>
    public static Sheet? Find(string text, Func<Heading[], int> knownColumns) =>
        ";\t,"
            .SelectMany(delimiter =>
                Rows(text, delimiter)
                    .Take(HeaderWithin)
                    .Select(row => new Sheet(
                        text,
                        delimiter,
                        row.Number,
                        [.. row.Cells.Take(MostColumns).Select(Heading.Parse)]
                    ))
            )
            .Select(sheet => (Sheet: sheet, Known: knownColumns(sheet.Headings)))
            .Where(found => found.Known > 0)
            .OrderByDescending(found => found.Known)
            .ThenByDescending(found => found.Sheet.Headings.Any(heading => heading.Unit is not null))
            .ThenBy(found => found.Sheet.HeaderRow)
            .ThenByDescending(found => found.Sheet.Headings.Length)
            .Select(found => found.Sheet)
            .FirstOrDefault();

    /// <summary>The rows that are not empty, each with its number.</summary>
    public IEnumerable<(int Number, string[] Cells)> Rows() => Rows(Text, Delimiter);

    private static IEnumerable<(int Number, string[] Cells)> Rows(string text, char delimiter)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            IgnoreBlankLines = false,
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
        };
        using var parser = new CsvParser(new StringReader(text), settings);
        while (parser.Read())
        {
            if (parser.Record is { } cells && !cells.All(string.IsNullOrWhiteSpace))
            {
                yield return (parser.Row, cells);
            }
        }
    }
}
