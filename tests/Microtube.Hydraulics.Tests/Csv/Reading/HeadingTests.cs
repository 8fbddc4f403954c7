using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Laterals;
using static Microtube.Hydraulics.Tests.Csv.Readings;

namespace Microtube.Hydraulics.Tests.Csv;

public class HeadingTests
{
    [Fact]
    public void A_subtitle_does_not_make_readings_of_a_grids_labels()
    {
        CsvFile file = Sheet("grid-subtitle.csv");

        Assert.Equal(16, file.ReadFlows().Count);
        Near(83.2, file.ReadCatchGrid().Uniformity.LowQuarter.Percent, 0, 0.05);
    }

    [Theory]
    [InlineData(",Flow (L/h),,, / ,North block,,, / Emitter,1,2,3,4")]
    [InlineData(",Flow (L/h),,, / North block / Tuesday / Position,10,20,30,40")]
    [InlineData(",Flow (L/h),,, / ,North,,South, / Emitter,1,2,1,2")]
    [InlineData(",Flow (L/h),,, / ,Hose,Hose,Hose,Hose / ,1,2,3,4")]
    [InlineData(",Flow (L/h),,, / Emitter,,,, / ,1,2,3,4")]
    [InlineData(",Flow (L/h),,, / North block,,,by Ana, / Emitter,1,2,3,4")]
    [InlineData("Emitter,Flow (L/h),,, / North block / ,1,2,3,4")]
    [InlineData("Emitter,Flow,,, / North block / ,L/h,L/h,L/h,L/h / ,A,B,C,D")]
    [InlineData("Emitter,Flow (L/h),,, / ,North,East,Inlet,X")]
    public void A_header_of_several_rows_gives_no_readings(string header) =>
        Assert.Equal(
            [4.1, 4, 3.6, 3.2, 4.2, 3.9, 3.5, 3.1],
            Flows(Text($"{header} / 1,4.1,4.0,3.6,3.2 / 2,4.2,3.9,3.5,3.1"))
        );

    [Theory]
    [InlineData("Flow (L/h),, / A,B,C / 50,52,55 / 51,53,54")]
    [InlineData(",Flow (L/h),, / Emitter,A,B,C / first,50,52,55 / 2,51,53,54")]
    public void Whole_readings_under_labels_are_no_labels(string rows) =>
        Assert.Equal([50, 52, 55, 51, 53, 54], Flows(Text(rows)));

    [Fact]
    public void A_first_row_with_a_places_name_is_not_dropped_for_labels()
    {
        CsvFile file = Text(",Flow (L/h),, / Start,58,55,43 / 2,44,59,53");

        Assert.Equal([6, 3], CallsIn(Refusal(file.ReadFlows)).Select(call => Flows(file.Following(call)).Length));
        Assert.Equal([59, 55], Flows(Text(",Flow (L/h),, / No.,10,20,Note / A,59,55,ok")));
    }

    [Fact]
    public void A_stray_quotation_mark_loses_no_reading()
    {
        Assert.Equal([(50, 1.1), (100, 1.6), (200, 2.2)], Pairs(Sheet("stray-quote.csv")));
        Assert.All(
            [
                "Label,Pressure (kPa),Flow (L/h) / \"worn,50,1.1 / 1/2\",100,1.6 / spare,200,2.2",
                "Pressure (kPa),Flow (L/h),\"Note / 50,1.1,a / 100,1.6,1/2\" / 200,2.2,b",
                "Label,Pressure (kPa),Flow (L/h) / ok,50,1.1 / \"spare,200,2.2",
                "Pressure (kPa),Flow (L/h),Note / 50,1.1,\"bent / 100,1.6",
            ],
            rows => Assert.Contains("quotation mark", Refusal(Text(rows).ReadEmitterReadings).Cause)
        );
    }

