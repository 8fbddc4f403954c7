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

    /// <summary>Tape and nearly compensating drippers have a stream of their own, which moves no other draw.</summary>
    private readonly Random _asSold = new(seed / 2);

    public static Arbitrary<Draw> Draws() =>
        Gen.Choose(0, int.MaxValue - 1).Select(value => new Draw(value)).ToArbitrary();

    public override string ToString() => $"new Draw({seed})";

    public double Uniform(double low, double high) => low + ((high - low) * _random.NextDouble());

    /// <summary>Uniform in the logarithm, so that each order of magnitude is as likely.</summary>
    public double Log(double low, double high) => low * Math.Pow(high / low, _random.NextDouble());

    public double Normal() => MathNet.Numerics.Distributions.Normal.Sample(_random, 0, 1);

    public int Whole(int low, int high) => _random.Next(low, high + 1);

    public bool Chance(double probability) => _random.NextDouble() < probability;

    public T OneOf<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    /// <summary>Water nine times in ten, and otherwise any liquid from thinner than water to a light oil.</summary>
    public Fluid Fluid()
    {
        if (Chance(0.9))
        {
            return WaterAt(Uniform(0, 60));
        }

        Density density = Density.FromKilogramsPerCubicMeter(Uniform(800, 1400));
        DynamicViscosity viscosity = DynamicViscosity.FromPascalSeconds(Log(3e-4, 0.05));
        return Hydraulics.Fluids.Fluid.Of(density, viscosity);
    }

    /// <param name="jumps">Whether the law may step at Re 2000.</param>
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

    /// <param name="jumps">Whether the loss may jump at Re 2000.</param>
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

    public Tubing Tubing()
    {
        Length bore = Mm(Log(0.5, 2.5));
        MicrotubeModel model = OneOf(
            MicrotubeModel.EnergyBalance(Uniform(0, 20)),
            MicrotubeModel.EnergyBalance(Uniform(0, 3)),
            MicrotubeModel.SouzaBotrel(Uniform(-1, 0.5), Uniform(12, 20)),
            MicrotubeModel.Katsurayama(),
            MicrotubeModel.VermeirenJobling(Coefficients()),
            MicrotubeModel.Vekariya(),
            MicrotubeModel.Girgis()
        );
        return new Tubing(bore, model);
    }

    public Emitter Emitter()
    {
        Emitter plain = OneOf(
            Hydraulics.Emitters.Emitter.PowerLaw(
                Lh(Log(0.5, 30)),
                KPa(Log(10, 100)),
                OneOf(0, 0.5, 1, Uniform(0, 0.2), Uniform(0.2, 1), Uniform(1, 3))
            ),
            Hydraulics.Emitters.Emitter.PowerLaw(Lh(Log(0.5, 8)), KPa(100), OneOf(0, 0.5, 0.46)),
            Hydraulics.Emitters.Emitter.Compensating(Lh(Log(0.5, 30)), KPa(Log(5, 100))),
            Tubing().Cut(M(Log(0.05, 3)))
        );
        var aside = new Draw(_asSold.Next());
        return aside.Chance(0.2) ? aside.EmitterAsSold() : plain;
    }

    /// <param name="jumps">Whether its laws may jump at Re 2000.</param>
    /// <param name="most">The most outlets in its first section.</param>
    /// <param name="bore">A factor on its bores, to make a manifold of it.</param>
    public PipeLayout Layout(bool jumps, int most = 400, double bore = 1)
    {
        int count = Chance(0.05) ? 1 : (int)Log(2, most);
        double spacing = Log(0.1, 3);
        PipeLayout pipe = FirstSection(count, spacing, bore);
        if (Chance(0.3))
        {
            pipe = pipe.Then(Mm(bore * Log(4, 20)), Whole(1, count), M(spacing));
        }

        if (Chance(0.3))
        {
            pipe = pipe.WithLeadIn(M(OneOf(0, Log(0.1, 30))));
        }

        if (Chance(0.3))
        {
            pipe = pipe.WithOutletRise(M(Uniform(-0.3, 1)));
        }

        return OnAnyGround(pipe).WithFriction(Friction(jumps)).WithInsertionLoss(Loss(jumps));
    }

    /// <summary>One kind of emitter four times in five, and otherwise a mix of three kinds and plugs.</summary>
    public Lateral Lateral(bool jumps, int most = 400)
    {
        PipeLayout pipe = Layout(jumps, most);
        Emitter[] kinds = [Emitter(), Emitter(), Emitter(), Hydraulics.Emitters.Emitter.Plugged];
        if (Chance(0.8))
        {
            return pipe.WithEmitters(kinds[0]).WithFluid(Fluid());
        }

        Emitter[] mixed = [.. Enumerable.Range(0, pipe.OutletCount).Select(_ => OneOf(kinds))];
        return pipe.WithEmitters(mixed).WithFluid(Fluid());
    }

    /// <summary>A dripper from a table, or a non-leak one, whose flow jumps.</summary>
    public Emitter DatasheetDripper()
    {
        double flow = Log(0.5, 8);
        Emitter table = Hydraulics.Emitters.Emitter.FromTable([
            (KPa(20), Lh(flow * Uniform(0.3, 0.9))),
            (KPa(60), Lh(flow)),
            (KPa(300), Lh(flow * Uniform(0.97, 2))),
        ]);
        Emitter plain = OneOf(table, Hydraulics.Emitters.Emitter.Compensating(Lh(flow), KPa(50), KPa(300)));
        return OneOf(table, plain.WithOpeningPressure(KPa(Log(5, 80))));
    }

    public Pressure Pressure() => Chance(0.05) ? KPa(0) : KPa(Log(0.1, 500));

    private Emitter EmitterAsSold() =>
        Chance(0.75)
            ? Hydraulics.Emitters.Emitter.NearlyCompensating(
                Lh(Log(0.5, 30)),
                KPa(100),
                Log(0.005, 0.5),
                KPa(Log(5, 100))
            )
            : Hydraulics.Emitters.Emitter.Tape(Lh(Log(2, 12)), M(1), M(0.3), KPa(55), Uniform(0.4, 0.7));

    private VermeirenJoblingCoefficients Coefficients() =>
        new(Uniform(0.5, 2), Uniform(-1, -0.6), Uniform(0.6, 1), Uniform(2.5, 4));

    private PipeLayout FirstSection(int count, double spacing, double boreFactor)
    {
        bool evenlySpaced = Chance(0.8);
        Length bore = Mm(boreFactor * Log(4, 25));
        if (evenlySpaced)
        {
            return PipeLayout.Of(bore, count, M(spacing));
        }

        var positions = new Length[count];
        double position = 0;
        for (int i = 0; i < count; i++)
        {
            bool besideTheLast = Chance(0.1);
            position += besideTheLast ? 0 : Uniform(0, 2 * spacing);
            positions[i] = M(position);
        }

        return PipeLayout.Of(bore, positions);
    }

    /// <summary>The pipe on level ground, on a slope, or over hills.</summary>
    private PipeLayout OnAnyGround(PipeLayout pipe)
    {
        PipeLayout sloping = pipe.WithSlope(Percent(Uniform(-8, 8)));

        const int Spans = 5;
        var terrain = new (Length Distance, Length Elevation)[Spans + 1];
        double step = (pipe.Length.Meters / Spans) + 0.01;
        double elevation = 100;
        for (int i = 0; i < terrain.Length; i++)
        {
            elevation += step * Uniform(-0.1, 0.1);
            terrain[i] = (M(i * step), M(elevation));
        }

        return OneOf(pipe, sloping, pipe.WithTerrain(terrain));
    }
}
