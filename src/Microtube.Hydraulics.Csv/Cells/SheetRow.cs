namespace Microtube.Hydraulics.Csv;

/// <summary>The cells of one row, and its number as a spreadsheet shows it.</summary>
internal sealed record SheetRow(int Number, string[] Cells)
{
    /// <summary>For each cell of a workbook, the words that its format shows after it.</summary>
    public string[] FormatWords { get; init; } = [];

    /// <summary>Whether a cell has a unit of its own, typed or in its format, or is a time such as 1:30.</summary>
    public bool HasUnitAt(int index) =>
        FormatWords.ElementAtOrDefault(index) is { Length: > 0 }
        || CellText.SplitUnit(TextAt(index)).Unit is not null
        || ClockText.Parse(TextAt(index)) is not null;

    /// <summary>A cell's text, which is empty past the end of the row.</summary>
    public string TextAt(int index) => index < Cells.Length ? Cells[index] : "";
}
