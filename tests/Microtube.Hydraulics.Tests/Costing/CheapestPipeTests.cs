using FsCheck.Xunit;
using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Costing;

public class CheapestPipeTests
{
    private static readonly double[] Bores = [13, 17, 22, 30];

    [Property(MaxTest = 40)]
    public void The_cheapest_manifold_is_that_of_brute_force(Draw draw)
    {
        Lateral row = AnyRow(draw);
        Ratio slope = Percent(draw.Uniform(-6, 2));
        double feed = draw.OneOf(0, 0, 7);
        Subunit Block(int[] sizes) => Subunit.Of(Pipe(sizes, 3).WithSlope(slope), row).WithFeedAt(M(feed));
        (PipeCatalogue catalogue, DesignLimit limit, OperatingCondition condition) = AnyProblem(draw);

        // Fed at 7 m, two take-offs lie behind the feed.
        int[][] designs =
            feed == 0
                ? [.. Tapers(8)]
                : [.. from behind in Tapers(2) from ahead in Tapers(4) select behind.Reverse().Concat(ahead).ToArray()];
        double[] lengths = feed == 0 ? [.. Enumerable.Repeat(3.0, 8)] : [3, 1, 2, 3, 3, 3];
        IEnumerable<double> costs = designs
            .Where(sizes => Block(sizes).SolveUnder(condition).Meets(limit))
            .Select(sizes => Cost(catalogue, sizes, lengths));

        AssertCheapest(costs, () => catalogue.CheapestManifold(Block(designs[0]), limit, condition));
    }

    [Property(MaxTest = 30)]
    public void So_is_the_cheapest_tapered_lateral(Draw draw)
    {
        Ratio slope = Percent(draw.Uniform(-6, 2));
        Emitter emitter = draw.OneOf(
            Emitter.PowerLaw(Lh(150), KPa(100), 0.5),
            new Tubing(Mm(3), MicrotubeModel.EnergyBalance(2)).Cut(M(1))
        );
        Heating heating = draw.OneOf(Heating.None, Papers.Sun(45));
        Lateral Line(int[] sizes) =>
            Pipe(sizes, 4).WithSlope(slope).WithOutletRise(M(0.3)).WithEmitters(emitter).WithHeating(heating);
        (PipeCatalogue catalogue, DesignLimit limit, OperatingCondition condition) = AnyProblem(draw);

        IEnumerable<double> costs = Tapers(9)
            .Where(sizes => Line(sizes).SolveUnder(condition).Meets(limit))
            .Select(sizes => Cost(catalogue, sizes, [.. sizes.Select(_ => 4.0)]));

        AssertCheapest(costs, () => catalogue.CheapestLateral(Line(new int[9]), limit, condition));
    }

    [Property(MaxTest = 25)]
    public void So_is_the_cheapest_tree_of_mains_over_its_shifts(Draw draw)
    {
        Branch leaf = Branch.To(AnyRow(draw)).WithFitting(Fitting.Rated(Lh(500), KPa(5)));
        Regulator regulator = draw.OneOf(null, Regulator.At(KPa(draw.Uniform(90, 110))));
        Farm Tree(int[] sizes) =>
            Farm.Of(
                Pipe(sizes[..3], 20),
                [
                    leaf,
                    Branch
                        .To(Farm.Of(Pipe(sizes[3..], 15).WithSlope(Percent(1)), [leaf, leaf]))
                        .WithRegulator(regulator),
                    leaf,
                ]
            );
        Shift[] shifts =
        [
            Shift.Of("a", Duration.FromHours(1), "branch 1", "branch 3"),
            Shift.Of("b", Duration.FromHours(1), "branch 2"),
        ];
        (PipeCatalogue catalogue, DesignLimit limit, OperatingCondition condition) = AnyProblem(draw);

        IEnumerable<double> costs =
            from main in Tapers(3)
            from further in Tapers(2)
            where further[0] <= main[1]
            let sizes = main.Concat(further).ToArray()
            where shifts.All(shift => Tree(sizes).During(shift).SolveUnder(condition).Meets(limit))
            select Cost(catalogue, sizes, [20, 20, 20, 15, 15]);

        AssertCheapest(costs, () => catalogue.CheapestMainline(Tree(new int[5]), limit, condition, shifts));
    }

