using FsCheck.Xunit;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Laterals;

/// <summary>Each search against brute force, with limits judged from the outlets alone.</summary>
public class SearchProperties
{
    private static readonly Emitter Compensating = Emitter.Compensating(Lh(1.6), KPa(50));

    [Property(MaxTest = 15)]
    public void The_longest_lateral_is_the_last_that_meets_its_limits(Draw draw)
    {
        Func<int, Lateral> line = AnyLine(draw);
        DesignLimit limit = AnyLimit(draw);

        int longest = Enumerable
            .Range(1, 200)
            .LastOrDefault(count => Meets(line(count).SolveAtInletPressure(KPa(100)), limit));

        if (longest == 0)
        {
            Assert.Contains(
                "nearest",
                Assert.Throws<DesignException>(() => line(5).FindLongest(limit, KPa(100))).Message
            );
            return;
        }

        Assert.Equal(longest, line(5).FindLongest(limit, KPa(100)).Lateral.OutletCount);
    }

    [Property(MaxTest = 25)]
    public void So_is_the_longest_manifold(Draw draw)
    {
        Lateral row = AnyLine(draw)(3);
        PipeLayout Manifold(int count) => PipeLayout.Of(Mm(14), count, M(2)).WithSlope(Percent(-1));
        DesignLimit limit = DesignLimit
            .LeastPressure(KPa(draw.Uniform(50, 90)))
            .And(DesignLimit.GreatestVelocity(Speed.FromMetersPerSecond(draw.Uniform(1, 4))));

        int longest = Enumerable
            .Range(1, 90)
            .Last(count => Meets(Subunit.Of(Manifold(count), row).SolveAtInletPressure(KPa(100)), limit));

        Assert.Equal(longest, Subunit.Of(Manifold(2), row).FindLongest(limit, KPa(100)).Subunit.Manifold.OutletCount);
    }

    [Property(MaxTest = 60)]
    public void The_smallest_bore_is_the_first_that_meets_them(Draw draw)
    {
        Lateral row = AnyLine(draw)(4);
        DesignLimit limit = AnyLimit(draw);
        Length[] bores = [Mm(10), Mm(14), Mm(20), Mm(28), Mm(40)];
        Subunit Block(Length bore) => Subunit.Of(PipeLayout.Of(bore, 12, M(3)), row).WithFeedAt(M(10));

        Length[] good = Array.FindAll(bores, bore => Meets(Block(bore).SolveAtInletPressure(KPa(100)), limit));

        if (good.Length == 0)
        {
            Assert.Contains(
                "The nearest is",
                Assert.Throws<DesignException>(() => Block(Mm(25)).FindSmallestBore(bores, limit, KPa(100))).Message
            );
            return;
        }

        Assert.Equal(
            good[0].Meters,
            Block(Mm(25)).FindSmallestBore(bores, limit, KPa(100)).TakeOffs[0].SegmentDiameter.Meters
        );
    }

    [Property(MaxTest = 100)]
    public void The_worst_emitter_gets_the_pressure_asked_for(Draw draw)
    {
        Lateral line = AnyLine(draw)(draw.Whole(1, 40));

        LateralSolution solution = line.SolveForLeastPressure(KPa(80));

        OutletSolution worst = solution.Outlets.MinBy(outlet => outlet.Pressure.Pascals);
        Near(80e3, worst.Pressure.Pascals - line.Fluid.PressureOf(M(0.2)).Pascals, 1e-9);
        Assert.Equal(worst.Number, solution.LeastPressure.OutletNumber);
        Assert.Equal(
            solution.Outlets.MaxBy(outlet => outlet.Pressure.Pascals).Number,
            solution.GreatestPressure.OutletNumber
        );
    }

    [Property(MaxTest = 15)]
    public void The_best_place_for_a_manifold_is_the_most_even_of_all(Draw draw)
    {
        int count = draw.Whole(2, 400);
        double slope = draw.Uniform(-4, 4);
        double[] FlowsOf(int outlets, double leadIn, double rise) =>
            outlets == 0
                ? []
                : PipeLayout
                    .Of(Mm(13.6), outlets, M(0.5))
                    .WithLeadIn(M(leadIn))
                    .WithSlope(Percent(rise))
                    .WithEmitters(Papers.Dripper)
                    .SolveAtInletPressure(KPa(100))
                    .FlowsInCubicMetersPerSecond.ToArray();
        double VariationWith(int behind)
        {
            double[] flows =
            [
                .. FlowsOf(behind, behind == count ? 0 : 0.25, -slope),
                .. FlowsOf(count - behind, behind == 0 ? 0.5 : 0.25, slope),
            ];
            return 1 - (flows.Min() / flows.Max());
        }

        ManifoldPosition best = PipeLayout
            .Of(Mm(13.6), count, M(0.5))
            .WithSlope(Percent(slope))
            .WithEmitters(Papers.Dripper)
            .FindManifoldPosition(KPa(100));

        Near(
            Enumerable.Range(0, count + 1).Min(VariationWith),
            best.Uniformity.FlowVariation.DecimalFractions,
            0,
            2e-7
        );
    }

