using FsCheck.Xunit;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Tests.Laterals;

public class OperatingRangeTests
{
    private static readonly PipeLayout Pipe = PipeLayout.Of(Mm(13.6), 100, M(0.5));

    [Property(MaxTest = 300)]
    public void Variation_equals_the_limit_at_the_ends_and_is_within_it_between(Draw draw)
    {
        PipeLayout pipe = draw.Layout(jumps: false, most: 120, bore: 1.5);
        Lateral lateral = draw.Chance(0.7)
            ? pipe.SizeMicrotubes(draw.Tubing(), Lh(draw.Log(0.5, 4))).AtShortestTube(M(draw.Log(0.3, 2))).Lateral
            : pipe.WithEmitters(draw.OneOf(Papers.Dripper, Emitter.Compensating(Lh(2), KPa(50))));
        double limit = draw.Uniform(1, 20);
        double Variation(double kPa) => lateral.SolveAtInletPressure(KPa(kPa)).Uniformity.FlowVariation.Percent;
        OperatingRange<LateralSolution> range = lateral.FindOperatingRange(Percent(limit));

        double least = range.Optimum.Uniformity.FlowVariation.Percent;
        Assert.Equal(least <= limit, range.Exists);
        Assert.All(Enumerable.Range(0, 60), _ => Assert.True(Variation(draw.Log(0.1, 1000)) >= least - 1e-3));
        foreach (
            (LateralSolution end, double outward) in new[]
            {
                (range.Minimum, 1 - 1e-7),
                (range.Maximum, 1 + 1e-7),
            }.Where(end => end.Item1 is not null)
        )
        {
            // The one exception: where outlets at one height run dry together, variation jumps past the limit to 100 %.
            double beyond = Variation(end.InletPressure.Kilopascals * outward);
            Assert.True(beyond > limit);
            Near(limit, beyond == 100 ? limit : end.Uniformity.FlowVariation.Percent, 0, 1e-3);
        }

        double low = range.Minimum?.InletPressure.Kilopascals ?? 0.1;
        double high = range.Maximum?.InletPressure.Kilopascals ?? 1000;
        Assert.All(Enumerable.Range(0, range.Exists ? 100 : 0), _ =>
            Assert.True(Variation(draw.Log(low, high)) <= limit + 1e-4)
        );
    }

    [Fact]
    public void The_optimum_is_the_design_pressure_and_the_island_is_left_out()
    {
        Lateral lateral = Papers.FieldLine.Lateral;
        OperatingRange<LateralSolution> range = lateral.FindOperatingRange(Percent(7));
        Near(Papers.FieldLine.InletPressure.Kilopascals, range.Optimum.InletPressure.Kilopascals, 1e-3);
        Assert.Contains(Enumerable.Range(60, 40).Select(i => KPa(i / 10.0)), p =>
            lateral.SolveAtInletPressure(p).Uniformity.FlowVariation.Percent < 7 && !range.Contains(p)
        );
    }

    [Fact]
    public void A_hump_that_barely_passes_the_limit_ends_the_range()
    {
        Lateral lateral = Papers.FieldLine.Lateral;
        LateralSolution hump = Enumerable
            .Range(800, 300)
            .Select(i => lateral.SolveAtInletPressure(KPa(i / 100.0)))
            .MaxBy(s => s.Uniformity.FlowVariation);
        Assert.InRange(hump.InletPressure.Kilopascals, 8.1, 10.9);
        Near(
            hump.InletPressure.Kilopascals,
            lateral.FindOperatingRange(hump.Uniformity.FlowVariation - Percent(0.01)).Minimum.InletPressure.Kilopascals,
            0.05
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_narrow_dip_just_above_the_outlet_rise_is_found(bool rebuiltByHand)
    {
        // Wide tubes need only a few pascals beyond the 6.85 kPa of their rise, and are uneven at any other pressure.
        LateralDesign design = PipeLayout
            .Of(Mm(6.3), 40, M(0.4))
            .WithOutletRise(M(0.7))
            .SizeMicrotubes(new Tubing(Mm(2), MicrotubeModel.Vekariya()), Lh(0.5))
            .AtShortestTube(M(0.4));
        Lateral lateral = rebuiltByHand ? design.Lateral.Layout.WithEmitters(design.Lateral.Emitters) : design.Lateral;
        Assert.True(lateral.FindOperatingRange(Percent(5)).Contains(design.InletPressure));
    }

    [Fact]
    public void No_range_and_open_ends_are_said_plainly()
    {
        OperatingRange<LateralSolution> none = Pipe.WithEmitters(Emitter.PowerLaw(Lh(8), KPa(100), 0.5))
            .FindOperatingRange(Percent(1));
        Assert.False(none.Exists || none.HasMinimum || none.HasMaximum || none.Contains(KPa(100)));
        Assert.Contains("Range: none", none.ToString());

        OperatingRange<LateralSolution> open = Pipe.WithEmitters(Emitter.Compensating(Lh(2), KPa(50)))
            .FindOperatingRange(Percent(1), highest: KPa(400));
        Assert.True(
            open.Exists && open.HasMinimum && !open.HasMaximum && open.Contains(KPa(400)) && !open.Contains(KPa(401))
        );
        Near(50, open.Optimum.Outlets[^1].Pressure.Kilopascals, 1e-3);
        Assert.Contains("no upper limit up to 400.0 kPa", open.ToString());
        Refused("highest", "more than lowest", () =>
            Pipe.WithEmitters(Papers.Dripper).FindOperatingRange(Percent(5), KPa(50), KPa(40))
        );
    }

    [Fact]
    public void Tubes_that_leave_laminar_flow_inside_the_range_are_warned_of()
    {
        // With no pipe loss, tubes turn at the pressure that drives Re 2000, 4.5564 L/h, through them.
        OperatingRange<LateralSolution> range = PipeLayout
            .Of(Mm(500), 5, M(1))
            .WithEmitters(Papers.Tube.Cut(M(0.5)))
            .FindOperatingRange(Percent(5));
        HydraulicWarning warning = Assert.Single(range.Warnings);
        Assert.Equal(WarningKind.TubeNotLaminar, warning.Kind);
        Assert.Contains("inside the range, from 91.8 kPa", warning.Message);
    }

    [Fact]
    public void Outlets_sized_for_different_flows_are_held_to_their_targets()
    {
        LateralDesign design = Pipe.SizeMicrotubes(Papers.Tube, Enumerable.Range(0, 100).Select(i => Lh(1 + (i % 2))))
            .AtEndPressure(KPa(40));
        Near(
            design.InletPressure.Kilopascals,
            design.Lateral.FindOperatingRange(Percent(5)).Optimum.InletPressure.Kilopascals,
            1e-3
        );
        Assert.InRange(design.CutToFewestLengths(Percent(3)).WorstFlowError.Percent, 0, 3);
    }
}
