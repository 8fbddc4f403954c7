using BenchmarkDotNet.Attributes;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>Whole jobs, and the solves that their targets are counted in.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class JobBenchmarks
{
    public const int SweepLength = 256;

    private readonly Lateral _dripline = Workloads.Dripline();
    private readonly Lateral _amplyFed = Workloads.AmplyFed();
    private readonly Subunit _block = Workloads.Block();
    private readonly Subunit _stiffBlock = Workloads.StiffBlock(wave: 0);
    private readonly Subunit _wavyStiffBlock = Workloads.StiffBlock(wave: 0.4);
    private readonly SubunitDesign _tubeBlock = Workloads.TubeBlock();
    private readonly Pressure _lateralInlet = Workloads.LateralInlet;

    private readonly Pressure[] _sweep = Between(50, 150);
    private readonly Pressure[] _wideSweep = Between(20, 220);
    private readonly Pressure[] _moves = Array.ConvertAll(Workloads.Moves, factor => Workloads.LateralInlet * factor);

    private readonly SupplyPeriod[] _periods =
    [
        .. Enumerable
            .Range(0, 4)
            .Select(i => new SupplyPeriod(
                Duration.FromHours(1),
                Supply.Tank(Length.FromMeters(13)),
                Temperature.FromDegreesCelsius(15 + (5 * i))
            )),
    ];

    private LateralSolution _lateralBefore = Workloads.Dripline().SolveAtInletPressure(Workloads.LateralInlet);
    private SubunitSolution _blockBefore = Workloads.Block().SolveAtInletPressure(Workloads.LateralInlet);

    [Benchmark]
    public object StiffBlockRange() => _stiffBlock.FindOperatingRange(Ratio.FromPercent(10));

    [Benchmark]
    public object WavyStiffBlockRange() => _wavyStiffBlock.FindOperatingRange(Ratio.FromPercent(10));

    [Benchmark]
    public object StiffBlockRun() => _stiffBlock.RunOn(_periods, Ratio.FromPercent(10));

    [Benchmark]
    public object TubeBlock() => _tubeBlock.Subunit.SolveAtInletPressure(_tubeBlock.InletPressure);

    [Benchmark]
    public object TubeBlockPlan() => _tubeBlock.CutToFewestLengths(Ratio.FromPercent(5), Length.FromCentimeters(1));

    [Benchmark]
    public object AmplyFed() => _amplyFed.SolveAtInletPressure(_lateralInlet);

    [Benchmark]
    public object LateralAnewAndRead()
    {
        LateralSolution solution = Workloads.Dripline().SolveAtInletPressure(_lateralInlet);
        return (solution.Uniformity, solution.Warnings);
    }

    [Benchmark(OperationsPerInvoke = SweepLength)]
    public object LateralInSweep() => _dripline.SolveAtInletPressures(_sweep);

    [Benchmark(OperationsPerInvoke = SweepLength)]
    public object LateralInWideSweep() => _dripline.SolveAtInletPressures(_wideSweep);

    [Benchmark(OperationsPerInvoke = Workloads.MoveCount)]
    public object LateralWarm()
    {
        foreach (Pressure pressure in _moves)
        {
            _lateralBefore = _dripline.SolveAtInletPressure(pressure, _lateralBefore);
        }

        return _lateralBefore;
    }

    [Benchmark(OperationsPerInvoke = Workloads.MoveCount)]
    public object BlockWarm()
    {
        foreach (Pressure pressure in _moves)
        {
            _blockBefore = _block.SolveAtInletPressure(pressure, _blockBefore);
        }

        return _blockBefore;
    }

    private static Pressure[] Between(double lowest, double highest) =>
        [
            .. Enumerable
                .Range(0, SweepLength)
                .Select(i => Pressure.FromKilopascals(double.Lerp(lowest, highest, i / (SweepLength - 1.0)))),
        ];
}