    [Fact]
    public void A_number_inside_a_quoted_note_is_no_reading()
    {
        Assert.Equal([2.1, 2, 1.9], Flows(Sheet("quoted-newline-number.csv")));
        Assert.All(
            [
                "Note,Flow (L/h) / \" / 2.3 / \",2.1 / ok,2",
                "Flow (L/h),Note,By / 2.1,\"\r\n2.3\r\n2.4\r\n\",Ana / 2,ok,Ana",
                "Flow (L/h),Note / 2.1,\"was / 2.3 / before\" / 2,ok",
                "Flow (L/h),Note / 2.1,\" / 2,\"",
            ],
            rows => Assert.Equal([2.1, 2], Flows(Text(rows)))
        );
    }

    [Fact]
    public void The_only_column_that_can_be_a_quantity_is_read()
    {
        Assert.Equal([(49.03325, 1.1), (98.0665, 1.6)], Pairs(Sheet("words-round-the-name.csv")));
        Assert.Equal([(100, 2), (200, 2.83), (300, 3.46)], Pairs(Sheet("unit-only-headings.csv")));

        var reading = Text("°C,cm,kPa,mL/min / 20,50,10,5").ReadTubeReadings().Single();
        Assert.Equal((0.5, 10), (reading.Length.Meters, reading.Pressure.Kilopascals));
    }

    [Theory]
    [InlineData("[kPa];(L/h) / 10;2")]
    [InlineData("Bench test / kPa,mL,min / 10,100,3")]
    [InlineData("Inlet pressure (kPa),Flow at the bench (L/h) / 10,2")]
    [InlineData("Applied pressure,Actual discharge / kPa,L/h / 10,2")]
    [InlineData("test_pressure_kPa,Nominal flow (L/h),Actual flow (L/h) / 10,4,2")]
    [InlineData("Gauge pressure (kPa),Last year's flow (L/h),Volume (mL),Time (min) / 10,4,100,3")]
    public void Other_headings_are_inferred(string rows) => Assert.Equal([(10, 2)], Pairs(Text(rows)));

    [Theory]
    [InlineData("kPa,L/h,L/h / 10,2,3")]
    [InlineData("Pressure (kPa),Actual flow (L/h),Soll (L/h) / 10,2,3")]
    [InlineData("Pressure (kPa),Nominal flow (L/h) / 10,2")]
    [InlineData("Pressure (kPa),Flow deviation (L/h) / 10,2")]
    [InlineData("Pressure loss in the filter (kPa),Flow (L/h) / 10,2")]
    [InlineData("Head loss,Flow / m,L/h / 10,2")]
    [InlineData("Spacing (m),Flow (L/h) / 10,2")]
    public void A_column_that_may_be_something_else_is_not_taken(string rows) =>
        Refusal(Text(rows).ReadEmitterReadings);

    [Fact]
    public void An_inferred_table_never_competes_with_a_named_one()
    {
        var named = Xlsx.Sheet.Typed("Flow (L/h) / 2");
        var inferred = Xlsx.Sheet.Typed("L/h / 3") with { Name = "Other" };

        Assert.Equal([2], Flows(CsvFile.Load(Xlsx.Of(inferred, named))));
    }

    [Fact]
    public void Two_gauges_give_a_pumps_head_and_a_pipes_loss()
    {
        PumpCurve curve = Sheet("pump-two-gauges.csv").ReadPumpCurve();
        CsvFile chosen = Text("Flow (L/h),P1 (kPa),P2 (bar) / 0,100,1 / 500,100,0.8")
            .WithColumn(CsvColumn.InletPressure, "P1")
            .WithColumn(CsvColumn.OutletPressure, "P2")
            .WithFluid(WaterAt(20));
        CsvFile named = Text("Q (L/h),Upstream (kPa),Downstream (kPa),T (°C) / 500,100,80,20");

        Assert.Equal([200, 170, 100], curve.Points.Select(point => Math.Round(point.Head.Meters * 9.80665, 9)));
        Assert.All([chosen, named], file => Near(20, file.ReadPipeReadings().Single().PressureLoss.Kilopascals, 1e-12));
        Assert.Contains(
            "Inlet pressure",
            Refusal(Text("Flow (L/h),Outlet pressure (kPa) / 1000,150").ReadPumpCurve).Advice
        );
    }
}
