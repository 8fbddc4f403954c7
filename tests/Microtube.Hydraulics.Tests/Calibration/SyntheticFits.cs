using MathNet.Numerics.RootFinding;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Tests.Calibration;

/// <summary>
/// Synthetic readings from the printed formulas, written out apart from the library's, and each fit of them with its
/// true coefficients.
/// </summary>
internal sealed class SyntheticFits(Draw draw, double noise)
{
    // The pipe that is tested: 10 m of 14 mm bore, with 20 emitters where it is a dripline.
    private const double PipeBore = 0.014;
    private const double PipeLength = 10;
    private const double PipeArea = Math.PI * PipeBore * PipeBore / 4;
    private const int Emitters = 20;

    private const double LitersPerHourInSi = 3.6e6;

    private static readonly Dictionary<string, Func<SyntheticFits, (FitResult, double[])>> ByName = new()
    {
        ["bore"] = fits => fits.Bore(),
        ["energy"] = fits => fits.EnergyBalance(),
        ["souza"] = fits => fits.SouzaBotrel(),
        ["katsurayama"] = fits => fits.Katsurayama(),
        ["vermeiren"] = fits => fits.VermeirenJobling(),
        ["girgis"] = fits => fits.Girgis(),
        ["emitter"] = fits => fits.Dripper(),
        ["factor"] = fits => fits.FrictionFactor(),
        ["roughness"] = fits => fits.Roughness(),
        ["k"] = fits => fits.LossCoefficient(),
        ["emitter loss"] = fits => fits.EmitterLoss(),
        ["total loss"] = fits => fits.TotalLoss(),
        ["obstruction"] = fits => fits.Obstruction(),
    };

    private static readonly Fluid Water = WaterAt(22);
    private static readonly double Rho = Water.Density.KilogramsPerCubicMeter;
    private static readonly double Nu = Water.Viscosity.PascalSeconds / Rho;

    /// <summary>Where up to three true coefficients lie in their ranges, from 0 to 1.</summary>
    private readonly Queue<double> _shares = new([draw.Uniform(0, 1), draw.Uniform(0, 1), draw.Uniform(0, 1)]);

    /// <summary>A tube's flow in L/h, from its length in m, its pressure in Pa, and the two bores in mm.</summary>
    private delegate double TubeFlow(double length, double pressure, double bore, double lateralBore);

    public static string[] Names => [.. ByName.Keys];

    public static (FitResult Fit, double[] Truth) Run(string name, Draw draw, double noise) =>
        ByName[name](new SyntheticFits(draw, noise));

    private (FitResult, double[]) Bore()
    {
        double trueBore = Between(0.6, 0.9);
        double entranceLoss = Between(8, 18);
        BenchTest bench = Bench([trueBore], (length, pressure, bore, _) =>
            Laminar(length, pressure, bore, _ => entranceLoss)
        );
        return (bench.FitBore(), [trueBore, entranceLoss]);
    }

    private (FitResult, double[]) EnergyBalance()
    {
        double entranceLoss = Between(3, 13);
        BenchTest bench = Bench([0.7, 0.9], (length, pressure, bore, _) =>
            Laminar(length, pressure, bore, _ => entranceLoss)
        );
        return (bench.FitEnergyBalance(), [entranceLoss]);
    }

    private (FitResult, double[]) SouzaBotrel()
    {
        double alpha = Between(0, -2);
        double beta = Between(20, 21);
        double EntranceLoss(double reynolds) => (alpha * Math.Log(reynolds)) + beta;

        BenchTest bench = Bench([0.7, 0.9], (length, pressure, bore, _) =>
            Laminar(length, pressure, bore, EntranceLoss)
        );
        return (bench.FitSouzaBotrel(), [beta, alpha]);
    }

