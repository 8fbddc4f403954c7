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
    private readonly Dictionary<int, int> _placeOf;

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
        _placeOf = loop.Order.Index().ToDictionary(node => node.Item.Node, node => node.Index);
        _placeOf[loop.Inlet] = Ladder.Inlet;
        _passing = new double[loop.AllTies.Length];
        _resistances = new double[loop.AllTies.Length];
        _sags = new double[loop.AllTies.Length];
    }

    /// <summary>Returns the conductance of the whole block, once its laterals have given theirs.</summary>
    public double Factor()
    {
        _ladder.ClearConductances();
        foreach ((int from, int node) in RailLinks())
        {
            _ladder.AddLink(_placeOf[from], _placeOf[node], ConductanceOf(node));
        }

        foreach ((int node, _) in _loop.Order)
        {
            _ladder.AddGround(_placeOf[node], _linear.Conductances[node]);
        }

        foreach ((int index, Tie tie) in _loop.AllTies.Index())
        {
            double passing = 1;
            double traced = Trace(tie.Tail, ref passing) + Trace(tie.Lateral, ref passing);
            double resistance = Math.Max(traced, _loop.LeastResistance);
            _passing[index] = passing;
            _resistances[index] = resistance;
            _ladder.AddLink(_placeOf[tie.Lateral.Parent], _placeOf[tie.Join], passing / resistance);
            _ladder.AddGround(_placeOf[tie.Lateral.Parent], -passing * (1 - passing) / resistance);
            _ladder.AddGround(_placeOf[tie.Join], (1 - passing) / resistance);
        }

        return _ladder.Factor();
    }

    /// <summary>Returns the demand of the whole block, once its laterals have given theirs.</summary>
    public double Gather()
    {
        _ladder.ClearDemands();
        foreach ((int from, int node) in RailLinks())
        {
            double heldBack = ConductanceOf(node) * _links.Misses[node];
            _ladder.AddDemand(_placeOf[from], -heldBack);
            _ladder.AddDemand(_placeOf[node], heldBack);
        }

        foreach ((int node, _) in _loop.Order)
        {
            _ladder.AddDemand(_placeOf[node], _linear.Demands[node]);
        }

        foreach ((int index, Tie tie) in _loop.AllTies.Index())
        {
            _sags[index] = SagOf(tie.Tail) + SagOf(tie.Lateral);
            double heldBack = _sags[index] / _resistances[index];
            _ladder.AddDemand(_placeOf[tie.Lateral.Parent], -_passing[index] * heldBack);
            _ladder.AddDemand(_placeOf[tie.Join], heldBack);
        }

        return _ladder.Gather();
    }

    /// <summary>Sets the changes of the rails' heads and the tails' flows, and adds those to the laterals' demands.</summary>
    public void Spread()
    {
        double[] changes = _linear.HeadChanges;
        _ladder.Spread(changes[_loop.Inlet]);
        foreach ((int place, (int node, _)) in _loop.Order.Index())
        {
            changes[node] = _ladder.ChangeAt(place);
        }

        foreach ((int index, Tie tie) in _loop.AllTies.Index())
        {
            double driving = (_passing[index] * changes[tie.Lateral.Parent]) - changes[tie.Join] - _sags[index];
            double change = driving / _resistances[index];
            _links.TailChanges[tie.Tail.Start] = change;
            _linear.Demands[tie.Tail.Start] += change;
            Spans.AddScaled(_linear.Demands.AsSpan(tie.Lateral.Nodes), _reaching.AsSpan(tie.Lateral.Nodes), change);
        }
    }

    private IEnumerable<(int From, int Node)> RailLinks() =>
        from rail in _loop.Rails
        from node in Enumerable.Range(rail.Start, rail.Count)
        where node != rail.Parent
        select (rail.NodeBefore(node), node);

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

            // Past a starved stretch nothing is left, and the product would only turn subnormal and slow.
            share = before < Hot.Tiny ? 0 : before;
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
        double sag = 0;
        for (int link = 0; link < reaching.Length; link++)
        {
            sag +=
                reaching[link] * shares[link] * double.MultiplyAddEstimate(slopes[link], demands[link], misses[link]);
        }

        return sag;
    }
}
