using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// The emitters' side of the convex method: each one's flow, its bounds, and their multipliers. At the answer, what an
/// emitter needs for its flow is the pressure that it sees, plus its shortfall, less its surplus. Only one with no flow
/// has a shortfall, and only one at its cap a surplus.
/// </summary>
internal sealed class OutletState
{
    /// <summary>An emitter that can give no more than this is shut.</summary>
    private const double Negligible = 1e-100;

    /// <summary>The flow that a shut emitter is given, which keeps divisions finite.</summary>
    private const double Nothing = 1e-120;

    /// <summary>The share of its cap at which an emitter has only just opened.</summary>
    private const double JustOpen = 1e-30;

    private const int MostCuts = 30;

    private readonly FlatNetwork _network;
    private readonly int _count;

    /// <summary>The most pressure that any emitter has over that which opens it, in still water.</summary>
    private readonly double _toSpend;

    /// <summary>Finds the bounds, and starts well inside them. The links are left carrying those flows.</summary>
    public OutletState(FlatNetwork network, LinkState links, PooledArrays arrays)
    {
        _network = network;
        _count = network.EmitterCount;
        Flows = arrays.Take();
        Caps = arrays.Take();
        Rooms = arrays.Take();
        Shortfalls = arrays.Take();
        Surpluses = arrays.Take();
        Weights = arrays.Take();
        Openings = arrays.Take();
        Tops = arrays.Take();
        Needs = arrays.Take();
        Trends = arrays.Take();
        Probe = new(network, arrays, slopes: arrays.Take());

        links.StandStill();
        _toSpend = FindCaps(links.Heads);
        FindOpeningsAndTops();
        if (!AreAllShut)
        {
            StartFlows(links);
        }

        StartMultipliers();
    }

    public bool AreAllShut => _toSpend == 0;

    public double[] Flows { get; }

    /// <summary>No flow can be more.</summary>
    public double[] Caps { get; }

    /// <summary>Each cap less its flow, which is kept apart since it becomes too small to be a difference.</summary>
    public double[] Rooms { get; }

    public double[] Shortfalls { get; }

    public double[] Surpluses { get; }

    /// <summary>The flow that each emitter's distance from the answer is measured in; zero where it is shut.</summary>
    public double[] Weights { get; }

    /// <summary>The pressure at which each emitter opens.</summary>
    public double[] Openings { get; }

    /// <summary>The pressure at which it reaches its cap.</summary>
    public double[] Tops { get; }

    /// <summary>The pressure that it needs for its flow.</summary>
    public double[] Needs { get; }

    /// <summary>The share by which the last predictor would have changed its flow.</summary>
    public double[] Trends { get; }

    public EmitterProbe Probe { get; }

    /// <summary>
    /// No emitter gives more than in still water. Its cap is its flow at as much again over its opening, so that the
    /// bound stays out of the way unless the law itself is level there. Returns the pressure that there is to spend.
    /// </summary>
    private double FindCaps(double[] stillHeads)
    {
        Probe.AtHeads(stillHeads, offset: 0);
        double toSpend = 0;
        foreach ((CompiledLine line, Range nodes) in _network.Laterals)
        {
            double opening = line.Outlets.DryBelow;
            for (int i = nodes.Start.Value; i < nodes.End.Value; i++)
            {
                double spare = Probe.Flows[i] > Negligible ? Probe.Pressures[i] - opening : 0;
                toSpend = Math.Max(toSpend, spare);
                Probe.Pressures[i] += spare;
            }
        }

        Probe.Ask();
        Probe.Flows.AsSpan(0, _count).CopyTo(Caps);
        if (_network.IsHeated)
        {
            // Every temperature lies between the inlet's, just tried, and that of still water.
            _network.Warm(Flows);
            Probe.Ask();
            for (int i = 0; i < _count; i++)
            {
                Caps[i] = Math.Max(Caps[i], Probe.Flows[i]);
            }
        }

        return toSpend;
    }

    private void FindOpeningsAndTops()
    {
        void FindPressures(double shareOfCap, double[] pressures)
        {
            for (int i = 0; i < _count; i++)
            {
                Flows[i] = Math.Max(shareOfCap * Caps[i], Nothing);
            }

            Probe.Pressures.AsSpan(0, _count).CopyTo(pressures);
            _network.PressuresFor(Flows, pressures);
        }

        FindPressures(JustOpen, Openings);
        FindPressures(1, Tops);
        Tops.AsSpan(0, _count).CopyTo(Needs);
        if (_network.IsHeated)
        {
            // The pressure for a cap moves with the temperature.
            Tops.AsSpan(0, _count).Fill(Physics.MaxTrialPressure);
        }
    }

    /// <summary>Half of each cap, cut where the pipes would lose far more than there is to spend.</summary>
    private void StartFlows(LinkState links)
    {
        double[] stillHeads = Probe.Pressures;
        links.Heads.AsSpan(0, _count).CopyTo(stillHeads);
        for (int i = 0; i < _count; i++)
        {
            Flows[i] = Caps[i] > Negligible ? Caps[i] / 2 : Nothing;
        }

        for (int cuts = 0; ; cuts++)
        {
            links.Carry(Flows);
            links.March();
            if (cuts == MostCuts || !TryCut(stillHeads, links.Heads))
            {
                return;
            }
        }
    }

    /// <summary>Loss goes at most as the square of flow, so the root of the excess never cuts too much.</summary>
    private bool TryCut(double[] stillHeads, double[] heads)
    {
        bool hasCut = false;
        for (int i = 0; i < _count; i++)
        {
            double lost = stillHeads[i] - heads[i];
            if (Caps[i] > Negligible && lost > 2 * _toSpend)
            {
                Flows[i] *= Math.Sqrt(_toSpend / lost);
                hasCut = true;
            }
        }

        return hasCut;
    }

    /// <summary>Each product of a multiplier and the distance to its bound starts in step with its weight.</summary>
    private void StartMultipliers()
    {
        double greatest = Spans.BoundsOf(Flows.AsSpan(0, _count)).Greatest;
        for (int i = 0; i < _count; i++)
        {
            bool isShut = Caps[i] <= Negligible;
            Weights[i] = isShut ? 0 : Math.Min(Caps[i] / 2, greatest);
            Rooms[i] = isShut ? Nothing : Caps[i] - Flows[i];
            double product = isShut ? Nothing : _toSpend * Weights[i];
            Shortfalls[i] = product / Flows[i];
            Surpluses[i] = product / Rooms[i];
            Trends[i] = -1;
        }
    }
}
