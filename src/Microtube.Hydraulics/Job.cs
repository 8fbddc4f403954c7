namespace Microtube.Hydraulics;

/// <summary>
/// The cancellation and the progress of the long call that this thread is in. It is ambient, so that the solver's loops
/// can check it with no parameter carried through every layer.
/// </summary>
internal sealed class Job(IProgress<double>? progress, CancellationToken cancellation)
{
    private const double LeastStep = 0.01;
    private const double AllButDone = 0.99;

    /// <summary>A loop over outlets checks once in so many.</summary>
    private const int OutletsPerCheck = 4096;

    [ThreadStatic]
    private static Job? _current;

    private readonly IProgress<double>? _progress = progress;
    private readonly CancellationToken _cancellation = cancellation;
    private object? _reporter;
    private double _reported;

    public static T Run<T>(Func<T> work, IProgress<double>? progress, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        Job? outer = _current;
        _current = new(progress, cancellation);
        try
        {
            T result = work();
            progress?.Report(1);
            return result;
        }
        finally
        {
            _current = outer;
        }
    }

    public static void CheckCancelled() => _current?._cancellation.ThrowIfCancellationRequested();

    public static void CheckCancelled(int outlet)
    {
        if (outlet % OutletsPerCheck == 0)
        {
            CheckCancelled();
        }
    }

    /// <summary>
    /// Tells how far some work is. Only the first to report is heard, so work that runs within it stays silent.
    /// </summary>
    public static void Report(object reporter, double done, double all)
    {
        CheckCancelled();
        if (_current is not { _progress: not null } job || !ReferenceEquals(job._reporter ??= reporter, reporter))
        {
            return;
        }

        double share = Math.Min(done / all, AllButDone);
        if (share < job._reported + LeastStep)
        {
            return;
        }

        // What the listener does is no part of the job.
        job._reported = share;
        _current = null;
        try
        {
            job._progress.Report(share);
        }
        finally
        {
            _current = job;
        }
    }

    /// <summary>Does some work on each item, and reports as it goes.</summary>
    public static TResult[] Each<T, TResult>(T[] items, Func<T, TResult> work)
    {
        var results = new TResult[items.Length];
        for (int i = 0; i < items.Length; i++)
        {
            Report(items, i, items.Length);
            results[i] = work(items[i]);
        }

        return results;
    }

    /// <summary>
    /// Reports work whose length is not known: it is two thirds done after its usual number of steps.
    /// </summary>
    public static void ReportOpenEnded(object reporter, double steps, double usualSteps) =>
        Report(reporter, steps, steps + (usualSteps / 2));
}
