namespace Microtube.Hydraulics.Csv;

/// <summary>The cells of one row, and its number as a spreadsheet shows it.</summary>
internal sealed record SheetRow(int Number, string[] Cells)
{
    /// <summary>A cell's text, which is empty past the end of the row.</summary>
    public string TextAt(int index) => index < Cells.Length ? Cells[index] : "";
}
