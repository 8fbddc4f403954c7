using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using Microtube.Hydraulics.Benchmarks;
using Perfolizer.Horology;

ManualConfig config = ManualConfig.CreateEmpty()
    .AddColumnProvider(DefaultColumnProviders.Instance)
    .AddJob(Job.Default.WithIterationTime(TimeInterval.FromMilliseconds(200)).WithWarmupCount(6).WithIterationCount(15).AsDefault());

if (args is ["ratios"])
{
    Ratios.Print(config);
}
else
{
    BenchmarkSwitcher.FromAssembly(typeof(Workloads).Assembly).Run(args.Length > 0 ? args : ["--filter", "*"], config.AddLogger(ConsoleLogger.Default));
}
