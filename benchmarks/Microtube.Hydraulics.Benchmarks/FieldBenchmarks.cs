using BenchmarkDotNet.Attributes;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>Lines in the sun, and sizing for many conditions.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class FieldBenchmarks
{
    private readonly LateralDesign _design = Workloads.FieldLine();
    private readonly Lateral _heated = Workloads.FieldLine().Lateral.WithHeating(Workloads.Sun());
    private readonly Subunit _block = Workloads.Block();
    private readonly Subunit _heatedBlock = Workloads.Block().WithHeating(Workloads.Sun());

    [Benchmark]
    public object Plain() => _design.Lateral.SolveAtInletPressure(Workloads.FieldInlet);

    [Benchmark]
    public object Heated() => _heated.SolveAtInletPressure(Workloads.FieldInlet);

    [Benchmark]
    public object PlainBlock() => _block.SolveAtInletPressure(Workloads.BlockInlet);

    [Benchmark]
    public object HeatedBlock() => _heatedBlock.SolveAtInletPressure(Workloads.BlockInlet);

    [Benchmark]
    [Arguments(240, 12)]
    [Arguments(2400, 12)]
    [Arguments(240, 120)]
    public object EvenVolumes(int tubes, int conditions) =>
        Sizing(tubes)
            .ForEvenVolumes(
                Workloads.SolarDay(conditions).Select(condition => SupplyPeriod.Of(Duration.FromHours(1), condition))
            );

    [Benchmark]
    [Arguments(240, 12)]
    [Arguments(2400, 12)]
    [Arguments(240, 120)]
    public object SteadiestFlow(int tubes, int conditions) =>
        Sizing(tubes).ForSteadiestFlow(Workloads.SolarDay(conditions));

    /// <summary>More tubes go on a wider pipe, which loses about as much.</summary>
    private MicrotubeSizing<LateralDesign> Sizing(int tubes) =>
        Workloads
            .Pipe(tubes, bore: 12.7 * Math.Pow(tubes / 240.0, 0.6), spacing: 0.1)
            .SizeMicrotubes(_design.Tubing, VolumeFlow.FromLitersPerHour(1));
}
