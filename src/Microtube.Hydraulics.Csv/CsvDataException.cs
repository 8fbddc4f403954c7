namespace Microtube.Hydraulics.Csv;

/// <summary>A file cannot be read without guessing. The message gives the place and the cause.</summary>
public sealed class CsvDataException : FormatException
{
    internal CsvDataException(string cause, int? row = null, string? column = null)
        : base(
            row is null ? cause
            : column is null ? Invariant($"Row {row}: {cause}")
            : Invariant($"Row {row}, column \"{column}\": {cause}")
        )
    {
        Row = row;
        Column = column;
    }

    /// <summary>The row as a spreadsheet numbers it, from 1, or null where the fault is the whole file's.</summary>
    public int? Row { get; }

    /// <summary>The column's header, or null where the fault is not one column's.</summary>
    public string? Column { get; }

    /// <summary>A cell's text for a message, cut short if it is long.</summary>
    internal static string Quote(string text) =>
        $"\"{(text.Length > 40 ? text[..40] + "…" : text).ReplaceLineEndings(" ")}\"";
}
