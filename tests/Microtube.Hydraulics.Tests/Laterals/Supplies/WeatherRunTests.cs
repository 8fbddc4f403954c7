using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using static Microtube.Hydraulics.Tests.Laterals.Solar;

namespace Microtube.Hydraulics.Tests.Laterals;

public class WeatherRunTests
{
    private static readonly Subunit Block = Subunit.Of(PipeLayout.Of(Mm(16), 2, M(1)), Line);

    public static TheoryData<string> Kinds => ["lateral", "block", "farm", "joined"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_day_is_the_sum_of_its_hours_solved_one_by_one(string kind)
    {
        Network network = NetworkOf(kind);
        Weather weather = kind == "joined" ? Days(2).WithoutSunOnLine() : Days(2);
        double[] liters = new double[network.OutletCount];
        double wattHours = 0;
        foreach (WeatherHour hour in weather.Hours.Skip(24))
        {
            Supply supply = OnPanel.WithIrradiance(hour.Irradiance);
            Heating heating = kind == "joined" ? Heating.None : Heating.FromSun(hour.Irradiance, hour.Air.Value);
            NetworkSolution solution = network.SolveUnder(
                OperatingCondition.On(supply).WithHeating(heating),
                copies: 2
            );
            liters =
            [
                .. liters.Zip(solution.FlowsInCubicMetersPerSecond.ToArray(), (sum, flow) => sum + (3.6e6 * flow)),
            ];
            wattHours += (double)supply.PowerAt(2 * solution.InletFlow).Value.Watts;
        }

        WeatherRun run = network.RunThrough(weather, OnPanel, copies: 2);
        WeatherDay day = run.Days[1];

        Assert.Equal(new DateOnly(2025, 3, 2), day.Date);
        Near(liters.Sum(), day.Volume.Liters, 1e-9);
        Near(liters.Min(), day.LeastOutletVolume.Liters, 1e-9);
        Near(1 - (liters.Min() / liters.Max()), day.VariationOverTarget.Value.DecimalFractions, 1e-6);
        Near(
            liters.Order().Take(liters.Length / 4).Average() / liters.Average(),
            day.LowQuarter.Value.DecimalFractions,
            1e-9
        );
        Near(wattHours, day.Energy.WattHours, 1e-9);
        Near(run.Days.Sum(each => each.Volume.Liters), run.TotalVolume.Liters, 1e-12);
        Assert.False(Warns(run, WarningKind.SupplyTooWeak));
    }

    [Fact]
    public void The_periods_of_the_weather_give_the_same_water()
    {
        SupplyRun run = Line.RunOn(Days(1).PeriodsOn(OnPanel), Percent(10));

        Near(Line.RunThrough(Days(1), OnPanel).TotalVolume.Liters, run.TotalVolume.Liters, 1e-12);
        Assert.Equal(24, run.Periods.Count);
    }

    [Fact]
    public void What_cannot_run_in_the_weather_is_refused_by_name()
    {
        Lateral oily = Line.WithFluid(
            Fluid.Of(Density.FromKilogramsPerCubicMeter(900), DynamicViscosity.FromPascalSeconds(0.01))
        );

        Refused("weather", "footer. Use the weather WithoutSunOnLine", () =>
            NetworkOf("joined").RunThrough(Days(1), OnPanel)
        );
        Refused("weather", "not water", () => oily.RunThrough(Days(1), OnPanel));
        Refused("supply", "no panel", () => Line.RunThrough(Days(1), Powered));
        Refused("shareOfDays", "more than zero", () =>
            Line.FindSmallestPanel(Days(1), OnPanel, Volume.FromLiters(1), Percent(0))
        );
        Assert.Throws<OperationCanceledException>(() =>
            Line.RunThrough(Days(1), OnPanel, cancellationToken: new(true))
        );
    }

    [Fact]
    public void A_pump_that_never_lifts_the_water_says_so_and_its_days_have_no_uniformity()
    {
        Supply tiny = OnPanel.WithPanel(SolarPanel.Of(W(1), Percent(80)));

        WeatherRun run = Line.RunThrough(Days(2), tiny);

        Assert.Contains("stands still", Warned(run, WarningKind.SupplyTooWeak).Message);
        Assert.All(run.Days, day =>
            Assert.True(day is { Volume.Value: 0, LowQuarter: null, VariationOverTarget: null })
        );
        Assert.Contains("2025-03-02,0,0,,,0,0", run.ToCsv().ToString());
        Assert.Contains("not checked against a real pump", run.ToString());
        Assert.Throws<DesignException>(() => Pipe.SizeMicrotubes(Papers.Tube, Lh(1)).ForEvenVolumes(Days(2), tiny));
    }

    [Theory]
    [InlineData(12, 20, 10, "lacks hours on 1 day")]
    [InlineData(12, -4, 24, "below freezing in 1 hour")]
    [InlineData(0, 20, 24, "not in UTC")]
    [InlineData(12, null, 24, "no air temperature")]
    public void What_is_doubtful_in_the_weather_reaches_the_run(int sunnyHour, int? air, int hours, string text)
    {
        Weather weather = Weather.Of(
            Enumerable
                .Range(24 - hours - (hours < 24 ? 6 : 0), hours)
                .Select(hour =>
                    WeatherHour.Of(
                        new DateTime(2025, 1, 1).AddHours(hour),
                        Sun(hour == sunnyHour ? 800 : 0),
                        air is null ? null : Celsius(air.Value)
                    )
                )
        );

        Assert.Contains(text, Warned(Line.RunThrough(weather, OnPanel), WarningKind.Approximated).Message);
    }

    [Theory]
    [InlineData(150, 100, 10)]
    [InlineData(400, 70, 7)]
    [InlineData(500, 1, 1)]
    public void The_smallest_panel_does_and_one_a_hair_smaller_does_not(double liters, double percent, int days)
    {
        int DaysMet(double watts) =>
            Line.RunThrough(Days(10), OnPanel.WithPanel(SolarPanel.Of(W(watts), Percent(80))))
                .Days.Count(day => day.Volume.Liters >= liters);

        PanelChoice choice = Line.FindSmallestPanel(Days(10), OnPanel, Volume.FromLiters(liters), Percent(percent));
        double found = (double)choice.Panel.RatedPower.Watts;

        Assert.InRange(DaysMet(found), days, 10);
        Assert.InRange(DaysMet(found - Math.Pow(10, Math.Floor(Math.Log10(found)) - 2)), 0, days - 1);
        Near(10 * DaysMet(found), choice.ShareOfDays.Percent, 1e-12);
    }

    [Fact]
    public void A_volume_beyond_the_pump_is_beyond_any_panel() =>
        Assert.Contains(
            "the pump does on 0",
            Assert
                .Throws<DesignException>(() =>
                    Line.FindSmallestPanel(Days(2), OnPanel, Volume.FromLiters(5000), Percent(50))
                )
                .Message
        );

    [Theory]
    [InlineData(2)]
    [InlineData(25)]
    public void Tubes_sized_for_the_weather_give_each_outlet_its_daily_volume(int days)
    {
        double[] liters = [.. Enumerable.Range(0, 24).Select(outlet => outlet < 12 ? 10.0 : 15)];

        LateralDesign design = Pipe.SizeMicrotubes(Papers.Tube, liters.Select(daily => Lh(daily / 24)))
            .ForEvenVolumes(Days(days), OnPanel, copies: 5);
        WeatherRun run = design.Lateral.RunThrough(Days(days), OnPanel, copies: 5);

        Assert.All(liters.Zip(run.Volumes), each => Near(days * each.First, each.Second.Liters, 2e-6));
        Assert.False(Warns(design, WarningKind.SupplyTooWeak));
        Assert.Contains("the hour from 2025-03-", design.ToString());
    }

    [Fact]
    public void A_long_series_that_cannot_give_the_volumes_names_an_outlet() =>
        Assert.StartsWith(
            "No tube gives outlet",
            Assert
                .Throws<DesignException>(() =>
                    Pipe.SizeMicrotubes(Papers.Tube, Lh(20)).ForEvenVolumes(Days(25), OnPanel)
                )
                .Message
        );

    private static Network NetworkOf(string kind) =>
        kind switch
        {
            "lateral" => Line,
            "block" => Block,
            "joined" => Block.WithFooter(Footer.Of(PipeLayout.Of(Mm(12), 2, M(1)))),
            _ => Farm.Of(PipeLayout.Of(Mm(20), 2, M(5)), [Branch.To(Block), Branch.To(Line)]),
        };
}
