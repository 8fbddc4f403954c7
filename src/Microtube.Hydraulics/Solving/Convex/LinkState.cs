using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// The pipes' side of the convex method. Each link carries what the emitters beyond it draw, so mass always holds. The
/// heads are unknowns of their own, and need not yet fall by the links' losses.
/// </summary>
internal sealed class LinkState(FlatNetwork network, PooledArrays arrays)
{
    /// <summary>A tangent that misses by more than this share of what it was to mend has met a leap.</summary>
    private const double Overshoot = 0.05;

    /// <summary>The share of a flow to which a leap is placed.</summary>
    private const double LeapWidth = 1e-13;

    /// <summary>A flow within this share of a leap may have any loss inside it.</summary>
    private const double AtLeap = 2e-11;

    /// <summary>The least scale of pressure on a supply, in pascals, whose inlet may have none.</summary>
    private const double LeastOnSupply = 1;

    private readonly double[] _trialFlows = arrays.Take();
    private readonly double[] _trialLosses = arrays.Take();
    private readonly double[] _unusedSlopes = arrays.Take();

    public double[] Heads { get; } = arrays.Take();

    public double[] Flows { get; } = arrays.Take();

    /// <summary>Each link's loss, less the fall in head across it.</summary>
    public double[] Misses { get; } = arrays.Take();

    public double[] Slopes { get; } = arrays.Take();

    /// <summary>The pressure that the accuracy of the answer is a share of.</summary>
    public double Scale
    {
        get
        {
            double least = network.Source == network.Inlet ? Hot.Tiny : Math.Min(network.ShutOff, LeastOnSupply);
            return Math.Max(Math.Max(Math.Abs(Heads[network.Inlet]), network.LargestHead), least);
        }
    }

    /// <summary>Sums the emitters' flows toward the source.</summary>
    [MethodImpl(Hot.Loop)]
    public void Carry(ReadOnlySpan<double> emitterFlows)
    {
        double[] flows = Flows;
        emitterFlows[..network.EmitterCount].CopyTo(flows);
        flows.AsSpan(network.EmitterCount..(network.Source + 1)).Clear();
        for (int index = network.Chains.Length - 1; index >= 0; index--)
        {
            Chain chain = network.Chains[index];
            Span<double> own = flows.AsSpan(chain.Nodes);
            double flow = 0;
            for (int link = own.Length - 1; link >= 0; link--)
            {
                flow += own[link];
                own[link] = flow;
            }

            flows[chain.Parent] += flow;
        }
    }

    /// <summary>Sets every head by the losses on the way to it.</summary>
    public void March()
    {
        Heads[network.Source] = network.ShutOff;
        foreach (Chain chain in network.Chains)
        {
            Span<double> heads = Heads.AsSpan(chain.Nodes);
            chain.Evaluate(Flows.AsSpan(chain.Nodes), heads, Slopes.AsSpan(chain.Nodes));
            double head = Heads[chain.Parent];
            foreach (ref double own in heads)
            {
                head = Math.Min(head - own, chain.Ceiling);
                own = head;
            }
        }
    }

    /// <summary>Makes every link linear about its flow.</summary>
    public void Linearise(double resolution)
    {
        foreach (Chain chain in network.Chains)
        {
            Evaluate(chain);
            if (chain.MayLeap && !IsHolding(chain))
            {
                AllowForLeaps(chain, resolution);
            }
        }
    }

    /// <summary>Whether a chain starts with a regulator that more than its setting reaches.</summary>
    public bool IsHolding(Chain chain) => Heads[chain.Start] - Misses[chain.Start] > chain.Ceiling;

    /// <summary>Moves the heads by a share of their changes, and returns the largest whole change.</summary>
    [MethodImpl(Hot.Loop)]
    public double Move(double[] changes, double share)
    {
        Span<double> heads = Heads.AsSpan(0, network.Source);
        for (int node = 0; node < heads.Length; node++)
        {
            heads[node] += share * changes[node];
        }

        Bounds moves = Spans.BoundsOf(changes.AsSpan(0, network.Source));
        return Math.Max(-moves.Least, moves.Greatest);
    }

