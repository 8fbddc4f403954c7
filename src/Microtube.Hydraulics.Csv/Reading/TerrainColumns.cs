using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>The table of a terrain profile: elevations, by distance or by either kind of coordinates.</summary>
internal static class TerrainColumns
{
    public static TableRequest Request { get; } =
        new([CsvColumn.Distance, CsvColumn.Elevation, CsvColumn.Latitude, CsvColumn.Longitude], Choose)
        {
            LastResort = [CsvColumn.Easting, CsvColumn.Northing],
        };

    public static (Length, Length) PointByDistance(TableRow row)
    {
        double before = row.Previous?[CsvColumn.Distance] ?? double.MinValue;
        if (row[CsvColumn.Distance] < before)
        {
            throw new CellRefusedException(
                CsvColumn.Distance,
                Guard.Refuse("distance", row[CsvColumn.Distance], "m", "no less than that of the row before")
            );
        }

        return (row.LengthIn(CsvColumn.Distance), row.LengthIn(CsvColumn.Elevation));
    }

    private static void Choose(TableLayout table)
    {
        bool hasDegrees = table.Find(CsvColumn.Distance).Length == 0 && table.Find(CsvColumn.Latitude).Length > 0;
        if (!hasDegrees && table.PrefersPair(CsvColumn.Easting, CsvColumn.Northing, inPlaceOf: CsvColumn.Distance))
        {
            table.Use(CsvColumn.Easting);
            table.Use(CsvColumn.Northing);
        }
        else if (hasDegrees)
        {
            table.Use(CsvColumn.Latitude);
            table.Use(CsvColumn.Longitude);
        }
        else
        {
            table.Use(CsvColumn.Distance, "Latitude with Longitude, or Easting with Northing, will do for Distance.");
        }

        table.Use(CsvColumn.Elevation);
    }
}
