using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Costing;

/// <summary>
/// Bounds the pressures and flows, in one case, of every design in a box that meets the limit. The widest pipes with
/// the least flows give the most pressure, and the narrowest with the most flows the least; the limit raises the least;
/// and each bound tightens the others.
/// </summary>
internal sealed class CaseBounds
{
    private const int FloorBisections = 16;

    /// <summary>Keeps rounding from ruling out a design that just meets its limit.</summary>
    private const double Leeway = 1e-8;

    private readonly CostProblem _problem;
    private readonly LimitData _limit;
    private readonly OutletResponse?[] _outlets;
    private readonly int[] _open;

    /// <summary>The segments that have a rating, or lie on a terrain that may have a crest.</summary>
    private readonly int[] _checked;

    private readonly int _emitters;
    private readonly Func<double, double> _available;
    private readonly Bounds _range;
    private readonly double[] _highs;
    private readonly double[] _lows;
    private readonly double[] _mostFlows;

    public CaseBounds(
        CostProblem problem,
        Network inCase,
        OutletResponse?[] outlets,
        Func<double, double> available,
        Bounds range
    )
    {
        _problem = problem;
        _limit = problem.Limit.Data;
        _outlets = outlets;
        _open = [.. Enumerable.Range(0, outlets.Length).Where(segment => outlets[segment] is not null)];
        _checked =
        [
            .. Enumerable
                .Range(0, outlets.Length)
                .Where(segment =>
                    problem.Segments[segment].Layout.Data is { Rating: not null } or { Ground: not SlopingGround }
                ),
        ];
        _emitters = inCase.OutletCount;
        _available = available;
        _range = range;
        _highs = new double[outlets.Length];
        _lows = new double[outlets.Length];
        _mostFlows = new double[outlets.Length];
        Floors = new double[outlets.Length];
        LeastFlows = new double[outlets.Length];
    }

    /// <summary>The least flow in each segment.</summary>
    public double[] LeastFlows { get; }

    /// <summary>The least pressure at each open outlet at which the limit can be met.</summary>
    public double[] Floors { get; }

    /// <summary>The open outlet that the narrowest pipes would leave furthest under its floor.</summary>
    public int Neediest => _open.MinBy(segment => _lows[segment] - Floors[segment]);

    /// <summary>The most pressure that the inlet can have.</summary>
    public double MostInlet => _available(InletFlow(LeastFlows));

    /// <summary>Finds the bounds of a box. False if no design in it can meet the limit.</summary>
    /// <param name="box">The box.</param>
    /// <param name="rounds">How often each bound tightens the others.</param>
    /// <param name="spread">
    /// The most that a change in its water is taken to move an emitter's flow by, as a factor.
    /// </param>
    public bool Tighten(SizeBox box, int rounds, double spread)
    {
        Array.Clear(LeastFlows);
        Array.Fill(Floors, _range.Least);
        for (int round = 0; round < rounds; round++)
        {
            March(box.Widest, LeastFlows, _highs, isUpperBound: true);
            Response most = Draw(_mostFlows, segment => _outlets[segment]!.AtMost(_highs[segment]));
            March(box.Narrowest, _mostFlows, _lows, isUpperBound: false);
            Response least = DrawLeast();
            Needs needs = NeedsGiven(least, spread);
            if (!needs.AreMetBy(most) || PassesAnUpperLimit(box, least))
            {
                return false;
            }

            RaiseFloors(needs);
            DrawLeast();
        }

        return MayBeSound(box);
    }

    /// <summary>The most that can flow in each segment, with no friction at all.</summary>
    public double[] FlowsWithoutFriction()
    {
        double[] flows = new double[_outlets.Length];
        March(SizeBox.All(_problem).Widest, flows, _highs, isUpperBound: true);
        Draw(flows, segment => _outlets[segment]!.AtMost(_highs[segment]));
        return flows;
    }

    private Response DrawLeast() =>
        Draw(LeastFlows, segment => _outlets[segment]!.AtLeast(Math.Max(_lows[segment], Floors[segment])));

    /// <summary>Sets each segment's flow from the outlets' responses, and returns all of those together.</summary>
    private Response Draw(double[] flows, Func<int, Response> responseOf)
    {
        Array.Clear(flows);
        Response all = default;
        foreach (int segment in _open)
        {
            Response own = responseOf(segment);
            flows[segment] = own.Flow;
            all = segment == _open[0] ? own : all.And(own);
        }

        _problem.SumUpstream(flows);
        return all;
    }

    private double InletFlow(double[] flows)
    {
        double total = 0;
        for (int segment = 0; segment < flows.Length; segment++)
        {
            total += _problem.Segments[segment].Parent < 0 ? flows[segment] : 0;
        }

        return total;
    }

