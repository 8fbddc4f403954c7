using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Projects;

namespace Microtube.Hydraulics.Tests.Projects;

/// <summary>The part of the frozen file of version 2 that holds taps, pumps, panels and weather.</summary>
internal static class SuppliesOfVersion2
{
    public static Project WithSupplies(this Project project)
    {
        Supply pump = Supply.Pump(PumpCurve.Of([(Lh(750), M(6.75))]));
        Supply powered = pump.WithPowerCurve([(Lh(0), Power.FromWatts(22)), (Lh(1500), Power.FromWatts(42))]);
        Supply rated = pump.WithEfficiencyCurve([(Lh(0), Percent(0)), (Lh(750), Percent(40))]).WithSpeed(Percent(90));
        Supply solar = powered
            .WithLift(M(1.5))
            .WithPanel(SolarPanel.Of(Power.FromWatts(50), Percent(80)))
            .WithIrradiance(Irradiance.FromWattsPerSquareMeter(640));
        Weather weather = Weather.Of([
            WeatherHour.Of(new(2025, 9, 14, 6, 0, 0), Irradiance.FromWattsPerSquareMeter(92), Celsius(-1.5)),
            WeatherHour.Of(new(2025, 9, 14, 7, 0, 0), Irradiance.FromWattsPerSquareMeter(315.4), Celsius(3)),
        ]);
        return project
            .With("tap", Supply.Tap(KPa(250), Lh(900)).ThenPipe(Mm(13), M(20)))
            .With("odd tap", Supply.Tap(KPa(700.0 / 3), Lh(1000.0 / 3)))
            .With("odd panel", solar.WithPanel(SolarPanel.Of(Power.FromWatts(50), Percent(200.0 / 3))))
            .With("parallel", Supply.InParallel([powered, rated], M(2)))
            .With("series", Supply.InSeries([pump.WithEfficiency(Percent(35)), pump], M(-1)))
            .With("solar", solar)
            .With("morning", weather.WithoutSunOnLine());
    }
}
