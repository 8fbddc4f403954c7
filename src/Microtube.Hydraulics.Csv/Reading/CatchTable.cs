namespace Microtube.Hydraulics.Csv;

/// <summary>The tables in which water was caught: which columns give the flow, and which the fluid.</summary>
internal static class CatchTable
{
    /// <summary>The columns that can give a flow, the most direct first.</summary>
    private static readonly CsvColumn[] Amounts = [CsvColumn.Flow, CsvColumn.Volume, CsvColumn.Mass];

    /// <param name="needsFluid">Whether each reading has a fluid.</param>
    /// <param name="required">The columns that are needed besides.</param>
    /// <param name="chooseMore">Takes any others.</param>
    public static TableRequest Request(bool needsFluid, CsvColumn[] required, Action<TableLayout>? chooseMore = null) =>
        new([.. required, .. ColumnKind.Catches, CsvColumn.Temperature], table =>
        {
            Array.ForEach(required, column => table.Use(column, AdviceFor(column)));
            CsvColumn amount = ChooseAmount(table);
            ChooseFluid(table, needsFluid || amount == CsvColumn.Mass);
            chooseMore?.Invoke(table);
        });

    public static CsvDataException TemperatureGivenTwice() =>
        new("The file has a temperature column, and a fluid was given with WithFluid as well. Use one or the other.");

    private static string AdviceFor(CsvColumn column) =>
        column switch
        {
            CsvColumn.Length => " One length for all rows can be given with WithTubeLength.",
            CsvColumn.Pressure => " One pressure for all rows can be given with WithPressure.",
            _ => "",
        };

    private static CsvColumn ChooseAmount(TableLayout table)
    {
        // What the caller spoke of comes first, and a flow that was worked out last if the caller gave the time.
        bool givesTime = table.Options.Constants.ContainsKey(CsvColumn.Time);
        IEnumerable<CsvColumn> inOrder = Amounts
            .OrderByDescending(table.IsSpokenOf)
            .ThenBy(column => givesTime && column == CsvColumn.Flow);
        CsvColumn amount = inOrder.FirstOrDefault(table.TryUse, CsvColumn.Flow);

        Heading? unsettled = table.Header.Headings.FirstOrDefault(heading =>
            heading.Grid is not null && heading.Name.Length == 0
        );
        if (
            unsettled is not null
            && !ColumnKind.Catches.Any(column => table.Find(column).Length > 0 && column != CsvColumn.Time)
            && !table.Constants.ContainsKey(amount)
        )
        {
            throw table.FaultIn(
                unsettled,
                "it starts a grid that does not say what it holds. Give its unit, "
                    + "as in WithUnit(CsvColumn.Flow, \"L/h\"), "
                    + "or WithUnit(CsvColumn.Volume, \"mL\") with WithCatchTime."
            );
        }

        table.Use(
            amount,
            " Time with Volume or Mass will also do, and one volume for all rows can be given with WithCatchVolume."
        );
        if (amount != CsvColumn.Flow)
        {
            table.Use(CsvColumn.Time, " One time for all rows can be given with WithCatchTime.");
        }
        else if (givesTime)
        {
            throw new CsvDataException(
                "The file has flows, so it has no use for the time that was given with WithCatchTime."
            );
        }

        if (!table.Columns.Keys.Intersect(ColumnKind.Catches).Any())
        {
            throw new CsvDataException(
                "Both the volume and the time were given once, so the file has no catch to read."
            )
            {
                IsAbsence = true,
            };
        }

        return amount;
    }

    private static void ChooseFluid(TableLayout table, bool isNeeded)
    {
        if (table.Options.Fluid is null && isNeeded)
        {
            table.Use(CsvColumn.Temperature, " One temperature for all rows can be given with WithFluid.");
        }
        else if (table.Options.Fluid is not null && table.TryUse(CsvColumn.Temperature))
        {
            throw TemperatureGivenTwice();
        }
    }
}
