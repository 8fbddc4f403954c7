using FsCheck.Xunit;
using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;
using static Microtube.Hydraulics.Tests.Laterals.HardLines;

namespace Microtube.Hydraulics.Tests.Laterals;

/// <summary>Every search against trying all its choices, on <see cref="HardLines"/>.</summary>
public class BruteForceProperties
{
    private static readonly Pressure Inlet = KPa(40);

    [Property(MaxTest = 25)]
    public void The_longest_lateral(Draw draw)
    {
        const int Most = 120;
        Func<int, Length, PipeLayout> pipe = AnyPipe(draw, Most, spacing: 0.7);
        Length bore = Mm(draw.Uniform(6, 12));
        Heating heating = AnyHeating(draw);
        DesignLimit limit = AnyLimit(draw);
        VolumeFlow[] targets = draw.Chance(0.4) ? AnyTargets(draw, Most) : null;
        Lateral whole = targets is null
            ? pipe(3, bore).WithEmitters(AnyEmitter(draw))
            : SizedOn(pipe(Most, bore), AnyTubing(draw), targets);
        Lateral Line(int count) =>
            pipe(count, bore)
                .WithEmitters(Enumerable.Range(0, count).Select(outlet => whole.Emitters[targets is null ? 0 : outlet]))
                .WithHeating(heating);

        int longest = Counts(Most)
            .FirstOrDefault(count => WillDo(Line(count).SolveAtInletPressure(Inlet), limit, targets));

        Assert.Equal(
            longest,
            OrNone(() => whole.WithHeating(heating).FindLongest(limit, Inlet))?.Lateral.OutletCount ?? 0
        );
    }

    [Property(MaxTest = 12)]
    public void The_longest_manifold(Draw draw)
    {
        const int Most = 24;
        Func<int, Length, PipeLayout> manifold = AnyPipe(draw, Most, spacing: 2);
        Length bore = Mm(draw.Uniform(9, 18));
        (Lateral row, VolumeFlow[] targets) = AnyRow(draw, copies: Most);
        DesignLimit limit = AnyLimit(draw);
        Subunit Block(int count) => Subunit.Of(manifold(count, bore), row);

        int longest = Counts(Most)
            .FirstOrDefault(count => WillDo(Block(count).SolveAtInletPressure(Inlet), limit, targets));

        Assert.Equal(longest, OrNone(() => Block(2).FindLongest(limit, Inlet))?.Subunit.Manifold.OutletCount ?? 0);
    }

    [Property(MaxTest = 15)]
    public void The_longest_design(Draw draw)
    {
        const int Most = 80;
        Func<int, Length, PipeLayout> pipe = AnyPipe(draw, Most, spacing: 1);
        Length bore = Mm(draw.Uniform(7, 14));
        Tubing tubing = AnyTubing(draw);
        Heating heating = AnyHeating(draw);
        VolumeFlow[] targets = draw.Chance(0.4)
            ? AnyTargets(draw, Most, flow: 0.6)
            : [.. Enumerable.Repeat(Lh(1.2), Most)];
        LateralDesign Design(int count) =>
            OrNone(() =>
                pipe(count, bore).SizeMicrotubes(tubing, targets[..count]).WithHeating(heating).AtInletPressure(Inlet)
            );
        static double Shortest(LateralDesign design) => design.TubeLengthsInMeters.ToArray().Min();
        LateralDesign[] designs = [.. Counts(Most).Select(Design).Where(design => design is not null)];
        double shortest = Shortest(draw.OneOf(designs)) * draw.Uniform(0.97, 1.01);
        LateralDesign given = designs[0].Network.TargetFlows.Count > 0 ? designs[0] : designs[^1];

        LateralDesign longest = Array.Find(designs, design => Shortest(design) >= shortest && IsSound(design));

        Assert.Equal(longest?.Lateral.OutletCount, OrNone(() => given.FindLongest(M(shortest)))?.Lateral.OutletCount);
    }

    [Property(MaxTest = 25)]
    public void The_smallest_bore(Draw draw)
    {
        Func<int, Length, PipeLayout> pipe = AnyPipe(draw, 40, spacing: 1);
        Length[] bores = [Mm(5), Mm(6), Mm(8), Mm(11), Mm(16)];
        VolumeFlow[] targets = AnyTargets(draw, 40);
        Lateral line = SizedOn(pipe(40, Mm(9)), AnyTubing(draw), targets).WithHeating(AnyHeating(draw));
        DesignLimit limit = AnyLimit(draw);

        Lateral smallest = bores
            .Select(bore => line.WithLayout(pipe(40, bore)))
            .FirstOrDefault(trial => WillDo(trial.SolveAtInletPressure(Inlet), limit, targets));

        Assert.Equal(smallest, OrNone(() => line.FindSmallestBore(bores, limit, Inlet))?.Lateral);
    }

