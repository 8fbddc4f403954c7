namespace Microtube.Hydraulics;

/// <summary>Cancellation for calls that take no token of their own.</summary>
public static class Cancellable
{
    /// <summary>
    /// Does some work on the calling thread, and stops any solve or search in it once a token is cancelled. That
    /// includes what a result works out when it is first read, such as a range's warnings.
    /// </summary>
    /// <remarks>A call within it that takes a token heeds only that one, so pass the same.</remarks>
    /// <example>
    /// <code>
    /// var sweep = Cancellable.Run(() => block.SolveAtInletPressures(pressures), token);
    /// </code>
    /// </example>
    /// <exception cref="ArgumentNullException">The work is null.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static T Run<T>(Func<T> work, CancellationToken cancellationToken) =>
        Job.Run(Guard.NotNull(work), progress: null, cancellationToken);
}
