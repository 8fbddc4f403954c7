using FsCheck.Xunit;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Subunits;

/// <summary>A footer with each other feature, held to plain solves, which are held to the laws themselves.</summary>
public class FooterPairTests
{
    private static readonly Duration Hour = Duration.FromHours(1);
    private static readonly PumpCurve Curve = PumpCurve.Of([(Lh(600), M(10))]);

    public static TheoryData<bool> FedOrNot => [false, true];

    [Theory]
    [MemberData(nameof(FedOrNot))]
    public void Sweeps_and_warm_starts_give_the_plain_answers(bool isFed)
    {
        Subunit block = Joined.Either(isFed);
        Pressure[] inlets = [KPa(0), KPa(2), KPa(4), KPa(90), KPa(100), KPa(5), KPa(300), KPa(20), KPa(21)];

        IReadOnlyList<SubunitSolution> swept = block.SolveAtInletPressures(inlets);

        Assert.All(swept, solution => Balances.Check(solution, upstreamScale: 1));
        Assert.Equal(inlets.Select(inlet => inlet.Pascals), swept.Select(solution => solution.InletPressure.Pascals));
        Assert.All(swept, earlier => Balances.Check(block.SolveAtInletPressure(KPa(50), earlier)));
        Balances.Check(Joined.Either(!isFed).SolveAtInletPressure(KPa(50), earlier: swept[3]));
        Refused("earlier", "other outlets or footers", () => Joined.Uneven.SolveAtInletPressure(KPa(50), swept[3]));
    }

    [Theory]
    [MemberData(nameof(FedOrNot))]
    public void A_mean_flow_and_a_least_pressure_are_met(bool isFed)
    {
        SubunitSolution forFlow = Joined.Either(isFed).SolveForMeanFlow(Lh(1.7));
        SubunitSolution forPressure = Joined.Either(isFed).SolveForLeastPressure(KPa(60));

        Balances.Check(forFlow);
        Balances.Check(forPressure);
        Near(1.7, forFlow.FlowsInCubicMetersPerSecond.ToArray().Average() * 3.6e6, 1e-9);
        Near(60e3 + (0.1 * 998.232 * G), forPressure.PressuresInPascals.ToArray().Min(), 1e-7);
    }

    [Theory]
    [MemberData(nameof(FedOrNot))]
    public void A_run_adds_up_its_periods(bool isFed)
    {
        Subunit block = Joined.Either(isFed);
        Supply[] supplies = [Supply.Pump(Curve), Supply.Pump(Curve, Percent(0)), Supply.Tank(M(0.4))];

        SupplyRun run = block.RunOn(supplies.Select(supply => new SupplyPeriod(Hour, supply)), Percent(10), copies: 2);

        SubunitSolution[] periods = Array.ConvertAll(supplies, supply => block.SolveOn(supply, copies: 2));
        Assert.All(run.Volumes.Index(), outlet =>
            Near(
                3600 * periods.Sum(each => each.FlowsInCubicMetersPerSecond[outlet.Index]),
                outlet.Item.CubicMeters,
                1e-7
            )
        );
        Assert.All(periods[1].Joins, join => Assert.Equal(0, join.TailFlow.Value + join.Pressure.Value));
    }

    [Theory]
    [MemberData(nameof(FedOrNot))]
    public void A_tank_drains_in_the_time_that_small_steps_give(bool isFed)
    {
        const int Steps = 200;
        Subunit block = Joined.Either(isFed);
        double SecondsFor(int step) =>
            0.5 * 2 / Steps / block.SolveOn(Supply.Tank(M(1 + (2 * (step + 0.5) / Steps)))).Raw.InletFlow;

        TankDrain drain = block.Drain(Supply.Tank(M(3)), Area.FromSquareMeters(0.5), lowestLevel: M(1));

        Near(Enumerable.Range(0, Steps).Sum(SecondsFor), drain.Duration.Seconds, 1e-4);
        Near(1000, drain.TotalVolume.Liters, 1e-6);
    }

