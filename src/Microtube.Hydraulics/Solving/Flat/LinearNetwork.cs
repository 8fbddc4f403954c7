using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// Solves the linear network of one iteration, in one sweep toward the source and one away from it. Each emitter's
/// flow changes by its demand, plus its conductance times the change in its head. The rails of a block with footers
/// are left to its <see cref="LinearLoop"/>.
/// </summary>
internal sealed class LinearNetwork
{
    /// <summary>Past this, the two terms of a conductance are scaled down.</summary>
    private const double Huge = 1e60;

    private readonly FlatNetwork _network;
    private readonly LinkState _links;

    /// <summary>Each loop, at the place of its first rail among the chains.</summary>
    private readonly LinearLoop?[] _loops;

    public LinearNetwork(FlatNetwork network, LinkState links, PooledArrays arrays)
    {
        _network = network;
        _links = links;
        Conductances = arrays.Take();
        Demands = arrays.Take();
        Shares = arrays.Take();
        HeadChanges = arrays.Take();
        double[] reaching = network.Loops.Count > 0 ? arrays.Take() : [];
        _loops = new LinearLoop?[network.Chains.Length];
        foreach ((int firstRail, FlatLoop loop) in network.Loops)
        {
            _loops[firstRail] = new(loop, links, this, reaching);
        }
    }

    /// <summary>The caller sets those of the emitters. Each then becomes that of a link and all that it feeds.</summary>
    public double[] Conductances { get; }

    /// <summary>The caller sets those of the emitters. Each then becomes that of all that a node feeds.</summary>
    public double[] Demands { get; }

    /// <summary>The share of a change in head before each link that is left after it.</summary>
    public double[] Shares { get; }

    public double[] HeadChanges { get; }

    private Range OtherNodes => _network.EmitterCount..(_network.Source + 1);

    /// <summary>Takes the conductances, which then serve for any demands.</summary>
    public void Factor()
    {
        Conductances.AsSpan(OtherNodes).Clear();
        for (int index = _network.Chains.Length - 1; index >= 0; index--)
        {
            Chain chain = _network.Chains[index];
            Conductances[chain.Parent] += chain.IsRail ? _loops[index]?.Factor() ?? 0 : Factor(chain);
        }
    }

    public void Solve()
    {
        Demands.AsSpan(OtherNodes).Clear();
        for (int index = _network.Chains.Length - 1; index >= 0; index--)
        {
            Chain chain = _network.Chains[index];
            Demands[chain.Parent] += chain.IsRail ? _loops[index]?.Gather() ?? 0 : Gather(chain);
        }

        for (int index = 0; index < _network.Chains.Length; index++)
        {
            _loops[index]?.Spread();
            if (!_network.Chains[index].IsRail)
            {
                Spread(_network.Chains[index]);
            }
        }
    }

    /// <summary>The conductance is kept as a flow over a head, so that no link waits for the last one's division.</summary>
    [MethodImpl(Hot.Loop)]
    private double Factor(Chain chain)
    {
        Span<double> conductances = Conductances.AsSpan(chain.Nodes);
        Span<double> shares = Shares.AsSpan(chain.Start, conductances.Length);
        ReadOnlySpan<double> slopes = _links.Slopes.AsSpan(chain.Start, conductances.Length);
        double flow = 0;
        double head = 1;
        for (int link = conductances.Length - 1; link >= 0; link--)
        {
            double growth = double.MultiplyAddEstimate(slopes[link], conductances[link], 1);
            double headBefore = double.MultiplyAddEstimate(growth, head, slopes[link] * flow);
            double perHead = 1 / headBefore;
            flow = double.MultiplyAddEstimate(conductances[link], head, flow);
            shares[link] = head * perHead;
            conductances[link] = flow * perHead;
            head = headBefore;
            if (head > Huge)
            {
                flow *= perHead;
                head = 1;
            }
        }

        return _links.IsHolding(chain) ? 0 : conductances[0];
    }

    [MethodImpl(Hot.Loop)]
    private double Gather(Chain chain)
    {
        Span<double> demands = Demands.AsSpan(chain.Nodes);
        ReadOnlySpan<double> conductances = Conductances.AsSpan(chain.Start, demands.Length);
        ReadOnlySpan<double> shares = Shares.AsSpan(chain.Start, demands.Length);
        ReadOnlySpan<double> misses = _links.Misses.AsSpan(chain.Start, demands.Length);
        double passed = 0;
        for (int link = demands.Length - 1; link >= 0; link--)
        {
            double own = (demands[link] * shares[link]) - (conductances[link] * misses[link]);
            demands[link] += passed;
            passed = double.MultiplyAddEstimate(passed, shares[link], own);
        }

        return _links.IsHolding(chain) ? demands[0] + (conductances[0] / shares[0] * ToCeiling(chain)) : passed;
    }

    [MethodImpl(Hot.Loop)]
    private void Spread(Chain chain)
    {
        Span<double> changes = HeadChanges.AsSpan(chain.Nodes);
        if (_links.IsHolding(chain))
        {
            changes[0] = ToCeiling(chain);
            return;
        }

        ReadOnlySpan<double> demands = Demands.AsSpan(chain.Start, changes.Length);
        ReadOnlySpan<double> shares = Shares.AsSpan(chain.Start, changes.Length);
        ReadOnlySpan<double> misses = _links.Misses.AsSpan(chain.Start, changes.Length);
        ReadOnlySpan<double> slopes = _links.Slopes.AsSpan(chain.Start, changes.Length);
        double change = HeadChanges[chain.Parent];
        for (int link = 0; link < changes.Length; link++)
        {
            double lost = double.MultiplyAddEstimate(slopes[link], demands[link], misses[link]);
            change = double.MultiplyAddEstimate(change, shares[link], -lost * shares[link]);
            changes[link] = change;
        }
    }

    private double ToCeiling(Chain chain) => chain.Ceiling - _links.Heads[chain.Start];
}
