using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// The pipes of every line that is longer than one and shorter than another, at one inlet pressure. More outlets draw
/// more water through the pipe that is lengthened, and lower every pressure before them. So each pressure and each
/// temperature lies between those of the two lines.
/// </summary>
internal sealed class LengthGap
{
    private readonly NetworkSolution _shorter;
    private readonly NetworkSolution? _longer;

    /// <param name="shorter">The shorter line.</param>
    /// <param name="longer">The longer one, or null for lines of any length.</param>
    public LengthGap(NetworkSolution shorter, NetworkSolution? longer)
    {
        _shorter = shorter;
        _longer = longer;
        Slack = (longer ?? shorter).Network.Compiled.HasFallingJump ? FindSlack() : 0;
    }

    /// <summary>How far losses that fall at Re 2000 can take a pressure outside those of the two lines.</summary>
    public double Slack { get; }

    /// <summary>The pipe that is lengthened: the lateral's, or the manifold.</summary>
    private static SolvedPipe PipeOf(NetworkSolution solution) =>
        solution is LateralSolution lateral ? lateral.SolvedPipe : solution.Arms[0];

    /// <summary>
    /// For each outlet of the shorter line, the most that its water's viscosity can differ in any other.
    /// </summary>
    public double[] ViscositySpreads()
    {
        double[] spreads = new double[_shorter.Network.OutletCount];
        double most = ViscositySpread.Of(_shorter.Network);
        Array.Fill(spreads, most);
        if (_longer is null || most == 1)
        {
            return spreads;
        }

        int outlet = 0;
        foreach (
            (LateralSolution one, LateralSolution other) in _shorter.LateralSolutions.Zip(_longer.LateralSolutions)
        )
        {
            // An exposed manifold warms its water less while a lateral on it warms its own more.
            double atInlet = one.InletCelsius is { } celsius
                ? ViscositySpread.Between(celsius, other.InletCelsius!.Value)
                : 1;
            for (int index = 0; index < one.Lateral.OutletCount; index++)
            {
                double along = ViscositySpread.Between(CelsiusAt(one, index), CelsiusAt(other, index));
                spreads[outlet++] = Math.Min(atInlet * along, most);
            }
        }

        return spreads;
    }

    /// <summary>
    /// The least that the shorter line's pipe loses beyond what it does, once it carries some flow to its end. In water
    /// of r times the viscosity, a segment loses r² times what it did at 1/r of its flow.
    /// </summary>
    public double LeastAddedLoss(double flow)
    {
        SolvedPipe solved = PipeOf(_shorter);
        bool isExposed = _shorter is LateralSolution || _shorter.Heating.IsManifoldExposed;
        double spread = isExposed ? ViscositySpread.Of(_shorter.Network) : 1;
        double added = 0;
        for (int segment = 0; segment < solved.Pipe.Count; segment++)
        {
            double Loss(double carried) => solved.Pipe.Loss(segment, carried);
            var jump = LossJump.Of(solved.Pipe.ConduitAt(segment), Loss);
            double least = jump.LeastFrom(flow / spread, Loss(flow / spread)) / (spread * spread);
            added += Math.Max(least - Loss(solved.SegmentFlow(segment)), 0);
        }

        return added;
    }

    /// <summary>False only if none of the lines is sound.</summary>
    /// <param name="mustAllRun">Whether a line with a dry outlet is ruled out anyway.</param>
    public bool MayBeSound(bool mustAllRun) => !IsCrestTooHigh(mustAllRun) && !IsRatingBroken();

    private static double CelsiusAt(LateralSolution line, int outlet) =>
        line.SolvedPipe.Pipe.ConduitAt(outlet).Fluid.Celsius!.Value;

    /// <summary>
    /// How far the losses of a pipe can stray from those at two flows, which are given for each segment.
    /// </summary>
    private static double StrayIn(CompiledPipe pipe, Func<int, double> leastFlow, Func<int, double> mostFlow)
    {
        double total = 0;
        for (int segment = 0; segment < pipe.Count; segment++)
        {
            double least = leastFlow(segment);
            double most = mostFlow(segment);
            var jump = LossJump.Of(pipe.ConduitAt(segment), flow => pipe.Loss(segment, flow));
            if (jump.Above < jump.Below && least <= jump.Flow && jump.Flow <= most)
            {
                double under = pipe.Loss(segment, least) - jump.Above;
                double over = double.IsFinite(most) ? jump.Below - pipe.Loss(segment, most) : 0;
                total += Math.Max(Math.Max(under, over), 0);
            }
        }

        return total;
    }

    /// <summary>No pressure moves by more than the losses that stray on the way from one outlet to another.</summary>
    private double FindSlack()
    {
        SolvedPipe shorter = PipeOf(_shorter);
        SolvedPipe? longer = _longer is null ? null : PipeOf(_longer);
        double inPipe = StrayIn(
            (longer ?? shorter).Pipe,
            segment => segment < shorter.Pipe.Count ? shorter.SegmentFlow(segment) : 0,
            segment => longer?.SegmentFlow(segment) ?? double.PositiveInfinity
        );
        if (_shorter is LateralSolution)
        {
            return inPipe;
        }

        double InLateral(LateralSolution fuller, int index) =>
            StrayIn(
                fuller.SolvedPipe.Pipe,
                segment => _longer?.LateralSolutions[index].SolvedPipe.SegmentFlow(segment) ?? 0,
                fuller.SolvedPipe.SegmentFlow
            );
        return inPipe + (2 * _shorter.LateralSolutions.Select(InLateral).Max());
    }

    private bool IsCrestTooHigh(bool mustAllRun)
    {
        if (_shorter.PipePressures.Impassable is not { } crest)
        {
            return false;
        }

        // With less pressure, water may no longer reach what lies beyond a crest in one of a block's laterals.
        bool isAlwaysCrossed = mustAllRun || _shorter is LateralSolution || !crest.IsInLateral;
        double boiling = _shorter.Heating is IHeatBalance balance
            ? Vapour.GaugePressure(
                _shorter.Fluid.WarmedTo(Math.Min(balance.StillCelsius, _shorter.Fluid.Celsius!.Value))
            )
            : crest.VapourPressure;
        return isAlwaysCrossed && crest.Pascals + Slack < boiling;
    }

    private bool IsRatingBroken()
    {
        SolvedPipe shorter = PipeOf(_shorter);
        if (_longer is null)
        {
            return PipePressures.IsOver(shorter.Raw.InletPressure, shorter.Layout);
        }

        bool IsOver(SolvedPipe pipe, int segments) =>
            pipe.Layout.Data.Rating is not null
            && pipe.Points()
                .TakeWhile(point => point.Segment < segments)
                .Any(point => PipePressures.IsOver(point.Pascals - Slack, pipe.Layout));

        IEnumerable<LateralSolution> sharedLaterals =
            _longer is LateralSolution ? [] : _longer.LateralSolutions.Take(_shorter.Network.AllLaterals.Count);
        return IsOver(PipeOf(_longer), shorter.Pipe.Count)
            || sharedLaterals.Any(line => IsOver(line.SolvedPipe, line.Lateral.OutletCount));
    }
}
