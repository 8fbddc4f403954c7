using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests;

public class JobTests
{
    private static readonly Lateral Line = Papers.GardenLine.Lateral;
    private static readonly UniformityLimit Limit = UniformityLimit.FlowVariation(Percent(10));
    private static readonly SupplyPeriod[] Day =
    [
        .. Enumerable.Range(2, 5).Select(level => new SupplyPeriod(Duration.FromHours(1), Supply.Tank(M(level)))),
    ];
    private static readonly Subunit Block = Subunit.Of(PipeLayout.Of(Mm(32), 30, M(1)), Line);

    private static readonly Dictionary<string, Func<IProgress<double>, CancellationToken, HydraulicResult>> Jobs = new()
    {
        ["range"] = (progress, token) =>
            Block.FindOperatingRange(Percent(10), progress: progress, cancellationToken: token),
        ["ranges"] = (progress, token) =>
            Line.FindOperatingRanges(
                Percent(10),
                [Celsius(10), Celsius(20), Celsius(30)],
                progress: progress,
                cancellationToken: token
            ),
        ["plan"] = (progress, token) =>
            Papers.GardenLine.CutToFewestLengths(Percent(3), progress: progress, cancellationToken: token),
        ["longest"] = (progress, token) =>
            Papers.GardenPipe.WithEmitters(Papers.Dripper).FindLongest(Limit, KPa(100), progress, token),
        ["position"] = (progress, token) => Line.FindManifoldPosition(KPa(25), progress, token),
        ["run"] = (progress, token) => Line.RunOn(Day, Percent(10), progress: progress, cancellationToken: token),
        ["drain"] = (progress, token) =>
            Line.Drain(Supply.Tank(M(2)), Area.FromSquareMeters(1), progress: progress, cancellationToken: token),
        ["volumes"] = (progress, token) =>
            Papers
                .GardenPipe.SizeMicrotubes(Papers.Tube, Lh(1))
                .ForEvenVolumes(Day, progress: progress, cancellationToken: token),
        ["steadiest"] = (progress, token) =>
            Papers
                .GardenPipe.SizeMicrotubes(Papers.Tube, Lh(1))
                .ForSteadiestFlowBetween(KPa(25), KPa(10), KPa(50), progress, token),
        ["cheapest"] = (progress, token) =>
            PipeCatalogue
                .Of([new(Mm(32), 1), new(Mm(44), 2), new(Mm(55), 3), new(Mm(70), 5)])
                .CheapestManifold(Block, Limit, OperatingCondition.At(KPa(25)), progress, token),
    };

    public static TheoryData<string> Names => [.. Jobs.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Progress_rises_to_one_and_changes_no_answer(string job)
    {
        List<double> shares = [];

        HydraulicResult result = Jobs[job](new Listener(shares.Add), CancellationToken.None);

        Assert.InRange(shares.Count, 2, 101);
        Assert.Equal(shares.Distinct().Order(), shares);
        Assert.Equal(1, shares[^1]);
        Assert.Equal(Jobs[job](null, CancellationToken.None).ToString(), result.ToString());
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_job_that_is_cancelled_midway_stops_and_leaves_nothing_behind(string job)
    {
        using var source = new CancellationTokenSource();

        Assert.Throws<OperationCanceledException>(() => Jobs[job](new Listener(_ => source.Cancel()), source.Token));

        Near(1.2, Line.SolveAtInletPressure(KPa(25)).MeanFlow.LitersPerHour, 1e-9);
    }

    private sealed class Listener(Action<double> hear) : IProgress<double>
    {
        public void Report(double value) => hear(value);
    }
}
