using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>Times the library and the peer in one run, and prints each ratio beside its target.</summary>
internal static class Ratios
{
    public static void Print()
    {
        Console.WriteLine("Timing the library and EPANET; this takes about five minutes.");
        var solves = new SolveBenchmarks();
        var jobs = new JobBenchmarks();
        PrintAgainstPeer(solves, jobs);
        PrintJobs(solves, jobs);
        PrintSolves(solves);
        StarvedRatios.Print();
        LoopRatios.Print();
        Scaling.Print();
        StartUp.Print();
    }

    public static void Row(string name, double figure, double target, bool atLeast = false)
    {
        bool isMet = atLeast ? figure >= target : figure <= target;
        string sign = atLeast ? ">=" : "<=";
        string verdict = isMet ? "met" : "MISSED";
        Console.WriteLine($"{name, -84}{figure, 10:N2}   target {sign} {target, -6}{verdict}");
    }

    public static void Row(string name, Clock work, Clock unit, double target, bool atLeast = false)
    {
        Comparison times = Turns.Compare(work, unit);
        Row($"{name} ({times.First:N1} and {times.Second:N1} µs)", times.Ratio, target, atLeast);
    }

    private static void PrintAgainstPeer(SolveBenchmarks solves, JobBenchmarks jobs)
    {
        static void Against(string name, NetworkSolution solution, Clock ours, double target, params double[] moves)
        {
            using var peer = new Peer(solution, moves);
            Row($"EPANET's {peer.Iterations:G2} iterations over our {name}", peer.Time, ours, target, atLeast: true);
        }

        var lateral = (NetworkSolution)solves.Lateral();
        Against("cold lateral", lateral, Turns.Of(solves.Lateral), 135);
        Against("cold block", (NetworkSolution)solves.Block(), Turns.Of(solves.Block), 135);
        Against("cold irregular block", (NetworkSolution)solves.IrregularBlock(), Turns.Of(solves.IrregularBlock), 40);
        Against("warm lateral", lateral, Turns.Of(jobs.LateralWarm, Workloads.MoveCount), 25, Workloads.Moves);
    }

    private static void PrintJobs(SolveBenchmarks solves, JobBenchmarks jobs)
    {
        Clock lateral = Turns.Of(solves.Lateral);
        Clock block = Turns.Of(solves.Block);
        Row("Range of the stiff block, in block solves", Turns.Of(jobs.StiffBlockRange), block, 150);
        Row("The same on wavy ground", Turns.Of(jobs.WavyStiffBlockRange), block, 300);
        Row("A run of it at four temperatures", Turns.Of(jobs.StiffBlockRun), block, 4 * 150);
        Row("Fewest lengths for the block, in its solves", Turns.Of(jobs.TubeBlockPlan), Turns.Of(jobs.TubeBlock), 60);
        Row("Starved line over one amply fed", Turns.Of(solves.Starved), Turns.Of(jobs.AmplyFed), 6);
        Row("Lateral built anew, solved and read, in solves", Turns.Of(jobs.LateralAnewAndRead), lateral, 2.5);
        Row(
            "Each of 256 from 50 to 150 kPa, in solves",
            Turns.Of(jobs.LateralInSweep, JobBenchmarks.SweepLength),
            lateral,
            0.5
        );
        Row("The same from 20 to 220 kPa", Turns.Of(jobs.LateralInWideSweep, JobBenchmarks.SweepLength), lateral, 0.5);
    }

    private static void PrintSolves(SolveBenchmarks solves)
    {
        Clock fieldLine = Turns.Of(solves.FieldLine);
        Clock trial = Turns.Of(solves.Trial, SolveBenchmarks.Trials);
        Row("2017 line over the lateral", fieldLine, Turns.Of(solves.Lateral), 2);
        Row("Its operating range, in solves", Turns.Of(solves.OperatingRange), fieldLine, 60);
        Row("The same at 20 °C", Turns.Of(solves.OperatingRangeAt20C), fieldLine, 60);
        Row("A tolerance trial, in solves", trial, fieldLine, 1);
        Row(
            "Trials on one core over two",
            trial,
            Turns.Of(solves.TrialOnTwoCores, SolveBenchmarks.Trials),
            1.7,
            atLeast: true
        );
        Row("Lateral: bytes allocated", Bytes(solves.Lateral), 8000);
        Row("Block: bytes allocated for each emitter", Bytes(solves.Block) / 20_000, 64);

        Console.WriteLine();
        Tenfold("lateral", solves.LateralTenfold, solves.Lateral);
        Tenfold("starved line", solves.StarvedTenfold, solves.Starved);
        Tenfold("block", solves.BlockTenfold, solves.Block);
    }

    private static void Tenfold(string name, Func<object> large, Func<object> small)
    {
        Row($"Ten times the outlets: {name}", Turns.Of(large), Turns.Of(small), 12);
        Row("The same in memory", Bytes(large) / Bytes(small), 12);
    }

    private static double Bytes(Func<object> work)
    {
        work();
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
