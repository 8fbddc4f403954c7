using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Costing;

/// <summary>
/// The searches for the cheapest pipes, with progress and cancellation. See <see cref="LateralJobs"/>.
/// </summary>
public static class CostingJobs
{
    /// <inheritdoc cref="PipeCatalogue.CheapestLateral"/>
    public static PipeChoice<Lateral> CheapestLateral(
        this PipeCatalogue catalogue,
        Lateral lateral,
        DesignLimit limit,
        OperatingCondition condition,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        Job.Run(() => Guard.NotNull(catalogue).CheapestLateral(lateral, limit, condition), progress, cancellationToken);

    /// <inheritdoc cref="PipeCatalogue.CheapestManifold"/>
    public static PipeChoice<Subunit> CheapestManifold(
        this PipeCatalogue catalogue,
        Subunit block,
        DesignLimit limit,
        OperatingCondition condition,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Job.Run(() => Guard.NotNull(catalogue).CheapestManifold(block, limit, condition), progress, cancellationToken);

    /// <inheritdoc cref="PipeCatalogue.CheapestMainline"/>
    public static PipeChoice<Farm> CheapestMainline(
        this PipeCatalogue catalogue,
        Farm farm,
        DesignLimit limit,
        OperatingCondition condition,
        IEnumerable<Shift>? shifts = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        Job.Run(
            () => Guard.NotNull(catalogue).CheapestMainline(farm, limit, condition, shifts),
            progress,
            cancellationToken
        );
}
