using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Solving;

/// <summary>Lines, blocks and farms with all that makes a solve hard, and feeds that mostly starve them.</summary>
internal sealed class StarvedDraws(Draw draw, bool jumps, bool ownModels, bool heated)
{
    /// <summary>Whether its blocks have footers.</summary>
    public bool HasLoops { get; init; }

    public Network Network() =>
        draw.Whole(HasLoops ? 1 : 0, 2) switch
        {
            0 => Lateral(most: 200).WithHeating(Heating()),
            1 => Block(takeOffs: 10).WithHeating(Heating()),
            _ => Farm(depth: 3).WithHeating(Heating()),
        };

    public Pressure Pressure() => KPa(draw.Log(0.5, 150));

    public Supply Supply()
    {
        double head = draw.Log(0.1, 20);
        var curve = PumpCurve.Of([(Lh(draw.Log(20, 3000)), M(head))]);
        Supply source = draw.OneOf(Hydraulics.Laterals.Supply.Tank(M(head)), Hydraulics.Laterals.Supply.Pump(curve));
        return source.ThenPipe(Mm(draw.Log(10, 30)), M(draw.Log(1, 100)), 3);
    }

    private Farm Farm(int depth)
    {
        Branch AnyBranch(int index) =>
            Branch
                .To(Fed(depth))
                .WithFitting(draw.Chance(0.4) ? Fitting.Rated(Lh(draw.Log(20, 2000)), KPa(20)) : null)
                .WithRegulator(draw.Chance(0.5) ? Regulator.At(KPa(draw.Log(2, 100))) : null)
                .WithClosed(index > 0 && draw.Chance(0.1));

        PipeLayout main = draw.Layout(jumps, most: 4, bore: 0.7);
        return Hydraulics.Farms.Farm.Of(main, Enumerable.Range(0, main.OutletCount).Select(AnyBranch));
    }

    private Network Fed(int depth)
    {
        if (depth > 1 && draw.Chance(0.2))
        {
            return Farm(depth - 1);
        }

        return draw.Chance(0.5) ? Lateral(most: 30) : Block(takeOffs: 4);
    }

    private Subunit Block(int takeOffs)
    {
        PipeLayout manifold = draw.Layout(jumps, takeOffs, bore: 0.7);
        IEnumerable<Lateral> rows = draw.Chance(0.6)
            ? Enumerable.Repeat(Lateral(most: 40), manifold.OutletCount)
            : Enumerable.Range(0, manifold.OutletCount).Select(_ => Lateral(most: 40));
        Subunit block = Subunit.Of(manifold, rows);
        return HasLoops ? Joined(block) : block;
    }

    /// <summary>The block with perhaps a second side and a feed part of the way along, and footers of any kind.</summary>
    private Subunit Joined(Subunit block)
    {
        if (draw.Chance(0.3))
        {
            block = block.WithOppositeSide(
                block.Laterals.Select(_ => draw.Chance(0.7) ? Lateral(most: 20) : null).ToArray()
            );
        }

        block = block.WithFeedAt(block.Manifold.Length * draw.OneOf(0, 0, draw.Uniform(0, 1)));
        block = block.WithEndsJoined(Mm(draw.Log(3, 25)), M(draw.OneOf(0, draw.Log(0.1, 2))), isFed: draw.Chance(0.5));
        return draw.Chance(0.3) ? block.WithFooter(null, ManifoldSide.Opposite) : block;
    }

    private Lateral Lateral(int most)
    {
        PipeLayout pipe = draw.Layout(jumps, most, bore: 0.65);
        if (ownModels && draw.Chance(0.3))
        {
            pipe = pipe.WithFriction(new SteppedFriction());
        }

        return pipe.WithEmitters(Emitter());
    }

    private Heating Heating()
    {
        Temperature still = Celsius(draw.Uniform(2, 58));
        var conductance = ThermalConductivity.FromWattsPerMeterKelvin(draw.Log(0.2, 5));
        Heating sun = Hydraulics.Fluids.Heating.Toward(still, conductance);
        return heated ? sun : Hydraulics.Fluids.Heating.None;
    }

    private Emitter Emitter()
    {
        if (ownModels && draw.Chance(0.7))
        {
            return OwnDripper();
        }

        var tubing = new Tubing(Mm(draw.Log(0.6, 1.5)), MicrotubeModel.EnergyBalance(8));
        Emitter coiled = tubing.WithWinding(Winding.Coil(Mm(40))).Cut(M(draw.Log(0.3, 2)));
        return draw.OneOf(draw.Emitter(), draw.Emitter(), draw.DatasheetDripper(), coiled);
    }

    /// <summary>A smooth law, one with a level stretch, one that opens at once, or a staircase.</summary>
    private OwnEmitter OwnDripper()
    {
        double flow = draw.Log(1, 20);
        double knee = draw.Log(2, 50);
        return new(
            draw.OneOf<Func<double, double>>(
                kilopascals => flow * Math.Tanh(kilopascals / knee),
                kilopascals =>
                    flow * (Math.Sqrt(Math.Min(kilopascals / knee, 1)) + Math.Max((kilopascals / knee) - 3, 0)),
                kilopascals => kilopascals > knee ? flow : 0,
                kilopascals => flow * Math.Ceiling(kilopascals / knee) / 4
            )
        );
    }

    private sealed class OwnEmitter(Func<double, double> litersPerHour) : Emitter
    {
        protected override VolumeFlow ComputeFlow(Pressure pressure, Fluid fluid) =>
            Lh(litersPerHour(pressure.Kilopascals));
    }

    private sealed class SteppedFriction : FrictionModel
    {
        protected override double ComputeFrictionFactor(PipeFlow flow) =>
            flow.Reynolds < 2000 ? 64 / flow.Reynolds : 0.3164 / Math.Pow(flow.Reynolds, 0.25);
    }
}