    [Theory]
    [MemberData(nameof(FedOrNot))]
    public void An_operating_range_holds_just_the_pressures_that_are_even_enough(bool isFed)
    {
        SubunitDesign design = Joined.Either(isFed).SizeMicrotubes(Papers.Tube, Lh(1.2)).AtInletPressure(KPa(25));

        OperatingRange<SubunitSolution> range = design.Subunit.FindOperatingRange(Percent(3), KPa(1), KPa(80));

        Near(3, range.Minimum.Uniformity.FlowVariation.Percent, 1e-4);
        Assert.All(Enumerable.Range(1, 80).Select(step => KPa(step)), inlet =>
            Assert.Equal(
                design.Subunit.SolveAtInletPressure(inlet).Uniformity.FlowVariation.Percent <= 3,
                range.Contains(inlet)
            )
        );
    }

    /// <summary>The row's own stream is fastest, at 41 L/h in 12 mm, and no narrower pipe carries it.</summary>
    [Fact]
    public void A_limit_on_velocity_sees_the_feed_and_only_pipe_that_is_laid()
    {
        Lateral row = Joined.EvenRow.AllLaterals[0];
        SubunitSolution thinFeed = Subunit.FedFromBothEnds(row, Mm(4)).SolveAtInletPressure(KPa(100));
        double InRow(SubunitSolution solution) => solution.Laterals[0].Outlets[0].SegmentVelocity.MetersPerSecond;
        SubunitSolution shortFeed = thinFeed
            .Subunit.WithFooter(thinFeed.Subunit.Footer.WithFeed(M(0.01)))
            .SolveAtInletPressure(KPa(100));

        Near(InRow(thinFeed), thinFeed.GreatestVelocity.MetersPerSecond, 1e-12);
        Near(
            shortFeed.Joins[0].FooterFlow.CubicMetersPerSecond / (Math.PI * 0.002 * 0.002),
            shortFeed.GreatestVelocity.MetersPerSecond,
            1e-12
        );
        Assert.False(shortFeed.Meets(DesignLimit.GreatestVelocity(Speed.FromMetersPerSecond(2 * InRow(shortFeed)))));
    }

    [Theory]
    [MemberData(nameof(FedOrNot))]
    public void The_smallest_manifold_is_the_first_that_meets_the_limit(bool isFed)
    {
        Subunit block = Joined.Either(isFed);
        Length[] bores = [Mm(5), Mm(7), Mm(9), Mm(12), Mm(16)];
        Subunit With(Length bore) => block.WithManifold(block.Manifold.WithInnerDiameter(bore));
        var limit = UniformityLimit.FlowVariation(
            With(Mm(9)).SolveAtInletPressure(KPa(100)).Uniformity.FlowVariation * 1.01
        );

        SubunitSolution found = block.FindSmallestBore(bores, limit, KPa(100));

        Balances.Check(found);
        Assert.Equal(With(bores.First(bore => With(bore).SolveAtInletPressure(KPa(100)).Meets(limit))), found.Subunit);
    }

    [Fact]
    public void The_feed_goes_where_flow_varies_least_unless_a_footer_is_fed()
    {
        Subunit block = Joined.Unfed.WithManifold(Joined.Unfed.Manifold.WithInnerDiameter(Mm(8)));
        double[] places = [0, 2.25, 3.75, 5.25, 6];

        SubunitSolution found = block.FindFeedPosition(KPa(100));

        Balances.Check(found);
        Near(
            places.MinBy(place => block.WithFeedAt(M(place)).SolveAtInletPressure(KPa(100)).Uniformity.FlowVariation),
            found.Subunit.FeedDistance.Meters,
            1e-12
        );
        Assert.Contains(
            "fed footer",
            Assert.Throws<DesignException>(() => Joined.Fed.FindFeedPosition(KPa(100))).Message
        );
    }

