namespace Microtube.Hydraulics.Csv;

/// <summary>Two gauges, whose difference stands in for a pump's head or a pipe's loss.</summary>
internal static class GaugePair
{
    public static CsvColumn[] Columns { get; } = [CsvColumn.InletPressure, CsvColumn.OutletPressure];

    /// <summary>Takes the column of the difference, or else the two gauges.</summary>
    public static void Choose(TableLayout table, CsvColumn difference)
    {
        if (table.PrefersPair(CsvColumn.InletPressure, CsvColumn.OutletPressure, inPlaceOf: difference))
        {
            Array.ForEach(Columns, gauge => table.Use(gauge));
            return;
        }

        table.UseDifference(difference);
    }

    /// <summary>A pump's head, in pascals.</summary>
    public static double Rise(TableRow row) => row.Has(CsvColumn.InletPressure) ? Gain(row) : row[CsvColumn.Pressure];

    /// <summary>A pipe's loss, in pascals.</summary>
    public static double Loss(TableRow row) =>
        row.Has(CsvColumn.InletPressure) ? -Gain(row) : row[CsvColumn.PressureLoss];

    /// <summary>The column that is blamed for a difference which is out of range.</summary>
    public static CsvColumn Blamed(TableRow row, CsvColumn difference) =>
        row.Has(CsvColumn.InletPressure) ? CsvColumn.OutletPressure : difference;

    private static double Gain(TableRow row) => row[CsvColumn.OutletPressure] - row[CsvColumn.InletPressure];
}
