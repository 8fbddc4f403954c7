namespace Microtube.Hydraulics.Csv;

/// <summary>A column that is read: what it holds, where it is, and how its numbers become SI.</summary>
/// <param name="Holds">What it holds.</param>
/// <param name="Heading">Its heading.</param>
/// <param name="Position">Its position in the sheet, from 1, with hidden columns counted.</param>
internal sealed record UsedColumn(CsvColumn Holds, Heading Heading, int Position)
{
    /// <summary>Its unit, or null where each cell has its own or there is none.</summary>
    public string? Unit { get; init; }

    /// <summary>The conversion, or null where each cell must have its own unit.</summary>
    public Func<double, double>? ToSi { get; init; } = value => value;

    /// <summary>What the parts of a time such as 1:30 are, if the heading or the caller says.</summary>
    public ClockForm? Clock { get; init; }

    public int Index => Heading.Index;

    /// <summary>Whether it says which thing a row is of, as against what was measured.</summary>
    public bool IsLabel =>
        Holds is CsvColumn.Outlet or CsvColumn.Lateral or CsvColumn.Tube or CsvColumn.PipeName
        || WeatherKinds.TellsTime(Holds);

    /// <summary>Whether it is what a row found, as against the conditions that it was found under.</summary>
    public bool IsResult =>
        ColumnKind.Catches.Contains(Holds)
        || Holds is CsvColumn.PressureLoss or CsvColumn.Elevation or CsvColumn.LossCoefficient or CsvColumn.Irradiance;

    /// <summary>What a message calls it.</summary>
    public string Name => Heading.IsBlank ? Invariant($"no. {Position}") : $"{Heading.Text}{Suffix}";

    private string Suffix => Heading.Label.Length > 0 && Heading.Label != Heading.Text ? $", {Heading.Label}" : "";
}
