using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests.Laterals;

public class PipeLayoutTests
{
    private static readonly PipeLayout Pipe = PipeLayout.Of(Mm(16), 4, M(2));

    [Fact]
    public void Outlets_stand_where_they_were_put()
    {
        PipeLayout pipe = PipeLayout
            .Of(Mm(16), [M(1), M(1), M(4)])
            .Then(Mm(13), 2, M(0.5))
            .Then(Mm(12), 1)
            .Then(Mm(10), [M(9)])
            .WithLeadIn(M(2))
            .WithTerrain([(M(-2), M(99)), (M(2), M(101)), (M(10), M(97))]);
        IReadOnlyList<OutletSolution> outlets = pipe.WithEmitters(Papers.Dripper)
            .SolveAtInletPressure(KPa(100))
            .Outlets;

        Assert.Equal([2, 2, 5, 5.5, 6, 6.5, 10], outlets.Select(outlet => outlet.Distance.Meters));
        Assert.Equal([1, 1, -0.5, -0.75, -1, -1.25, -3], outlets.Select(outlet => outlet.Elevation.Meters));
        Assert.Equal(10, pipe.Length.Meters);
    }

    [Fact]
    public void Bad_input_names_the_parameter_and_the_value()
    {
        Refused("innerDiameter", "-16 mm", () => PipeLayout.Of(Mm(-16), 4, M(2)));
        Refused("outlets", "is 0", () => PipeLayout.Of(Mm(16), 0, M(2)));
        Refused("spacing", "0 m", () => PipeLayout.Of(Mm(16), 4, M(0)));
        Refused("positions", "Item 2", () => PipeLayout.Of(Mm(16), [M(2), M(1)]));
        Refused("outlets", "spacing", () => PipeLayout.Of(Mm(16), [M(2)]).Then(Mm(12), 3));
        Refused("slope", "200 %", () => Pipe.WithSlope(Ratio.FromDecimalFractions(2)));
        Refused("profile", "8 m", () => Pipe.WithTerrain([(M(0), M(0)), (M(7), M(1))]));
        Refused("profile", "starts at 1 m", () => Pipe.WithTerrain([(M(1), M(0)), (M(9), M(1))]));
        Refused("profile", "before outlet 1", () => Pipe.WithTerrain([(M(0), M(0)), (M(8), M(100))]));
        Refused("outlets", "ends at 8 m", () => Pipe.WithTerrain([(M(0), M(0)), (M(8), M(1))]).Then(Mm(12), 1));
        Refused("friction", "fifth", () => Pipe.WithFriction(FrictionModel.SwameeJain(M(0.0015 * 10))));
        Refused("emitters", "has 1 item;", () => Pipe.WithEmitters([Papers.Dripper]));
        Refused("emitters", "Item 2", () => Pipe.WithEmitters([Papers.Dripper, null, Papers.Dripper, Papers.Dripper]));
        Refused("pressure", "-5 kPa", () => Pipe.WithEmitters(Papers.Dripper).SolveAtInletPressure(KPa(-5)));
        Refused("flows", "0 L/h", () => Pipe.SizeMicrotubes(Papers.Tube, [Lh(1), Lh(0), Lh(1), Lh(1)]));
        Refused("exponent", "NaN", () => Emitter.PowerLaw(Lh(1), KPa(1), double.NaN));
    }

    [Fact]
    public void More_than_a_million_outlets_is_refused_at_once()
    {
        Refused("outlets", "1000001", () => PipeLayout.Of(Mm(16), 1_000_001, M(1)));
        Refused("outlets", "1,000,000", () => PipeLayout.Of(Mm(16), 1_000_000, M(1)).Then(Mm(12), 1));
        Refused("positions", "1,000,000", () =>
            PipeLayout.Of(Mm(16), Enumerable.InfiniteSequence(1, 1).Select(i => M(i)))
        );
    }

    [Fact]
    public void Two_pipes_that_go_on_from_one_leave_it_and_each_other_alone()
    {
        PipeLayout start = PipeLayout.Of(Mm(20), 10, M(1)).Then(Mm(16), 5);
        PipeLayout narrow = start.Then(Mm(10), 3);
        PipeLayout wide = start.Then(Mm(14), 4, M(2));

        Assert.Equal([10, 5], start.Sections.Select(section => section.OutletCount));
        Assert.Equal([10, 5, 3], narrow.Sections.Select(section => section.OutletCount));
        Assert.Equal([10, 5, 4], wide.Sections.Select(section => section.OutletCount));
        Near(23, wide.Length.Meters, 1e-12);
    }

    [Fact]
    public void A_section_that_is_added_over_a_cliff_is_refused()
    {
        PipeLayout pipe = PipeLayout
            .Of(Mm(20), 10, M(1))
            .WithTerrain([(M(0), M(0)), (M(12.5), M(0)), (M(12.5), M(3)), (M(30), M(3))]);

        Assert.Equal(12, pipe.Then(Mm(16), 2).OutletCount);
        Refused("outlets", "before outlet 13", () => pipe.Then(Mm(16), 5));
    }
}
