using FsCheck.Xunit;
using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tests.Solving;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Subunits;

public class FooterTests
{
    private static readonly Lateral Row = PipeLayout.Of(Mm(13.6), 60, M(0.5)).WithEmitters(Papers.Dripper);
    private static readonly Subunit Block = Subunit.Of(PipeLayout.Of(Mm(16), 6, M(1.5)), Row);

    [Property(MaxTest = 500)]
    public void Mass_and_energy_hold_round_every_loop(Draw draw)
    {
        var draws = new StarvedDraws(draw, jumps: draw.Chance(0.5), ownModels: draw.Chance(0.1), heated: false)
        {
            HasLoops = true,
        };
        Network network = draws.Network();
        OperatingCondition condition = draw.OneOf(
            OperatingCondition.At(draws.Pressure()),
            OperatingCondition.At(KPa(draw.Log(100, 400))),
            OperatingCondition.On(draws.Supply())
        );

        Balances.CheckAll(network.SolveUnder(condition), upstreamScale: 1);
    }

    [Property(MaxTest = 100)]
    public void A_footer_of_vanishing_bore_gives_the_plain_block(Draw draw)
    {
        PipeLayout manifold = draw.Layout(jumps: false, most: 6, bore: 2).WithFriction(FrictionModel.Blasius());
        Subunit plain = Subunit.Of(manifold, draw.Lateral(jumps: false, most: 40));
        Pressure inlet = KPa(draw.Log(50, 300));
        Length[] joins = [.. Enumerable.Range(1, manifold.OutletCount).Select(join => M(1000 * join))];
        Footer hair = Footer.Of(PipeLayout.Of(Mm(0.01), joins)).WithFeed(draw.Chance(0.5) ? M(1000) : null);

        SubunitSolution expected = plain.SolveAtInletPressure(inlet);
        SubunitSolution joined = plain.WithFooter(hair).SolveAtInletPressure(inlet);

        Near(expected.InletFlow.Value, joined.InletFlow.Value, 1e-6, 1e-15);
        Assert.All(expected.PressuresInPascals.ToArray().Zip(joined.PressuresInPascals.ToArray()), pair =>
            Near(pair.First, pair.Second, 0, 1e-6 * inlet.Pascals)
        );
    }

    /// <summary>The feed is so wide that it loses nothing, and the tail is as long as the lead-in.</summary>
    [Property(MaxTest = 100)]
    public void A_level_row_fed_alike_from_both_ends_gives_its_two_halves(Draw draw)
    {
        int half = draw.Whole(1, 150);
        (Length bore, Length spacing) = (Mm(draw.Log(6, 16)), M(draw.Log(0.2, 1)));
        Emitter emitter = draw.OneOf(draw.Emitter(), draw.DatasheetDripper());
        Pressure inlet = KPa(draw.Log(10, 200));
        Lateral Line(int outlets) => PipeLayout.Of(bore, outlets, spacing).WithEmitters(emitter);
        Subunit twoEnded = Subunit.FedFromBothEnds(Line(2 * half), M(5));
        Footer withTail = Footer.Of(twoEnded.Footer.Layout, tail: spacing).WithFeed(twoEnded.Footer.FeedLength);

        LateralSolution alone = Line(half).SolveAtInletPressure(inlet);
        SubunitSolution whole = twoEnded.WithFooter(withTail).SolveAtInletPressure(inlet);

        double[] expected = alone.PressuresInPascals.ToArray();
        Near(2 * alone.InletFlow.LitersPerHour, whole.InletFlow.LitersPerHour, 1e-6);
        Near(-alone.InletFlow.LitersPerHour, whole.Joins[0].TailFlow.LitersPerHour, 1e-6);
        Assert.All(expected.Concat(Enumerable.Reverse(expected)).Zip(whole.PressuresInPascals.ToArray()), pair =>
            Near(pair.First, pair.Second, 0, 1e-7 * inlet.Pascals)
        );
    }

    [Fact]
    public void A_row_that_loses_almost_nothing_still_shares_its_flow_evenly()
    {
        Emitter stiff = Emitter.PowerLaw(Lh(0.68), KPa(100), 0.15);
        Subunit row = Subunit.FedFromBothEnds(PipeLayout.Of(Mm(11.4), 2, M(0.2)).WithEmitters(stiff), M(5));
        Footer withTail = Footer.Of(row.Footer.Layout, tail: M(0.2)).WithFeed(row.Footer.FeedLength);

        SubunitSolution solution = row.WithFooter(withTail).SolveAtInletPressure(KPa(100));

        Near(-solution.InletFlow.LitersPerHour / 2, solution.Joins[0].TailFlow.LitersPerHour, 1e-7);
    }

    [Fact]
    public void Two_streams_meet_at_the_middle_of_an_even_row_and_take_equal_times()
    {
        Lateral row = PipeLayout.Of(Mm(12), 41, M(1)).WithEmitters(Emitter.Compensating(Lh(2), KPa(50)));
        Footer footer = Footer.Of(PipeLayout.Of(Mm(12), 1, M(1)), tail: M(0.5)).WithFeed(M(0.5));
        Subunit block = Subunit.FedFromBothEnds(row, Mm(12)).WithFooter(footer);
        double perMeter = Math.PI * 0.006 * 0.006 / Lh(2).CubicMetersPerSecond;

        SubunitSolution solution = block.SolveAtInletPressure(KPa(100));

        FooterJoin join = Assert.Single(solution.Joins);
        LateralSolution lateral = solution.Laterals[0];
        Assert.Equal(21, join.MeetingOutletNumber);
        Near(21, join.MeetingDistance.Value.Meters, 1e-12);
        Near(-41, join.TailFlow.LitersPerHour, 1e-8);
        Near(41, join.FooterFlow.LitersPerHour, 1e-8);
        Near(41, lateral.InletFlow.LitersPerHour, 1e-8);
        Near(2, lateral.MeanFlow.LitersPerHour, 1e-12);
        Near(-39, lateral.Outlets[^1].SegmentFlow.LitersPerHour, 1e-8);
        Near(20.5 / perMeter, solution.GreatestVelocity.MetersPerSecond, 1e-8);
        Near(perMeter / 20.5, solution.TravelTimes[^1].Value.Seconds, 1e-8);
        Near(
            Enumerable.Range(0, 21).Sum(segment => perMeter / (segment + 0.5)),
            lateral.TravelTimes[20].Value.Seconds,
            1e-7
        );
    }

