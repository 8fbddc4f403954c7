using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// A lateral or a block whose water warms or cools on its way. Each solve works on a copy whose temperatures follow its
/// flows. A solution stores no temperatures, since its flows give them back.
/// </summary>
internal sealed class HeatedNetwork : CompiledNetwork
{
    private const int MostRounds = 60;

    /// <summary>
    /// Where a law jumps, two answers may each call for the other's temperatures. They then differ by less than this.
    /// </summary>
    private const double WithinJump = 1e-3;

    private readonly Heating _heating;
    private readonly Exposure[] _ofLaterals;
    private readonly Exposure[] _ofArms = [];
    private CompiledNetwork _plain;

    public HeatedNetwork(CompiledNetwork plain, Heating heating)
    {
        _plain = plain;
        _heating = heating;

        var byPipe = plain
            .Laterals.Select(line => line.Pipe)
            .Distinct()
            .ToDictionary(pipe => pipe, pipe => new Exposure(pipe, heating));
        _ofLaterals = [.. plain.Laterals.Select(line => byPipe[line.Pipe])];
        if (heating.IsManifoldExposed && plain is CompiledSubunit block)
        {
            _ofArms = [.. block.Arms.Select(arm => new Exposure(arm.Pipe, heating))];
        }
    }

    public override int EmitterCount => _plain.EmitterCount;

    public override int NodeCount => _plain.NodeCount;

    public override IReadOnlyList<CompiledLine> Laterals => _plain.Laterals;

    public override double LargestHead => _plain.LargestHead;

    public override bool HasFallingJump => _plain.HasFallingJump;

    public override void Solve(
        ReadOnlySpan<double> inlets,
        Span<double> pressures,
        Span<double> flows,
        Span<double> inletFlows
    )
    {
        WarmCopy copy = Copy();
        for (int round = 0; ; round++)
        {
            copy.Network.Solve(inlets, pressures, flows, inletFlows);
            if (HasSettled(copy.Follow(flows), round))
            {
                return;
            }
        }
    }

    /// <summary>The step-by-step march of a lateral, repeated until its temperatures settle.</summary>
    public (double Pressure, double Flow) March(double end, Span<double> pressures, Span<double> flows)
    {
        WarmCopy copy = Copy();
        for (int round = 0; ; round++)
        {
            (double inlet, double flow) = ((CompiledLine)copy.Network).March(end, pressures, flows);
            if (inlet is not <= Physics.MaxPressure || HasSettled(copy.Follow(flows), round))
            {
                return (inlet, flow);
            }
        }
    }

    /// <summary>A copy that stands at the temperatures that the emitters' flows give.</summary>
    public CompiledNetwork At(ReadOnlySpan<double> flows)
    {
        WarmCopy copy = Copy();
        copy.Follow(flows);
        return copy.Network;
    }

    public override void Drops(ReadOnlySpan<double> flows, Span<double> drops) => At(flows).Drops(flows, drops);

    public override CompiledNetwork HeldToSides(ReadOnlySpan<double> flows) =>
        new HeatedNetwork(At(flows).HeldToSides(flows), _heating);

    public override bool KeepsItsSides(ReadOnlySpan<double> flows) => At(flows).KeepsItsSides(flows);

    public override CompiledNetwork StartingFrom(RawSolution earlier)
    {
        var started = (HeatedNetwork)MemberwiseClone();
        started._plain = _plain.StartingFrom(earlier);
        return started;
    }

    public override CompiledNetwork WithOwnEmitters() => new HeatedNetwork(_plain.WithOwnEmitters(), _heating);

    private static bool HasSettled(double change, int round)
    {
        // After a few rounds, a change of the size of the solver's own noise will do.
        const int RoundsToNoise = 12;
        double allowed =
            round < RoundsToNoise
                ? 2 * PipeWarmth.Tolerance
                : PipeWarmth.Tolerance * Math.Pow(2, round - RoundsToNoise + 2);
        if (change < Math.Min(allowed, WithinJump))
        {
            return true;
        }

        if (round == MostRounds)
        {
            throw new HydraulicsException(
                "The water's temperatures do not settle. Check that the models' flows rise smoothly with temperature."
            );
        }

        return false;
    }

    private WarmCopy Copy()
    {
        CompiledLine[] lines =
        [
            .. Laterals.Select((line, index) => line.Warmed(new PipeWarmth(_ofLaterals[index], line.EmitterCount))),
        ];
        if (_plain is not CompiledSubunit block)
        {
            return new(lines[0]);
        }

        CompiledArm Warmed(CompiledArm arm, int index) =>
            _ofArms.Length == 0
                ? arm
                : arm with
                {
                    Pipe = arm.Pipe.Warmed(new PipeWarmth(_ofArms[index], arm.Pipe.Count)),
                };

        return new(new CompiledSubunit(lines, block.OutletStarts, block.FirstLines, [.. block.Arms.Select(Warmed)]));
    }

    private readonly record struct WarmCopy(CompiledNetwork Network)
    {
        /// <summary>
        /// Sets every temperature by the emitters' flows and holds it there. Returns the largest change of viscosity.
        /// </summary>
        public double Follow(ReadOnlySpan<double> flows)
        {
            double change = 0;
            if (Network is CompiledSubunit block)
            {
                foreach (CompiledArm arm in block.Arms.Where(arm => arm.Pipe.Warmth is not null))
                {
                    arm.Pipe.Warmth!.IsLive = false;
                    change = Math.Max(change, block.Warm(arm, block.TakeOffFlows(arm.TakeOffs, flows)));
                }
            }

            foreach (CompiledLine line in Network.Laterals)
            {
                line.Pipe.Warmth!.IsLive = false;
                change = Math.Max(change, line.Pipe.Warmth.Follow(flows));
                flows = flows[line.EmitterCount..];
            }

            return change;
        }
    }
}
