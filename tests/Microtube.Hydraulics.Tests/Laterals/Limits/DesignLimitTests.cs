using FsCheck.Xunit;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Laterals;

public class DesignLimitTests
{
    private static readonly Emitter Large = Emitter.PowerLaw(Lh(8), KPa(100), 0.5);

    [Property(MaxTest = 40)]
    public void The_longest_lateral_is_that_of_trying_every_length(Draw draw)
    {
        Ratio slope = Percent(draw.Uniform(-12, 2));
        Pressure inlet = KPa(draw.Uniform(30, 100));
        UniformityLimit limit = draw.OneOf(
            UniformityLimit.FlowVariation(Percent(draw.Uniform(3, 20))),
            UniformityLimit.EmissionUniformity(Percent(draw.Uniform(85, 94)), Percent(3))
        );
        Lateral Line(int count) => PipeLayout.Of(Mm(12), count, M(1)).WithSlope(slope).WithEmitters(Large);

        int expected = Enumerable
            .Range(1, 300)
            .Last(count => limit.IsMetBy(Line(count).SolveAtInletPressure(inlet).Uniformity));
        Assert.Equal(expected, Line(draw.Whole(1, 200)).FindLongest(limit, inlet).Outlets.Count);
    }

    [Fact]
    public void Downhill_the_longest_lateral_lies_beyond_lengths_that_fail()
    {
        var limit = UniformityLimit.EmissionUniformity(Percent(96), Percent(0));
        Lateral Line(int count) => PipeLayout.Of(Mm(12), count, M(1)).WithSlope(Percent(-5)).WithEmitters(Large);
        int longest = Line(10).FindLongest(limit, KPa(50)).Outlets.Count;
        Assert.Contains(Enumerable.Range(1, longest), count =>
            !limit.IsMetBy(Line(count).SolveAtInletPressure(KPa(50)).Uniformity)
        );
    }

    [Fact]
    public void The_search_ends_with_the_terrain() =>
        Assert.Equal(
            30,
            PipeLayout
                .Of(Mm(30), 5, M(1))
                .WithTerrain([(M(0), M(0)), (M(30.5), M(0))])
                .WithEmitters(Large)
                .FindLongest(UniformityLimit.FlowVariation(Percent(10)), KPa(100))
                .Outlets.Count
        );

    [Fact]
    public void The_smallest_bore_is_the_first_that_meets_the_limit()
    {
        var limit = UniformityLimit.FlowVariation(Percent(10));
        Length[] bores = [Mm(20), Mm(10), Mm(16), Mm(13.6), Mm(25)];
        Lateral Line(Length bore) => PipeLayout.Of(bore, 80, M(1)).WithEmitters(Large);

        Length expected = bores
            .Order()
            .First(bore => Line(bore).SolveAtInletPressure(KPa(100)).Uniformity.FlowVariation.Percent <= 10);
        Near(
            expected.Meters,
            Line(Mm(12)).FindSmallestBore(bores, limit, KPa(100)).Outlets[0].SegmentDiameter.Meters,
            1e-12
        );
        Assert.Contains(
            "nearest is 10.000 mm",
            Assert
                .Throws<DesignException>(() => Line(Mm(12)).FindSmallestBore([Mm(8), Mm(10)], limit, KPa(100)))
                .Message
        );
    }

    [Fact]
    public void One_more_outlet_on_the_longest_sized_lateral_makes_a_tube_too_short()
    {
        LateralDesign Design(int count) =>
            PipeLayout.Of(Mm(12.7), count, M(0.3)).SizeMicrotubes(Papers.Tube, Lh(1)).AtInletPressure(KPa(30));
        LateralDesign longest = Design(10).FindLongest(M(0.3));
        Assert.True(longest.TubeLengths[^1].Meters >= 0.3);
        Assert.True(Design(longest.TubeLengths.Count + 1).TubeLengths[^1].Meters < 0.3);
    }
}
