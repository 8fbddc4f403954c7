using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using Microtube.Hydraulics.Benchmarks;
using Perfolizer.Horology;

switch (args)
{
    case ["ratios"]:
        Ratios.Print();
        break;
    case ["starved"]:
        StarvedRatios.Print();
        break;
    case ["loops"]:
        LoopRatios.Print();
        break;
    case ["tenfold", .. var only]:
        Scaling.Print(string.Join(' ', only));
        break;
    case ["cancel"]:
        Cancelling.Print();
        break;
    case ["solar"]:
        SolarYear.Print();
        break;
    case ["sheet"]:
        LargeSheet.Print();
        break;
    case [StartUp.ChildArgument]:
        StartUp.RunAsChild();
        break;
    default:
        RunSuite(args.Length > 0 ? args : ["--filter", "*"]);
        break;
}

static void RunSuite(string[] arguments)
{
    // No collection is forced between iterations: it hands memory back to the system, which a running program does not.
    Job job = Job
        .Default.WithGcForce(false)
        .WithIterationTime(TimeInterval.FromMilliseconds(200))
        .WithWarmupCount(6)
        .WithIterationCount(15);
    ManualConfig config = ManualConfig
        .CreateEmpty()
        .AddColumnProvider(DefaultColumnProviders.Instance)
        .AddJob(job.AsDefault())
        .AddLogger(ConsoleLogger.Default);
    BenchmarkSwitcher.FromAssembly(typeof(Workloads).Assembly).Run(arguments, config);
}