    private (FitResult, double[]) Katsurayama()
    {
        double coefficient = Between(10, 20);
        double reynoldsExponent = Between(-0.7, -0.9);
        double lengthExponent = Between(0.8, 1);

        double Flow(double length, double pressure, double bore, double lateralBore)
        {
            double lengthTerm = Math.Pow(length * 1e3 / bore, lengthExponent);
            double Euler(double velocity) =>
                coefficient * Math.Pow(velocity * bore / 1e3 / Nu, reynoldsExponent) * lengthTerm;
            return Invert(bore, velocity => Euler(velocity) * Rho * velocity * velocity, pressure);
        }

        return (Bench([0.7, 0.9], Flow).FitKatsurayama(), [coefficient, reynoldsExponent, lengthExponent]);
    }

    private (FitResult, double[]) VermeirenJobling()
    {
        const double HeadExponent = 0.8;
        double coefficient = Between(0.5, 1.5);
        double lengthExponent = Between(-0.5, -1.5);
        double boreExponent = Between(3, 4);

        double Flow(double length, double pressure, double bore, double lateralBore) =>
            coefficient
            * Math.Pow(length, lengthExponent)
            * Math.Pow(pressure / (Rho * G), HeadExponent)
            * Math.Pow(bore, boreExponent);

        return (
            Bench([0.7, 1.1], Flow).FitVermeirenJobling(),
            [coefficient, lengthExponent, HeadExponent, boreExponent]
        );
    }

    private (FitResult, double[]) Girgis()
    {
        const double PressureExponent = 0.6;
        const double LengthExponent = -0.3;
        double coefficient = Between(2, 3);
        double boreExponent = Between(2, 3);
        double ratioExponent = Between(0, -1);

        double Flow(double length, double pressure, double bore, double lateralBore) =>
            coefficient
            * Math.Pow(pressure / 1e5, PressureExponent)
            * Math.Pow(bore, boreExponent)
            * Math.Pow(length, LengthExponent)
            * Math.Pow(bore / lateralBore, ratioExponent);

        return (
            Bench([3, 3.6, 4.3], Flow).FitGirgis(),
            [coefficient, PressureExponent, boreExponent, LengthExponent, ratioExponent]
        );
    }

    private (FitResult, double[]) Dripper()
    {
        double coefficient = Between(0.1, 1.1);
        double exponent = Between(0.2, 1.2);
        IEnumerable<double> kilopascals = Enumerable.Range(1, 8).Select(step => 25.0 * step);
        var test = new EmitterTest(
            kilopascals.Select(pressure => (KPa(pressure), Lh(Noisy(coefficient * Math.Pow(pressure, exponent)))))
        );
        return (test.FitPowerLaw(), [coefficient, exponent]);
    }

    private (FitResult, double[]) FrictionFactor()
    {
        double factor = Between(0.02, 0.05);
        return (Pipe(velocity => Noisy(Darcy(factor, velocity))).FitFrictionFactor(), [factor]);
    }

    private (FitResult, double[]) Roughness()
    {
        double millimeters = Between(0.02, 0.12);
        double Factor(double velocity) => Colebrook(PipeReynolds(velocity), millimeters / 1e3 / PipeBore);

        return (Pipe(velocity => Noisy(Darcy(Factor(velocity), velocity))).FitRoughness(), [millimeters]);
    }

    private (FitResult, double[]) LossCoefficient()
    {
        double k = Between(0.3, 1.3);
        DriplineTest test = Dripline(velocity =>
            Noisy(BarePipe(velocity) + (Emitters * k * Rho * velocity * velocity / 2))
        );
        return (test.FitLossCoefficient(), [k]);
    }

    private (FitResult, double[]) EmitterLoss()
    {
        double coefficient = Between(1e6, 2e6);
        double exponent = Between(1.8, 2);
        DriplineTest test = Dripline(velocity =>
            BarePipe(velocity) + (Emitters * Noisy(HeadLaw(coefficient, exponent, velocity)))
        );
        return (test.FitEmitterLoss(), [coefficient, exponent]);
    }

