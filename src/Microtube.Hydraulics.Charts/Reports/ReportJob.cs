namespace Microtube.Hydraulics.Charts;

/// <summary>The progress and the cancellation of one call on a report, which runs several long jobs in turn.</summary>
internal sealed class ReportJob(IProgress<double>? progress, CancellationToken cancellation)
{
    private const double LeastStep = 0.01;
    private const double AllButDone = 0.99;

    private double _reported;

    public CancellationToken Cancellation => cancellation;

    public static T Run<T>(Func<ReportJob, T> work, IProgress<double>? progress, CancellationToken cancellation)
    {
        // A range's warnings and its chart solve too, and take no token.
        T result = Cancellable.Run(() => work(new(progress, cancellation)), cancellation);
        progress?.Report(1);
        return result;
    }

    /// <summary>Tells that a share of the whole is done, and stops here if the call was cancelled.</summary>
    public void Reach(double share)
    {
        cancellation.ThrowIfCancellationRequested();
        double told = Math.Min(share, AllButDone);
        if (told < _reported + LeastStep)
        {
            return;
        }

        _reported = told;
        progress?.Report(told);
    }

    /// <summary>The progress of a job that takes the whole from one share to another.</summary>
    public IProgress<double> Between(double from, double to) => new Part(this, from, to);

    private sealed class Part(ReportJob whole, double from, double to) : IProgress<double>
    {
        public void Report(double value) => whole.Reach(double.Lerp(from, to, value));
    }
}
