using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Laterals;
using static Microtube.Hydraulics.Tests.Csv.Readings;

namespace Microtube.Hydraulics.Tests.Csv;

/// <summary>The expected values are what a spreadsheet shows for each format, by ECMA-376.</summary>
public class NumberFormatTests
{
    private static readonly Supply Pump = Supply.Pump(PumpCurve.Of([(Lh(1000), M(20))]));

    [Fact]
    public void A_padded_percentage_is_a_percentage() =>
        Assert.All(Sheet("percent-padded.xlsx").ReadSupplyPeriods(Pump).Zip([40, 85, 100]), period =>
            Assert.Contains($"at {period.Second} % speed", period.First.ToString())
        );

    [Theory]
    [InlineData(0.85, "0%")]
    [InlineData(0.85, "0.0%;[Red]-0.0%")]
    [InlineData(0.85, "_(* 0.0%_);_(* \\(0.0%\\);_(* \"-\"_);_(@_)")]
    [InlineData(0.85, "0\\ %\\ ")]
    [InlineData(0.85, "%0")]
    [InlineData(0.85, "0%\" of rated\"")]
    [InlineData(0.85, "[>1]0;0%")]
    [InlineData(85, "[<=1]0%;0")]
    [InlineData(85, "0\\%")]
    [InlineData(85, "0\" %\"")]
    [InlineData(85, "0_%")]
    [InlineData(85, "0;-0%")]
    public void A_percent_sign_scales_only_where_a_spreadsheet_does(double value, string format)
    {
        var sheet = new Xlsx.Sheet(
            "A",
            [
                ["Duration (h)", "Speed (%)"],
                [1, new Xlsx.Shown(value, format)],
            ]
        );

        Assert.Contains("at 85 % speed", sheet.Load().WithDecimalSeparator(',').ReadSupplyPeriods(Pump)[0].ToString());
    }

    [Fact]
    public void A_unit_in_a_format_outranks_the_heading_and_is_told()
    {
        CsvFile file = Sheet("unit-in-format-conflict.xlsx");

        Assert.Equal([2.1, 1.98, 1.86], Flows(file));
        Assert.Contains("mL/min", file.Explain(sheet => sheet.ReadFlows()).Columns.Single().Unit);
    }

    [Theory]
    [InlineData("Flow", 35, "0.0 \"mL/min\"", 2.1)]
    [InlineData("Flow (L/h)", 35, "General\" mL/min\"", 2.1)]
    [InlineData("Flow (L/h)", 35, "0\\ \\m\\L\\/\\m\\i\\n_)", 2.1)]
    [InlineData("Flow (L/h)", 35, "[Blue]#,##0.0\" [mL/min]\";[Red]-0", 2.1)]
    [InlineData("Flow (L/h)", 35, "0 [$mL/min-409]", 2.1)]
    [InlineData("Flow (L/h)", 35, "\"mL/min \"0", 2.1)]
    [InlineData("Flow (L/h)", 35, "0.0E+00\" mL/min\"", 2.1)]
    [InlineData("Flow (L/h)", "35", "@\" mL/min\"", 2.1)]
    [InlineData("Flow (L/h)", 1.234, "0\" mL/min\"", 0.07404)]
    [InlineData("Flow (L/h)", 2100, "[<1000]0\" L/h\";0.0,\" m³/h\"", 2100)]
    [InlineData("Flow (m3/h)", 2100, "0.0,", 2100)]
    [InlineData("Flow", 0, "0.0\" L/h\";;\"-\"", 0)]
    [InlineData("Flow (L/h)", 2.14, "0.0", 2.14)]
    [InlineData("Flow (L/h)", 2.5, "# ?/?", 2.5)]
    [InlineData("Flow (L/h)", 2.1, "\"Q = \"0.0\"*\"", 2.1)]
    [InlineData("Flow (L/h)", 2.1, "0.0\" (approx.)\"", 2.1)]
    [InlineData("Flow (L/h)", 2.1, ";;;", 2.1)]
    public void A_format_gives_the_unit_and_the_scale(string heading, object value, string format, double expected) =>
        Assert.Equal([expected], Flows(One(heading, value, format)));

