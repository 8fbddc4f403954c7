using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>Times the library and the peer in one run, and prints each figure beside its target.</summary>
internal static class Ratios
{
    public static void Print(ManualConfig config)
    {
        Console.WriteLine("Timing the library and EPANET; this takes about three minutes.");
        Summary summary = BenchmarkRunner.Run<SolveBenchmarks>(config.AddLogger(NullLogger.Instance));
        var reports = summary.Reports.ToDictionary(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name);
        double Time(string name) => reports[name].ResultStatistics!.Median;
        double Bytes(string name) =>
            reports[name].GcStats.GetBytesAllocatedPerOperation(reports[name].BenchmarkCase) ?? double.NaN;

        Console.WriteLine(
            $"{summary.HostEnvironmentInfo.Cpu.Value.ProcessorName}, {summary.HostEnvironmentInfo.RuntimeVersion}"
        );
        foreach (string name in reports.Keys)
        {
            Console.WriteLine($"{name, -32}{Time(name) / 1e3, 12:N2} µs{Bytes(name), 14:N0} B");
        }

        (string Name, double Peer, double Target)[] peers =
        [
            ("Lateral", Peer.Nanoseconds(Workloads.Dripline().SolveAtInletPressure(Workloads.LateralInlet)), 60),
            ("Block", Peer.Nanoseconds(Workloads.Block().SolveAtInletPressure(Workloads.BlockInlet)), 60),
            (
                "IrregularBlock",
                Peer.Nanoseconds(Workloads.IrregularBlock().SolveAtInletPressure(Workloads.BlockInlet)),
                40
            ),
        ];
        Console.WriteLine();
        foreach ((string name, double peer, double target) in peers)
        {
            Row($"{name}: EPANET's {peer / 1e3:N0} µs over ours", peer / Time(name), target, atLeast: true);
        }

        Row("Lateral: bytes allocated", Bytes("Lateral"), 8000);
        Row("Block: bytes allocated for each emitter", Bytes("Block") / 20_000, 64);
        Row("2017 line over the lateral", Time("FieldLine") / Time("Lateral"), 2);
        Row("Its operating range, in solves", Time("OperatingRange") / Time("FieldLine"), 60);
        Row("The same at 20 °C", Time("OperatingRangeAt20C") / Time("FieldLine"), 60);
        Row("A tolerance trial, in solves", Time("Trial") / Time("FieldLine"), 1);
        Row("Trials on two cores over one", Time("Trial") / Time("TrialOnTwoCores"), 1.7, atLeast: true);
        foreach (string name in (string[])["Lateral", "Starved", "Block"])
        {
            Row($"{name}, ten times the outlets: time", Time($"{name}Tenfold") / Time(name), 12);
            Row($"{name}, ten times the outlets: memory", Bytes($"{name}Tenfold") / Bytes(name), 12);
        }
    }

    public static void Row(string name, double figure, double target, bool atLeast = false)
    {
        bool isMet = atLeast ? figure >= target : figure <= target;
        string sign = atLeast ? ">=" : "<=";
        string verdict = isMet ? "met" : "MISSED";
        Console.WriteLine($"{name, -50}{figure, 10:N2}   target {sign} {target, -6}{verdict}");
    }
}
