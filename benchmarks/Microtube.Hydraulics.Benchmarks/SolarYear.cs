using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using UnitsNet;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>
/// A synthetic year of 8,760 hours on 240 tubes in the sun. Each job runs once, with its compiling, and is given in
/// the process's CPU time, which a busy machine changes little.
/// </summary>
internal static class SolarYear
{
    public static void Print()
    {
        Weather year = Year();
        Supply solar = Pump();
        MicrotubeSizing<LateralDesign> sizing = PipeLayout
            .Of(Length.FromMillimeters(16), outlets: 240, Length.FromCentimeters(30))
            .WithInsertionLoss(MinorLoss.Constant(0.2))
            .SizeMicrotubes(
                new Tubing(Length.FromMillimeters(0.8), MicrotubeModel.EnergyBalance(entranceLoss: 8)),
                Volume.FromLiters(12) / Duration.FromDays(1)
            );
        Lateral line = sizing.AtShortestTube(Length.FromCentimeters(80)).Lateral;

        Ratios.Row("A year in the sun: CPU seconds", Time(() => line.RunThrough(year, solar), out _), 5);
        Ratios.Row("Sized for it: CPU seconds", Time(() => sizing.ForEvenVolumes(year, solar), out var design), 15);

        Tell("Its cut plan", () => design.CutToFewestLengths(Ratio.FromPercent(5), Length.FromCentimeters(1)));
        Tell("Its smallest panel", () =>
            design.Lateral.FindSmallestPanel(year, solar, Volume.FromLiters(2400), Ratio.FromPercent(90))
        );
        Tell("Its periods, each with its operating range", () =>
            design.Lateral.RunOn(year.PeriodsOn(solar), Ratio.FromPercent(10))
        );
    }

    private static void Tell<T>(string name, Func<T> job) =>
        Console.WriteLine($"{name}: {Time(job, out _):F1} CPU seconds");

    private static double Time<T>(Func<T> job, out T result)
    {
        TimeSpan before = Environment.CpuUsage.TotalTime;
        result = job();
        return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
    }

    private static Supply Pump()
    {
        static VolumeFlow Flow(double litersPerHour) => VolumeFlow.FromLitersPerHour(litersPerHour);

        return Supply
            .Pump(PumpCurve.Of([(Flow(750), Length.FromMeters(6.75))]), lift: Length.FromMeters(1.5))
            .WithPowerCurve([
                (Flow(0), Power.FromWatts(22)),
                (Flow(750), Power.FromWatts(36)),
                (Flow(1500), Power.FromWatts(42)),
            ])
            .WithPanel(SolarPanel.Of(Power.FromWatts(50), Ratio.FromPercent(80)));
    }

    /// <summary>No two hours of daylight are alike.</summary>
    private static Weather Year()
    {
        var random = new Random(1);
        WeatherHour Hour(int index)
        {
            double season = Math.Cos(2 * Math.PI * index / 8760);
            double height = Math.Cos(Math.PI * ((index % 24) - 11.5) / (12 + season));
            double clear = Math.Abs((index % 24) - 11.5) < 7 ? Math.Max(height, 0) * (850 + (150 * season)) : 0;
            return WeatherHour.Of(
                new DateTime(2025, 1, 1).AddHours(index),
                Irradiance.FromWattsPerSquareMeter(clear * (1 - (0.7 * Math.Pow(random.NextDouble(), 2)))),
                Temperature.FromDegreesCelsius(20 + (4 * season) + (6 * height) + random.NextDouble())
            );
        }

        return Weather.Of(Enumerable.Range(0, 8760).Select(Hour));
    }
}