    private void March(byte[] sizes, double[] flows, double[] pressures, bool isUpperBound)
    {
        double inlet = _available(InletFlow(flows));
        for (int i = 0; i < pressures.Length; i++)
        {
            double loss = isUpperBound
                ? _problem.LeastLoss(i, sizes[i], flows[i])
                : _problem.GreatestLoss(i, sizes[i], flows[i]);
            pressures[i] = Before(i, inlet, flows, pressures) - _problem.Segments[i].Lift - loss;
        }
    }

    /// <summary>The pressure at the outlet before a segment, or after the valves that lead to it.</summary>
    private double Before(int i, double inlet, double[] flows, double[] pressures)
    {
        TreeSegment segment = _problem.Segments[i];
        return segment.Valves.Pass(segment.Parent < 0 ? inlet : pressures[segment.Parent], flows[i]);
    }

    /// <summary>
    /// False if, in the pipes to be chosen, the most pressure fails a crest or the least breaks a rating.
    /// </summary>
    private bool MayBeSound(SizeBox box)
    {
        Fluid fluid = _problem.Tree.Network.Fluid;
        double boiling = Vapour.GaugePressure(fluid) * (1 + Leeway);
        double mostInlet = MostInlet;
        double leastInlet = _available(InletFlow(_mostFlows));
        foreach (int i in _checked)
        {
            TreeSegment segment = _problem.Segments[i];
            double rise = fluid.Weight * segment.Layout.Data.OutletRise;
            double toPipe = segment.StartsPipe ? 0 : rise;
            double high = Before(i, mostInlet, LeastFlows, _highs) + toPipe;
            double low = Before(i, leastInlet, _mostFlows, _lows) + toPipe;
            double leastFriction = segment.Bends.Length > 0 ? _problem.Friction(i, box.Widest[i], LeastFlows[i]) : 0;
            double mostFriction = segment.Bends.Length > 0 ? _problem.Friction(i, box.Narrowest[i], _mostFlows[i]) : 0;

            double least = _highs[i] + rise;
            double greatest = Math.Max(low, _lows[i] + rise);
            foreach (Bend bend in segment.Bends)
            {
                least = Math.Min(least, high - (bend.Share * leastFriction) - (fluid.Weight * bend.Climb));
                greatest = Math.Max(greatest, low - (bend.Share * mostFriction) - (fluid.Weight * bend.Climb));
            }

            if (LeastFlows[i] > 0 && (least < boiling || PipePressures.IsOver(greatest * (1 - Leeway), segment.Layout)))
            {
                return false;
            }
        }

        return true;
    }

    private Needs NeedsGiven(Response least, double spread)
    {
        double byVariation = (1 - _limit.Variation) * least.Shares.Greatest ?? 0;
        double byEmission = _limit.Emission?.LeastMinOverMean * least.TotalShare / _emitters ?? 0;
        double inPipe = (1 - _limit.PressureVariation) * Math.Max(least.InPipe.Greatest, 0) ?? double.NegativeInfinity;
        return new(
            Math.Max(byVariation, byEmission) / (spread * spread) * (1 - Leeway),
            _limit.LeastPressure * (1 - Leeway) ?? double.NegativeInfinity,
            inPipe * (1 - Leeway)
        );
    }

    private bool PassesAnUpperLimit(SizeBox box, Response least)
    {
        if (least.AtEmitters.Greatest > _limit.GreatestPressure * (1 + Leeway))
        {
            return true;
        }

        double VelocityIn(int segment) => LeastFlows[segment] / Physics.Area(_problem.Sizes[box.Widest[segment]].Bore);
        return _limit.Velocity is { } most
            && Math.Max(least.Velocity, Enumerable.Range(0, LeastFlows.Length).Max(VelocityIn)) > most * (1 + Leeway);
    }

    /// <summary>Neighbouring outlets that are alike have one floor.</summary>
    private void RaiseFloors(Needs needs)
    {
        int before = -1;
        foreach (int segment in _open)
        {
            Floors[segment] =
                before >= 0 && ReferenceEquals(_outlets[before], _outlets[segment])
                    ? Floors[before]
                    : FloorOf(segment, needs);
            before = segment;
        }
    }

    private double FloorOf(int segment, Needs needs)
    {
        double tooLow = Floors[segment];
        double enough = _highs[segment];
        for (int i = 0; i < FloorBisections && enough > tooLow; i++)
        {
            double middle = (tooLow + enough) / 2;
            if (needs.AreMetBy(_outlets[segment]!.AtMost(middle)))
            {
                enough = middle;
            }
            else
            {
                tooLow = middle;
            }
        }

        return tooLow;
    }

    /// <summary>The least that every emitter must have.</summary>
    private readonly record struct Needs(double Share, double AtEmitter, double InPipe)
    {
        public bool AreMetBy(in Response response) =>
            response.Shares.Least >= Share && response.AtEmitters.Least >= AtEmitter && response.InPipe.Least >= InPipe;
    }
}
