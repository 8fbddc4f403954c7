namespace Microtube.Hydraulics.Csv;

/// <summary>A file cannot be read without guessing. The message gives the place and the cause.</summary>
public sealed class CsvDataException : FormatException
{
    private const int LongestQuotation = 40;

    private readonly string _cause;

    internal CsvDataException(string cause, int? row = null, string? column = null, string? sheet = null)
        : base(
            sheet is null ? WithPlace(cause, row, column) : $"In sheet {Quote(sheet)}: {WithPlace(cause, row, column)}"
        )
    {
        _cause = cause;
        Row = row;
        Column = column;
        Sheet = sheet;
    }

    /// <summary>The workbook's sheet, or null for a text file or where the fault is the whole workbook's.</summary>
    public string? Sheet { get; }

    /// <summary>The row as a spreadsheet numbers it, from 1, or null where the fault is the whole file's.</summary>
    public int? Row { get; }

    /// <summary>The column's header, or null where the fault is not one column's.</summary>
    public string? Column { get; }

    /// <summary>
    /// Whether the table lacks what was asked for, as against having it in a form that cannot be read.
    /// </summary>
    internal bool IsAbsence { get; init; }

    internal CsvDataException InSheet(string? sheet) => new(_cause, Row, Column, sheet) { IsAbsence = IsAbsence };

    /// <summary>A cell's text for a message, cut short if it is long.</summary>
    internal static string Quote(string text)
    {
        string shown = text.Length > LongestQuotation ? text[..LongestQuotation] + "…" : text;
        return $"\"{shown.ReplaceLineEndings(" ")}\"";
    }

    private static string WithPlace(string cause, int? row, string? column)
    {
        if (row is null)
        {
            return cause;
        }

        if (column is null)
        {
            return Invariant($"Row {row}: {cause}");
        }

        return Invariant($"Row {row}, column \"{column}\": {cause}");
    }
}
