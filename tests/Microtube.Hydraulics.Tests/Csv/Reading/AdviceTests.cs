using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Csv;
using static Microtube.Hydraulics.Tests.Csv.Readings;

namespace Microtube.Hydraulics.Tests.Csv;

/// <summary>
/// One refusal names all that is wrong, and its advice, followed to the letter, gives the right reading.
/// </summary>
public class AdviceTests
{
    [Fact]
    public void One_error_names_all_that_is_missing()
    {
        CsvFile file = Sheet("three-rounds.csv");
        CsvDataException error = Refusal(file.ReadTubeReadings);

        Assert.Contains("Length, Pressure or Temperature", error.Cause);
        Assert.All(["WithTubeLength", "WithFluid"], call => Assert.Contains(call, error.Advice));
        Assert.DoesNotContain("WithPressure", error.Advice);
        Assert.Equal(
            [0.2, 0.4, 0.8],
            file.Following(Assert.Single(CallsIn(error)))
                .WithTubeLength(M(1))
                .WithFluid(WaterAt(20))
                .ReadTubeReadings()
                .Select(reading => Math.Round(reading.Pressure.Pascals / 9806.65, 9))
        );
    }

    [Fact]
    public void Faults_of_the_header_and_of_the_rows_come_together()
    {
        CsvFile file = Text("Pressure,Volume (mL) / 10,50 / ,n/a / ,55 / 20,100 / ,110 / ,spilt");
        CsvDataException error = Refusal(file.ReadEmitterReadings);

        Assert.All(["no column for Time", "unit is missing", "Row 3", "Row 4", "Row 7"], part =>
            Assert.Contains(part, error.Cause)
        );
        Assert.Equal(
            [(10, 3), (10, 3.3), (20, 6), (20, 6.6)],
            Pairs(
                file.Following(CallsIn(error))
                    .WithUnit(CsvColumn.Pressure, "kPa")
                    .WithCatchTime(Duration.FromMinutes(1))
            )
        );
    }

    [Fact]
    public void A_value_in_the_middle_row_is_shared_with_its_group()
    {
        CsvFile file = Sheet("value-in-middle-row.csv");
        string call = Assert.Single(CallsIn(Refusal(file.ReadEmitterReadings)));

        Assert.Equal(
            [(0.980665, 1.2), (0.980665, 1.26), (0.980665, 1.2), (1.96133, 2.4), (1.96133, 2.46), (1.96133, 2.4)],
            Pairs(file.Following(call))
        );
        Assert.Equal([call], CallsIn(Refusal(file.WithoutRows(2).ReadEmitterReadings)));
        Assert.Equal([call], CallsIn(Refusal(file.WithFillDown(CsvColumn.Pressure).ReadEmitterReadings)));
        Assert.Contains("group of 2", Refusal(file.WithRowGroups(CsvColumn.Pressure, 2).ReadEmitterReadings).Cause);
    }

    /// <summary>
    /// In each of these, the flow in L/h is a tenth of the pressure in kPa, to the nearest whole number.
    /// </summary>
    [Theory]
    [InlineData(",1 / 10,1.1 / ,2 / 20,2.1", 4)]
    [InlineData(",1 / 10,1.1 / ,1 / ,1 / ,2 / 20,2.1 / ,2 / ,2", 8)]
    [InlineData(",1 / 10,n/a / ,1 / ,2 / 20,2.1 / ,2", 5)]
    [InlineData("10,1 / ,1.1 / 20,lost / ,2.1 / ,2", 4)]
    [InlineData("10,1 / \",1.1 / 20, / \",2.1", 3)]
    [InlineData("10,1 / 20,2 / ,3 / 40,4 / 50,5", 4)]
    [InlineData("10,1 / 10, / 20,2 / 20,", 2)]
    [InlineData("10,1 / -9999,2 / 30,3 / 40,-9999 / 50,", 2)]
    [InlineData("10,1.0 / 20,2 / \"1,000\",100", 3)]
    public void Following_every_call_once_gives_right_readings(string rows, int count)
    {
        CsvFile file = Text($"Pressure (kPa),Flow (L/h) / {rows}");
        (double Pressure, double Flow)[] read = Pairs(file.Following(CallsIn(Refusal(file.ReadEmitterReadings))));

        Assert.Equal(count, read.Length);
        Assert.All(read, reading => Assert.Equal(reading.Pressure / 10, Math.Round(reading.Flow)));
    }

    [Fact]
    public void No_call_is_offered_where_none_would_read_it_right() =>
        Assert.Empty(
            CallsIn(
                Refusal(
                    Text(
                        "Pressure (kPa),Flow (L/h) / ,1 / 10,1 / ,1 / ,2 / ,2 / 20,2 / ,2 / ,2 / ,3 / 30,3 / ,3"
                    ).ReadEmitterReadings
                )
            )
        );

    [Theory]
    [InlineData("0,1.5 / 10,(2.5) / 20,2.5-")]
    [InlineData("0, / 10, / 20,")]
    public void Rows_that_need_mending_are_not_offered_to_be_left_out(string rows) =>
        Assert.Empty(CallsIn(Refusal(Text($"Distance (m),Elevation (m) / {rows}").ReadTerrain)));

    [Fact]
    public void The_callers_water_fills_the_empty_cells()
    {
        CsvFile file = Sheet("temperature-missing-at-top.csv").WithTubeLength(M(1));
        CsvDataException error = Refusal(file.ReadTubeReadings);
        IReadOnlyList<TubeReading> readings = file.WithFluid(WaterAt(18)).ReadTubeReadings();

        Assert.Contains("WithFluid", error.Advice);
        Assert.Empty(CallsIn(error));
        Assert.Equal([18, 18, 20, 20], readings.Select(reading => reading.Fluid.Temperature.Value.DegreesCelsius));
        Assert.Contains(
            CsvColumn.Temperature,
            file.WithFluid(WaterAt(18)).Explain(sheet => sheet.ReadTubeReadings()).GivenOnce
        );
    }

