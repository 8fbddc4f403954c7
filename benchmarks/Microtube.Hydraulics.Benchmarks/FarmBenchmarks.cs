using BenchmarkDotNet.Attributes;
using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>
/// A farm of 50 blocks and 1,000,000 emitters against its blocks alone, and the cheapest manifold of 100 take-offs.
/// </summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class FarmBenchmarks
{
    private const int Blocks = 50;

    private static readonly Pressure Inlet = Pressure.FromKilopascals(200);

    private readonly PipeCatalogue _catalogue = PipeCatalogue.Of(
        ((double[])[35, 44, 55, 70, 90, 110]).Select(bore => new PipeSize(
            Length.FromMillimeters(bore),
            bore * bore / 600
        ))
    );
    private readonly Subunit _block = Workloads.Block();
    private readonly Farm _farm;
    private readonly (Subunit Block, Pressure Inlet)[] _alone;

    public FarmBenchmarks()
    {
        // Every branch has a filter, and every other one a regulator, which holds near the inlet only.
        Branch BranchAt(int index) =>
            Branch
                .To(Workloads.Block())
                .WithFitting(Fitting.Rated(VolumeFlow.FromLitersPerHour(40_000), Pressure.FromKilopascals(20)))
                .WithRegulator(index % 2 == 0 ? Regulator.At(Pressure.FromKilopascals(130)) : null);

        _farm = Farm.Of(Workloads.Pipe(Blocks, bore: 500, spacing: 40), Enumerable.Range(0, Blocks).Select(BranchAt));
        _alone =
        [
            .. _farm
                .SolveAtInletPressure(Inlet)
                .Branches.Select(branch => ((Subunit)branch.Branch.Network, branch.Solution!.InletPressure)),
        ];
    }

    [Benchmark]
    public object WholeFarm() => _farm.SolveAtInletPressure(Inlet);

    [Benchmark]
    public double EachBlockAlone() => _alone.Sum(each => each.Block.SolveAtInletPressure(each.Inlet).InletFlow.Value);

    [Benchmark]
    public object CheapestManifold() =>
        _catalogue.CheapestManifold(
            _block,
            UniformityLimit.FlowVariation(Ratio.FromPercent(15)),
            OperatingCondition.At(Workloads.BlockInlet)
        );
}
