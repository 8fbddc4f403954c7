using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests.Laterals;

/// <summary>A small pump on a panel, and synthetic weather for it.</summary>
internal static class Solar
{
    /// <summary>Its head is 9 (1 − (Q/1500)²) m.</summary>
    public static Supply Pump { get; } = Supply.Pump(PumpCurve.Of([(Lh(750), M(6.75))]), lift: M(1.5));

    public static Supply Powered { get; } = Pump.WithPowerCurve([(Lh(0), W(22)), (Lh(750), W(36)), (Lh(1500), W(42))]);

    public static Supply OnPanel { get; } = Powered.WithPanel(SolarPanel.Of(W(50), Percent(80)));

    public static PipeLayout Pipe { get; } = PipeLayout.Of(Mm(8), 24, M(1));

    public static Lateral Line { get; } = Pipe.SizeMicrotubes(Papers.Tube, Lh(2)).AtInletPressure(KPa(40)).Lateral;

    public static Power W(double watts) => Power.FromWatts(watts);

    public static Irradiance Sun(double watts) => Irradiance.FromWattsPerSquareMeter(watts);

    /// <summary>Whole days from 1 March 2025, each under its own cloud.</summary>
    public static Weather Days(int count)
    {
        var random = new Random(3);
        double[] clearness = [.. Enumerable.Range(0, count).Select(_ => 0.25 + (0.75 * random.NextDouble()))];
        WeatherHour Hour(int index)
        {
            double height = Math.Sin(Math.PI * ((index % 24) - 5.5) / 12);
            Irradiance sun = Sun(1000 * clearness[index / 24] * Math.Max(height, 0));
            return WeatherHour.Of(new DateTime(2025, 3, 1).AddHours(index), sun, Celsius(22 + (7 * height)));
        }

        return Weather.Of(Enumerable.Range(0, 24 * count).Select(Hour));
    }
}