    [Theory]
    [MemberData(nameof(FedOrNot))]
    public void Tubes_sized_for_one_condition_give_their_flows_when_solved(bool isFed)
    {
        MicrotubeSizing<SubunitDesign> sizing = Joined.Either(isFed).SizeMicrotubes(Papers.Tube, Lh(1.2));
        SubunitDesign shortest = sizing.AtShortestTube(M(0.4));
        SubunitDesign atEnd = sizing.AtEndPressure(KPa(20));
        SubunitDesign pumped = sizing.AtSupply(Supply.Pump(Curve), copies: 2);

        Near(0.4, shortest.TubeLengths.Min().Meters, 1e-9);
        Near(20e3, atEnd.Solution.PressuresInPascals[^1], 1e-9);
        Near(1.2, pumped.Subunit.SolveOn(Supply.Pump(Curve), copies: 2).MeanFlow.LitersPerHour, 1e-7);
        foreach (SubunitDesign design in new[] { shortest, atEnd, pumped })
        {
            Balances.Check(design.Solution);
            Assert.All(design.Subunit.SolveAtInletPressure(design.InletPressure).Raw.Flows.ToArray(), flow =>
                Near(1.2, flow * 3.6e6, 1e-7)
            );
        }
    }

    [Theory]
    [MemberData(nameof(FedOrNot))]
    public void Tubes_sized_for_several_conditions_give_even_volumes_or_a_steadier_flow(bool isFed)
    {
        MicrotubeSizing<SubunitDesign> sizing = Joined.Either(isFed).SizeMicrotubes(Papers.Tube, Lh(1.2));
        SupplyPeriod[] periods = [new(Hour, Supply.Tank(M(4)), Celsius(30)), new(Hour, Supply.Tank(M(1.2)))];
        Pressure[] inlets = [KPa(25), KPa(10), KPa(50)];
        double Worst(SubunitDesign design) =>
            inlets.Max(inlet => design.Subunit.SolveAtInletPressure(inlet).Uniformity.FlowVariation.Percent);

        SubunitDesign even = sizing.ForEvenVolumes(periods);
        SubunitDesign steady = sizing.ForSteadiestFlow(inlets.Select(OperatingCondition.At));

        Assert.All(even.Subunit.RunOn(periods, Percent(10)).Volumes, volume => Near(2.4, volume.Liters, 1e-6));
        Near(1.2, steady.Subunit.SolveAtInletPressure(KPa(25)).MeanFlow.LitersPerHour, 1e-7);
        Assert.True(Worst(steady) < Worst(sizing.AtInletPressure(KPa(25))));
        Refused("heating", "footer", () => sizing.WithHeating(Papers.Sun(40)));
        Refused("periods", "footer", () => sizing.ForEvenVolumes([periods[0].WithHeating(Papers.Sun(40))]));
    }

    [Theory]
    [MemberData(nameof(FedOrNot))]
    public void A_plan_has_the_fewest_lengths_that_meet_its_limit_as_solved(bool isFed)
    {
        SubunitDesign design = Joined.Either(isFed).SizeMicrotubes(Papers.Tube, Lh(1.2)).AtInletPressure(KPa(25));

        SubunitCutPlan plan = design.CutToFewestLengths(Percent(4));

        Balances.Check(plan.Solution);
        Assert.Equal(design.Subunit.Footer, plan.Subunit.Footer);
        Assert.Equal(
            Enumerable.Range(1, 20).First(count => design.CutToLengths(count).VariationOverTarget.Percent <= 4),
            plan.CutCounts.Count
        );
    }

    [Fact]
    public void A_pumps_duty_and_its_shifts_are_those_of_each_block()
    {
        Farm farm = FarmOf(Mm(25), Mm(25), Mm(25));
        Shift[] shifts = [Shift.Of("one", Hour, "branch 1"), Shift.Of("two", Hour, "branch 2", "branch 3")];

        PumpDuty duty = farm.FindPumpDuty(shifts, KPa(70));
        ShiftRun run = farm.RunShifts(shifts, Supply.Pump(Curve));

        foreach ((ShiftDuty needed, ShiftOutcome outcome) in duty.Shifts.Zip(run.Shifts))
        {
            Balances.Check(needed.Solution);
            Balances.Check(outcome.Solution);
            Near(70, needed.Solution.LeastPressure.Pressure.Kilopascals, 1e-7);
            Near(outcome.Solution.Raw.Flows.ToArray().Sum() * 3600, outcome.Volume.CubicMeters, 1e-9);
        }

        Refused("heating", "footer", () => farm.WithHeating(Papers.Sun(40)));
    }

