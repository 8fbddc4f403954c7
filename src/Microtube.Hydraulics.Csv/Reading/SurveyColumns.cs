namespace Microtube.Hydraulics.Csv;

/// <summary>
/// The table of a land survey: elevations, by either kind of coordinates, whose units may be left out.
/// </summary>
internal static class SurveyColumns
{
    /// <summary>The names that a GIS or a total station gives a pair of coordinates, with no unit.</summary>
    private static readonly (string East, string North)[] BareNames =
    [
        ("x", "y"),
        ("e", "n"),
        ("east", "north"),
        ("este", "norte"),
        ("leste", "norte"),
        ("pointx", "pointy"),
        ("xcoord", "ycoord"),
        ("coordx", "coordy"),
    ];

    public static TableRequest Request { get; } =
        new(
            [CsvColumn.Elevation, CsvColumn.Latitude, CsvColumn.Longitude, CsvColumn.Easting, CsvColumn.Northing],
            Choose
        );

    /// <summary>Finds the same header, and is content with the names of the columns, whatever their units.</summary>
    public static TableRequest Draft { get; } = Request with { Choose = ChooseUnlessNamed };

    /// <summary>
    /// The headings that stand for Easting and Northing by their bare names, where nothing else does.
    /// </summary>
    public static (string East, string North)? BarePair(TableLayout table)
    {
        bool isSpokenFor =
            HasDegrees(table) || table.Find(CsvColumn.Easting).Length > 0 || table.Find(CsvColumn.Northing).Length > 0;
        return isSpokenFor
            ? null
            : BareNames
                .Where(names => table.HasHeading(names.East) && table.HasHeading(names.North))
                .Cast<(string, string)?>()
                .FirstOrDefault();
    }

    /// <summary>
    /// Whether a column was found whose heading and cells name no unit, and for which none was given.
    /// </summary>
    public static bool LacksUnit(TableLayout table, CsvColumn column) =>
        table.Find(column) is [{ Unit: null or "" } heading]
        && new ColumnUnits(table.Header, table.Options).Settle(column, heading).Fault is not null;

    /// <summary>The metres in the unit of a column. Where each cell has its own, they are read as metres.</summary>
    public static double UnitOf(TableLayout table, CsvColumn column) => table.Columns[column][0].ToSi?.Invoke(1) ?? 1;

    private static bool HasDegrees(TableLayout table) =>
        table.Find(CsvColumn.Latitude).Length > 0
        && !table.Options.Columns.ContainsKey(CsvColumn.Easting)
        && !table.Options.Columns.ContainsKey(CsvColumn.Northing);

    private static void ChooseUnlessNamed(TableLayout table)
    {
        bool Has(CsvColumn column) => table.Find(column).Length > 0;

        bool hasPair = HasDegrees(table)
            ? Has(CsvColumn.Longitude)
            : (Has(CsvColumn.Easting) && Has(CsvColumn.Northing)) || BarePair(table) is not null;
        if (!hasPair || !Has(CsvColumn.Elevation))
        {
            Choose(table);
        }
    }

    private static void Choose(TableLayout table)
    {
        if (HasDegrees(table))
        {
            table.Use(CsvColumn.Latitude);
            table.Use(CsvColumn.Longitude);
        }
        else
        {
            table.Use(CsvColumn.Easting, "Latitude with Longitude will do for Easting with Northing.");
            table.Use(CsvColumn.Northing);
        }

        table.Use(CsvColumn.Elevation);
        if (table.Grid is [{ } first, _, ..])
        {
            Fault several = table.Header.FaultIn(first.Heading, "it spans several columns.");
            table.Refuse(several with { InCode = "Choose one with WithColumnAt." });
        }
    }
}