    [Fact]
    public void One_value_fills_the_gaps_of_any_column_and_never_overrides_it()
    {
        var minute = Duration.FromMinutes(1);

        Assert.Equal([3, 1.5], Flows(Text("Volume (mL),Time (min) / 50, / 50,2").WithCatchTime(minute)));
        Assert.Contains(
            "as well",
            Refusal(Text("Volume (mL),Time (min) / 50,2").WithCatchTime(minute).ReadFlows).Cause
        );
        Assert.Contains(
            "as well",
            Refusal(Text("Flow (L/h),Loss (m),T (°C) / 50,2,20").WithFluid(WaterAt(18)).ReadPipeReadings).Cause
        );
    }

    [Fact]
    public void A_missing_catch_costs_a_grid_no_other()
    {
        CsvFile file = Text("Emitter,Flow (L/h),, / 1,2.1,2.2,2.3 / 2,2.4,n/a,2.5 / 3,-999,2.6,2.7");
        CsvFile settled = file.Following(Assert.Single(CallsIn(Refusal(file.ReadFlows))));

        Assert.Equal([2.1, 2.2, 2.3, 2.4, 2.5, 2.6, 2.7], Flows(settled));
        Assert.Null(settled.ReadCatchGrid().FlowAt(1, 1));
        Assert.Equal(
            2,
            settled.Explain(sheet => sheet.ReadFlows()).PassedOver.Count(part => part.Reason.Contains("missing"))
        );
    }

    [Fact]
    public void Taking_a_doubtful_row_for_a_reading_takes_no_summary_with_it()
    {
        CsvFile file = Text("Emitter,Flow (L/h) / 1,2 / 2,3 / Subtotal,5 / 3,4 / 4,5 / Spec,6 / Total,20");
        string[] calls = CallsIn(Refusal(file.ReadFlows));

        Assert.Equal(
            [
                [2, 3, 4, 5],
                [2, 3, 4, 5, 6],
            ],
            calls.Select(call => Flows(file.Following(call)))
        );
    }

    [Fact]
    public void A_second_header_is_never_read_and_is_left_out_only_if_it_is_the_same()
    {
        CsvFile same = Text(",Flow (L/h),, / Emitter,1,2,3 / 1,4,5,6 / Emitter,1,2,3 / 1,7,8,9");
        CsvFile other = Text("Flow (L/h),T (°C) / 2,20 / 3,20 / Flow (mL/min),Note / 100,a");

        Assert.Equal(
            [
                [4, 5, 6, 7, 8, 9],
                [4, 5, 6],
            ],
            CallsIn(Refusal(same.ReadFlows)).Select(call => Flows(same.Following(call)))
        );
        Assert.Equal([2, 3], Flows(other.Following(Assert.Single(CallsIn(Refusal(other.ReadFlows))))));
        Assert.Equal([6], Flows(other.WithRows(5, 5)));
    }

    [Fact]
    public void Gauges_are_offered_as_a_pair_and_never_alone()
    {
        CsvFile file = Text("Q (L/h),P1 (m),P2 (m) / 0,-1,19 / 1000,-2,15 / 2000,-4,6");
        CsvFile settled = file.Following(Assert.Single(CallsIn(Refusal(file.ReadPumpCurve))));

        Assert.Equal([20, 17, 10], settled.ReadPumpCurve().Points.Select(point => Math.Round(point.Head.Meters, 9)));
        Assert.Empty(CallsIn(Refusal(Text("Q (L/h),Inlet pressure (kPa) / 1000,-20").ReadPumpCurve)));
    }

    [Fact]
    public void Columns_in_another_language_are_offered_by_their_units()
    {
        CsvFile file = Text("Druck (kPa);Durchfluss (l/h) / 10;1,5 / 20;2");

        Assert.Equal([(10, 1.5), (20, 2)], Pairs(file.Following(CallsIn(Refusal(file.ReadEmitterReadings)))));
    }

    [Fact]
    public void Where_no_table_is_found_each_sheet_is_described()
    {
        CsvFile file = CsvFile.Load(
            Xlsx.Of(
                Xlsx.Sheet.Typed("Read me first") with
                {
                    Name = "Notes",
                },
                Xlsx.Sheet.Typed("Crop,Yield / Kale,3 / Leek,4") with
                {
                    Name = "Crops",
                },
                Xlsx.Sheet.Typed("") with
                {
                    Name = "Spare",
                },
                Xlsx.Sheet.Typed("Flow (L/h) / 2") with
                {
                    Name = "Old",
                    IsHidden = true,
                }
            )
        );
        CsvDataException error = Refusal(file.ReadFlows);

        Assert.All(
            [
                "only text, which starts \"Read me first\"",
                "rows 2–3, under \"Crop\", \"Yield\"",
                "\"Spare\" is empty",
                "\"Old\", which is hidden",
            ],
            part => Assert.Contains(part, error.Cause)
        );
        Assert.All(["WithSheet", "WithRows"], call => Assert.Contains(call, error.Advice));
        Assert.Equal([2], Flows(file.Following(Assert.Single(CallsIn(error)))));
    }

    [Fact]
    public void A_header_far_down_is_found_for_the_caller()
    {
        CsvFile file = Text(
            string.Concat(Enumerable.Repeat("A remark / ", 150)) + "Outlet,Flow / ,L/h / 1,2 / 2,3 / Mean,2.5"
        );

        Assert.Equal([2, 3], Flows(file.Following(Assert.Single(CallsIn(Refusal(file.ReadFlows))))));
    }
}