    [Theory]
    [InlineData("0\" cfs\"", "35 cfs")]
    [InlineData("0\" kPa\"", "35 kPa")]
    [InlineData("0%_)", "3500 %")]
    [InlineData("[=35]\"n/a\";0", "missing")]
    public void A_format_that_shows_something_else_is_refused(string format, string cause) =>
        Assert.Contains(cause, Refusal(One("Flow (L/h)", 35, format).ReadFlows).Cause);

    [Fact]
    public void The_caller_settles_a_unit_that_is_not_known() =>
        Assert.Equal([35], Flows(One("Flow", 35, "0\" l/Std\"").WithUnit(CsvColumn.Flow, "L/h")));

    [Fact]
    public void A_merged_mean_is_one_reading()
    {
        CsvFile file = Sheet("merged-mean.xlsx");

        Assert.Equal([2.07, 1.53], Flows(file));
        Assert.Equal([1, 2], file.ReadOutletReadings().Select(reading => reading.OutletNumber));
        Near(1.8, file.ReadCatchGrid().MeanFlow.LitersPerHour, 1e-12);
        Assert.Equal(
            2,
            file.Explain(sheet => sheet.ReadFlows()).PassedOver.Count(part => part.Reason.Contains("merged"))
        );
    }

    [Theory]
    [InlineData("Volume (mL),Time (min) / 100,2 / ,3", "A2:A3", new[] { 3.0, 2 })]
    [InlineData("Volume (mL),Time (min) / 100,2 / , / 50,1", "A2:A3 B2:B3", new[] { 3.0, 3 })]
    [InlineData("Outlet,Flow (L/h) / 1,2 L/h / 1, / 2,3", "B2:B3", new[] { 2.0, 3 })]
    [InlineData("Outlet,Flow (L/h) / 1,2 / 1,77 / 2,3", "B2:B3", new[] { 2.0, 3 })]
    [InlineData("Outlet,Flow (L/h), / 1,2.5,2.1 / 2,,2.2 / 3,2.4,2.3", "B2:B3", new[] { 2.5, 2.1, 2.2, 2.4, 2.3 })]
    [InlineData("Outlet,Flow (L/h), / 1,2.5,2.1 / 2,2.2,77 / 3,2.4,2.3", "B3:C3", new[] { 2.5, 2.1, 2.2, 2.4, 2.3 })]
    [InlineData("Outlet,Flow / ,L/h / 1,2", "A1:A2", new[] { 2.0 })]
    public void A_merged_cell_is_counted_as_often_as_it_was_measured(string rows, string merged, double[] expected) =>
        Assert.Equal(expected, Flows(Xlsx.Sheet.Typed(rows, merged).Load()));

    [Fact]
    public void A_merged_flow_holds_for_each_pressure_and_is_not_lost_with_its_top_row()
    {
        var sheet = Xlsx.Sheet.Typed("Pressure (kPa),Flow (L/h) / 50,1.5 / 100,2 / 200,", "B3:B4");

        Assert.Equal([(50, 1.5), (100, 2), (200, 2)], Pairs(sheet.Load()));
        Assert.Equal([1.5, 2], Flows((sheet with { HiddenRows = [3] }).Load()));
    }

    [Fact]
    public void A_merged_name_holds_for_its_rows() =>
        Assert.Equal(
            ["A", "A", "B", null],
            Xlsx.Sheet.Typed("Tube,Pressure (kPa),Flow (L/h) / A,10,1 / ,20,2 / B,10,1 / ,20,2", "A2:A3")
                .Load()
                .WithTubeLength(M(1))
                .WithFluid(WaterAt(20))
                .ReadTubeReadings()
                .Select(reading => reading.TubeName)
        );

    private static CsvFile One(string heading, object value, string format) =>
        new Xlsx.Sheet(
            "A",
            [
                ["Outlet", heading],
                [new Xlsx.Shown(1, "\"No. \"0"), new Xlsx.Shown(value, format)],
            ]
        ).Load();
}