    [Property(MaxTest = 10)]
    public void The_place_of_a_feed(Draw draw)
    {
        const int Count = 8;
        (Lateral row, VolumeFlow[] targets) = AnyRow(draw, copies: Count);
        Subunit block = Subunit.Of(AnyPipe(draw, Count, spacing: 4)(Count, Mm(draw.Uniform(9, 14))), row);
        double[] places = [0, .. Enumerable.Range(0, Count - 1).Select(gap => 42.0 + (4 * gap)), 68];

        double? least = places
            .Select(place => block.WithFeedAt(M(place)).SolveAtInletPressure(Inlet))
            .Where(IsSound)
            .Min(solution => (double?)Variation(Shares(solution, targets)));

        SubunitSolution found = OrNone(() => block.FindFeedPosition(Inlet));
        Near(least ?? -1, found is null ? -1 : Variation(Shares(found, targets)), 0, 2e-7);
    }

    [Property(MaxTest = 10)]
    public void The_place_of_a_manifold(Draw draw)
    {
        const int Count = 30;
        double[] heights = [.. Enumerable.Range(0, (2 * Count) + 1).Select(_ => draw.Uniform(-0.3, 0.3))];
        double rating = draw.OneOf(1000, draw.Uniform(41, 45));
        Heating heating = AnyHeating(draw);
        VolumeFlow[] targets = AnyTargets(draw, Count, flow: 1.5);

        // The ground has a point at every metre, and the row an outlet at every second.
        PipeLayout Pipe(int start, int direction, int[] outlets) =>
            PipeLayout
                .Of(Mm(6), outlets.Select(outlet => M(Math.Abs((2 * outlet) + 2 - start))))
                .WithTerrain(
                    Enumerable
                        .Range(0, Math.Max(Math.Abs((2 * outlets[^1]) + 2 - start), 1) + 1)
                        .Select(meters => (M(meters), M(heights[start + (direction * meters)])))
                )
                .WithPressureRating(KPa(rating));
        Lateral row = SizedOn(Pipe(0, 1, [.. Enumerable.Range(0, Count)]), AnyTubing(draw), targets)
            .WithHeating(heating);
        (LateralSolution Solution, double[] Shares) Half(int start, int direction, int[] outlets)
        {
            LateralSolution solution = Pipe(start, direction, outlets)
                .WithEmitters(outlets.Select(outlet => row.Emitters[outlet]))
                .WithHeating(heating)
                .SolveAtInletPressure(Inlet);
            return (solution, Shares(solution, [.. outlets.Select(outlet => targets[outlet])]));
        }

        double? VariationWith(int behind)
        {
            int start = behind == 0 ? 0 : Math.Min((2 * behind) + 1, 2 * Count);
            (int Direction, int[] Outlets)[] sides =
            [
                (-1, [.. Enumerable.Range(0, behind).Reverse()]),
                (1, [.. Enumerable.Range(behind, Count - behind)]),
            ];
            (LateralSolution Solution, double[] Shares)[] halves =
            [
                .. sides
                    .Where(side => side.Outlets.Length > 0)
                    .Select(side => Half(start, side.Direction, side.Outlets)),
            ];
            return halves.All(half => IsSound(half.Solution))
                ? Variation([.. halves.SelectMany(half => half.Shares)])
                : null;
        }

        double? least = Enumerable.Range(0, Count + 1).Min(VariationWith);

        ManifoldPosition found = OrNone(() => row.FindManifoldPosition(Inlet));
        Near(least ?? -1, found is null ? -1 : VariationWith(found.Backward?.Lateral.OutletCount ?? 0) ?? -2, 0, 2e-7);
    }

    [Property(MaxTest = 15)]
    public void The_cheapest_lateral(Draw draw)
    {
        VolumeFlow[] targets = AnyTargets(draw, 5, flow: 12);
        Func<int, Length, PipeLayout> pipe = AnyPipe(draw, 5, spacing: 10);
        Lateral line = SizedOn(pipe(5, Mm(10)), AnyTubing(draw, bore: 2.2), targets);

        AssertCheapest(draw, line.Layout, line.WithLayout, targets, (catalogue, limit, condition) =>
            catalogue.CheapestLateral(line, limit, condition)
        );
    }

