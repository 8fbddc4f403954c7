using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using Microtube.Hydraulics.Benchmarks;
using Perfolizer.Horology;

// No collection is forced between iterations: it hands memory back to the system, which a running program does not do.
ManualConfig config = ManualConfig
    .CreateEmpty()
    .AddColumnProvider(DefaultColumnProviders.Instance)
    .AddJob(
        Job.Default.WithGcForce(false)
            .WithIterationTime(TimeInterval.FromMilliseconds(200))
            .WithWarmupCount(6)
            .WithIterationCount(15)
            .AsDefault()
    );

if (args is ["ratios"])
{
    Ratios.Print(config);
}
else if (args is ["tenfold", .. var only])
{
    Scaling.Print(string.Join(' ', only));
}
else if (args is ["cancel"])
{
    Cancelling.Print();
}
else if (args is ["sheet"])
{
    LargeSheet.Print();
}
else
{
    BenchmarkSwitcher
        .FromAssembly(typeof(Workloads).Assembly)
        .Run(args.Length > 0 ? args : ["--filter", "*"], config.AddLogger(ConsoleLogger.Default));
}
