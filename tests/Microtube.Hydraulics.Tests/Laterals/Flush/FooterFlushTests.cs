using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tests.Subunits;

namespace Microtube.Hydraulics.Tests.Laterals;

public class FooterFlushTests
{
    private static readonly Speed Customary = Speed.FromMetersPerSecond(0.3);

    /// <summary>With no loss in the manifold or the footer, the one valve acts on each row as K (n a/A)² of its own.</summary>
    [Fact]
    public void Like_rows_between_wide_pipes_flush_as_one_row_does()
    {
        Lateral row = Joined.Row(40, slope: 2);
        Subunit block = Subunit.Of(PipeLayout.Of(Mm(700), 5, M(1)), row).WithEndsJoined(Mm(700));
        double ownLoss = 1e6 * Math.Pow(5 * 1e-4, 2);

        FlushSolution alone = row.Flush(ownLoss).AtEndVelocity(Customary);
        FlushSolution joined = block.Flush(exitLoss: 1e6).AtEndVelocity(Customary);

        Near(alone.InletPressure.Pascals, joined.InletPressure.Pascals, 1e-6);
        Near(5 * alone.InletFlow.LitersPerHour, joined.InletFlow.LitersPerHour, 1e-6);
        double toFirstRow = Math.PI * 0.35 * 0.35 / joined.InletFlow.CubicMetersPerSecond;
        Near(alone.Ends[0].TravelTime.Value.Seconds, joined.Ends[0].TravelTime.Value.Seconds - toFirstRow, 1e-5);
    }

    [Fact]
    public void The_valves_of_both_sides_have_the_pressure_of_all_their_tails_together()
    {
        FlushSolution flush = Joined.Unfed.Flush(exitLoss: 3).AtInletPressure(KPa(100));

        double ValveFor(params int[] laterals)
        {
            double flow = laterals.Sum(number => flush.Ends[number - 1].Flow.CubicMetersPerSecond);
            return 3 * 998.232 * Math.Pow(flow / (Math.PI * 0.006 * 0.006), 2) / 2;
        }

        IReadOnlyList<FooterJoin> joins = ((SubunitSolution)flush.Opened).Joins;
        Near(ValveFor(1, 2, 4, 6), joins[3].Pressure.Pascals, 1e-6);
        Near(ValveFor(3, 5), joins[5].Pressure.Pascals, 1e-6);
        Near(
            flush.InletFlow.LitersPerHour,
            flush.Outlets.Sum(outlet => outlet.Flow.LitersPerHour) + flush.Ends.Sum(end => end.Flow.LitersPerHour),
            1e-9
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_block_in_a_farm_and_on_a_supply_flushes_as_it_does_at_its_pressure(bool isFed)
    {
        Subunit block = Joined.Either(isFed);
        Farm farm = Farm.Of(
            PipeLayout.Of(Mm(40), 2, M(30)),
            [Branch.To(Joined.Fed), Branch.To(block).WithRegulator(Regulator.At(KPa(80)))]
        );
        PumpCurve curve = PumpCurve.Of([(Lh(1500), M(12))]);

        FlushSolution inFarm = farm.Flush(lateralNumbers: [9, 11]).AtInletPressure(KPa(200));
        FlushSolution pumped = block.Flush().AtSupply(Supply.Pump(curve), copies: 2);

        AssertAlike(block.Flush(lateralNumbers: [3, 5]).AtInletPressure(KPa(80)), inFarm);
        AssertAlike(block.Flush().AtInletPressure(pumped.InletPressure), pumped);
        Near(curve.HeadAt(2 * pumped.InletFlow).Meters, pumped.InletPressure.Pascals / (998.232 * G), 1e-6);
    }

    /// <summary>At a high pressure its laminar tubes take all that the long row can carry, and then draw on the footer.</summary>
    [Fact]
    public void A_velocity_that_only_low_pressures_give_is_found()
    {
        Lateral thirsty = PipeLayout.Of(Mm(8), 30, M(0.5)).WithEmitters(Emitter.PowerLaw(Lh(6), KPa(10), 1));
        Lateral plain = PipeLayout.Of(Mm(8), 4, M(0.5)).WithEmitters(Papers.Dripper);
        Flushing flushing = Subunit
            .Of(PipeLayout.Of(Mm(40), 2, M(1)), [thirsty, plain])
            .WithEndsJoined(Mm(16))
            .Flush(exitLoss: 64);
        double VelocityAt(double kilopascals) => flushing.AtInletPressure(KPa(kilopascals)).EndVelocity.MetersPerSecond;
        double wanted = 0.8 * Enumerable.Range(1, 30).Max(step => VelocityAt(step));

        FlushSolution found = flushing.AtEndVelocity(Speed.FromMetersPerSecond(wanted));

        Assert.True(VelocityAt(50) < wanted && VelocityAt(1000) < 0);
        Near(wanted, found.EndVelocity.MetersPerSecond, 1e-9);
        Assert.All(Enumerable.Range(1, 19), step =>
            Assert.True(VelocityAt(found.InletPressure.Kilopascals * step / 20) < wanted)
        );
    }

    [Fact]
    public void A_feed_that_turns_the_tails_round_is_named()
    {
        Flushing flushing = Joined.EvenRow.Flush(exitLoss: 1e4);

        FlushSolution flush = flushing.AtInletPressure(KPa(100));

        Assert.True(flush.EndVelocity.Value < 0);
        Assert.Null(flush.Ends[0].TravelTime);
        Assert.Matches(
            "^Water runs from the footer into lateral 1, so that no dirt leaves there. .* shut any feed",
            Warned(flush, WarningKind.FlushTooSlow).Message
        );
        Assert.Contains(
            "shut any feed",
            Assert.Throws<DesignException>(() => flushing.AtEndVelocity(Customary)).Message
        );
    }

    [Fact]
    public void The_valves_own_tail_has_its_crest_and_only_its_own_flow()
    {
        Lateral Over(double bank) =>
            PipeLayout
                .Of(Mm(16), 4, M(1))
                .WithTerrain([(M(0), M(0)), (M(4), M(0)), (M(9), M(bank)), (M(14), M(0))])
                .WithEmitters(Papers.Dripper);
        Subunit block = Subunit
            .Of(PipeLayout.Of(Mm(100), 10, M(1)), Over(0))
            .WithLateralAt(10, Over(4))
            .WithEndsJoined(Mm(100), tail: M(10));

        FlushSolution flush = block.Flush().AtInletPressure(KPa(30));

        Assert.Equal("lateral 10", flush.LeastPipePressure.PipeName);
        Near(9, flush.LeastPipePressure.Distance.Meters, 1e-12);
        Assert.False(Warns(flush, WarningKind.OutsideModelRange));
    }

    private static void AssertAlike(FlushSolution expected, FlushSolution actual)
    {
        Assert.Equal(expected.Ends.Count, actual.Ends.Count);
        Assert.All(expected.Ends.Zip(actual.Ends), pair => Near(pair.First.Flow.Value, pair.Second.Flow.Value, 1e-7));
    }
}
