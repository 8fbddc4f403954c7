using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// The linear network of a block with footers. Each joined lateral is first swept as if its tail's flow stayed as it
/// is. It then stands in a <see cref="Ladder"/> as one link from its take-off to its join, which gives the change in
/// that flow.
/// </summary>
internal sealed class LinearLoop
{
    private readonly FlatLoop _loop;
    private readonly LinkState _links;
    private readonly LinearNetwork _linear;
    private readonly Ladder _ladder;
    private readonly (int From, int Node)[] _railLinks;

    /// <summary>The place in the ladder of each node of the rails, from the first of them on.</summary>
    private readonly int[] _places;

    private readonly int _firstNode;

    /// <summary>At each node of a joined lateral, the share of a change in its tail's flow that reaches there.</summary>
    private readonly double[] _reaching;

    // For each tie, the head at the tail's end changes by passing × that at the take-off, less sag, and less resistance
    // × the change in the tail's flow.
    private readonly double[] _passing;
    private readonly double[] _resistances;
    private readonly double[] _sags;

    public LinearLoop(FlatLoop loop, LinkState links, LinearNetwork linear, double[] reaching)
    {
        _loop = loop;
        _links = links;
        _linear = linear;
        _reaching = reaching;
        _ladder = new([.. loop.Order.Select(node => node.Rail)]);
        _railLinks = [.. RailLinks()];
        _firstNode = loop.Rails[0].Start;
        _places = new int[loop.Rails[^1].End - _firstNode];
        foreach ((int place, (int node, _)) in loop.Order.Index())
        {
            _places[node - _firstNode] = place;
        }

        _passing = new double[loop.AllTies.Length];
        _resistances = new double[loop.AllTies.Length];
        _sags = new double[loop.AllTies.Length];
    }

    /// <summary>Returns the conductance of the whole block, once its laterals have given theirs.</summary>
    public double Factor()
    {
        _ladder.ClearConductances();
        foreach ((int from, int node) in _railLinks)
        {
            _ladder.AddLink(PlaceOf(from), PlaceOf(node), ConductanceOf(node));
        }

        foreach ((int node, _) in _loop.Order)
        {
            _ladder.AddGround(PlaceOf(node), _linear.Conductances[node]);
        }

        for (int index = 0; index < _loop.AllTies.Length; index++)
        {
            Tie tie = _loop.AllTies[index];
            double passing = 1;
            double traced = Trace(tie.Tail, ref passing) + Trace(tie.Lateral, ref passing);
            double resistance = Math.Max(traced, _loop.LeastResistance);
            _passing[index] = passing;
            _resistances[index] = resistance;
            _ladder.AddLink(PlaceOf(tie.Lateral.Parent), PlaceOf(tie.Join), passing / resistance);
            _ladder.AddGround(PlaceOf(tie.Lateral.Parent), -passing * (1 - passing) / resistance);
            _ladder.AddGround(PlaceOf(tie.Join), (1 - passing) / resistance);
        }

        return _ladder.Factor();
    }

    /// <summary>Returns the demand of the whole block, once its laterals have given theirs.</summary>
    public double Gather()
    {
        _ladder.ClearDemands();
        foreach ((int from, int node) in _railLinks)
        {
            double heldBack = ConductanceOf(node) * _links.Misses[node];
            _ladder.AddDemand(PlaceOf(from), -heldBack);
            _ladder.AddDemand(PlaceOf(node), heldBack);
        }

        foreach ((int node, _) in _loop.Order)
        {
            _ladder.AddDemand(PlaceOf(node), _linear.Demands[node]);
        }

        for (int index = 0; index < _loop.AllTies.Length; index++)
        {
            Tie tie = _loop.AllTies[index];
            _sags[index] = SagOf(tie.Tail) + SagOf(tie.Lateral);
            double heldBack = _sags[index] / _resistances[index];
            _ladder.AddDemand(PlaceOf(tie.Lateral.Parent), -_passing[index] * heldBack);
            _ladder.AddDemand(PlaceOf(tie.Join), heldBack);
        }

        return _ladder.Gather();
    }