    /// <summary>Whether the losses along each chain match its heads as closely as Newton's method asks.</summary>
    public bool AreBalanced()
    {
        foreach (Chain chain in network.Chains)
        {
            Evaluate(chain);
            double sum = 0;
            for (int node = chain.Start; node < chain.End; node++)
            {
                sum += chain.MayLeap ? MissOutsideLeap(chain, node) : Math.Abs(Misses[node]);
            }

            bool isSupply = chain.Start == network.Inlet;
            double scale = isSupply ? Math.Max(Scale, network.ShutOff) : Scale;
            bool isBalanced = sum <= NewtonSolver.Tolerance(chain.Count) * scale;
            if (!isBalanced)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Gives each node that nothing flows to the head before it, in place of one that is only close.</summary>
    public void LevelStillWater()
    {
        foreach (Chain chain in network.Chains)
        {
            for (int node = chain.Start; node < chain.End; node++)
            {
                Heads[node] = Flows[node] == 0 ? Math.Min(HeadBefore(chain, node), chain.Ceiling) : Heads[node];
            }
        }
    }

    [MethodImpl(Hot.Loop)]
    private void Evaluate(Chain chain)
    {
        Span<double> misses = Misses.AsSpan(chain.Nodes);
        ReadOnlySpan<double> heads = Heads.AsSpan(chain.Nodes);
        chain.Evaluate(Flows.AsSpan(chain.Nodes), misses, Slopes.AsSpan(chain.Nodes));
        double before = Heads[chain.Parent];
        for (int link = 0; link < misses.Length; link++)
        {
            misses[link] -= before - heads[link];
            before = heads[link];
        }
    }

    private double HeadBefore(Chain chain, int node) => Heads[node == chain.Start ? chain.Parent : node - 1];

    private double FallAcross(Chain chain, int node) => HeadBefore(chain, node) - Heads[node];

    /// <summary>
    /// Where a link's tangent would carry its flow across a leap in its loss, takes the chord to that leap instead.
    /// </summary>
    private void AllowForLeaps(Chain chain, double resolution)
    {
        for (int node = chain.Start; node < chain.End; node++)
        {
            Slopes[node] = Math.Max(Slopes[node], 0);
            double change = Misses[node] / (Slopes[node] + Hot.Tiny);
            _trialFlows[node] = Math.Clamp(Flows[node] - change, 0, 2 * Flows[node]);
        }

        chain.Evaluate(
            _trialFlows.AsSpan(chain.Nodes),
            _trialLosses.AsSpan(chain.Nodes),
            _unusedSlopes.AsSpan(chain.Nodes)
        );
        for (int node = chain.Start; node < chain.End; node++)
        {
            double miss = Misses[node];
            double trialMiss = _trialLosses[node] - FallAcross(chain, node);
            if (Math.Abs(trialMiss) > resolution && trialMiss * miss < -Overshoot * miss * miss)
            {
                Slopes[node] = Chord(chain, node, trialMiss);
            }
        }
    }

    /// <summary>The slope from a link's flow to that at which its loss passes the fall across it.</summary>
    private double Chord(Chain chain, int node, double trialMiss)
    {
        double flow = Flows[node];
        double fall = FallAcross(chain, node);
        double sign = Math.Sign(trialMiss);
        double passing = Roots.Edge(
            trial => sign * (chain.Loss(node - chain.Start, trial) - fall),
            new(flow, sign * Misses[node]),
            new(_trialFlows[node], sign * trialMiss),
            LeapWidth * flow / 4
        );
        return Math.Abs(Misses[node]) / Math.Max(Math.Abs(passing - flow), LeapWidth * flow);
    }

    private double MissOutsideLeap(Chain chain, int node)
    {
        if (node == chain.Start && IsHolding(chain))
        {
            return Math.Abs(Heads[node] - chain.Ceiling);
        }

        double miss = Misses[node];
        double fall = FallAcross(chain, node);
        if (Math.Abs(miss) <= AtLeap * fall)
        {
            return Math.Abs(miss);
        }

        double beyond = chain.Loss(node - chain.Start, Flows[node] * (1 - Math.CopySign(AtLeap, miss))) - fall;
        return beyond * miss < 0 ? 0 : Math.Min(Math.Abs(miss), Math.Abs(beyond));
    }
}
