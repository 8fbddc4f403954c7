using System.Buffers;
using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// A result as a table, with units in the headers and numbers in full precision. It comes from the <c>ToCsv</c> methods
/// of <see cref="CsvExport"/>.
/// </summary>
public sealed class CsvTable
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",;\t");
    private static readonly SearchValues<char> FormulaStarts = SearchValues.Create("=+-@＝＋－＠");

    private readonly Func<UnitSet, IEnumerable<object?[]>> _rows;
    private readonly CsvFormat _format;
    private readonly DisplayUnits _units;

    /// <summary>The rows start with the header. A cell is a string, a number, or null for none.</summary>
    internal CsvTable(
        Func<UnitSet, IEnumerable<object?[]>> rows,
        CsvFormat format = CsvFormat.Comma,
        DisplayUnits units = DisplayUnits.Metric
    )
    {
        _rows = rows;
        _format = format;
        _units = units;
    }

    /// <summary>The same table with other separators.</summary>
    public CsvTable WithFormat(CsvFormat format) => new(_rows, Guard.Defined(format), _units);

    /// <summary>The same table in other units.</summary>
    public CsvTable ShownIn(DisplayUnits units) => new(_rows, _format, Guard.Defined(units));

    /// <summary>
    /// Saves the table as UTF-8 with a byte-order mark, which spreadsheets need. An existing file is replaced only once
    /// all is written.
    /// </summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Save(string path) => AtomicFile.Write(path, WriteTo, byteOrderMark: true);

    /// <summary>Writes the table row by row, and leaves the writer open.</summary>
    public void WriteTo(TextWriter writer)
    {
        bool semicolons = _format == CsvFormat.Semicolon;
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = semicolons ? ";" : ",",

            // Either separator is quoted, since a spreadsheet may split at the other one.
            ShouldQuote = cell => cell.FieldType == typeof(string) && cell.Field.AsSpan().ContainsAny(NeedQuotes),
        };
        using var csv = new CsvWriter(Guard.NotNull(writer), settings, leaveOpen: true);
        foreach (object?[] row in _rows(UnitSet.Of(_units)))
        {
            foreach (object? cell in row)
            {
                WriteCell(csv, cell, decimalMark: semicolons ? ',' : '.');
            }

            csv.NextRecord();
        }
    }

    /// <summary>The same as <see cref="ToText"/>.</summary>
    public override string ToString() => ToText();

    /// <summary>The table as text.</summary>
    public string ToText()
    {
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        WriteTo(writer);
        return writer.ToString();
    }

    private static void WriteCell(CsvWriter csv, object? cell, char decimalMark)
    {
        if (cell is string text)
        {
            csv.WriteField(Inert(text));
            return;
        }

        string? number = Convert.ToString(cell, CultureInfo.InvariantCulture);
        csv.WriteField(number?.Replace('.', decimalMark), shouldQuote: false);
    }

    /// <summary>Text on one line, behind an apostrophe if a spreadsheet would take it for a formula.</summary>
    private static string Inert(string text)
    {
        string line = text.ReplaceLineEndings(" ");
        string trimmed = line.TrimStart();
        bool startsAsFormula = trimmed.Length > 0 && FormulaStarts.Contains(trimmed[0]);
        return startsAsFormula || line.StartsWith('\t') ? "'" + line : line;
    }
}