    [Fact]
    public void A_long_manifold_comes_with_its_bill_and_a_close_bound()
    {
        Lateral row = PipeLayout
            .Of(Mm(13.6), 10, M(1))
            .WithInsertionLoss(MinorLoss.None)
            .WithEmitters(Emitter.PowerLaw(Lh(40), KPa(100), 0.5));
        var catalogue = PipeCatalogue.Of(
            ((double[])[28, 35, 44, 55, 66, 80]).Select(bore => new PipeSize(
                Mm(bore),
                bore * bore / 600,
                $"=PE {bore}"
            ))
        );
        var limit = UniformityLimit.FlowVariation(Percent(18));

        PipeChoice<Subunit> choice = catalogue.CheapestManifold(
            Subunit.Of(PipeLayout.Of(Mm(50), 100, M(1.5)), row),
            limit,
            OperatingCondition.At(KPa(130))
        );

        Assert.True(choice.Network.SolveAtInletPressure(KPa(130)).Meets(limit));
        Assert.InRange(choice.Gap.Percent, 0, 1);
        Near(150, choice.Materials.Sum(run => run.Length.Meters), 1e-12);
        Near(choice.Cost, choice.Materials.Sum(run => run.Cost), 1e-12);
        Assert.Contains("manifold,1,", choice.ToCsv().ToText());
        Assert.Contains("'=PE", choice.ToCsv().ToText());
    }

    private static void AssertCheapest<TNetwork>(IEnumerable<double> costsThatMeet, Func<PipeChoice<TNetwork>> choose)
        where TNetwork : Network
    {
        double[] costs = [.. costsThatMeet];
        if (costs.Length == 0)
        {
            Assert.Contains("The nearest", Assert.Throws<DesignException>(choose).Message);
            return;
        }

        PipeChoice<TNetwork> choice = choose();
        Near(costs.Min(), choice.Cost, 1e-12);
        Assert.True(choice.IsProvenCheapest);
    }

    private static Lateral AnyRow(Draw draw) =>
        PipeLayout
            .Of(Mm(13.6), 6, M(1))
            .WithEmitters(
                draw.OneOf(
                    Emitter.PowerLaw(Lh(draw.Uniform(20, 80)), KPa(100), 0.5),
                    Emitter.Compensating(Lh(50), KPa(85))
                )
            );

    /// <summary>Prices mostly rise with the bore, but not always.</summary>
    private static (PipeCatalogue, DesignLimit, OperatingCondition) AnyProblem(Draw draw)
    {
        var catalogue = PipeCatalogue.Of(Bores.Select(bore => new PipeSize(Mm(bore), bore * draw.Uniform(0.7, 1.3))));
        DesignLimit first = draw.OneOf(
            UniformityLimit.FlowVariation(Percent(draw.Log(1, 15))),
            UniformityLimit.EmissionUniformity(Percent(draw.Uniform(88, 95)), Percent(3)),
            DesignLimit.LeastPressure(KPa(draw.Uniform(70, 100))),
            DesignLimit.PressureVariation(Percent(draw.Log(2, 25)))
        );
        DesignLimit limit = first.And(
            draw.OneOf(
                first,
                DesignLimit.GreatestVelocity(Speed.FromMetersPerSecond(draw.Uniform(1, 2))),
                DesignLimit.GreatestPressure(KPa(draw.Uniform(100, 112)))
            )
        );
        return (
            catalogue,
            limit,
            draw.OneOf(
                OperatingCondition.At(KPa(110)),
                OperatingCondition.On(Supply.Pump(PumpCurve.Of([(Lh(3000), M(9.5))])))
            )
        );
    }

    private static double Cost(PipeCatalogue catalogue, int[] sizes, double[] lengths) =>
        sizes.Zip(lengths, (size, length) => catalogue.Sizes[size].PricePerMeter * length).Sum();

    private static PipeLayout Pipe(int[] sizes, double spacing) =>
        sizes
            .Skip(1)
            .Aggregate(PipeLayout.Of(Mm(Bores[sizes[0]]), 1, M(spacing)), (pipe, size) =>
                pipe.Then(Mm(Bores[size]), 1)
            );

    /// <summary>Every series of sizes that never widens.</summary>
    private static IEnumerable<int[]> Tapers(int count, int widest = 3) =>
        count == 0
            ?
            [
                [],
            ]
            : Enumerable
                .Range(0, widest + 1)
                .SelectMany(first => Tapers(count - 1, first).Select(rest => rest.Prepend(first).ToArray()));
}