    [Fact]
    public void On_level_ground_the_manifold_and_the_feed_go_in_the_middle()
    {
        Lateral row = PipeLayout.Of(Mm(13.6), 300, M(0.5)).WithEmitters(Compensating);
        Subunit block = Subunit.Of(PipeLayout.Of(Mm(32), 10, M(2)), row);

        Near(75.25, row.FindManifoldPosition(KPa(200)).Distance.Meters, 1e-12);
        Near(11, block.FindFeedPosition(KPa(200)).Subunit.FeedDistance.Meters, 1e-12);
    }

    /// <summary>The entry of 474 outlets is that of the reference case for this line.</summary>
    [Fact]
    public void A_makers_table_has_an_entry_for_each_case()
    {
        Lateral line = PipeLayout
            .Of(Mm(15.5), 10, M(1))
            .WithInsertionLoss(MinorLoss.Constant(0.55))
            .WithEmitters(Compensating);

        LongestLateralTable table = line.TabulateLongest(
            DesignLimit.LeastPressure(KPa(60)),
            [KPa(50), KPa(200)],
            [M(0.3), M(0.5)],
            [Percent(0), Percent(2)]
        );

        Assert.Equal(8, table.Entries.Count);
        Assert.Equal(0, table.Entries[0].OutletCount);
        Assert.Equal(474, table.Entries[6].OutletCount);
        Assert.Contains("2,200,0.3,474,142.2,", table.ToCsv().ToText());
        Assert.Contains("none", table.ToString());
    }

    [Fact]
    public void Limits_join_with_the_tighter_of_each_part()
    {
        DesignLimit both = DesignLimit
            .LeastPressure(KPa(50))
            .And(UniformityLimit.FlowVariation(Percent(10)))
            .And(DesignLimit.LeastPressure(KPa(60)));

        Assert.Equal("flow variation at most 10 % and pressure at least 60 kPa", both.ToString());
        Refused("other", "Nothing can have", () => both.And(DesignLimit.GreatestPressure(KPa(55))));
    }

    private static Func<int, Lateral> AnyLine(Draw draw)
    {
        Length bore = Mm(draw.Uniform(8, 11));
        Ratio slope = Percent(draw.Uniform(-8, 3));
        Emitter emitter = draw.OneOf(Emitter.PowerLaw(Lh(16), KPa(100), 0.5), Emitter.Compensating(Lh(12), KPa(40)));
        return count => PipeLayout.Of(bore, count, M(1)).WithSlope(slope).WithOutletRise(M(0.2)).WithEmitters(emitter);
    }

    private static DesignLimit AnyLimit(Draw draw)
    {
        DesignLimit first = draw.OneOf(
            DesignLimit.LeastPressure(KPa(draw.Uniform(40, 99))),
            DesignLimit.PressureVariation(Percent(draw.Log(2, 40))),
            UniformityLimit.FlowVariation(Percent(draw.Log(2, 20)))
        );
        return first.And(
            draw.OneOf(
                first,
                DesignLimit.GreatestPressure(KPa(draw.Uniform(99, 104))),
                DesignLimit.GreatestVelocity(Speed.FromMetersPerSecond(draw.Log(0.3, 3)))
            )
        );
    }

    private static bool Meets(NetworkSolution solution, DesignLimit limit)
    {
        var block = solution as SubunitSolution;
        OutletSolution[] outlets =
        [
            .. block?.Laterals.SelectMany(line => line.Outlets) ?? ((LateralSolution)solution).Outlets,
        ];
        double rise = solution.Fluid.PressureOf(M(0.2)).Pascals;
        double least = outlets.Min(outlet => outlet.Pressure.Pascals);
        double greatest = outlets.Max(outlet => outlet.Pressure.Pascals);
        double fastest = outlets.Concat(block?.TakeOffs ?? []).Max(outlet => outlet.SegmentVelocity.MetersPerSecond);
        bool[] breaches =
        [
            least - rise < limit.MinPressure?.Pascals,
            greatest - rise > limit.MaxPressure?.Pascals,
            1 - (least / greatest) > limit.MaxPressureVariation?.DecimalFractions,
            fastest > limit.MaxVelocity?.MetersPerSecond,
            solution.Uniformity.FlowVariation.Percent > limit.MaxFlowVariation?.Percent,
        ];
        Assert.Equal(!breaches.Contains(true), solution.Meets(limit));
        return !breaches.Contains(true);
    }
}
