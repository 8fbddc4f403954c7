using Microtube.Hydraulics.Csv;
using static Microtube.Hydraulics.Tests.Csv.Readings;

namespace Microtube.Hydraulics.Tests.Csv;

public class StopwatchTests
{
    private const double Day = 86_400;

    [Fact]
    public void Minutes_and_seconds_are_read_under_their_heading()
    {
        Assert.Equal([90, 95], Seconds(Sheet("minutes-and-seconds.csv")));
        Assert.Equal([90, 95, 88], Seconds(Sheet("time-mmss-heading.xlsx")));
    }

    [Theory]
    [InlineData("Time (min:s)", "1:30", 90)]
    [InlineData("Time mm:ss", "75:30", 4530)]
    [InlineData("t [m:ss.0]", "1:30,5", 90.5)]
    [InlineData("Duration (h:mm)", "1:30", 5400)]
    [InlineData("Duration (h)", "1:30", 5400)]
    [InlineData("Duration", "1:00:30", 3630)]
    [InlineData("Time (hh:mm:ss)", "00:01:30", 90)]
    [InlineData("Time", "1:30.25", 90.25)]
    [InlineData("Time", "1:30 min", 90)]
    [InlineData("Time (s)", "1 min 30 s", 90)]
    [InlineData("Time", "1m30s", 90)]
    [InlineData("Time", "1'30\"", 90)]
    [InlineData("Time", "1h30", 5400)]
    [InlineData("Time", "1 h 2 min 3 s", 3723)]
    [InlineData("Time (mm:ss)", "45 s", 45)]
    public void A_typed_time_is_read_where_it_or_its_heading_says_what_it_is(
        string heading,
        string cell,
        double seconds
    ) => Assert.Equal([seconds], Seconds(Text($"Volume (mL);{heading} / 50;{cell}")));

    [Theory]
    [InlineData("Time", 90.5 / Day, "mm:ss.0", 90.5)]
    [InlineData("Time (s)", 90 / Day, "h:mm:ss", 90)]
    [InlineData("Time (min)", 90 / Day, "[$-F400]hh:mm", 90)]
    [InlineData("Time", 4530 / Day, "[mm]:ss", 4530)]
    [InlineData("Time (min)", 90 / Day, "[ss]", 90)]
    [InlineData("Time", 90 / Day, "m\" min \"ss\" s\"", 90)]
    [InlineData("Duration", 1.5, "[h]:mm:ss", 129_600)]
    [InlineData("Time (mm:ss)", 5400 / Day, "h:mm", 90)]
    public void A_workbooks_time_is_read_as_it_shows(string heading, double days, string format, double seconds) =>
        Assert.Equal([seconds], Seconds(Book(heading, days, format)));

    [Fact]
    public void A_strict_workbooks_time_is_read() =>
        Assert.Equal([90], Seconds(Book("Time", new TimeOnly(0, 1, 30), "mm:ss")));

    [Theory]
    [InlineData("Time")]
    [InlineData("Time (s)")]
    [InlineData("Time (min)")]
    [InlineData("Time (hh:mm:ss)")]
    public void Under_a_heading_that_leaves_it_in_doubt_both_readings_are_offered(string heading) =>
        Assert.All([Text($"Volume (mL),{heading} / 50,1:30"), Book(heading, 5400 / Day, "h:mm")], file =>
            Assert.Equal(
                [90, 5400],
                CallsIn(Refusal(file.ReadFlows)).Select(call => Seconds(file.Following(call)).Single())
            )
        );

    [Theory]
    [InlineData("Time (mm:ss)", 25.5 / 24, "[h]:mm:ss", "an hour or more")]
    [InlineData("Time", 5400 / Day, "mm:ss", "an hour or more")]
    [InlineData("Time (mm:ss)", 1.3, "0.00", "not a time")]
    [InlineData("Time (mm:ss)", 90, "mm:ss", "not a number")]
    [InlineData("Time (h)", 0.02, "h:mm AM/PM", "not a number")]
    [InlineData("Time", 0.4, "h:mm:ss", "time of day")]
    public void A_time_that_is_not_what_it_seems_is_refused(string heading, double days, string format, string cause) =>
        Assert.Contains(cause, Refusal(Book(heading, days, format).ReadFlows).Cause);

    [Theory]
    [InlineData("Time (s)")]
    [InlineData("Seconds")]
    public void Minutes_are_not_read_without_their_seconds(string heading)
    {
        CsvDataException error = Refusal(Text($"Volume (mL),Time (min),{heading} / 50,1,30 / 50,2,0").ReadFlows);

        Assert.Contains("its seconds", error.Cause);
        Assert.Empty(CallsIn(error));
        Assert.Equal([120], Seconds(Text("Volume (mL),Time (min),Seconds / 50,2,120")));
    }

    [Fact]
    public void Times_of_day_give_way_to_the_callers_time()
    {
        CsvFile file = Text("Time (hh:mm:ss),Volume (mL) / 10:15:00,50 / 10:20:00,50");

        Assert.Contains("WithCatchTime", Refusal(file.ReadFlows).Advice);
        Assert.Equal([60, 60], Seconds(file.WithCatchTime(Duration.FromMinutes(1))));
    }

    [Theory]
    [InlineData("Time (mm:ss) / 1:30 / 1:35 / 1:20 / 1 min 40 s")]
    [InlineData("Time (mm:ss), / 1:30,1:35 / 1:20,1:40")]
    [InlineData("Row,Time (mm:ss), / A,1:30,1:35 / B,1:20,1:40 / Mean,1:25,1:38")]
    [InlineData("Outlet,Time / ,mm:ss / 1,1:30 / 2,1:35 / 3,1:20 / 4,1:40")]
    public void Times_alone_fill_a_column_or_a_grid(string rows) =>
        Assert.Equal([90, 95, 80, 100], Seconds(Text(rows).WithCatchVolume(Volume.FromMilliliters(50))));

    /// <summary>The times of catches of 50 mL.</summary>
    private static double[] Seconds(CsvFile file) =>
        [.. file.ReadFlows().Select(flow => Math.Round(50 / flow.MillilitersPerSecond, 6))];

    private static CsvFile Book(string heading, object value, string format) =>
        new Xlsx.Sheet(
            "A",
            [
                ["Volume (mL)", heading],
                [50, new Xlsx.Shown(value, format)],
            ]
        ).Load();
}
