using System.Diagnostics;
using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>Measures how long large jobs go on once they are cancelled.</summary>
internal static class Cancelling
{
    public static void Print()
    {
        Subunit block = Workloads.Block(scale: 10);
        Ratio limit = Ratio.FromPercent(1);
        MicrotubeSizing<SubunitDesign> sizing = block.SizeMicrotubes(
            Workloads.Tubing,
            VolumeFlow.FromLitersPerHour(1.2)
        );
        SubunitDesign design = sizing.AtShortestTube(Length.FromMeters(0.5));
        SupplyPeriod[] day =
        [
            .. Workloads.SolarDay(12).Select(condition => SupplyPeriod.Of(Duration.FromHours(1), condition)),
        ];
        OperatingCondition[] pressures =
        [
            .. Enumerable.Range(0, 12).Select(step => OperatingCondition.At(design.InletPressure * (1 + (0.1 * step)))),
        ];
        var catalogue = PipeCatalogue.Of(
            Enumerable.Range(4, 6).Select(size => new PipeSize(Length.FromMillimeters(40 * size), size * size))
        );

        Row("Operating range", token => block.FindOperatingRange(limit, cancellationToken: token));
        Row("Cut plan", token => design.CutToFewestLengths(limit, cancellationToken: token));
        Row("Run", token =>
            block.RunOn(Enumerable.Repeat(day, 100).SelectMany(periods => periods), limit, cancellationToken: token)
        );
        Row("Steadiest lengths", token => sizing.ForSteadiestFlow(pressures, cancellationToken: token));
        Row("Feed position", token => block.FindFeedPosition(Workloads.BlockInlet, cancellationToken: token));
        Row("Cheapest manifold", token =>
            catalogue.CheapestManifold(
                block,
                DesignLimit.LeastPressure(Workloads.BlockInlet / 2),
                OperatingCondition.At(Workloads.BlockInlet),
                cancellationToken: token
            )
        );
    }

    private static void Row(string name, Action<CancellationToken> job) =>
        Ratios.Row(
            $"{name}: most ms from cancelling to the end",
            ((int[])[20, 70, 200, 450, 900]).Max(delay => Overrun(job, delay)),
            target: 100
        );

    private static double Overrun(Action<CancellationToken> job, int delay)
    {
        using var source = new CancellationTokenSource(delay);
        var sinceCancelled = new Stopwatch();
        source.Token.Register(sinceCancelled.Start);
        try
        {
            job(source.Token);
        }
        catch (OperationCanceledException)
        {
            sinceCancelled.Stop();
        }

        return sinceCancelled.Elapsed.TotalMilliseconds;
    }
}
