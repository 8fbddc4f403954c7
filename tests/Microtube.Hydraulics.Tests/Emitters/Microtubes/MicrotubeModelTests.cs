using FsCheck.Xunit;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Tests.Emitters;

public class MicrotubeModelTests
{
    private static readonly double Rho = WaterAt(20).Density.KilogramsPerCubicMeter;
    private static readonly double Mu = WaterAt(20).Viscosity.PascalSeconds;

    [Fact]
    public void Each_model_is_its_printed_formula()
    {
        double v = 2 / 3.6e6 / (Math.PI * 0.25e-6);
        double re = Rho * v * 1e-3 / Mu;
        double head = 3e4 / (Rho * G);
        static double Pascals(MicrotubeModel model) => new Tubing(Mm(1), model).PressureFor(Lh(2), M(0.8)).Pascals;
        static double Flow(MicrotubeModel model) =>
            new Tubing(Mm(1.5), model).FlowAt(KPa(30), M(0.8), lateralDiameter: Mm(16)).LitersPerHour;

        Near(re, new Tubing(Mm(1), MicrotubeModel.Vekariya()).Reynolds(Lh(2)), 1e-12);
        Near(((64 / re * 800) + 6) * Rho * v * v / 2, Pascals(MicrotubeModel.EnergyBalance(5)), 1e-12);
        Near(
            ((64 / re * 800) + (-2 * Math.Log(re)) + 21) * Rho * v * v / 2,
            Pascals(MicrotubeModel.SouzaBotrel(-2, 20)),
            1e-12
        );
        Near(
            14.8365 * Math.Pow(re, -0.7906) * Math.Pow(800, 0.9408) * Rho * v * v,
            Pascals(MicrotubeModel.Katsurayama()),
            1e-12
        );
        Near(3.6e6 * Math.Sqrt(20 * Math.Pow(1.5e-3, 5) * G * head / 0.8), Flow(MicrotubeModel.Vekariya()), 1e-12);
        Near(
            2.8 * Math.Pow(0.3, 0.62) * Math.Pow(1.5, 2.54) * Math.Pow(0.8, -0.26) * Math.Pow(1.5 / 16, -0.5),
            Flow(MicrotubeModel.Girgis()),
            1e-12
        );

        double vermeiren = 1.2 * Math.Pow(0.8, -0.7) * Math.Pow(head, 0.8) * Math.Pow(1.5, 3);
        Near(
            vermeiren,
            Flow(MicrotubeModel.VermeirenJobling(new VermeirenJoblingCoefficients(1.2, -0.7, 0.8, 3))),
            1e-12
        );
        Near(
            vermeiren,
            Flow(
                MicrotubeModel.VermeirenJobling([
                    (Mm(3), new(1.5, -0.4, 0.5, 3.3)),
                    (Mm(1), new(1.1, -0.8, 0.9, 2.9)),
                    (Mm(0.5), new(9, -1, 1, 4)),
                ])
            ),
            1e-12
        );
    }

    [Property(MaxTest = 2000)]
    public void Flow_pressure_and_length_invert_one_another(Draw draw)
    {
        Tubing tubing = draw.Tubing();
        Fluid fluid = draw.Fluid();
        Length length = M(draw.Log(0.02, 10));
        Pressure pressure = KPa(draw.Log(0.01, 1000));
        VolumeFlow flow = tubing.FlowAt(pressure, length, fluid, Mm(16));
        Near(pressure.Pascals, tubing.PressureFor(flow, length, fluid, Mm(16)).Pascals, 1e-11);
        Near(length.Meters, tubing.LengthFor(flow, pressure, fluid, Mm(16)).Meters, 1e-9);
    }

    [Fact]
    public void What_has_no_answer_says_why()
    {
        Assert.Contains(
            "zero or less",
            Assert.Throws<DesignException>(() => Papers.Tube.LengthFor(Lh(4), KPa(1))).Message
        );
        Refused("lateralDiameter", "Girgis", () => new Tubing(Mm(4), MicrotubeModel.Girgis()).FlowAt(KPa(10), M(1)));
        Refused("table", "twice", () =>
            MicrotubeModel.VermeirenJobling([(Mm(1), new(1, -1, 1, 4)), (M(0.001), new(2, -1, 1, 4))])
        );
    }

    [Fact]
    public void Drippers_follow_their_curves_and_are_dry_without_pressure()
    {
        Near(1, Papers.Dripper.FlowAt(KPa(25)).LitersPerHour, 1e-12);
        Near(16, Emitter.PowerLaw(Lh(2), KPa(100), 1.5).FlowAt(KPa(400)).LitersPerHour, 1e-12);
        Near(1, Emitter.Compensating(Lh(2), KPa(40)).FlowAt(KPa(10)).LitersPerHour, 1e-12);
        Near(2, Emitter.Compensating(Lh(2), KPa(40)).FlowAt(KPa(300)).LitersPerHour, 1e-12);
        Assert.Equal(0, Emitter.PowerLaw(Lh(2), KPa(100), 0).FlowAt(KPa(0)).Value);
        Assert.Equal(0, Papers.Tube.FlowAt(KPa(-3), M(1)).Value);
    }
}