    [Property(MaxTest = 12)]
    public void The_cheapest_manifold(Draw draw)
    {
        (Lateral row, VolumeFlow[] targets) = AnyRow(draw, copies: 5);
        Subunit block = Subunit.Of(AnyPipe(draw, 5, spacing: 10)(5, Mm(10)), row);

        AssertCheapest(draw, block.Manifold, block.WithManifold, targets, (catalogue, limit, condition) =>
            catalogue.CheapestManifold(block, limit, condition)
        );
    }

    [Property(MaxTest = 12)]
    public void The_cheapest_mainline(Draw draw)
    {
        (Lateral row, VolumeFlow[] targets) = AnyRow(draw, copies: 5);
        Farm farm = Farm.Of(AnyPipe(draw, 5, spacing: 10)(5, Mm(10)), Enumerable.Repeat(Branch.To(row), 5));

        AssertCheapest(draw, farm.Mainline, farm.WithMainline, targets, (catalogue, limit, condition) =>
            catalogue.CheapestMainline(farm, limit, condition)
        );
    }

    [Property(MaxTest = 8)]
    public void The_fewest_lengths(Draw draw)
    {
        const int Count = 14;
        LateralDesign design = AnyPipe(draw, Count, spacing: 3)(Count, Mm(8))
            .SizeMicrotubes(AnyTubing(draw), AnyTargets(draw, Count, flow: 0.6))
            .WithHeating(AnyHeating(draw))
            .AtInletPressure(Inlet);
        double limit = draw.Log(1, 20);

        LateralCutPlan first = Enumerable
            .Range(1, Count)
            .Select(count => design.CutToLengths(count))
            .First(plan => 100 * Variation(Shares(plan.Solution, plan.TargetFlows)) <= limit);

        Assert.Equal(first.Counts.Count, design.CutToFewestLengths(Percent(limit)).Counts.Count);
    }

    private static IEnumerable<int> Counts(int most) => Enumerable.Range(1, most).Reverse();

    /// <summary>A short row in any sun, with the targets of so many copies where it was sized.</summary>
    private static (Lateral Row, VolumeFlow[] Targets) AnyRow(Draw draw, int copies)
    {
        PipeLayout pipe = PipeLayout
            .Of(Mm(8), 8, M(2))
            .WithSlope(Percent(draw.Uniform(-3, 3)))
            .WithInsertionLoss(draw.Chance(0.2) ? MinorLoss.Katsurayama2017 : MinorLoss.None);
        if (draw.Chance(0.5))
        {
            return (pipe.WithEmitters(AnyEmitter(draw)).WithHeating(AnyHeating(draw)), null);
        }

        VolumeFlow[] targets = AnyTargets(draw, pipe.OutletCount);
        Lateral row = SizedOn(pipe, AnyTubing(draw), targets).WithHeating(AnyHeating(draw));
        return (row, [.. Enumerable.Repeat(targets, copies).SelectMany(each => each)]);
    }

    private static void AssertCheapest<T>(
        Draw draw,
        PipeLayout pipe,
        Func<PipeLayout, T> withPipe,
        VolumeFlow[] targets,
        Func<PipeCatalogue, DesignLimit, OperatingCondition, PipeChoice<T>> search
    )
        where T : Network
    {
        PipeSize[] sizes = [new(Mm(6), 1), new(Mm(8), draw.Uniform(1.1, 1.9)), new(Mm(12), draw.Uniform(2, 4))];
        DesignLimit limit = AnyLimit(draw);
        OperatingCondition condition = draw.OneOf(
            OperatingCondition.At(Inlet),
            OperatingCondition.At(Inlet).WithHeating(AnyHeating(draw)),
            OperatingCondition.On(Supply.Pump(PumpCurve.Of([(Lh(150), M(3.5))])))
        );
        int count = pipe.OutletCount;
        IEnumerable<PipeSize[]> tapers =
            from wide in Enumerable.Range(0, count + 1)
            from notNarrow in Enumerable.Range(wide, count - wide + 1)
            select Enumerable
                .Range(0, count)
                .Select(at => sizes[(at < wide ? 1 : 0) + (at < notNarrow ? 1 : 0)])
                .ToArray();
        T Built(PipeSize[] taper) => withPipe(new(pipe.Data.WithBores([.. taper.Select(size => size.Bore)]), "taper"));

        double? cheapest = tapers
            .Where(taper => WillDo(Built(taper).SolveUnder(condition), limit, targets))
            .Min(taper => (double?)taper.Zip(pipe.Data.Lengths(), (size, meters) => size.PricePerMeter * meters).Sum());

        PipeChoice<T> found = OrNone(() => search(PipeCatalogue.Of(sizes), limit, condition));
        Near(cheapest ?? -1, found?.Cost ?? -1, 1e-12);
        Assert.True(found?.IsProvenCheapest ?? true);
    }
}
