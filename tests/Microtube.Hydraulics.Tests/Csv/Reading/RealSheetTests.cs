using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;
using static Microtube.Hydraulics.Tests.Csv.Readings;

namespace Microtube.Hydraulics.Tests.Csv;

/// <summary>Synthetic numbers, in the layouts that people really keep.</summary>
public class RealSheetTests
{
    private const string EightFlows = "1,2.05\n2,1.98\n3,2.10\n4,1.92\n5,2.01\n6,1.95\n7,2.07\n8,1.88\n";

    [Theory]
    [InlineData("grid-merged-heading.csv")]
    [InlineData("grid-two-row-heading.csv")]
    [InlineData("grid-numbered-hoses.csv")]
    public void A_grid_gives_all_its_flows(string name)
    {
        CsvFile file = Sheet(name);
        if (name.Contains("hoses"))
        {
            Assert.Contains("WithUnit", Assert.Throws<CsvDataException>(file.ReadFlows).Message);
            file = file.WithUnit(CsvColumn.Volume, "mL").WithCatchTime(Duration.FromMinutes(3));
        }

        CatchGrid grid = file.ReadCatchGrid();

        Assert.Equal(16, file.ReadFlows().Count);
        Near(3.606, grid.MeanFlow.LitersPerHour, 0, 5e-4);
        Near(89.77, grid.Uniformity.Christiansen.Percent, 0, 5e-3);
        Near(83.19, grid.Uniformity.LowQuarter.Percent, 0, 5e-3);
        Near(3.1, grid.FlowAt(1, 3).Value.LitersPerHour, 1e-12);
        Assert.Contains("DU 83.2 %, CU 89.8 %", Chart.FlowMap(grid).ToSvg());

        var block = Subunit.Of(
            PipeLayout.Of(Mm(30), 4, M(1)),
            PipeLayout.Of(Mm(16), 10, M(1)).WithEmitters(Papers.Dripper)
        );
        Assert.Equal(
            [1, 11, 21, 31, 2],
            file.ReadOutletReadings(block).Take(5).Select(reading => reading.OutletNumber)
        );
        Assert.Contains("several laterals", Assert.Throws<CsvDataException>(() => file.ReadOutletReadings()).Message);
    }

    [Fact]
    public void Summary_rows_are_passed_over_and_reported()
    {
        CsvFile file = Sheet("summary-rows.csv");
        SheetAccount account = file.Explain(sheet => sheet.ReadFlows());

        Near(3.84, UniformityIndices.Of(file.ReadFlows()).CoefficientOfVariation.Percent, 0, 5e-3);
        Assert.Equal(8, account.ReadingCount);
        Assert.Equal(
            (CsvColumn.Flow, 2, "L/h"),
            account.Columns.Select(read => (read.Holds, read.Position, read.Unit)).Single()
        );
        Assert.Equal(
            [
                (SheetPart.Column, 1, "Emitter"),
                (SheetPart.Rows, 10, "Average discharge"),
                (SheetPart.Rows, 11, "DU (%)"),
            ],
            account.PassedOver.Select(part => (part.Part, part.First, part.Text))
        );
        Assert.Contains("Passed over row 11, \"DU (%)\": it is a summary", account.ToString());
    }

    [Theory]
    [InlineData("Vazão média,1.995\nDesvio padrão,0.077\nCUD (%),95.2")]
    [InlineData("\nCaudal promedio,1.995\nCoeficiente de variación,3.8")]
    [InlineData("Std. dev.,0.077\nSchnitt,1.995")]
    [InlineData("Min,1.88\nMax,2.10\nMeasured on Tuesday,")]
    [InlineData("Mean of the lowest quarter,1.90")]
    public void Summaries_in_three_languages_are_passed_over(string rows) =>
        Assert.Equal(8, CsvFile.FromText($"Emitter,Flow (L/h)\n{EightFlows}{rows}").ReadFlows().Count);

