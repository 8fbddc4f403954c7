using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Laterals;

/// <summary>
/// Synthetic lines with sun, coils, terrain, ratings and unequal targets, and a judge for brute force.
/// </summary>
internal static class HardLines
{
    public static Heating AnyHeating(Draw draw) =>
        draw.OneOf(
            Heating.None,
            Heating.FromSun(Irradiance.FromWattsPerSquareMeter(draw.Uniform(200, 1000)), Celsius(30)),
            Papers.Sun(draw.Uniform(30, 70), draw.Log(0.5, 5)).WithManifoldExposed(),
            Papers.Sun(draw.Uniform(0, 10), draw.Log(0.5, 5))
        );

    public static Tubing AnyTubing(Draw draw, double bore = 0.8) =>
        new Tubing(Mm(bore * draw.Uniform(0.9, 1.4)), MicrotubeModel.EnergyBalance(8)).WithWinding(
            draw.OneOf(Winding.Straight, Winding.Coil(Mm(50)), Winding.RoundLateral(M(0.1)))
        );

    public static Emitter AnyEmitter(Draw draw) =>
        draw.Chance(0.8) ? AnyTubing(draw).Cut(M(draw.Uniform(0.4, 1))) : Emitter.PowerLaw(Lh(4), KPa(100), 0.5);

    /// <summary>
    /// Pipes of any count and bore on one ground, which ends after the most outlets. Some have a rating, and some a
    /// bank or a ditch in their lead-in.
    /// </summary>
    public static Func<int, Length, PipeLayout> AnyPipe(Draw draw, int most, double spacing)
    {
        const double LeadIn = 40;
        const int Spans = 4;
        double span = (most - 1) * spacing / Spans;
        double roughness = draw.OneOf(0, 0.01, 0.04);
        double bank = draw.OneOf(0, 0, draw.Uniform(12.5, 14.5), -draw.Uniform(0, 2));
        List<(Length, Length)> terrain = [(M(0), M(0)), (M(LeadIn / 2), M(bank)), (M(LeadIn), M(0))];
        double elevation = 0;
        for (int point = 1; point <= Spans; point++)
        {
            elevation += span * roughness * draw.Uniform(-1.5, 1);
            terrain.Add((M(LeadIn + (point * span)), M(elevation)));
        }

        FrictionModel friction = FrictionModel.Blasius(
            0.3164,
            draw.OneOf(Transition.Cubic, Transition.Cubic, Transition.Step)
        );
        MinorLoss loss = draw.Chance(0.2) ? MinorLoss.Katsurayama2017 : MinorLoss.Constant(0.3);
        Pressure rating = draw.Chance(0.3) ? KPa(draw.Uniform(40, 55)) : KPa(1000);
        return (count, bore) =>
            PipeLayout
                .Of(bore, count, M(spacing))
                .WithLeadIn(M(LeadIn))
                .WithTerrain(terrain)
                .WithFriction(friction)
                .WithInsertionLoss(loss)
                .WithPressureRating(rating);
    }

    public static DesignLimit AnyLimit(Draw draw) =>
        draw.OneOf(
            UniformityLimit.FlowVariation(Percent(draw.Log(3, 40))),
            UniformityLimit.FlowVariation(Percent(draw.Log(10, 30))),
            UniformityLimit.EmissionUniformity(Percent(draw.Uniform(75, 95)), Percent(3)),
            DesignLimit.PressureVariation(Percent(draw.Log(5, 50))),
            DesignLimit.LeastPressure(KPa(draw.Uniform(10, 38))),
            DesignLimit.LeastPressure(KPa(10)).And(DesignLimit.GreatestPressure(KPa(draw.Uniform(30, 42)))),
            DesignLimit
                .LeastPressure(KPa(5))
                .And(DesignLimit.GreatestVelocity(Speed.FromMetersPerSecond(draw.Log(0.2, 1))))
        );

    public static VolumeFlow[] AnyTargets(Draw draw, int count, double flow = 1) =>
        [.. Enumerable.Range(0, count).Select(_ => Lh(flow * draw.OneOf(1, 1.5, 2)))];

    /// <summary>Tubes for some targets on a level pipe, which are then laid on another.</summary>
    public static Lateral SizedOn(PipeLayout pipe, Tubing tubing, VolumeFlow[] targets) =>
        PipeLayout
            .Of(Mm(20), targets.Length, M(0.1))
            .SizeMicrotubes(tubing, targets)
            .AtInletPressure(KPa(40))
            .Lateral.WithLayout(pipe);

    public static bool IsSound(HydraulicResult result) =>
        !Warns(result, WarningKind.CrestNotPassed) && !Warns(result, WarningKind.AbovePressureRating);

    /// <summary>Each flow over its target. With no targets, each flow.</summary>
    public static double[] Shares(NetworkSolution solution, IReadOnlyList<VolumeFlow> targets) =>
        [
            .. solution
                .FlowsInCubicMetersPerSecond.ToArray()
                .Select((flow, outlet) => flow / (targets?[outlet].CubicMetersPerSecond ?? 1)),
        ];

    public static double Variation(double[] values) => values.Max() > 0 ? 1 - (values.Min() / values.Max()) : 1;

    /// <summary>
    /// Whether a solution with no outlet rise meets a limit, by the definitions, and warns of no crest or rating.
    /// </summary>
    public static bool WillDo(NetworkSolution solution, DesignLimit limit, IReadOnlyList<VolumeFlow> targets)
    {
        double[] shares = Shares(solution, targets);
        double[] pressures = solution.PressuresInPascals.ToArray();
        double leastOverMean = shares.Max() > 0 ? shares.Min() / shares.Average() : 0;
        bool[] breaches =
        [
            Variation(shares) > limit.MaxFlowVariation?.DecimalFractions,
            (1 - (1.27 * limit.ManufacturingCv?.DecimalFractions)) * leastOverMean
                < limit.MinEmissionUniformity?.DecimalFractions,
            Variation(pressures) > limit.MaxPressureVariation?.DecimalFractions,
            pressures.Min() < limit.MinPressure?.Pascals,
            pressures.Max() > limit.MaxPressure?.Pascals,
            solution.GreatestVelocity.MetersPerSecond > limit.MaxVelocity?.MetersPerSecond,
        ];
        return !breaches.Contains(true) && IsSound(solution);
    }

    /// <summary>What a search finds, or null where it refuses.</summary>
    public static T OrNone<T>(Func<T> search)
        where T : class
    {
        try
        {
            return search();
        }
        catch (DesignException)
        {
            return null;
        }
    }
}
