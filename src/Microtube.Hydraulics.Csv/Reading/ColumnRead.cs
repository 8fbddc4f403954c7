using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Csv;

/// <summary>A column that was read.</summary>
public sealed class ColumnRead
{
    internal ColumnRead(CsvColumn holds, int position, string heading, string unit, int repeatedCells)
    {
        Holds = holds;
        Position = position;
        Heading = heading;
        Unit = unit;
        RepeatedCells = repeatedCells;
    }

    /// <summary>What it was read as.</summary>
    public CsvColumn Holds { get; }

    /// <summary>Its position, from 1 at the left.</summary>
    public int Position { get; }

    /// <summary>Its heading, with its label in a grid.</summary>
    public string Heading { get; }

    /// <summary>Its unit as it was written, or those of its cells. It is empty for a pure number.</summary>
    public string Unit { get; }

    /// <summary>
    /// How many readings took another row's value: by a ditto mark, a merged cell, filling down or a group.
    /// </summary>
    public int RepeatedCells { get; }

    /// <summary>The column, what it was read as, and its unit.</summary>
    public override string ToString()
    {
        string unit = Unit.Length > 0 ? $" in {Unit}" : "";
        string repeated = RepeatedCells > 0 ? $", with {Say.Count(RepeatedCells, "value")} taken from other rows" : "";
        return Invariant(
            $"column {Position}, {CsvDataException.Quote(Heading)}, as {ColumnKind.Of(Holds).Name}{unit}{repeated}"
        );
    }
}
