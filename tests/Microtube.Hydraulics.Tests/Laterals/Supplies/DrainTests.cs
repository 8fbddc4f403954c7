using FsCheck.Xunit;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Tests.Laterals;

public class DrainTests
{
    private static readonly PipeLayout Smooth = PipeLayout
        .Of(Mm(13.6), 50, M(0.5))
        .WithFriction(FrictionModel.Constant(0));
    private static readonly Area Barrel = Area.FromSquareMeters(0.25);

    /// <summary>
    /// Torricelli: with Q = c √z, the root of the level falls evenly, and the tank lasts 2 A z/Q at its first level.
    /// </summary>
    [Fact]
    public void A_tank_on_orifices_drains_as_Torricelli_says()
    {
        Lateral line = Smooth.WithEmitters(Papers.Dripper);
        Supply tank = Supply.Tank(M(1));
        double seconds = 2 * 0.25 / (2 * line.SolveOn(tank).InletFlow.CubicMetersPerSecond);

        TankDrain drain = line.Drain(tank, Barrel, copies: 2);

        Near(seconds * 0.999, drain.Duration.Seconds, 1e-5);
        Near(0.25, drain.LevelAt(Duration.FromSeconds(seconds / 2)).Meters, 1e-5);
        Near(125, drain.TotalVolume.Liters, 1e-5);
        Assert.All(drain.ByPlant(2).Totals, volume => Near(5, volume.Liters, 1e-5));
        Assert.Empty(drain.Warnings);
        Assert.Contains("The tank lasts", Chart.TankLevel(drain).ToSvg());
        Assert.StartsWith("Time (h),Level (m),Flow (L/h),Warnings\r\n0,1,", drain.ToCsv().ToText());
    }

    /// <summary>With Q = c (z − h), the level above the outlets falls as exp(−c t/A), and never gets there.</summary>
    [Fact]
    public void A_laminar_line_above_the_tanks_floor_ends_at_a_thousandth_of_its_flow()
    {
        Lateral line = Smooth.WithOutletRise(M(0.4)).WithEmitters(Emitter.PowerLaw(Lh(2), KPa(10), 1));
        double perMeter = line.SolveOn(Supply.Tank(M(1.4))).InletFlow.CubicMetersPerSecond;

        TankDrain drain = line.Drain(Supply.Tank(M(1.4)), Barrel);

        Near(0.25 / perMeter * Math.Log(1000), drain.Duration.Seconds, 1e-5);
        Near(0.401, drain.FinalLevel.Meters, 1e-9);
        Assert.Contains("100.25 L left", Warned(drain, WarningKind.SupplyTooWeak).Message);
    }

    [Property(MaxTest = 40)]
    public void What_leaves_any_tank_reaches_the_outlets(Draw draw)
    {
        Emitter emitter = draw.OneOf(draw.Emitter(), Papers.Dripper.WithOpeningPressure(KPa(5)));
        Lateral line = draw.Layout(jumps: false, most: 20).WithEmitters(emitter);
        double level = draw.Uniform(0.5, 3);

        TankDrain drain = line.Drain(Supply.Tank(M(level)).ThenPipe(Mm(16), M(3), 2), Barrel);

        Near(0.25 * (level - drain.FinalLevel.Meters), drain.TotalVolume.CubicMeters, 1e-9, 1e-15);
        Assert.All(drain.Levels.Zip(drain.Levels.Skip(1)), pair => Assert.True(pair.First.Time < pair.Second.Time));
        Assert.Contains("Tank that lasts", drain.ToString());
    }

    [Fact]
    public void A_pump_or_an_impossible_tank_is_refused()
    {
        Lateral line = Smooth.WithEmitters(Papers.Dripper);

        Refused("tank", "pump", () => line.Drain(Supply.Pump(PumpCurve.Of([(Lh(100), M(5))])), Barrel));
        Refused("area", "m²", () => line.Drain(Supply.Tank(M(1)), Area.Zero));
        Refused("lowestLevel", "from 0 to 1 m", () => line.Drain(Supply.Tank(M(1)), Barrel, M(2)));
    }
}
