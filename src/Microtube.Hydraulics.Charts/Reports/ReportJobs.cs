using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Charts;

/// <summary>The long calls on a report, with progress and cancellation, as in <see cref="LateralJobs"/>.</summary>
/// <example>
/// <code>
/// report.Save("report.html", cancellationToken: token);
/// </code>
/// </example>
public static class ReportJobs
{
    /// <inheritdoc cref="FieldReport.ToHtml"/>
    public static string ToHtml(
        this FieldReport report,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => ReportJob.Run(Guard.NotNull(report).Html, progress, cancellationToken);

    /// <inheritdoc cref="FieldReport.Save"/>
    public static void Save(
        this FieldReport report,
        string path,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        Guard.NotNull(report);
        AtomicFile.Write(path, writer => writer.Write(report.ToHtml(progress, cancellationToken)));
    }

    /// <inheritdoc cref="FieldReport.WithConditions"/>
    public static FieldReport WithConditions(
        this FieldReport report,
        IEnumerable<OperatingCondition> conditions,
        int copies = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => ReportJob.Run(job => Guard.NotNull(report).Under(conditions, copies, job), progress, cancellationToken);
}
