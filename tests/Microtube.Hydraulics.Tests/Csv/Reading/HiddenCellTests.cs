using Microtube.Hydraulics.Csv;
using static Microtube.Hydraulics.Tests.Csv.Readings;

namespace Microtube.Hydraulics.Tests.Csv;

public class HiddenCellTests
{
    [Fact]
    public void A_filter_is_obeyed_and_what_it_hides_is_told()
    {
        CsvFile file = Sheet("filtered.xlsx");

        Assert.Equal([2.1, 2, 1.9], Flows(file));
        Assert.Equal([2.1, 2, 1.9], Flows(file.WithRows(2, 6)));
        Assert.Equal([2.1, 4, 2, 4.1, 1.9], Flows(file.WithHiddenRows()));
        Assert.Equal([(SheetPart.Rows, 3, "B"), (SheetPart.Rows, 5, "B")], Hidden(file));
    }

    [Theory]
    [InlineData("hidden-col.xlsx")]
    [InlineData("strict.xlsx")]
    public void A_hidden_column_is_read_only_when_it_is_asked_for(string name)
    {
        CsvFile file = Sheet(name);

        Assert.Equal([2.1, 2.04, 1.98], Flows(file));
        Assert.Equal([(SheetPart.Column, 2, "Flow (L/h)")], Hidden(file));
        Assert.Equal([3, 4], file.Explain(sheet => sheet.ReadFlows()).Columns.Select(column => column.Position));
        Assert.Equal([2.1, 2.04, 1.98], Flows(file.WithColumnAt(CsvColumn.Volume, 3)));
        Assert.All(
            [file.WithHiddenColumns(), file.WithColumnAt(CsvColumn.Flow, 2), file.WithColumn(CsvColumn.Flow, "Flow")],
            asked => Assert.Equal([9.1, 9, 9.2], Flows(asked))
        );
    }

    /// <summary>Each has a hidden row, a hidden column, a unit in a format, and times as mm:ss.</summary>
    [Theory]
    [InlineData("as-it-looks.xlsx")]
    [InlineData("as-it-looks.xlsb")]
    [InlineData("as-it-looks.xls")]
    public void Every_kind_of_workbook_is_read_as_it_looks(string name) => Assert.Equal([2, 1.8], Flows(Sheet(name)));

    [Theory]
    [InlineData(2, new[] { 5.1, 4.1, 5.2, 4.2 })]
    [InlineData(3, new[] { 6.1, 4.1, 6.2, 4.2 })]
    public void A_grid_goes_on_past_a_hidden_column(int hidden, double[] expected)
    {
        var sheet = Xlsx.Sheet.Typed("Emitter,Flow (L/h),, / 1,6.1,5.1,4.1 / 2,6.2,5.2,4.2", "B1:D1");
        CsvFile file = (sheet with { HiddenColumns = [hidden] }).Load();

        Assert.Equal(expected, Flows(file));
        Assert.Equal(expected, Flows(file.WithColumnAt(CsvColumn.Flow, 2, 3)));
        Assert.Equal(6, Flows(file.WithHiddenColumns()).Length);
    }

    [Fact]
    public void A_value_in_a_hidden_row_still_holds_for_the_rows_below_it()
    {
        const string Rows = "Pressure (kPa),Flow (L/h) / 10,1 / ,1.1 / 20,2 / ,2.1";
        (double, double)[] expected = [(10, 1), (10, 1.1), (20, 2.1)];

        Assert.Equal(expected, Pairs((Xlsx.Sheet.Typed(Rows, "A2:A3 A4:A5") with { HiddenRows = [4] }).Load()));
        Assert.Equal(
            expected,
            Pairs((Xlsx.Sheet.Typed(Rows) with { HiddenRows = [4] }).Load().WithFillDown(CsvColumn.Pressure))
        );
        Assert.Equal(expected, Pairs(Text(Rows).WithFillDown(CsvColumn.Pressure).WithoutRows(4)));
    }

    [Theory]
    [InlineData(new[] { 1 }, new int[0])]
    [InlineData(new[] { 2, 3 }, new int[0])]
    [InlineData(new int[0], new[] { 1 })]
    [InlineData(new int[0], new[] { 1, 2 })]
    public void What_is_needed_and_hidden_is_named_with_a_call_that_reads_it(int[] rows, int[] columns)
    {
        var sheet = Xlsx.Sheet.Typed("Pressure (kPa),Flow (L/h),Note / 10,1,a / 20,2,b");
        CsvFile file = (sheet with { HiddenRows = rows, HiddenColumns = columns }).Load();
        CsvDataException error = Refusal(file.ReadEmitterReadings);

        Assert.Contains("hid", error.Cause);
        Assert.DoesNotContain("WithPressure", error.Advice);
        Assert.Equal([(10, 1), (20, 2)], Pairs(file.Following(Assert.Single(CallsIn(error)))));
    }

    [Fact]
    public void A_default_height_of_zero_hides_no_row_that_is_written()
    {
        var sheet = Xlsx.Sheet.Typed("Flow (L/h) / 1 / 2") with
        {
            MarkupBefore = "<sheetFormatPr defaultRowHeight=\"0\" zeroHeight=\"1\"/>",
        };

        Assert.Equal([1, 2], Flows(sheet.Load()));
    }

    [Fact]
    public void A_vast_sheet_costs_only_those_who_read_it()
    {
        static Xlsx.Sheet Reaching(string column, int row) =>
            Xlsx.Sheet.Typed("Outlet,Flow (L/h) / 1,2") with
            {
                MoreRows =
                    $"<row r=\"2000\"><c><v>2</v></c><c><v>3</v></c></row>"
                    + $"<row r=\"{row}\"><c r=\"{column}{row}\" t=\"inlineStr\"><is><t> </t></is></c></row>",
            };

        var other = new Xlsx.Sheet(
            "Notes",
            [
                ["Tuesday"],
            ]
        );

        Assert.Equal([2.1, 2, 0.4, 1.9, 2.2], Flows(Sheet("huge-other-sheet.xlsx")));
        Assert.Equal([2, 3], Flows(CsvFile.Load(Xlsx.Of(other, Reaching("CZ", 100_000)))));
        Assert.Contains("250,000,000 cells", Refusal(Reaching("ZZ", 1_048_576).Load().ReadFlows).Cause);
    }

    private static IEnumerable<(SheetPart, int, string)> Hidden(CsvFile file) =>
        file.Explain(sheet => sheet.ReadFlows())
            .PassedOver.Where(part => part.Reason.Contains("hidden"))
            .Select(part => (part.Part, part.First, part.Text));
}
