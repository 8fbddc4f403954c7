using System.Collections.Immutable;
using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Csv;

/// <summary>Rows from a first to a last, by their numbers.</summary>
internal readonly record struct RowSpan(int First, int Last)
{
    public bool Holds(int row) => row >= First && row <= Last;

    public override string ToString() => First == Last ? Invariant($"row {First}") : Invariant($"rows {First}–{Last}");
}

/// <summary>What the caller said about a file that the file does not say itself.</summary>
internal sealed record ReadOptions
{
    public ImmutableDictionary<CsvColumn, ColumnMapping> Columns { get; init; } = [];

    public ImmutableDictionary<CsvColumn, string> Units { get; init; } = [];

    /// <summary>The values, in SI units, that hold for every row.</summary>
    public ImmutableDictionary<CsvColumn, double> Constants { get; init; } = [];

    public ImmutableHashSet<CsvColumn> FilledDown { get; init; } = [];

    /// <summary>For a column with one value to each group of rows, the number of rows in a group.</summary>
    public ImmutableDictionary<CsvColumn, int> RowGroups { get; init; } = [];

    public ImmutableHashSet<int> LeftOutRows { get; init; } = [];

    public RowSpan? HeaderRows { get; init; }

    public RowSpan? Rows { get; init; }

    public string? Sheet { get; init; }

    public char? DecimalMark { get; init; }

    public Fluid? Fluid { get; init; }

    public bool ReadsHiddenRows { get; init; }

    public bool ReadsHiddenColumns { get; init; }

    public bool LeavesOutMissing { get; init; }

    public bool ChoosesByPosition => Columns.Values.Any(mapping => mapping is PlacedColumns);

    /// <summary>The method that gives one value of a quantity for all rows, if there is one.</summary>
    public static string? CallThatGives(CsvColumn column) =>
        column switch
        {
            CsvColumn.Length => "WithTubeLength",
            CsvColumn.Pressure => "WithPressure",
            CsvColumn.Temperature => "WithFluid",
            CsvColumn.Time => "WithCatchTime",
            CsvColumn.Volume => "WithCatchVolume",
            CsvColumn.Duration => "WithPeriodDuration",
            _ => null,
        };

    /// <summary>Whether the caller gave one value of a quantity.</summary>
    public bool GivesOnce(CsvColumn column) =>
        column == CsvColumn.Temperature ? Fluid is not null : Constants.ContainsKey(column);

    /// <summary>Whether the caller chose a heading for any quantity.</summary>
    public bool IsChosen(Heading heading, Heading[] headings) =>
        Columns.Values.SelectMany(mapping => mapping.Match(headings)).Any(chosen => chosen.Index == heading.Index);

    /// <summary>Whether the caller left a row out, or chose others.</summary>
    public bool LeavesOut(int row) => Rows?.Holds(row) == false || (!LeftOutRows.IsEmpty && LeftOutRows.Contains(row));

    /// <summary>The headings that stand for a column. One mapped to a column is no other.</summary>
    public Heading[] Match(CsvColumn column, Heading[] headings, bool loosely)
    {
        if (Columns.TryGetValue(column, out ColumnMapping? mapping))
        {
            return mapping.Match(headings);
        }

        HashSet<int> taken =
        [
            .. Columns.Values.SelectMany(other => other.Match(headings)).Select(heading => heading.Index),
        ];
        return Array.FindAll(ColumnKind.Of(column).Match(headings, loosely), heading => !taken.Contains(heading.Index));
    }
}