    [Theory]
    [InlineData("Emitter,Flow (L/h)\n" + EightFlows + "Schnitt,1.995")]
    [InlineData("Emitter,Flow (L/h)\n" + EightFlows + "Spec,2.0")]
    [InlineData("Emitter,Flow (L/h)\n" + EightFlows + ",15.96")]
    [InlineData("Flow (L/h)\n2.05\n1.98\n2.10\n1.92\n2.01\n1.95\n2.07\n1.88\n1.995")]
    [InlineData("Flow (L/h)\n2.05\n1.98\n2.10\n1.92\n2.01\n1.95\n2.07\n1.88\n15.96")]
    public void A_summary_under_no_known_word_is_refused_with_the_calls_that_settle_it(string text)
    {
        CsvFile file = CsvFile.FromText(text);
        CsvDataException error = Assert.Throws<CsvDataException>(file.ReadFlows);

        Assert.Equal(10, error.Row);
        Assert.All(["WithoutRows(10)", "WithRows(2, 10)"], call => Assert.Contains(call, error.Message));
        Assert.Equal(8, file.WithoutRows(10).ReadFlows().Count);
        Assert.Equal(9, file.WithRows(2, 10).ReadFlows().Count);
    }

    [Theory]
    [InlineData("Emitter,Flow (L/h)\n1,2\n2,3\n2b,4\nlast,5", new[] { 2.0, 3, 4, 5 })]
    [InlineData("Place,Flow (L/h)\nInício,2\nMeio,3\nFim,4", new[] { 2.0, 3, 4 })]
    [InlineData("Flow (L/h),Note\n2,average plant\n3,max", new[] { 2.0, 3 })]
    [InlineData("Emitter,Flow (L/h),\n1,2,0.01\n2,3,0.02", new[] { 2.0, 3 })]
    [InlineData("Flow (L/h),Emitter\n2,1\n3,2\n2.5,Average", new[] { 2.0, 3 })]
    [InlineData(",Flow (L/h),,\nEmitter,Start,Hose 2,Hose 3\n1,5,6,7", new[] { 5.0, 6, 7 })]
    [InlineData("Emitter;Flow\n;L/h\n1;2,5\n2;3", new[] { 2.5, 3 })]
    [InlineData("Emitter,Flow\n1,2.5 L/h\n2,50 mL/min", new[] { 2.5, 3 })]
    [InlineData("Ｆｌｏｗ（Ｌ／ｈ），Ｎｏｔｅ\n２．５，ａ\n３，ｂ", new[] { 2.5, 3 })]
    [InlineData("emitter,flow_l_per_h\n1,2.5\n2,3", new[] { 2.5, 3 })]
    [InlineData("V /mL,t /s\n50,60\n25,60", new[] { 3, 1.5 })]
    [InlineData("Emitter,Q1 (L/h),Q2 (L/h)\n1,2,3\n2,4,", new[] { 2.0, 3, 4 })]
    [InlineData("Flow (L/h)\nEmitter,Hose 1,Hose 2\n1,5,6\n2,7,8", new[] { 5.0, 6, 7, 8 })]
    [InlineData("Lateral,Flow (L/h),,,\n,Start,1/3,End,Mean\n1,5,6,7,6\n2,7,8,9,8", new[] { 5.0, 6, 7, 7, 8, 9 })]
    [InlineData("Emitter,Flow (L/h),,\n1,2.0,3.0,2.5\n2,4.0,5.0,4.5\n3,6.0,7.0,6.5", new[] { 2.0, 3, 4, 5, 6, 7 })]
    [InlineData("Emitter,Volume (mL),,Time (min),\n1,100,150,2,3\n2,50,50,1,3", new[] { 3.0, 3, 3, 1 })]
    public void Other_layouts_give_their_flows(string text, double[] expected) =>
        Assert.Equal(expected, CsvFile.FromText(text).ReadFlows().Select(flow => Math.Round(flow.LitersPerHour, 9)));

