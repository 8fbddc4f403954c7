using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Costing;

/// <summary>A size for each segment, as an index into the catalogue, solved in every case.</summary>
/// <param name="Sizes">The sizes.</param>
/// <param name="Cost">What they cost.</param>
/// <param name="Built">The network with them.</param>
/// <param name="Solutions">Its solutions, as far as the first case that fails.</param>
/// <param name="Excess">By how much the last of those passes the limit; zero or less if all meet it.</param>
internal sealed record CostTrial(byte[] Sizes, double Cost, Network Built, NetworkSolution[] Solutions, double Excess);

/// <summary>A tree of pipes, a catalogue and a limit.</summary>
internal sealed class CostProblem
{
    private const long MostChoices = 10_000_000;

    /// <summary>The law of each segment in each size.</summary>
    private readonly SegmentLaw[][] _laws;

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
    }

    public PipeTree Tree { get; }

    public TreeSegment[] Segments { get; }

    public PipeSize[] Sizes { get; }

    public DesignLimit Limit { get; }

    public OperatingCondition Condition { get; }

    public double Loss(int segment, int size, double flow) => _laws[segment][size].Loss(flow, Segments[segment].Length);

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
        List<NetworkSolution> solutions = [];
        double excess = 0;
        foreach (Network inCase in Tree.Cases(built).TakeWhile(_ => excess <= 0))
        {
            solutions.Add(Condition.Solve(inCase, copies: 1));
            excess = Limit.Data.Excess(solutions[^1].FiguresOverTarget);
        }

        return new(sizes, Cost(sizes), built, [.. solutions], excess);
    }
}
