using BenchmarkDotNet.Attributes;
using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>Sizing and planning the 2017 line.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class DesignBenchmarks
{
    private readonly LateralDesign _design = Workloads.FieldLine();

    [Benchmark]
    public object Size() =>
        _design
            .Lateral.Layout.SizeMicrotubes(_design.Tubing, VolumeFlow.FromLitersPerHour(1))
            .AtEndPressure(Pressure.FromKilopascals(26.15));

    [Benchmark]
    public object CutToFiveLengths() => _design.CutToLengths(5);
}
