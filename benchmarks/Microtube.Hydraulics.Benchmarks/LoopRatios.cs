using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>Times the block with its ends joined.</summary>
internal static class LoopRatios
{
    public static void Print()
    {
        static Clock Solving(Subunit block) => Turns.Of(() => block.SolveAtInletPressure(Workloads.BlockInlet));

        Console.WriteLine();
        Subunit joined = Workloads.JoinedBlock();
        using var peer = new Peer(joined.SolveAtInletPressure(Workloads.BlockInlet), moves: []);
        Ratios.Row(
            $"EPANET's {peer.Iterations:G2} iterations over our cold joined block",
            peer.Time,
            Solving(joined),
            50,
            atLeast: true
        );
        Ratios.Row("Ten times the outlets: joined block", Solving(Workloads.JoinedBlock(10)), Solving(joined), 15);
    }
}
