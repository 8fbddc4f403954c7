namespace Microtube.Hydraulics.Csv;

/// <summary>A column that is read: what it holds, where it is, and how its numbers become SI.</summary>
/// <param name="Holds">What it holds.</param>
/// <param name="Heading">Its heading.</param>
/// <param name="Unit">Its unit, or null where each cell has its own or there is none.</param>
/// <param name="ToSi">The conversion, or null where each cell must have its own unit.</param>
internal sealed record UsedColumn(CsvColumn Holds, Heading Heading, string? Unit, Func<double, double>? ToSi)
{
    public int Index => Heading.Index;

    /// <summary>Whether it says which thing a row is of, as against what was measured.</summary>
    public bool IsLabel => Holds is CsvColumn.Outlet or CsvColumn.Lateral or CsvColumn.Tube;

    /// <summary>What a message calls it.</summary>
    public string Name => Heading.IsBlank ? Invariant($"no. {Index + 1}") : $"{Heading.Text}{Suffix}";

    private string Suffix => Heading.Label.Length > 0 && Heading.Label != Heading.Text ? $", {Heading.Label}" : "";
}