    /// <summary>Sets the changes of the rails' heads and the tails' flows, and adds those to the laterals' demands.</summary>
    public void Spread()
    {
        double[] changes = _linear.HeadChanges;
        _ladder.Spread(changes[_loop.Inlet]);
        foreach ((int node, _) in _loop.Order)
        {
            changes[node] = _ladder.ChangeAt(PlaceOf(node));
        }

        for (int index = 0; index < _loop.AllTies.Length; index++)
        {
            Tie tie = _loop.AllTies[index];
            double driving = (_passing[index] * changes[tie.Lateral.Parent]) - changes[tie.Join] - _sags[index];
            double change = driving / _resistances[index];
            _links.TailChanges[tie.Tail.Start] = change;
            _linear.Demands[tie.Tail.Start] += change;
            Pairwise.AddScaled(_linear.Demands.AsSpan(tie.Lateral.Nodes), _reaching.AsSpan(tie.Lateral.Nodes), change);
        }
    }

    private IEnumerable<(int From, int Node)> RailLinks() =>
        from rail in _loop.Rails
        from node in Enumerable.Range(rail.Start, rail.Count)
        where node != rail.Parent
        select (rail.NodeBefore(node), node);

    private int PlaceOf(int node) => node == _loop.Inlet ? Ladder.Inlet : _places[node - _firstNode];

    private double ConductanceOf(int link) => 1 / Math.Max(_links.Slopes[link], _loop.LeastResistance);

    /// <summary>Follows a change in the tail's flow up a chain. Returns the resistance that it meets there.</summary>
    [MethodImpl(Hot.Loop)]
    private double Trace(Chain chain, ref double passing)
    {
        Span<double> reaching = _reaching.AsSpan(chain.Nodes);
        ReadOnlySpan<double> shares = _linear.Shares.AsSpan(chain.Start, reaching.Length);
        ReadOnlySpan<double> slopes = _links.Slopes.AsSpan(chain.Start, reaching.Length);
        double resistance = 0;
        double share = passing;
        for (int link = reaching.Length - 1; link >= 0; link--)
        {
            reaching[link] = share;
            double before = share * shares[link];
            resistance += slopes[link] * share * before;
            share = before;
            if (share < Hot.Tiny)
            {
                // Past a starved stretch nothing is left, and the product would only turn subnormal and slow.
                reaching[..link].Clear();
                share = 0;
                break;
            }
        }

        passing = share;
        return resistance;
    }

    /// <summary>What a chain's misses and demands take off the head at the tail's end.</summary>
    [MethodImpl(Hot.Loop)]
    private double SagOf(Chain chain)
    {
        ReadOnlySpan<double> reaching = _reaching.AsSpan(chain.Nodes);
        ReadOnlySpan<double> shares = _linear.Shares.AsSpan(chain.Start, reaching.Length);
        ReadOnlySpan<double> slopes = _links.Slopes.AsSpan(chain.Start, reaching.Length);
        ReadOnlySpan<double> misses = _links.Misses.AsSpan(chain.Start, reaching.Length);
        ReadOnlySpan<double> demands = _linear.Demands.AsSpan(chain.Start, reaching.Length);
        Lanes sags = 0.0;
        int link = 0;
        for (; Hot.Width > 1 && link <= reaching.Length - Lanes.Width; link += Lanes.Width)
        {
            Lanes lost = Lanes.MulAdd(Lanes.Load(slopes, link), Lanes.Load(demands, link), Lanes.Load(misses, link));
            sags = Lanes.MulAdd(Lanes.Load(reaching, link) * Lanes.Load(shares, link), lost, sags);
        }

        double sag = Lanes.Sum(sags);
        for (; link < reaching.Length; link++)
        {
            sag += reaching[link] * shares[link] * ((slopes[link] * demands[link]) + misses[link]);
        }

        return sag;
    }
}