    private (FitResult, double[]) TotalLoss()
    {
        double coefficient = Between(3e7, 6e7);
        double exponent = Between(1.8, 1.9);
        DriplineTest test = Dripline(velocity => Noisy(HeadLaw(coefficient, exponent, velocity)));
        return (test.FitTotalLoss(), [coefficient, exponent]);
    }

    private (FitResult, double[]) Obstruction()
    {
        double alpha = Between(1, 2);
        double beta = Between(0.3, 1.3);
        IEnumerable<double> indices = Enumerable.Range(1, 9).Select(step => 0.06 * step);
        var test = new ObstructionTest(indices.Select(index => (index, Noisy(alpha * Math.Pow(index, beta)))));
        return (test.FitPowerLaw(), [alpha, beta]);
    }

    private double Between(double from, double to) => double.Lerp(from, to, _shares.Dequeue());

    private double Noisy(double value) => value * Math.Exp(noise * draw.Normal());

    private BenchTest Bench(double[] bores, TubeFlow flow) =>
        new(
            from bore in bores
            from length in new[] { 0.5, 1, 1.5 }
            from pascals in new[] { 4e3, 12e3, 25e3 }
            let lateralBore = draw.OneOf(13.0, 18)
            let litersPerHour = Noisy(flow(length, pascals, bore, lateralBore))
            select new TubeReading(
                M(length),
                Pressure.FromPascals(pascals),
                Lh(litersPerHour),
                Water,
                Mm(bore),
                Mm(lateralBore)
            )
        );

    private static PipeTest Pipe(Func<double, double> lossAtVelocity) =>
        new(M(PipeBore), M(PipeLength), Readings(lossAtVelocity));

    private static DriplineTest Dripline(Func<double, double> lossAtVelocity) =>
        new(M(PipeBore), M(PipeLength), Emitters, Readings(lossAtVelocity));

    private static IEnumerable<PipeReading> Readings(Func<double, double> lossAtVelocity) =>
        from step in Enumerable.Range(0, 30)
        let velocity = 0.5 + (step * 0.05)
        let flow = Lh(LitersPerHourInSi * velocity * PipeArea)
        select new PipeReading(flow, Pressure.FromPascals(lossAtVelocity(velocity)), Water);

    private static double PipeReynolds(double velocity) => velocity * PipeBore / Nu;

    private static double Darcy(double factor, double velocity) =>
        factor * PipeLength / PipeBore * Rho * velocity * velocity / 2;

    private static double BarePipe(double velocity) => Darcy(0.296 / Math.Pow(PipeReynolds(velocity), 0.25), velocity);

    private static double HeadLaw(double coefficient, double exponent, double velocity) =>
        Rho * G * coefficient * Math.Pow(velocity * PipeArea, exponent);

    private static double Laminar(double length, double pressure, double millimeters, Func<double, double> entranceLoss)
    {
        double bore = millimeters / 1e3;

        double PressureAt(double velocity)
        {
            double reynolds = velocity * bore / Nu;
            return ((64 / reynolds * length / bore) + entranceLoss(reynolds) + 1) * Rho * velocity * velocity / 2;
        }

        return Invert(millimeters, PressureAt, pressure);
    }

    /// <summary>The flow, in L/h, that takes a pressure.</summary>
    private static double Invert(double millimeters, Func<double, double> pressureAtVelocity, double pressure)
    {
        double velocity = Brent.FindRoot(trial => (pressureAtVelocity(trial) / pressure) - 1, 1e-3, 10, 1e-13, 200);
        return LitersPerHourInSi * velocity * Math.PI * millimeters * millimeters / 4e6;
    }

    private static double Colebrook(double reynolds, double relativeRoughness)
    {
        double inverseRoot = 6;
        for (int step = 0; step < 40; step++)
        {
            inverseRoot = -2 * Math.Log10((relativeRoughness / 3.7) + (2.51 * inverseRoot / reynolds));
        }

        return 1 / (inverseRoot * inverseRoot);
    }
}
