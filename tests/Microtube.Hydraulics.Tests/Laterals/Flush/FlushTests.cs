using FsCheck.Xunit;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Laterals;

public class FlushTests
{
    private static readonly Lateral Row = PipeLayout.Of(Mm(13.6), 50, M(0.5)).WithEmitters(Papers.Dripper);

    /// <summary>With plugs and a constant f, p = (f L/D + K) ρV²/2, and the travel time is L/V.</summary>
    [Fact]
    public void A_plugged_pipe_flushes_as_a_plain_one()
    {
        Lateral pipe = PipeLayout
            .Of(Mm(10), 20, M(1))
            .WithOutletRise(M(-0.5))
            .WithFriction(FrictionModel.Constant(0.03))
            .WithEmitters(Emitter.Plugged);

        FlushSolution flush = pipe.Flush(exitLoss: 2).AtEndVelocity(Speed.FromMetersPerSecond(0.5));

        Near(62 * pipe.Fluid.Density.KilogramsPerCubicMeter * 0.125, flush.InletPressure.Pascals, 1e-9);
        Near(40, flush.Ends[0].TravelTime.Value.Seconds, 1e-9);
        Assert.Empty(flush.Warnings);
    }

    [Property(MaxTest = 300)]
    public void Any_flushed_line_keeps_its_mass_and_the_law_of_its_end(Draw draw)
    {
        Lateral line = draw.Lateral(jumps: false, most: 80);
        double exitLoss = draw.Log(0.5, 50);

        FlushSolution flush = line.Flush(exitLoss).AtInletPressure(KPa(draw.Log(10, 300)));

        VolumeFlow[] flows = [.. flush.Outlets.Select(outlet => outlet.Flow)];
        double velocityHead =
            line.Fluid.Density.KilogramsPerCubicMeter * Math.Pow(flush.EndVelocity.MetersPerSecond, 2) / 2;
        Near(flush.InletFlow.Value, flows.Sum(flow => flow.Value) + flush.Ends[0].Flow.Value, 1e-9);
        Near(Math.Max(flush.Outlets[^1].Pressure.Pascals, 0), exitLoss * velocityHead, 1e-7, 1e-3);
        Assert.Equal(UniformityIndices.Of(flows).Christiansen.Value, flush.Uniformity.Christiansen.Value);
        Assert.Equal(line.OutletCount, flush.TravelTimes.Count);
    }

    [Fact]
    public void A_block_is_flushed_with_some_or_all_of_its_laterals_open()
    {
        Subunit block = Subunit
            .Of(PipeLayout.Of(Mm(25), 6, M(1)).WithSlope(Percent(2)), Row)
            .WithHeating(Papers.Sun(40));
        Speed wanted = Speed.FromMetersPerSecond(0.3);

        FlushSolution all = block.Flush().AtEndVelocity(wanted);
        FlushSolution two = block.Flush(lateralNumbers: [5, 2]).AtEndVelocity(wanted);

        Assert.Equal([2, 5], two.Ends.Select(end => end.LateralNumber));
        Near(0.3, all.Ends[^1].Velocity.MetersPerSecond, 1e-9);
        Assert.True(two.InletPressure < all.InletPressure);
        Assert.Equal(300, two.Uniformity.OutletCount);
        Assert.Empty(all.Warnings);
        Refused("lateralNumbers", "from 1 to 6", () => block.Flush(lateralNumbers: [7]));
    }

    [Fact]
    public void Warnings_count_outlets_without_the_open_ends()
    {
        Lateral uphill = Row.Layout.WithSlope(Percent(5)).WithEmitters(Papers.Dripper);
        Subunit block = Subunit.Of(PipeLayout.Of(Mm(25), 2, M(1)), [Row, uphill]);

        FlushSolution flush = block.Flush().AtSupply(Supply.Tank(M(0.1)));

        Assert.Equal(100, Warned(flush, WarningKind.DryOutlets).OutletNumbers[^1]);
        Assert.Contains("laterals 1–2", Warned(flush, WarningKind.FlushTooSlow).Message);
        Assert.Null(flush.Ends[1].TravelTime);
        Assert.Contains("\r\n2,0,0,,", flush.ToCsv().ToText());
    }
}
