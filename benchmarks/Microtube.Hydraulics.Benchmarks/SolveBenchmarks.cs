using BenchmarkDotNet.Attributes;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tolerances;
using UnitsNet;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>
/// The workloads that have targets, through the public API. Every solve is cold: no answer is kept.
/// </summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class SolveBenchmarks
{
    public const int Trials = 100_000;

    private readonly Lateral _dripline = Workloads.Dripline();
    private readonly Lateral _driplineTenfold = Workloads.Dripline(10);
    private readonly Lateral _field = Workloads.FieldLine().Lateral;
    private readonly Lateral _fieldAt20C = Workloads
        .FieldLine()
        .Lateral.WithFluid(Water.At(Temperature.FromDegreesCelsius(20)));
    private readonly Lateral _starved = Workloads.Starved();
    private readonly Lateral _starvedTenfold = Workloads.Starved(10);
    private readonly Subunit _block = Workloads.Block();
    private readonly Subunit _blockTenfold = Workloads.Block(10);
    private readonly Subunit _irregular = Workloads.IrregularBlock();
    private readonly ToleranceAnalysis _tolerances = Workloads.Tolerances();

    private readonly Pressure _lateralInlet = Workloads.LateralInlet;

    [Benchmark]
    public object Lateral() => _dripline.SolveAtInletPressure(_lateralInlet);

    [Benchmark]
    public object LateralTenfold() => _driplineTenfold.SolveAtInletPressure(_lateralInlet);

    [Benchmark]
    public object Starved() => _starved.SolveAtInletPressure(_lateralInlet);

    [Benchmark]
    public object StarvedTenfold() => _starvedTenfold.SolveAtInletPressure(_lateralInlet);

    [Benchmark]
    public object Block() => _block.SolveAtInletPressure(Workloads.BlockInlet);

    [Benchmark]
    public object BlockTenfold() => _blockTenfold.SolveAtInletPressure(Workloads.BlockInlet);

    [Benchmark]
    public object IrregularBlock() => _irregular.SolveAtInletPressure(Workloads.BlockInlet);

    [Benchmark]
    public object FieldLine() => _field.SolveAtInletPressure(Workloads.FieldInlet);

    [Benchmark]
    public object OperatingRange() => _field.FindOperatingRange(Ratio.FromPercent(7));

    /// <summary>
    /// Away from its design temperature the optimum is not known beforehand, and must be searched for.
    /// </summary>
    [Benchmark]
    public object OperatingRangeAt20C() => _fieldAt20C.FindOperatingRange(Ratio.FromPercent(7));

    [Benchmark(OperationsPerInvoke = Trials)]
    public object Trial() => _tolerances.WithMaxThreads(1).Run(Trials);

    [Benchmark(OperationsPerInvoke = Trials)]
    public object TrialOnTwoCores() => _tolerances.WithMaxThreads(2).Run(Trials);
}