    [Property(MaxTest = 6)]
    public void The_cheapest_mainline_is_that_of_brute_force(Draw draw)
    {
        PipeSize[] sizes = [new(Mm(12), 1), new(Mm(16), 1.7), new(Mm(20), 2.9), new(Mm(32), 6)];
        DesignLimit limit = DesignLimit
            .LeastPressure(KPa(draw.Uniform(40, 90)))
            .And(DesignLimit.GreatestVelocity(Speed.FromMetersPerSecond(draw.Uniform(1, 2))));
        IEnumerable<double> costs =
            from first in sizes
            from second in sizes.Where(size => size.InnerDiameter <= first.InnerDiameter)
            from third in sizes.Where(size => size.InnerDiameter <= second.InnerDiameter)
            where
                FarmOf(first.InnerDiameter, second.InnerDiameter, third.InnerDiameter)
                    .SolveAtInletPressure(KPa(110))
                    .Meets(limit)
            select 30 * (first.PricePerMeter + second.PricePerMeter + third.PricePerMeter);

        PipeChoice<Farm> choice = PipeCatalogue
            .Of(sizes)
            .CheapestMainline(FarmOf(Mm(25), Mm(25), Mm(25)), limit, OperatingCondition.At(KPa(110)));

        Near(costs.Min(), choice.Cost, 1e-12);
        Assert.True(choice.IsProvenCheapest);
    }

    [Fact]
    public void Catches_plants_and_depths_count_the_emitters_and_not_the_tail()
    {
        SubunitSolution block = Joined.EvenRow.SolveAtInletPressure(KPa(100));

        foreach (NetworkSolution solution in new NetworkSolution[] { block, block.Laterals[0] })
        {
            Near(82, solution.ByPlant(41).Totals[0].LitersPerHour, 1e-9);
            Near(2, solution.ApplicationRate(rowSpacing: M(1)).MillimetersPerHour, 1e-9);
            Near(3, solution.RunTimeFor(Volume.FromLiters(6)).Hours, 1e-9);
            Near(2, FieldComparison.Of(solution, [(1, Lh(2.1)), (41, Lh(1.9))]).Predicted[1] * 3.6e6, 1e-9);
        }
    }

    [Fact]
    public void A_changed_block_keeps_its_footers_or_says_why_it_cannot()
    {
        Lateral cliff = Joined
            .Row(12)
            .WithLayout(Joined.Row(12).Layout.WithTerrain([(M(0), M(0)), (M(6.1), M(0)), (M(6.2), M(2))]));

        Balances.Check(Joined.Fed.WithLateralAt(2, Joined.Row(44, 3)).SolveAtInletPressure(KPa(100)));
        Balances.Check(Joined.Fed.WithFeedAt(M(4)).SolveAtInletPressure(KPa(100)));
        Assert.Equal(Joined.Fed, Joined.Uneven.WithEndsJoined(Mm(12), M(0.5), isFed: true));
        Assert.NotEqual(Joined.Fed, Joined.Unfed);
        Assert.NotEqual(Joined.Unfed, Joined.Uneven.WithEndsJoined(Mm(12), M(0.6)));
        Refused("lateral", "2 joins", () => Joined.Fed.WithOppositeSide(Joined.Row(10)));
        Refused("lateral", "tail of lateral 6", () => Joined.Fed.WithLateralAt(6, cliff));
    }

    private static Farm FarmOf(Length first, Length second, Length third) =>
        Farm.Of(
            PipeLayout.Of(first, 1, M(30)).Then(second, 1).Then(third, 1),
            [
                Branch.To(Joined.Unfed).WithRegulator(Regulator.At(KPa(100))),
                Branch.To(Joined.Row(10)),
                Branch.To(Joined.Fed),
            ]
        );
}
