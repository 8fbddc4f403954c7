using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Costing;

/// <summary>A size for each segment, as an index into the catalogue, solved in every case.</summary>
/// <param name="Sizes">The sizes.</param>
/// <param name="Cost">What they cost.</param>
/// <param name="Built">The network with them.</param>
/// <param name="Verdicts">Those on its solutions, as far as the first case that fails.</param>
internal sealed record CostTrial(byte[] Sizes, double Cost, Network Built, Verdict[] Verdicts)
{
    public bool IsAccepted { get; } = Verdicts[^1].IsAccepted;

    /// <summary>The share by which the last case fails.</summary>
    public double Excess { get; } = Verdicts[^1].Excess;
}

/// <summary>A tree of pipes, a catalogue and a limit.</summary>
internal sealed class CostProblem
{
    private const long MostChoices = 10_000_000;

    /// <summary>The law of each segment in each size.</summary>
    private readonly SegmentLaw[][] _laws;

    /// <summary>The loss of each segment in each size, on either side of Re 2000.</summary>
    private readonly LossJump[][] _jumps;

    public CostProblem(PipeTree tree, PipeSize[] sizes, DesignLimit limit, OperatingCondition condition)
    {
        if ((long)tree.Segments.Count * sizes.Length > MostChoices)
        {
            throw new ArgumentException(
                Invariant($"There are {tree.Segments.Count:N0} segments and {sizes.Length} sizes; ")
                    + Invariant($"their product may be at most {MostChoices:N0}."),
                nameof(sizes)
            );
        }

        Tree = tree;
        Sizes = sizes;
        Limit = limit;
        Condition = condition;
        Segments = [.. tree.Segments];

        var byPipe = new Dictionary<PipeLayout, SegmentLaw[]>(ReferenceEqualityComparer.Instance);
        SegmentLaw[] LawsOf(PipeLayout pipe) =>
            Array.ConvertAll(sizes, size =>
                pipe.Friction.Compile(new Conduit(tree.Network.Fluid, size.Bore), pipe.InsertionLoss)
            );
        _laws = Array.ConvertAll(Segments, segment =>
            byPipe.TryGetValue(segment.Layout, out SegmentLaw[]? known)
                ? known
                : byPipe[segment.Layout] = LawsOf(segment.Layout)
        );
        _jumps = FindJumps();
    }

    public PipeTree Tree { get; }

    public TreeSegment[] Segments { get; }

    public PipeSize[] Sizes { get; }

    public DesignLimit Limit { get; }

    public OperatingCondition Condition { get; }

    public double Loss(int segment, int size, double flow) => _laws[segment][size].Loss(flow, Segments[segment].Length);

    /// <summary>The least that a segment loses at a flow or any greater.</summary>
    public double LeastLoss(int segment, int size, double flow) =>
        _jumps[segment][size].LeastFrom(flow, Loss(segment, size, flow));

    /// <summary>The most that it loses at a flow or any less.</summary>
    public double GreatestLoss(int segment, int size, double flow) =>
        _jumps[segment][size].GreatestUpTo(flow, Loss(segment, size, flow));

    /// <summary>The part of its loss that is spread along it.</summary>
    public double Friction(int segment, int size, double flow) =>
        _laws[segment][size].Split(flow, Segments[segment].Length).Friction;

    public double Cost(int segment, int size) => Segments[segment].Length * Sizes[size].PricePerMeter;

    public double Cost(byte[] sizes) => Enumerable.Range(0, sizes.Length).Sum(segment => Cost(segment, sizes[segment]));

    /// <summary>Widens each segment to the widest that it feeds.</summary>
    public void WidenUpstream(byte[] sizes)
    {
        for (int segment = sizes.Length - 1; segment >= 0; segment--)
        {
            if (Segments[segment].Parent is >= 0 and int parent)
            {
                sizes[parent] = Math.Max(sizes[parent], sizes[segment]);
            }
        }
    }

    /// <summary>Narrows each segment to the one that feeds it.</summary>
    public void NarrowDownstream(byte[] sizes)
    {
        for (int segment = 0; segment < sizes.Length; segment++)
        {
            if (Segments[segment].Parent is >= 0 and int parent)
            {
                sizes[segment] = Math.Min(sizes[parent], sizes[segment]);
            }
        }
    }

    /// <summary>Turns what each segment's outlet draws into what the segment carries, in place.</summary>
    public void SumUpstream(double[] flows)
    {
        for (int segment = flows.Length - 1; segment >= 0; segment--)
        {
            if (Segments[segment].Parent is >= 0 and int parent)
            {
                flows[parent] += flows[segment];
            }
        }
    }

    public CostTrial Solve(byte[] sizes)
    {
        Network built = Tree.With(Array.ConvertAll(sizes, size => Sizes[size].Bore));
        List<Verdict> verdicts = [];
        foreach (Network inCase in Tree.Cases(built))
        {
            verdicts.Add(new(Condition.Solve(inCase, copies: 1), Limit));
            if (!verdicts[^1].IsAccepted)
            {
                break;
            }
        }

        return new(sizes, Cost(sizes), built, [.. verdicts]);
    }

    /// <summary>Neighbouring segments that are alike share theirs.</summary>
    private LossJump[][] FindJumps()
    {
        var jumps = new LossJump[Segments.Length][];
        for (int segment = 0; segment < jumps.Length; segment++)
        {
            double length = Segments[segment].Length;
            bool isAsBefore =
                segment > 0 && _laws[segment] == _laws[segment - 1] && length == Segments[segment - 1].Length;
            jumps[segment] = isAsBefore
                ? jumps[segment - 1]
                : Array.ConvertAll(_laws[segment], law => LossJump.Of(law.Conduit, flow => law.Loss(flow, length)));
        }

        return jumps;
    }
}
