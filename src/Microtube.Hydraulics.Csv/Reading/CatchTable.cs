namespace Microtube.Hydraulics.Csv;

/// <summary>The tables in which water was caught: which columns give the flow, and which the fluid.</summary>
internal static class CatchTable
{
    /// <param name="needsFluid">Whether each reading has a fluid.</param>
    /// <param name="required">The columns that are needed besides.</param>
    /// <param name="chooseMore">Takes any others.</param>
    public static TableRequest Request(bool needsFluid, CsvColumn[] required, Action<TableLayout>? chooseMore = null) =>
        new([.. required, .. ColumnKind.Catches, CsvColumn.Temperature], table =>
        {
            Array.ForEach(required, column => UseRequired(table, column));
            CsvColumn amount = ChooseAmount(table);
            if (needsFluid || amount == CsvColumn.Mass)
            {
                ChooseFluid(table);
            }

            chooseMore?.Invoke(table);
        });

    /// <summary>The caller's water stands in for a column of temperatures, or for its empty cells.</summary>
    private static void ChooseFluid(TableLayout table)
    {
        if (table.Options.Fluid is null)
        {
            table.Use(CsvColumn.Temperature, givenOnce: CsvColumn.Temperature);
        }
        else if (table.TryUse(CsvColumn.Temperature) && table.Options.Fluid.Temperature is null)
        {
            table.Refuse(
                new("The file has temperatures of water, and another fluid was given as well.")
                {
                    InCode = "Use the column or WithFluid, not both.",
                }
            );
        }
    }

    private static void UseRequired(TableLayout table, CsvColumn column)
    {
        if (column == CsvColumn.PressureLoss)
        {
            GaugePair.Choose(table, column);
            return;
        }

        table.Use(column, givenOnce: ReadOptions.CallThatGives(column) is null ? null : column);
    }

    private static CsvColumn ChooseAmount(TableLayout table)
    {
        // What the caller spoke of comes first, and a flow that was worked out last if the caller gave the time.
        bool givesTime = table.Options.Constants.ContainsKey(CsvColumn.Time);
        CsvColumn? amount = ColumnKind
            .Amounts.OrderByDescending(table.IsSpokenOf)
            .ThenBy(column => givesTime && column == CsvColumn.Flow)
            .Cast<CsvColumn?>()
            .FirstOrDefault(column => table.TryUse(column!.Value));
        if (amount is null)
        {
            RefuseWithoutAmount(table);
            return CsvColumn.Flow;
        }

        if (amount != CsvColumn.Flow)
        {
            table.Use(CsvColumn.Time, givenOnce: CsvColumn.Time);
        }
        else if (givesTime)
        {
            table.Refuse(
                new("The file has flows, so it has no use for the time that was given.")
                {
                    InCode = "Leave out WithCatchTime.",
                }
            );
        }

        if (table.Constants.ContainsKey(amount.Value) && table.Constants.ContainsKey(CsvColumn.Time))
        {
            table.Lack(new("Both the volume and the time were given once, so the file has no catch to read."));
        }

        return amount.Value;
    }

    private static void RefuseWithoutAmount(TableLayout table)
    {
        Heading? unnamedGrid = table.Header.Headings.FirstOrDefault(heading =>
            heading.Grid is not null && heading.Name.Length == 0
        );
        if (unnamedGrid is not null)
        {
            table.Refuse(
                table.Header.FaultIn(unnamedGrid, "it starts a grid that does not say what it holds.") with
                {
                    InFile = "Put the unit in brackets after each of its headings.",
                    InCode =
                        "Or give its own unit, as in WithUnit(CsvColumn.Flow, \"L/h\"), "
                        + "or WithUnit(CsvColumn.Volume, \"mL\") with WithCatchTime.",
                }
            );
            return;
        }

        bool hasTimes = table.Find(CsvColumn.Time).Length > 0 && table.TryUse(CsvColumn.Time);
        table.Use(CsvColumn.Flow, "Time with Volume or Mass will do for Flow.", hasTimes ? CsvColumn.Volume : null);
    }
}
