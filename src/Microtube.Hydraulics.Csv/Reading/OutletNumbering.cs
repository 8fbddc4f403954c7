using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Csv;

/// <summary>Works out which outlet each reading is of, from the columns and from the labels of a grid.</summary>
internal static class OutletNumbering
{
    private const int HighestOutletNumber = 10_000_000;

    /// <summary>Labels of a grid's columns that mean the same outlet caught again.</summary>
    private static readonly HashSet<string> Repeats =
    [
        "r",
        "rep",
        "repeat",
        "replicate",
        "run",
        "trial",
        "test",
        "reading",
        "repeticao",
        "repeticion",
    ];

    public static Func<TableRow, int> OnOneLateral(TableLayout table)
    {
        bool hasSeveralLaterals =
            table.Find(CsvColumn.Lateral).Any(heading => Varies(table, heading.Index))
            && !table.HasHeading(ColumnKind.OutletOnLateral);
        if (hasSeveralLaterals || (table.Grid.Length > 1 && !AreRepeats(table.Grid)))
        {
            throw new CsvDataException(
                new Fault("The file has outlets of several laterals.")
                {
                    InCode =
                        "Pass their block to ReadOutletReadings, "
                        + "or read one lateral at a time, with WithRows or WithColumnAt.",
                }
            );
        }

        return row => row.NumberIn(CsvColumn.Outlet, HighestOutletNumber, "outlet");
    }

    /// <summary>Takes the Lateral and Outlet columns. In a grid, the columns stand for one of the two.</summary>
    public static void ChooseForBlock(TableLayout table)
    {
        bool isGrid = table.Grid.Length > 1 && !AreRepeats(table.Grid);
        if (!isGrid)
        {
            table.Use(CsvColumn.Lateral);
            table.Use(CsvColumn.Outlet);
            return;
        }

        if (table.TryUse(CsvColumn.Outlet))
        {
            table.TryUse(CsvColumn.Lateral);
            return;
        }

        table.Use(CsvColumn.Lateral);
    }

    public static Func<TableRow, int> InBlock(TableLayout table, Subunit block)
    {
        bool columnsAreLaterals = !table.Columns.ContainsKey(CsvColumn.Lateral);
        bool columnsAreOutlets = !table.Columns.ContainsKey(CsvColumn.Outlet);
        int laterals = block.Laterals.Count;
        int fewestOutlets = block.Laterals.Min(place => place.Lateral.OutletCount);
        int[] ofLane =
            columnsAreLaterals || columnsAreOutlets
                ? NumbersOfColumns(table, columnsAreLaterals ? laterals : fewestOutlets)
                : [];

        return row =>
        {
            int lateral = columnsAreLaterals ? ofLane[row.Lane] : row.NumberIn(CsvColumn.Lateral, laterals, "lateral");
            int outlets = block.Laterals[lateral - 1].Lateral.OutletCount;
            int outlet = columnsAreOutlets ? ofLane[row.Lane] : row.NumberIn(CsvColumn.Outlet, outlets, "outlet");
            return block.OutletNumberOf(lateral, outlet);
        };
    }

    private static bool AreRepeats(UsedColumn[] grid)
    {
        string? stem = NumberedHeadings.StemOf(grid[0].Heading.Label);
        return stem is not null && (Repeats.Contains(stem) || ColumnKind.Of(grid[0].Holds).IsNamedBy([stem]));
    }

    /// <summary>
    /// The number in each column's label. Columns without labels count from 1, if there is one for each.
    /// </summary>
    private static int[] NumbersOfColumns(TableLayout table, int most)
    {
        UsedColumn[] grid = table.Grid;
        if (grid.Length == most && grid.All(column => column.Heading.Label.Length == 0))
        {
            return [.. Enumerable.Range(1, most)];
        }

        int NumberOf(UsedColumn column)
        {
            string label = column.Heading.Label;
            bool endsInNumber =
                NumberedHeadings.StemOf(label) is not null && NumberReader.Roughly(Heading.Words(label)[^1]) is >= 1;
            double number = endsInNumber ? NumberReader.Roughly(Heading.Words(label)[^1])!.Value : 0;
            if (number < 1 || number > most)
            {
                string cause = Invariant($"column {column.Position} does not say which lateral or outlet it is.");
                throw new CsvDataException(
                    table.Header.FaultIn(column.Heading, cause) with
                    {
                        InFile = Invariant($"Label it with a number from 1 to {most}."),
                    }
                );
            }

            return (int)number;
        }

        return Array.ConvertAll(grid, NumberOf);
    }

    private static bool Varies(TableLayout table, int index)
    {
        IEnumerable<SheetRow> rows = table
            .Header.Cells.Rows(table.Header.Rows.Last + 1, table.Header.Headings.Length)
            .Where(row => !table.Options.LeavesOut(row.Number));
        IEnumerable<string> cells = rows.Select(row => row.TextAt(index))
            .Where(text => text.Length > 0 && !CellText.IsDitto(text));
        return cells.Distinct().Where(text => !SummaryWords.IsSummary(text)).Skip(1).Any();
    }
}
