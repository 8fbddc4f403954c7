using System.Runtime.ExceptionServices;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Solving;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tolerances;

/// <summary>
/// Runs trials a batch of lanes at a time. A trial's number fixes its batch, its draws and its place in the records,
/// so it does not matter which thread takes it.
/// </summary>
internal sealed class TrialRunner(NetworkSolution nominal, TrialFeed feed, Scatter scatter, int trials, int seed)
{
    /// <summary>Each thread has a histogram of its own, and together they may take about this many bytes.</summary>
    private const long HistogramBudget = 1L << 30;

    /// <summary>A thread is worth starting for so many emitters times trials.</summary>
    private const int LeastWorkOfThread = 10_000;

    // A thread claims as many batches at a time as make up so many emitters, up to a limit.
    private const int EmittersInClaim = 2048;
    private const int MostBatchesInClaim = 8;

    private readonly TrialRecords _records = new(trials, nominal.Network.Targets is not null);
    private readonly Lock _reporting = new();
    private int _claimed;
    private int _done;
    private int _percent;

    public ToleranceResult Run(int threads, IProgress<double>? progress, CancellationToken cancellation)
    {
        var histograms = new FlowHistogram[CountWorkers(threads)];
        try
        {
            Parallel.For(0, histograms.Length, (worker, state) =>
                histograms[worker] = Work(progress, () => state.IsExceptional || cancellation.IsCancellationRequested)
            );
        }
        catch (AggregateException error)
        {
            ExceptionDispatchInfo.Throw(error.InnerExceptions[0]);
        }

        cancellation.ThrowIfCancellationRequested();
        Array.ForEach(histograms[1..], histograms[0].Add);
        return new(nominal, trials, _records, histograms[0], scatter.Manufacturing + scatter.Bore > 0);
    }

    private int CountWorkers(int threads)
    {
        long outlets = nominal.Network.OutletCount;
        long byMemory = HistogramBudget / (FlowHistogram.BytesPerOutlet * outlets);
        long byWork = trials * outlets / LeastWorkOfThread;
        return (int)Math.Clamp(Math.Min(byMemory, byWork), 1, threads);
    }

    private FlowHistogram Work(IProgress<double>? progress, Func<bool> stop)
    {
        // Lanes share their pipes, so each trial on ground of its own is compiled anew, with one lane.
        bool groundVaries = scatter.Ground > 0;
        CompiledNetwork plain = nominal.Network.Compiled;
        CompiledNetwork compiled = groundVaries ? plain.WithOwnEmitters() : plain.ForTrials(nominal.Raw);
        var perturber = new Perturber(nominal.Network, compiled, scatter, seed);
        var histogram = new FlowHistogram(nominal.FlowsInCubicMetersPerSecond);
        int lanes = compiled.Lanes;
        int share = lanes * Math.Clamp(EmittersInClaim / compiled.EmitterCount, 1, MostBatchesInClaim);
        using var workspace = new Workspace((compiled.NodeCount + compiled.EmitterCount) * lanes);
        Span<double> pressures = workspace.Take(compiled.NodeCount * lanes);
        Span<double> flows = workspace.Take(compiled.EmitterCount * lanes);

        while (!stop())
        {
            int start = Interlocked.Add(ref _claimed, share) - share;
            if (start >= trials)
            {
                break;
            }
            int end = Math.Min(start + share, trials);
            for (int first = start; first < end; first += lanes)
            {
                Network laid = groundVaries ? VariedGround.Of(nominal.Network, scatter, seed, first) : nominal.Network;
                compiled = groundVaries ? laid.Compiled.WithOwnEmitters() : compiled;
                perturber.Draw(first, compiled);
                feed.Solve(compiled, pressures, flows, _records.InletFlow.AsSpan(first, lanes));
                var indices = new IndexLoop(_records, nominal.Network.Gauges, first, pressures[..flows.Length], flows);
                Hot.Run(ref indices, lanes);
                if (compiled.HasLoops)
                {
                    _records.Velocity[first] = VelocityRoundLoops(laid, pressures, flows, _records.InletFlow[first]);
                }

                histogram.Add(flows, lanes, Math.Min(lanes, end - first));
                if (nominal.Network.Targets is { } targets)
                {
                    FlowOverTarget.Divide(flows, targets, lanes);
                    var overTarget = new OverTargetLoop(_records, first, flows);
                    Hot.Run(ref overTarget, lanes);
                }
            }

            Report(progress, end - start);
        }

        histogram.Flush();
        return histogram;
    }

    /// <summary>The gauges read a tree, so loops are read from a solution. Its inlet pressure plays no part.</summary>
    private double VelocityRoundLoops(
        Network laid,
        ReadOnlySpan<double> pressures,
        ReadOnlySpan<double> flows,
        double inletFlow
    )
    {
        var trial = new RawSolution(nominal.Raw.InletPressure, inletFlow, pressures.ToArray(), flows.ToArray());
        return laid.Wrap(trial).GreatestVelocity.MetersPerSecond;
    }

    private void Report(IProgress<double>? progress, int finished)
    {
        if (progress is null)
        {
            return;
        }

        lock (_reporting)
        {
            _done += finished;
            if (_done * 100L / trials > _percent)
            {
                _percent = (int)(_done * 100L / trials);
                progress.Report((double)_done / trials);
            }
        }
    }

    private readonly ref struct OverTargetLoop(TrialRecords records, int first, ReadOnlySpan<double> shares) : ILoop
    {
        private readonly ReadOnlySpan<double> _shares = shares;

        public void Run<T>()
            where T : struct, IReal<T>
        {
            (T least, T greatest, T total) = IndexSet.Extremes<T>(_shares);
            T mean = IndexSet.Mean(least, greatest, total, _shares.Length / T.Width);
            T.Store(IndexSet.Variation(least, greatest), records.VariationOverTarget, first);
            T.Store(IndexSet.MinOverMean(least, mean), records.MinOverMeanOverTarget, first);
        }
    }

    private readonly ref struct IndexLoop(
        TrialRecords records,
        Gauges gauges,
        int first,
        ReadOnlySpan<double> pressures,
        ReadOnlySpan<double> flows
    ) : ILoop
    {
        private readonly ReadOnlySpan<double> _pressures = pressures;
        private readonly ReadOnlySpan<double> _flows = flows;

        public void Run<T>()
            where T : struct, IReal<T>
        {
            IndexSet<T> set = IndexSet.Of<T>(_flows);
            (T lowest, T highest, _) = IndexSet.Extremes<T>(_pressures);
            T.Store(set.Variation, records.Variation, first);
            T.Store(set.Christiansen, records.Christiansen, first);
            T.Store(set.Cv, records.Cv, first);
            T.Store(set.LowQuarter, records.LowQuarter, first);
            T.Store(set.MinOverMean, records.MinOverMean, first);
            T.Store(IndexSet.Variation(lowest, highest), records.PressureVariation, first);

            (T least, T greatest) = gauges.EmitterPressures<T>(_pressures);
            T.Store(least, records.LeastPressure, first);
            T.Store(greatest, records.GreatestPressure, first);
            T.Store(gauges.GreatestVelocity<T>(_flows), records.Velocity, first);
        }
    }
}
