using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>Times the library and the peer in one run, and prints each figure beside its target.</summary>
internal sealed class Ratios
{
    private readonly Dictionary<string, BenchmarkReport> _reports;

    private Ratios(IEnumerable<BenchmarkReport> reports) =>
        _reports = reports.ToDictionary(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name);

    public static void Print(ManualConfig config)
    {
        Console.WriteLine("Timing the library and EPANET; this takes about six minutes.");
        Summary[] summaries = BenchmarkRunner.Run(
            [typeof(SolveBenchmarks), typeof(JobBenchmarks)],
            config.AddLogger(NullLogger.Instance)
        );
        var host = summaries[0].HostEnvironmentInfo;
        Console.WriteLine($"{host.Cpu.Value.ProcessorName}, {host.RuntimeVersion}");

        var ratios = new Ratios(summaries.SelectMany(summary => summary.Reports));
        ratios.PrintTimes();
        ratios.PrintAgainstPeer();
        ratios.PrintJobs();
        ratios.PrintMemory();
        Scaling.Print();
    }

    public static void Row(string name, double figure, double target, bool atLeast = false)
    {
        bool isMet = atLeast ? figure >= target : figure <= target;
        string sign = atLeast ? ">=" : "<=";
        string verdict = isMet ? "met" : "MISSED";
        Console.WriteLine($"{name, -68}{figure, 10:N2}   target {sign} {target, -6}{verdict}");
    }

    private void PrintTimes()
    {
        foreach (string name in _reports.Keys)
        {
            Console.WriteLine($"{name, -32}{Time(name) / 1e3, 12:N2} µs{Bytes(name), 14:N0} B");
        }
    }

    private void PrintAgainstPeer()
    {
        void Against(string name, NetworkSolution solution, double target, params double[] moves)
        {
            PeerTime peer = Peer.Time(solution, moves);
            string label =
                $"{name}: EPANET's {peer.Nanoseconds / 1e3:N0} µs ({peer.Iterations:G2} iterations) over ours";
            Row(label, peer.Nanoseconds / Time(name), target, atLeast: true);
        }

        NetworkSolution lateral = Workloads.Dripline().SolveAtInletPressure(Workloads.LateralInlet);
        Console.WriteLine();
        Against("Lateral", lateral, 135);
        Against("Block", Workloads.Block().SolveAtInletPressure(Workloads.BlockInlet), 135);
        Against("IrregularBlock", Workloads.IrregularBlock().SolveAtInletPressure(Workloads.BlockInlet), 40);
        Against("LateralWarm", lateral, 25, Workloads.Moves);
    }

    private void PrintJobs()
    {
        Row("Range of the stiff block, in block solves", Time("StiffBlockRange") / Time("Block"), 150);
        Row("The same on wavy ground", Time("WavyStiffBlockRange") / Time("Block"), 300);
        Row("A run of it at four temperatures", Time("StiffBlockRun") / Time("Block"), 4 * 150);
        Row("Fewest lengths for the block, in its solves", Time("TubeBlockPlan") / Time("TubeBlock"), 60);
        Row("Starved line over one amply fed", Time("Starved") / Time("AmplyFed"), 6);
        Row("Lateral built anew, solved and read, in solves", Time("LateralAnewAndRead") / Time("Lateral"), 2.5);
        Row("Each of 256 from 50 to 150 kPa, in solves", Time("LateralInSweep") / Time("Lateral"), 0.5);
        Row("The same from 20 to 220 kPa", Time("LateralInWideSweep") / Time("Lateral"), 0.5);
        Row("2017 line over the lateral", Time("FieldLine") / Time("Lateral"), 2);
        Row("Its operating range, in solves", Time("OperatingRange") / Time("FieldLine"), 60);
        Row("The same at 20 °C", Time("OperatingRangeAt20C") / Time("FieldLine"), 60);
        Row("A tolerance trial, in solves", Time("Trial") / Time("FieldLine"), 1);
        Row("Trials on two cores over one", Time("Trial") / Time("TrialOnTwoCores"), 1.7, atLeast: true);
    }

    private void PrintMemory()
    {
        Row("Lateral: bytes allocated", Bytes("Lateral"), 8000);
        Row("Block: bytes allocated for each emitter", Bytes("Block") / 20_000, 64);
        foreach (string name in (string[])["Lateral", "Starved", "Block"])
        {
            Row($"{name}, ten times the outlets: time", Time($"{name}Tenfold") / Time(name), 12);
            Row($"{name}, ten times the outlets: memory", Bytes($"{name}Tenfold") / Bytes(name), 12);
        }
    }

    private double Time(string name) => _reports[name].ResultStatistics!.Median;

    private double Bytes(string name) =>
        _reports[name].GcStats.GetBytesAllocatedPerOperation(_reports[name].BenchmarkCase) ?? double.NaN;
}
