using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Subunits;

/// <summary>The long calls on blocks, with progress and cancellation. See <see cref="LateralJobs"/>.</summary>
public static class SubunitJobs
{
    /// <inheritdoc cref="Subunit.FindLongest"/>
    public static SubunitSolution FindLongest(
        this Subunit block,
        DesignLimit limit,
        Pressure inletPressure,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Job.Run(() => Guard.NotNull(block).FindLongest(limit, inletPressure), progress, cancellationToken);

    /// <inheritdoc cref="Subunit.FindSmallestBore"/>
    public static SubunitSolution FindSmallestBore(
        this Subunit block,
        IEnumerable<Length> innerDiameters,
        DesignLimit limit,
        Pressure inletPressure,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        Job.Run(
            () => Guard.NotNull(block).FindSmallestBore(innerDiameters, limit, inletPressure),
            progress,
            cancellationToken
        );

    /// <inheritdoc cref="Subunit.FindFeedPosition"/>
    public static SubunitSolution FindFeedPosition(
        this Subunit block,
        Pressure inletPressure,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Job.Run(() => Guard.NotNull(block).FindFeedPosition(inletPressure), progress, cancellationToken);

    /// <inheritdoc cref="SubunitDesign.CutToLengths"/>
    public static SubunitCutPlan CutToLengths(
        this SubunitDesign design,
        int count,
        Length? step = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Job.Run(() => Guard.NotNull(design).CutToLengths(count, step), progress, cancellationToken);

    /// <inheritdoc cref="SubunitDesign.CutToFewestLengths"/>
    public static SubunitCutPlan CutToFewestLengths(
        this SubunitDesign design,
        Ratio maxFlowVariation,
        Length? step = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Job.Run(() => Guard.NotNull(design).CutToFewestLengths(maxFlowVariation, step), progress, cancellationToken);
}
