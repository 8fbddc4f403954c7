using FsCheck;
using FsCheck.Fluent;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;

namespace Microtube.Hydraulics.Tests;

/// <summary>
/// Wide generators of the library's inputs, from one seed that FsCheck picks and prints on failure.
/// <see cref="Laterals.LateralProperties.The_generator_reaches_the_hard_cases"/> checks how wide they are.
/// </summary>
public sealed class Draw(int seed)
{
    private readonly Random _random = new(seed);

    public static Arbitrary<Draw> Draws() =>
        Gen.Choose(0, int.MaxValue - 1).Select(value => new Draw(value)).ToArbitrary();

    public override string ToString() => $"new Draw({seed})";

    public double Uniform(double low, double high) => low + ((high - low) * _random.NextDouble());

    public double Log(double low, double high) => low * Math.Pow(high / low, _random.NextDouble());

    public double Normal() => MathNet.Numerics.Distributions.Normal.Sample(_random, 0, 1);

    public int Whole(int low, int high) => _random.Next(low, high + 1);

    public bool Chance(double probability) => _random.NextDouble() < probability;

    public T OneOf<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    public Fluid Fluid() =>
        Chance(0.9)
            ? WaterAt(Uniform(0, 60))
            : Hydraulics.Fluids.Fluid.Of(
                Density.FromKilogramsPerCubicMeter(Uniform(800, 1400)),
                DynamicViscosity.FromPascalSeconds(Log(3e-4, 0.05))
            );

    public FrictionModel Friction(bool jumps)
    {
        Transition rule = jumps && Chance(0.4) ? Transition.Step : Transition.Cubic;
        Length roughness = Chance(0.2) ? Mm(0) : Mm(Log(1e-3, 0.5));
        return OneOf(
            FrictionModel.Blasius(Uniform(0.25, 0.4), rule),
            FrictionModel.SwameeJain(roughness, rule),
            FrictionModel.ColebrookWhite(roughness, rule),
            FrictionModel.Constant(Uniform(0.01, 0.08)),
            FrictionModel.HazenWilliams(Uniform(90, 150))
        );
    }

    public MinorLoss Loss(bool jumps) =>
        OneOf(
            MinorLoss.None,
            MinorLoss.Constant(Log(0.01, 3)),
            MinorLoss.EquivalentLength(M(Log(0.01, 1))),
            MinorLoss.PowerLaw(Log(1e-3, 0.05), Uniform(1.2, 2.2)),
            MinorLoss.Obstruction(
                Area.FromSquareMillimeters(140),
                Area.FromSquareMillimeters(Uniform(70, 140)),
                ObstructionFit.Flores2017
            ),
            jumps ? MinorLoss.Katsurayama2017 : MinorLoss.RainBirdXfSdi
        );

    public Tubing Tubing() =>
        new(
            Mm(Log(0.5, 2.5)),
            OneOf(
                MicrotubeModel.EnergyBalance(Uniform(0, 20)),
                MicrotubeModel.EnergyBalance(Uniform(0, 3)),
                MicrotubeModel.SouzaBotrel(Uniform(-1, 0.5), Uniform(12, 20)),
                MicrotubeModel.Katsurayama(),
                MicrotubeModel.VermeirenJobling(
                    new VermeirenJoblingCoefficients(
                        Uniform(0.5, 2),
                        Uniform(-1, -0.6),
                        Uniform(0.6, 1),
                        Uniform(2.5, 4)
                    )
                ),
                MicrotubeModel.Vekariya(),
                MicrotubeModel.Girgis()
            )
        );

    public Emitter Emitter() =>
        OneOf(
            Hydraulics.Emitters.Emitter.PowerLaw(
                Lh(Log(0.5, 30)),
                KPa(Log(10, 100)),
                OneOf(0, 0.5, 1, Uniform(0, 0.2), Uniform(0.2, 1), Uniform(1, 3))
            ),
            Hydraulics.Emitters.Emitter.PowerLaw(Lh(Log(0.5, 8)), KPa(100), OneOf(0, 0.5, 0.46)),
            Hydraulics.Emitters.Emitter.Compensating(Lh(Log(0.5, 30)), KPa(Log(5, 100))),
            Tubing().Cut(M(Log(0.05, 3)))
        );

    public PipeLayout Layout(bool jumps, int most = 400, double bore = 1)
    {
        int count = Chance(0.05) ? 1 : (int)Log(2, most);
        double position = 0,
            spacing = Log(0.1, 3);
        PipeLayout pipe = Chance(0.8)
            ? PipeLayout.Of(Mm(bore * Log(4, 25)), count, M(spacing))
            : PipeLayout.Of(
                Mm(bore * Log(4, 25)),
                Enumerable
                    .Range(0, count)
                    .Select(_ => M(position += Chance(0.1) ? 0 : Uniform(0, 2 * spacing)))
                    .ToArray()
            );
        pipe = Chance(0.3) ? pipe.Then(Mm(bore * Log(4, 20)), Whole(1, count), M(spacing)) : pipe;
        pipe = Chance(0.3) ? pipe.WithLeadIn(M(OneOf(0, Log(0.1, 30)))) : pipe;
        pipe = Chance(0.3) ? pipe.WithOutletRise(M(Uniform(-0.3, 1))) : pipe;
        double step = (pipe.Length.Meters / 5) + 0.01,
            elevation = 100;
        return OneOf(
                pipe,
                pipe.WithSlope(Percent(Uniform(-8, 8))),
                pipe.WithTerrain(
                    Enumerable
                        .Range(0, 6)
                        .Select(i => (M(i * step), M(elevation += step * Uniform(-0.1, 0.1))))
                        .ToArray()
                )
            )
            .WithFriction(Friction(jumps))
            .WithInsertionLoss(Loss(jumps));
    }

    public Lateral Lateral(bool jumps, int most = 400)
    {
        PipeLayout pipe = Layout(jumps, most);
        Emitter[] kinds = [Emitter(), Emitter(), Emitter(), Hydraulics.Emitters.Emitter.Plugged];
        return (
            Chance(0.8)
                ? pipe.WithEmitters(kinds[0])
                : pipe.WithEmitters(Enumerable.Range(0, pipe.OutletCount).Select(_ => OneOf(kinds)))
        ).WithFluid(Fluid());
    }

    public Pressure Pressure() => Chance(0.05) ? KPa(0) : KPa(Log(0.1, 500));
}