    [Property(MaxTest = 40)]
    public void Tubes_sized_round_loops_give_their_flows(Draw draw)
    {
        Subunit joined = Block
            .WithOppositeSide(Row)
            .WithFeedAt(M(draw.Uniform(0, 9)))
            .WithEndsJoined(Mm(draw.Log(8, 25)), M(0.5), draw.Chance(0.5));
        Farm farm = Farm.Of(
            PipeLayout.Of(Mm(40), 2, M(30)),
            [Branch.To(Block), Branch.To(joined).WithRegulator(Regulator.At(KPa(50)))]
        );
        VolumeFlow[] flows = [.. Enumerable.Range(0, farm.OutletCount).Select(_ => Lh(draw.Uniform(0.8, 1.2)))];

        FarmDesign design = farm.SizeMicrotubes(Papers.Tube, flows).AtInletPressure(KPa(60));

        Balances.Check(design.Solution);
        Assert.All(flows.Zip(design.Farm.SolveAtInletPressure(KPa(60)).FlowsInCubicMetersPerSecond.ToArray()), pair =>
            Near(pair.First.CubicMetersPerSecond, pair.Second, 1e-8)
        );
    }

    [Fact]
    public void A_footer_and_its_tails_are_checked_like_any_pipe()
    {
        Lateral overBank = Row.WithLayout(
            Row.Layout.WithTerrain([(M(0), M(0)), (M(30), M(0)), (M(40), M(4)), (M(50), M(-3))])
        );
        Footer weak = Footer.Of(PipeLayout.Of(Mm(16), 6, M(1.5)).WithPressureRating(KPa(40)), tail: M(20));

        SubunitSolution solution = Subunit.Of(Block.Manifold, overBank).WithFooter(weak).SolveAtInletPressure(KPa(30));

        Assert.Contains("the footer", Warned(solution, WarningKind.AbovePressureRating).Message);
        Assert.StartsWith("the tail of lateral", solution.LeastPipePressure.PipeName);
        Near(10, solution.LeastPipePressure.Distance.Meters, 1e-9);
    }

    [Fact]
    public void Ends_are_joined_along_the_edge_of_an_irregular_plot()
    {
        Lateral Of(int outlets) => PipeLayout.Of(Mm(13.6), outlets, M(1)).WithEmitters(Papers.Dripper);
        Subunit plot = Subunit
            .Of(PipeLayout.Of(Mm(25), 3, M(3)), [Of(10), Of(14), Of(14)])
            .WithOppositeSide([null, Of(5), Of(5)]);

        Subunit joined = plot.WithEndsJoined(Mm(20), tail: M(1), isFed: true);

        Near(5 + 3, joined.Footer.Layout.Length.Meters, 1e-12);
        Near(3 + 11, joined.Footer.FeedLength.Value.Meters, 1e-12);
        Near(6 + 6, joined.OppositeFooter.FeedLength.Value.Meters, 1e-12);
        Assert.Equal([1, 2, 4, 3, 5], joined.SolveAtInletPressure(KPa(100)).Joins.Select(join => join.LateralNumber));
        Assert.NotEqual(plot, joined);
        Assert.Equal(plot, joined.WithFooter(null).WithFooter(null, ManifoldSide.Opposite));
    }

    [Fact]
    public void What_a_footer_cannot_take_is_refused_by_name()
    {
        PipeLayout pipe = PipeLayout.Of(Mm(16), 6, M(1.5));
        Subunit joined = Block.WithFooter(Footer.Of(pipe));
        Subunit steep = Block.WithLateralAt(3, Row.WithLayout(Row.Layout.WithSlope(Percent(10))));
        DesignLimit limit = UniformityLimit.FlowVariation(Percent(10));
        PipeCatalogue catalogue = PipeCatalogue.Of([new PipeSize(Mm(20), 1)]);

        Refused("layout", "slope", () => Footer.Of(pipe.WithSlope(Percent(1))));
        Refused("layout", "WithFeed", () => Footer.Of(pipe.WithLeadIn(M(40))));
        Refused("footer", "5 joins", () => Block.WithFooter(Footer.Of(PipeLayout.Of(Mm(16), 5, M(1.5)))));
        Refused("footer", "0 laterals", () => Block.WithFooter(Footer.Of(pipe), ManifoldSide.Opposite));
        Refused("footer", "lateral 3", () => steep.WithFooter(Footer.Of(pipe)));
        Refused("heating", "footer", () => joined.WithHeating(Papers.Sun(45)));
        Refused("footer", "heating", () => Block.WithHeating(Papers.Sun(45)).WithFooter(Footer.Of(pipe)));
        Refused("lateralNumbers", "one valve", () => joined.Flush(lateralNumbers: [1, 2]));
        Assert.Contains("footer", Assert.Throws<DesignException>(() => joined.FindLongest(limit, KPa(100))).Message);
        Assert.Contains(
            "footer",
            Assert
                .Throws<DesignException>(() =>
                    catalogue.CheapestManifold(joined, limit, OperatingCondition.At(KPa(100)))
                )
                .Message
        );
    }
}
