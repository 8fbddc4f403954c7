using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Tests.Calibration;

/// <summary>
/// Synthetic readings from the printed formulas, written out apart from the library's, and each fit of them with its
/// true coefficients.
/// </summary>
internal static class SyntheticFits
{
    public static readonly string[] Names =
    [
        "bore",
        "energy",
        "souza",
        "katsurayama",
        "vermeiren",
        "girgis",
        "emitter",
        "factor",
        "roughness",
        "k",
        "emitter loss",
        "total loss",
        "obstruction",
    ];

    private static readonly Fluid Water = WaterAt(22);
    private static readonly double Rho = Water.Density.KilogramsPerCubicMeter;
    private static readonly double Nu = Water.Viscosity.PascalSeconds / Rho;

    public static (FitResult Fit, double[] Truth) Run(string name, Draw draw, double noise)
    {
        double Noisy(double value) => value * Math.Exp(noise * draw.Normal());
        (double a, double b, double c) = (draw.Uniform(0, 1), draw.Uniform(0, 1), draw.Uniform(0, 1));

        // Flow in L/h from length in m, pressure in Pa, and the two bores in mm.
        BenchTest Bench(double[] bores, Func<double, double, double, double, double> flow) =>
            new(
                from d in bores
                from l in new[] { 0.5, 1, 1.5 }
                from p in new[] { 4e3, 12e3, 25e3 }
                let lateral = draw.OneOf(13.0, 18)
                select new TubeReading(
                    M(l),
                    Pressure.FromPascals(p),
                    Lh(Noisy(flow(l, p, d, lateral))),
                    Water,
                    Mm(d),
                    Mm(lateral)
                )
            );

        // Pressure loss in Pa from velocity and Reynolds number, in 10 m of 14 mm pipe.
        PipeReading[] Pipe(Func<double, double, double> loss) =>
            [
                .. Enumerable
                    .Range(0, 30)
                    .Select(i => 0.5 + (i * 0.05))
                    .Select(v => new PipeReading(
                        Lh(3.6e6 * v * Math.PI * 49e-6),
                        Pressure.FromPascals(loss(v, v * 0.014 / Nu)),
                        Water
                    )),
            ];
        static double Darcy(double f, double v) => f * 10 / 0.014 * Rho * v * v / 2;
        DriplineTest Dripline(Func<double, double> emitter, bool noiseOnTotal) =>
            new(
                Mm(14),
                M(10),
                20,
                Pipe(
                    (v, re) =>
                        noiseOnTotal
                            ? Noisy(Darcy(0.296 / Math.Pow(re, 0.25), v) + (20 * emitter(v)))
                            : Darcy(0.296 / Math.Pow(re, 0.25), v) + (20 * Noisy(emitter(v)))
                )
            );
        static double HeadLaw(double factor, double exponent, double v) =>
            Rho * G * factor * Math.Pow(v * Math.PI * 49e-6, exponent);

        return name switch
        {
            "bore" => (
                Bench([0.6 + (0.3 * a)], (l, p, d, _) => Laminar(l, p, d, _ => 8 + (10 * b))).FitBore(),
                [0.6 + (0.3 * a), 8 + (10 * b)]
            ),
            "energy" => (
                Bench([0.7, 0.9], (l, p, d, _) => Laminar(l, p, d, _ => 3 + (10 * a))).FitEnergyBalance(),
                [3 + (10 * a)]
            ),
            "souza" => (
                Bench([0.7, 0.9], (l, p, d, _) => Laminar(l, p, d, re => (-2 * a * Math.Log(re)) + 20 + b))
                    .FitSouzaBotrel(),
                [20 + b, -2 * a]
            ),
            "katsurayama" => (
                Bench([0.7, 0.9], (l, p, d, _) =>
                        Invert(
                            d,
                            v =>
                                (10 + (10 * a))
                                * Math.Pow(v * d / 1e3 / Nu, -0.7 - (0.2 * b))
                                * Math.Pow(l * 1e3 / d, 0.8 + (0.2 * c))
                                * Rho
                                * v
                                * v,
                            p
                        )
                    )
                    .FitKatsurayama(),
                [10 + (10 * a), -0.7 - (0.2 * b), 0.8 + (0.2 * c)]
            ),
            "vermeiren" => (
                Bench([0.7, 1.1], (l, p, d, _) =>
                        (0.5 + a) * Math.Pow(l, -0.5 - b) * Math.Pow(p / (Rho * G), 0.8) * Math.Pow(d, 3 + c)
                    )
                    .FitVermeirenJobling(),
                [0.5 + a, -0.5 - b, 0.8, 3 + c]
            ),
            "girgis" => (
                Bench([3, 3.6, 4.3], (l, p, d, lateral) =>
                        (2 + a)
                        * Math.Pow(p / 1e5, 0.6)
                        * Math.Pow(d, 2 + b)
                        * Math.Pow(l, -0.3)
                        * Math.Pow(d / lateral, -c)
                    )
                    .FitGirgis(),
                [2 + a, 0.6, 2 + b, -0.3, -c]
            ),
            "emitter" => (
                new EmitterTest(
                    Enumerable.Range(1, 8).Select(i => (KPa(25 * i), Lh(Noisy((0.1 + a) * Math.Pow(25 * i, 0.2 + b)))))
                ).FitPowerLaw(),
                [0.1 + a, 0.2 + b]
            ),
            "factor" => (
                new PipeTest(Mm(14), M(10), Pipe((v, _) => Noisy(Darcy(0.02 + (0.03 * a), v)))).FitFrictionFactor(),
                [0.02 + (0.03 * a)]
            ),
            "roughness" => (
                new PipeTest(
                    Mm(14),
                    M(10),
                    Pipe((v, re) => Noisy(Darcy(Colebrook(re, (0.02 + (0.1 * a)) / 14), v)))
                ).FitRoughness(),
                [0.02 + (0.1 * a)]
            ),
            "k" => (Dripline(v => (0.3 + a) * Rho * v * v / 2, noiseOnTotal: true).FitLossCoefficient(), [0.3 + a]),
            "emitter loss" => (
                Dripline(v => HeadLaw(1e6 * (1 + a), 1.8 + (0.2 * b), v), noiseOnTotal: false).FitEmitterLoss(),
                [1e6 * (1 + a), 1.8 + (0.2 * b)]
            ),
            "total loss" => (
                new DriplineTest(
                    Mm(14),
                    M(10),
                    20,
                    Pipe((v, _) => Noisy(HeadLaw(3e7 * (1 + a), 1.8 + (0.1 * b), v)))
                ).FitTotalLoss(),
                [3e7 * (1 + a), 1.8 + (0.1 * b)]
            ),
            _ => (
                new ObstructionTest(
                    Enumerable.Range(1, 9).Select(i => (0.06 * i, Noisy((1 + a) * Math.Pow(0.06 * i, 0.3 + b))))
                ).FitPowerLaw(),
                [1 + a, 0.3 + b]
            ),
        };
    }

    private static double Laminar(double length, double pressure, double mm, Func<double, double> k) =>
        Invert(
            mm,
            v => ((64 * Nu / (v * mm / 1e3) * length / (mm / 1e3)) + k(v * mm / 1e3 / Nu) + 1) * Rho * v * v / 2,
            pressure
        );

    private static double Invert(double mm, Func<double, double> pressureAtVelocity, double pressure) =>
        3.6e6
        * Math.PI
        * mm
        * mm
        / 4e6
        * MathNet.Numerics.RootFinding.Brent.FindRoot(
            v => (pressureAtVelocity(v) / pressure) - 1,
            1e-3,
            10,
            1e-13,
            200
        );

    private static double Colebrook(double reynolds, double roughness) =>
        Math.Pow(
            Enumerable
                .Range(0, 40)
                .Aggregate(6.0, (x, _) => -2 * Math.Log10((roughness / 3.7) + (2.51 * x / reynolds))),
            -2
        );
}
