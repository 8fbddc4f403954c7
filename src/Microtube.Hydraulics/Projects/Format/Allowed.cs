using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.MinorLosses;

namespace Microtube.Hydraulics.Projects;

/// <summary>The ranges that several fields of a project file share, and those of the built-in models' numbers.</summary>
internal static class Allowed
{
    /// <summary>The most items in a list of outlets, points, names or periods.</summary>
    public const int MostItems = 1_000_000;

    /// <summary>A temperature is rounded before it is checked, which moves it by up to so many degrees.</summary>
    private const double CelsiusRounding = 5e-12;

    public static readonly NumberRange Coordinate = new(-1e9, 1e9);
    public static readonly NumberRange Length = new(0, 1e9);
    public static readonly NumberRange Height = new(-1e3, 1e3);
    public static readonly NumberRange Bore = new(1e-5, 10);
    public static readonly NumberRange Flow = new(0, 1e9 * Physics.LiterPerHour);
    public static readonly NumberRange Pressure = new(0, Physics.MaxPressure);
    public static readonly NumberRange LossCoefficient = new(0, 1e6);
    public static readonly NumberRange ProperShare = new(0, 1) { ExcludesLeast = true, ExcludesMost = true };
    public static readonly NumberRange InletCelsius = new(-CelsiusRounding, 60 + CelsiusRounding);
    public static readonly NumberRange HeatedCelsius = new(-CelsiusRounding, 95 + CelsiusRounding);

    private static readonly NumberRange[] ObstructionFit =
    [
        new NumberRange(0, 1e3).AboveZero(),
        new NumberRange(0, 5).AboveZero(),
    ];
    private static readonly NumberRange TapeLength = new(TapeEmitter.LeastLength, TapeEmitter.MostLength);
    private static readonly NumberRange[] LossPowerLaw = [new(0, 1e3), new(0.5, 4)];

    /// <summary>Each kind's ranges are in the order of its parameters.</summary>
    private static readonly Dictionary<ModelKind, NumberRange[]> OfKinds = new()
    {
        [FrictionKinds.Blasius] = [new(0.2, 1)],
        [FrictionKinds.SwameeJain] = [Length],
        [FrictionKinds.Colebrook] = [Length],
        [FrictionKinds.Constant] = [new(0, 10)],
        [FrictionKinds.HazenWilliams] = [new(1, 1000)],
        [FrictionKinds.Measured] = [NumberRange.Positive, new(0.1, 10)],
        [LossKinds.Constant] = [LossCoefficient],
        [LossKinds.EquivalentLength] = [Length],
        [LossKinds.Obstruction] = [NumberRange.Positive, NumberRange.Positive, .. ObstructionFit],
        [LossKinds.PowerLaw] = LossPowerLaw,
        [LossKinds.PowerLawByRegime] = [.. LossPowerLaw, .. LossPowerLaw],
        [LossKinds.Fit] = ObstructionFit,
        [TubeKinds.EnergyBalance] = [LossCoefficient],
        [TubeKinds.SouzaBotrel] = [new(-1e4, 1e4), new(-1e6, 1e6)],
        [TubeKinds.Katsurayama] = [NumberRange.Positive, new(-1.9, 2), new(0.01, 5)],
        [TubeKinds.VermeirenJobling] = [NumberRange.Positive, new(-5, -0.01), new(0.05, 5), new(-10, 10)],
        [TubeKinds.Girgis] = [NumberRange.Positive, new(0.05, 5), new(-10, 10), new(-5, -0.01), new(-10, 10)],
        [EmitterKinds.PowerLaw] = [Flow.AboveZero(), Pressure.AboveZero(), new(0, 10)],
        [EmitterKinds.Compensating] = [Flow.AboveZero(), Pressure.AboveZero(), Pressure.AboveZero()],
        [EmitterKinds.NearlyCompensating] =
        [
            Flow.AboveZero(),
            Pressure.AboveZero(),
            new(0, NearlyCompensatingEmitter.MostExponent),
            Pressure.AboveZero(),
            Pressure.AboveZero(),
        ],
        [EmitterKinds.Tape] = [Flow.AboveZero(), TapeLength, TapeLength, Pressure.AboveZero(), new(0, 10)],
    };

    public static NumberRange Of(ModelKind kind, int parameter) => OfKinds[kind][parameter];
}
