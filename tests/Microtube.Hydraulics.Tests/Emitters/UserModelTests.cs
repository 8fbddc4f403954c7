using FsCheck.Xunit;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;

namespace Microtube.Hydraulics.Tests.Emitters;

public class UserModelTests
{
    [Property(MaxTest = 150)]
    public void A_subclass_of_each_family_solves_like_the_model_it_wraps(Draw draw)
    {
        Lateral builtIn = draw.Layout(jumps: false, most: 60)
            .WithEmitters(Emitter.PowerLaw(Lh(4), KPa(100), draw.OneOf(0, 0.5, 1.2)));
        PipeLayout pipe = builtIn.Layout;
        Lateral own = pipe.WithFriction(new OwnFriction(pipe.Friction.FrictionFactor))
            .WithInsertionLoss(new OwnLoss(pipe.InsertionLoss))
            .WithEmitters(new OwnEmitter(p => builtIn.Emitters[0].FlowAt(p)));
        Pressure pressure = draw.Pressure();
        Near(
            builtIn.SolveAtInletPressure(pressure).InletFlow.Value,
            own.SolveAtInletPressure(pressure).InletFlow.Value,
            1e-8
        );
    }

    [Fact]
    public void An_own_tube_model_is_inverted_for_sizing_and_solving()
    {
        LateralDesign design = PipeLayout
            .Of(Mm(12), 30, M(1))
            .SizeMicrotubes(new Tubing(Mm(0.8), new Poiseuille()), Lh(1))
            .AtEndPressure(KPa(20));
        Near(2e4 * Math.PI * Math.Pow(0.8e-3, 4) * 3.6e6 / (128 * 1.00542e-3), design.TubeLengths[^1].Meters, 1e-5);
        Assert.All(design.Lateral.SolveAtInletPressure(design.InletPressure).Outlets, outlet =>
            Near(1, outlet.Flow.LitersPerHour, 1e-9)
        );
    }

    [Fact]
    public void An_emitter_that_opens_at_a_pressure_is_solved_and_its_range_is_checked()
    {
        var checkValve = new OwnEmitter(p => Lh(p.Kilopascals > 30 ? 8 : 0), ValidRange.Pressure(KPa(0), KPa(35)));
        LateralSolution solution = PipeLayout
            .Of(Mm(10), 200, M(1))
            .WithEmitters(checkValve)
            .SolveAtInletPressure(KPa(40));
        Balances.Check(solution);
        Near(30, solution.Outlets[^1].Pressure.Kilopascals, 1e-9);
        Assert.Contains("pressure up to 35 kPa", solution.Warnings[0].Message);
    }

    [Fact]
    public void A_range_warns_at_both_its_ends()
    {
        var emitter = new OwnEmitter(p => Papers.Dripper.FlowAt(p), ValidRange.Pressure(KPa(50), KPa(350)));
        var range = PipeLayout
            .Of(Mm(13.6), 50, M(1))
            .WithSlope(Percent(1))
            .WithEmitters(emitter)
            .FindOperatingRange(Percent(10));
        Assert.Contains(
            FormattableString.Invariant($"At {range.Minimum.InletPressure.Kilopascals:F1} kPa"),
            Assert.Single(range.Warnings).Message
        );
        Assert.Contains("At 1000.0 kPa", range.Warnings[0].Message);
    }

    [Fact]
    public void A_model_that_gives_nonsense_is_named()
    {
        PipeLayout pipe = PipeLayout.Of(Mm(12), 30, M(1));
        Assert.Contains(
            "OwnFriction",
            Assert
                .Throws<HydraulicsException>(() =>
                    pipe.WithFriction(new OwnFriction(_ => double.NaN))
                        .WithEmitters(Papers.Dripper)
                        .SolveAtInletPressure(KPa(50))
                )
                .Message
        );
        Assert.Contains(
            "OwnEmitter",
            Assert
                .Throws<HydraulicsException>(() =>
                    new OwnEmitter(p => Lh(Math.Sqrt(p.Kilopascals - 20))).FlowAt(KPa(10))
                )
                .Message
        );
        Assert.Contains(
            "OwnEmitter",
            Assert
                .Throws<HydraulicsException>(() =>
                    pipe.WithEmitters(new OwnEmitter(_ => Lh(-1))).SolveAtInletPressure(KPa(50))
                )
                .Message
        );
    }

    internal sealed class Poiseuille : MicrotubeModel
    {
        protected override Pressure ComputePressure(PipeFlow flow, Length length, Length? lateralDiameter) =>
            64 / flow.Reynolds * (length / flow.InnerDiameter) * flow.DynamicPressure;
    }

    internal sealed class OwnEmitter(Func<Pressure, VolumeFlow> flow, params ValidRange[] validity)
        : Emitter(validity: validity)
    {
        protected override VolumeFlow ComputeFlow(Pressure pressure, Fluid fluid) => flow(pressure);
    }

    private sealed class OwnFriction(Func<PipeFlow, double> factor) : FrictionModel
    {
        protected override double ComputeFrictionFactor(PipeFlow flow) => factor(flow);
    }

    private sealed class OwnLoss(MinorLoss inner) : MinorLoss
    {
        protected override double ComputeLossCoefficient(PipeFlow flow, double frictionFactor) =>
            inner.LossCoefficient(flow, new OwnFriction(_ => frictionFactor));
    }
}
