using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// Any network with its feed, as one tree of numbered nodes with no nesting. The emitters come first, in the order of
/// the answer. A node's head is its pressure plus its level, so that only losses lower it.
/// </summary>
internal sealed class FlatNetwork
{
    private readonly List<Chain> _chains = [];
    private readonly List<(CompiledLine Line, Range Nodes)> _laterals = [];
    private readonly List<(WarmCopy Copy, int Start)> _heated = [];

    /// <summary>For each node after the emitters, its place in the answer.</summary>
    private readonly int[] _places;

    public FlatNetwork(CompiledNetwork network, Feed feed, double[] levels)
    {
        EmitterCount = network.EmitterCount;
        LargestHead = network.LargestHead;
        ShutOff = feed.ShutOff;
        Levels = levels;
        Inlet = network.NodeCount;
        Source = Inlet;
        _places = [.. Enumerable.Range(EmitterCount, Inlet - EmitterCount)];
        if (feed.Available is { } available)
        {
            Source = Inlet + 1;
            _chains.Add(new SingleLink(Source, Inlet, flow => feed.ShutOff - available(flow)));
        }

        Add(network, Inlet, firstEmitter: 0, firstOther: EmitterCount);
        Chains = [.. _chains];
    }

    public int EmitterCount { get; }

    /// <summary>The node at the network's inlet.</summary>
    public int Inlet { get; }

    /// <summary>The last node, whose head is <see cref="ShutOff"/>. Where that is fixed, it is the inlet.</summary>
    public int Source { get; }

    public double ShutOff { get; }

    public double LargestHead { get; }

    /// <summary>ρg times each node's height above the inlet.</summary>
    public double[] Levels { get; }

    /// <summary>All links. A chain comes after the one that feeds it.</summary>
    public Chain[] Chains { get; }

    public IReadOnlyList<(CompiledLine Line, Range Nodes)> Laterals => _laterals;

    public bool IsHeated => _heated.Count > 0;

    /// <summary>Sets the temperatures by the emitters' flows.</summary>
    public void Warm(ReadOnlySpan<double> flows)
    {
        foreach ((WarmCopy copy, int start) in _heated)
        {
            copy.Follow(flows[start..]);
        }
    }

    /// <summary>The pressure that every emitter needs for a flow. On entry the pressures are guesses.</summary>
    public void PressuresFor(double[] flows, double[] pressures)
    {
        foreach ((CompiledLine line, Range nodes) in _laterals)
        {
            line.Outlets.PressuresFor(flows.AsSpan(nodes), pressures.AsSpan(nodes));
        }
    }

    /// <summary>Turns the nodes' heads into the pressures of an answer. One within the noise below zero is zero.</summary>
    public void Write(double[] heads, Span<double> pressures, double noise)
    {
        foreach (Chain chain in Chains.Where(chain => chain.Start != Inlet))
        {
            double rise = chain.Rise;
            for (int node = chain.Start; node < chain.End; node++)
            {
                int place = node < EmitterCount ? node : _places[node - EmitterCount];
                double seen = heads[node] - Levels[node];
                pressures[place] = (seen < 0 && seen > -noise ? 0 : seen) + rise;
            }
        }
    }

    /// <summary>Adds a network, whose emitters and other nodes each have a run of numbers.</summary>
    private void Add(CompiledNetwork network, int parent, int firstEmitter, int firstOther)
    {
        switch (network)
        {
            case CompiledLine line:
                AddPipe(line.Pipe, parent, firstEmitter);
                _laterals.Add((line, firstEmitter..(firstEmitter + line.EmitterCount)));
                break;
            case CompiledSubunit block:
                AddBlock(block, parent, firstEmitter, firstOther);
                break;
            case CompiledFarm farm:
                AddFarm(farm, parent, firstEmitter, firstOther);
                break;
            case CompiledBranch branch:
                int after = firstOther + branch.Inner.NodeCount - branch.EmitterCount;
                Levels[after] = Levels[parent];
                _chains.Add(
                    new SingleLink(parent, after, branch.Valves.Loss)
                    {
                        Ceiling = branch.Valves.Setting + Levels[after],
                    }
                );
                Add(branch.Inner, after, firstEmitter, firstOther);
                break;
            default:
                WarmCopy copy = ((HeatedNetwork)network).Copy();
                _heated.Add((copy, firstEmitter));
                Add(copy.Network, parent, firstEmitter, firstOther);
                break;
        }
    }

    private void AddPipe(CompiledPipe pipe, int parent, int start)
    {
        _chains.Add(new PipeChain(parent, start, pipe));
        Spans.Add(pipe.Heads.AsSpan(1), Levels[parent], Levels.AsSpan(start, pipe.Count));
    }

    /// <summary>An arm's nodes are numbered the way that its water goes, which need not be the answer's.</summary>
    private void AddBlock(CompiledSubunit block, int parent, int firstEmitter, int firstOther)
    {
        int node = firstOther;
        foreach (CompiledArm arm in block.Arms)
        {
            AddPipe(arm.Pipe, parent, node);
            foreach (int takeOff in arm.TakeOffs)
            {
                _places[node - EmitterCount] = firstOther + takeOff;
                for (int line = block.FirstLines[takeOff]; line < block.FirstLines[takeOff + 1]; line++)
                {
                    Add(block.Laterals[line], node, firstEmitter + block.OutletStarts[line], firstOther);
                }

                node++;
            }
        }
    }

    private void AddFarm(CompiledFarm farm, int parent, int firstEmitter, int firstOther)
    {
        AddPipe(farm.Pipe, parent, firstOther);
        foreach ((int index, CompiledBranch? branch) in farm.Branches.Index())
        {
            if (branch is not null)
            {
                int emitters = firstEmitter + farm.EmittersOf(index).Start.Value;
                int others = firstOther + farm.NodesOf(index).Start.Value - farm.EmitterCount;
                Add(branch, firstOther + index, emitters, others);
            }
        }
    }
}
