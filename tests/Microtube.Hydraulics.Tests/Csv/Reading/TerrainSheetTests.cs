using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Laterals;
using static Microtube.Hydraulics.Tests.Csv.Readings;

namespace Microtube.Hydraulics.Tests.Csv;

public class TerrainSheetTests
{
    [Fact]
    public void A_no_data_value_is_named_as_missing()
    {
        CsvFile file = Sheet("terrain-nodata.csv");
        CsvDataException error = Refusal(file.ReadTerrain);

        Assert.Equal((4, "Elevation (m)"), (error.Row, error.Column));
        Assert.Contains("missing", error.Cause);
        Assert.Equal(
            [(0, 50), (50, 50.2), (150, 50.6), (200, 50.8)],
            Ground(file.Following(Assert.Single(CallsIn(error))))
        );
    }

    [Theory]
    [InlineData("-999")]
    [InlineData("-9999.00")]
    [InlineData("-99.9")]
    [InlineData("-32768")]
    [InlineData("32767")]
    [InlineData("9999")]
    [InlineData("-3.4028235e+38")]
    [InlineData("1.70141e38")]
    [InlineData("-9999 m")]
    [InlineData("NaN")]
    public void Each_usual_mark_is_known(string mark)
    {
        CsvFile file = Text($"Distance (m),Elevation (m) / 0,{mark} / 10,1500 / 20,{mark} / 30,1501");

        Assert.Contains("missing", Refusal(file.ReadTerrain).Cause);
        Assert.Equal([(10, 1500), (30, 1501)], Ground(file.WithoutMissingValues()));
    }

    [Theory]
    [InlineData("Distance (m),Elevation (m) / 0,998 / 9999,999", 9999, 999)]
    [InlineData("Distance (m),Elevation (mm) / 0,0 / 99,-999", 99, -0.999)]
    [InlineData("Distance (m),Elevation (m) / 0,-98 / 10,-99", 10, -99)]
    [InlineData("Distance (m),Elevation (ft) / 0,9990 / 10,9999", 10, 3047.6952)]
    public void The_same_number_among_its_like_is_a_measurement(string rows, double distance, double elevation) =>
        Assert.Equal((distance, elevation), Ground(Text(rows))[^1]);

    [Fact]
    public void Coordinates_on_a_grid_become_distances_along_the_pipe()
    {
        // Each step is 30 m east, 40 m north and 1 m up.
        double step = Math.Sqrt(2501);

        Assert.Equal(
            [(0, 50), (Math.Round(step, 9), 51), (Math.Round(2 * step, 9), 52)],
            Ground(Sheet("terrain-utm.csv"))
        );
        Assert.Equal((1.524, 0), Ground(Text("X (ft),Y (ft),Z (ft) / 0,0,0 / 3,4,0"))[1]);
        Assert.Equal((7, 0), Ground(Text("Easting (m),Northing (m),Distance (m),Z (m) / 0,0,0,0 / 3,4,7,0"))[1]);
        Assert.Equal(3, Refusal(Text("E (m),N (m),Z (m) / 500000,4000000,5 / 0,0,5").ReadTerrain).Row);
        Assert.DoesNotContain(
            "CsvColumn.Easting",
            Refusal(Text("X,Y,Z (m) / -47.6,-22.7,5 / -47.61,-22.7,5").ReadTerrain).Advice
        );
    }

    [Fact]
    public void A_column_keeps_its_unit_when_it_is_chosen()
    {
        CsvFile file = Sheet("unit-suffix-lost-by-position.csv");
        string[] calls = CallsIn(Refusal(file.ReadTerrain));

        Assert.Equal([(0, 100.00488), (50, 101.01072)], Ground(file.Following(calls[0])));
        Assert.Equal([(0, 100), (50, 101)], Ground(file.Following(calls[1])));
        Assert.Equal([(0, 100), (50, 101)], Ground(file.WithColumn(CsvColumn.Elevation, "elevation_m")));
        Assert.Equal([(0, 7)], Ground(Text("distance_m,dgm_m / 0,7").WithColumn(CsvColumn.Elevation, "dgm_m")));
    }

    [Fact]
    public void A_spike_is_smoothed_into_ground_that_a_pipe_can_follow()
    {
        CsvFile file = Sheet("terrain-spike.csv");
        var pipe = PipeLayout.Of(Mm(16), 40, M(0.5));
        IReadOnlyList<(Length Distance, Length Elevation)> smooth = file.ReadSmoothedTerrain(M(5));

        Refused("profile", "ReadSmoothedTerrain", () => pipe.WithTerrain(file.ReadTerrain()));
        Assert.Equal(smooth.Count, pipe.WithTerrain(smooth).Terrain.Count);

        // The spike is 2 m high and 0.7 m wide at half its height, and its 1.4 m² are spread over the window.
        Near(50 + (1.4 / 5), smooth.Max(point => point.Elevation.Meters), 1e-12);
        Assert.All(smooth.Where(point => point.Distance.Meters is < 2.4 or > 8.15), point =>
            Near(50, point.Elevation.Meters, 1e-12)
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => file.ReadSmoothedTerrain(M(0)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(15)]
    [InlineData(500)]
    public void Smoothing_leaves_an_even_slope_as_it_is(double window) =>
        Assert.All(
            Text("Distance (m),Elevation (m) / 0,10 / 3,10.3 / 3,10.3 / 20,12").ReadSmoothedTerrain(M(window)),
            point => Near(10 + (0.1 * point.Distance.Meters), point.Elevation.Meters, 1e-12)
        );
}