    [Fact]
    public void Numbers_that_may_label_a_grid_or_fill_it_are_refused()
    {
        CsvFile file = CsvFile.FromText("Flow (L/h),,\n10,20,30\n4.1,4.0,3.9");

        Assert.Contains("WithHeaderRows(1, 2)", Assert.Throws<CsvDataException>(file.ReadFlows).Message);
        Assert.Equal(3, file.WithHeaderRows(1, 2).ReadFlows().Count);
        Assert.Equal(6, file.WithHeaderRows(1, 1).ReadFlows().Count);
    }

    [Fact]
    public void Ditto_marks_keep_their_rows_and_repeat_a_value()
    {
        Assert.Equal([(10, 1), (20, 2), (30, 3), (40, 4)], Pairs(Sheet("ditto-marks.csv")));
        Assert.Equal(
            [(10, 1), (10, 2), (10, 3)],
            Pairs(CsvFile.FromText("Pressure (kPa),A,B,Flow (L/h)\n10,a,b,1\n\",\",\",2\n〃,\",\",3"))
        );
        Assert.Equal([(10, 1)], Pairs(CsvFile.FromText("Pressure (kPa),Mark,Flow (L/h)\n10,\",\",1")));
    }

    [Fact]
    public void What_the_sheet_leaves_unsaid_is_given_once()
    {
        Assert.Contains("WithCatchTime", Assert.Throws<CsvDataException>(Sheet("volume-only.csv").ReadFlows).Message);
        Assert.Equal([1.92, 1.8, 2.04, 1.68], Flows(Sheet("volume-only.csv").WithCatchTime(Duration.FromSeconds(30))));

        Assert.Contains("WithCatchVolume", Assert.Throws<CsvDataException>(Sheet("time-only.csv").ReadFlows).Message);
        Assert.All([0.1, 2], liters =>
            Near(
                86.02,
                UniformityIndices
                    .Of(Sheet("time-only.csv").WithCatchVolume(Volume.FromLiters(liters)).ReadFlows())
                    .LowQuarter.Percent,
                0,
                5e-3
            )
        );

        CsvFile oneLength = Sheet("one-length.csv").WithFluid(WaterAt(22));
        Assert.Contains("WithTubeLength", Assert.Throws<CsvDataException>(oneLength.ReadTubeReadings).Message);
        Assert.Equal(
            [2, 2, 2],
            oneLength.WithTubeLength(M(2)).ReadTubeReadings().Select(reading => reading.Length.Meters)
        );
    }

    [Fact]
    public void A_value_written_once_fills_down_when_the_caller_says_so()
    {
        CsvFile file = Sheet("value-written-once.csv");

        Assert.Contains(
            "WithFillDown(CsvColumn.Pressure)",
            Assert.Throws<CsvDataException>(file.ReadEmitterReadings).Message
        );
        Assert.Equal(
            [0.5, 0.5, 0.5, 1, 1, 1],
            file.WithFillDown(CsvColumn.Pressure)
                .ReadEmitterReadings()
                .Select(reading => reading.Pressure.Pascals / 9806.65)
        );
    }

    [Fact]
    public void Fluid_ounces_and_symbols_are_understood()
    {
        Assert.Equal([35.49, 42.59], Flows(Sheet("fluid-ounces.csv")).Select(flow => Math.Round(flow, 2)));
        Assert.Equal([(10, 3600), (20, 7200)], Pairs(Sheet("name-with-symbol.csv")));
        Assert.Equal([(10, 3)], Pairs(CsvFile.FromText("pressure_kPa,Q / mL min-1\n10,50")));
        Assert.Equal([(9.80665, 2)], Pairs(CsvFile.FromText("h /cm,\"Emitter flow, L/h\"\n100,2")));
    }

    [Fact]
    public void Of_tables_side_by_side_one_is_chosen_by_position()
    {
        CsvFile file = Sheet("side-by-side.csv");

        Assert.Contains(
            "WithColumnAt(CsvColumn.Flow, 3)",
            Assert.Throws<CsvDataException>(file.ReadEmitterReadings).Message
        );
        Assert.Equal((100, 2), Pairs(file.WithColumnAt(CsvColumn.Flow, 2))[0]);
        Assert.Equal((100, 4), Pairs(file.WithColumnAt(CsvColumn.Flow, 3))[0]);
        Assert.Equal(
            [2, 4],
            Flows(CsvFile.FromText("1;2\n3;4").WithColumnAt(CsvColumn.Flow, 2).WithUnit(CsvColumn.Flow, "L/h"))
        );
    }

