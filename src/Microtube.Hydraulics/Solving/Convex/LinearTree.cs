using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// Solves the linear network of one iteration, in one sweep toward the source and one away from it. Each emitter's
/// flow changes by its demand, plus its conductance times the change in its head.
/// </summary>
internal sealed class LinearTree(FlatNetwork network, LinkState links, PooledArrays arrays)
{
    /// <summary>The share of a change in head before each link that is left after it.</summary>
    private readonly double[] _shares = arrays.Take();

    /// <summary>The caller sets those of the emitters. Each then becomes that of all that a node feeds.</summary>
    public double[] Conductances { get; } = arrays.Take();

    /// <summary>Likewise.</summary>
    public double[] Demands { get; } = arrays.Take();

    public double[] HeadChanges { get; } = arrays.Take();

    /// <summary>Takes the conductances, which then serve for any demands.</summary>
    [MethodImpl(Hot.Loop)]
    public void Factor()
    {
        Conductances.AsSpan(network.EmitterCount..(network.Source + 1)).Clear();
        for (int index = network.Chains.Length - 1; index >= 0; index--)
        {
            Chain chain = network.Chains[index];
            Span<double> conductances = Conductances.AsSpan(chain.Nodes);
            Span<double> shares = _shares.AsSpan(chain.Start, conductances.Length);
            ReadOnlySpan<double> slopes = links.Slopes.AsSpan(chain.Start, conductances.Length);
            double passed = 0;
            for (int link = conductances.Length - 1; link >= 0; link--)
            {
                double conductance = conductances[link] + passed;
                double share = 1 / double.MultiplyAddEstimate(slopes[link], conductance, 1);
                conductances[link] = conductance;
                shares[link] = share;
                passed = conductance * share;
            }

            Conductances[chain.Parent] += links.IsHolding(chain) ? 0 : passed;
        }
    }

    public void Solve()
    {
        GatherDemands();
        SpreadChanges();
    }

    [MethodImpl(Hot.Loop)]
    private void GatherDemands()
    {
        Demands.AsSpan(network.EmitterCount..(network.Source + 1)).Clear();
        for (int index = network.Chains.Length - 1; index >= 0; index--)
        {
            Chain chain = network.Chains[index];
            Span<double> demands = Demands.AsSpan(chain.Nodes);
            ReadOnlySpan<double> conductances = Conductances.AsSpan(chain.Start, demands.Length);
            ReadOnlySpan<double> shares = _shares.AsSpan(chain.Start, demands.Length);
            ReadOnlySpan<double> misses = links.Misses.AsSpan(chain.Start, demands.Length);
            double passed = 0;
            for (int link = demands.Length - 1; link >= 0; link--)
            {
                double own = demands[link];
                demands[link] = own + passed;
                passed = double.MultiplyAddEstimate(
                    passed,
                    shares[link],
                    (own - (conductances[link] * misses[link])) * shares[link]
                );
            }

            Demands[chain.Parent] += links.IsHolding(chain)
                ? demands[0] + (conductances[0] * ToCeiling(chain))
                : passed;
        }
    }

    [MethodImpl(Hot.Loop)]
    private void SpreadChanges()
    {
        foreach (Chain chain in network.Chains)
        {
            Span<double> changes = HeadChanges.AsSpan(chain.Nodes);
            if (links.IsHolding(chain))
            {
                changes[0] = ToCeiling(chain);
                continue;
            }

            ReadOnlySpan<double> demands = Demands.AsSpan(chain.Start, changes.Length);
            ReadOnlySpan<double> shares = _shares.AsSpan(chain.Start, changes.Length);
            ReadOnlySpan<double> misses = links.Misses.AsSpan(chain.Start, changes.Length);
            ReadOnlySpan<double> slopes = links.Slopes.AsSpan(chain.Start, changes.Length);
            double change = HeadChanges[chain.Parent];
            for (int link = 0; link < changes.Length; link++)
            {
                double lost = double.MultiplyAddEstimate(slopes[link], demands[link], misses[link]);
                change = double.MultiplyAddEstimate(change, shares[link], -lost * shares[link]);
                changes[link] = change;
            }
        }
    }

    private double ToCeiling(Chain chain) => chain.Ceiling - links.Heads[chain.Start];
}