    [Fact]
    public void Coordinates_become_distances_along_the_pipe()
    {
        CsvFile file = Sheet("terrain-coordinates.csv");

        Assert.Contains("WithUnit(CsvColumn.Elevation", Assert.Throws<CsvDataException>(file.ReadTerrain).Message);
        var profile = file.WithUnit(CsvColumn.Elevation, "m").ReadTerrain();
        Assert.All(profile.Zip([0, 33.3, 74.3]), point => Near(point.Second, point.First.Distance.Meters, 0.005));
        Assert.Equal(545.1, profile[2].Elevation.Meters);
        Assert.Equal(
            3,
            Assert.Throws<CsvDataException>(CsvFile.FromText("lat,lon,ele (m)\n-22.7,-47.6,5\n0,0,5").ReadTerrain).Row
        );
    }

    [Fact]
    public void A_pump_and_its_day_are_read()
    {
        PumpCurve curve = Sheet("pump-small-rise.csv").ReadPumpCurve();
        CsvFile day = CsvFile.FromText("Time (h),Speed (%),Temperature (°C)\n8,50,18\n9,100,20");

        Near(19, curve.HeadAt(Lh(1000)).Meters, 1e-12);
        Assert.Contains(
            "WithPeriodDuration",
            Assert.Throws<CsvDataException>(() => day.ReadSupplyPeriods(Supply.Pump(curve))).Message
        );
        SupplyPeriod first = day.WithPeriodDuration(Duration.FromHours(1)).ReadSupplyPeriods(Supply.Pump(curve))[0];
        Assert.StartsWith("1.00 h: Pump at 50 % speed", first.ToString());
        Assert.Equal(18, first.Condition.Fluid.Temperature.Value.DegreesCelsius);
        Assert.StartsWith(
            "0.50 h: Tank with its level at 1.20 m",
            CsvFile.FromText("Duration (min),Level (cm)\n30,120").ReadSupplyPeriods(Supply.Tank(M(0)))[0].ToString()
        );
    }

    [Fact]
    public void Readings_say_which_tube_they_were_taken_on() =>
        Assert.Equal(
            ["A", "A", "B"],
            CsvFile
                .FromText("Tube,Pressure (kPa),Flow (L/h)\nA,0,0\nA,10,1\n\",20,2\nB,10,1")
                .WithTubeLength(M(1))
                .WithFluid(WaterAt(20))
                .ReadTubeReadings()
                .Select(reading => reading.TubeName)
        );

    [Fact]
    public void A_table_too_long_to_keep_as_objects_reads_the_same()
    {
        string rows = string.Concat(Enumerable.Range(1, 100_100).Select(number => $"{number},{number % 97}\n"));

        var readings = CsvFile.FromText("Outlet,Flow (L/h)\n" + rows).ReadOutletReadings();

        Assert.Equal(Enumerable.Range(1, 100_100), readings.Select(reading => reading.OutletNumber));
        Near(100_100 % 97, readings[^1].Flow.LitersPerHour, 1e-12);
    }

    [Fact]
    public void A_name_that_is_written_once_beside_its_length_goes_down_with_it()
    {
        const string Text =
            "Tube,Cut length (cm),Water column (m),Flow (L/h),Temperature "
            + "(C)\nA,50,1,0.7,20\n,,2,1.3,20\nB,50,1,0.72,20\n,,2,1.33,20";

        IReadOnlyList<TubeReading> readings = CsvFile.FromText(Text).WithFillDown(CsvColumn.Length).ReadTubeReadings();

        Assert.Equal(["A", "A", "B", "B"], readings.Select(reading => reading.TubeName));
        Near(2 * 9806.65, readings[3].Pressure.Pascals, 1e-12);
    }
}
