using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// The long calls on networks and designs, with progress and cancellation. Name either argument on the usual call, and
/// this overload is taken. Progress rises to 1, on the caller's thread; where the length of the work is not known, it
/// is an estimate.
/// </summary>
/// <example>
/// <code>
/// var range = block.FindOperatingRange(Ratio.FromPercent(10), cancellationToken: token);
/// </code>
/// </example>
public static class LateralJobs
{
    /// <inheritdoc cref="Network{TSolution}.FindOperatingRange"/>
    public static OperatingRange<TSolution> FindOperatingRange<TSolution>(
        this Network<TSolution> network,
        Ratio maxFlowVariation,
        Pressure? lowest = null,
        Pressure? highest = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TSolution : NetworkSolution =>
        Job.Run(
            () => Guard.NotNull(network).FindOperatingRange(maxFlowVariation, lowest, highest),
            progress,
            cancellationToken
        );

    /// <inheritdoc cref="Network{TSolution}.FindOperatingRanges"/>
    public static OperatingRangeTable<TSolution> FindOperatingRanges<TSolution>(
        this Network<TSolution> network,
        Ratio maxFlowVariation,
        IEnumerable<Temperature> temperatures,
        Pressure? lowest = null,
        Pressure? highest = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TSolution : NetworkSolution =>
        Job.Run(
            () => Guard.NotNull(network).FindOperatingRanges(maxFlowVariation, temperatures, lowest, highest),
            progress,
            cancellationToken
        );

    /// <inheritdoc cref="Network{TSolution}.RunOn"/>
    public static SupplyRun RunOn<TSolution>(
        this Network<TSolution> network,
        IEnumerable<SupplyPeriod> periods,
        Ratio maxFlowVariation,
        int copies = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TSolution : NetworkSolution =>
        Job.Run(() => Guard.NotNull(network).RunOn(periods, maxFlowVariation, copies), progress, cancellationToken);

    /// <inheritdoc cref="Network{TSolution}.Drain"/>
    public static TankDrain Drain<TSolution>(
        this Network<TSolution> network,
        Supply tank,
        Area area,
        Length lowestLevel = default,
        int copies = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TSolution : NetworkSolution =>
        Job.Run(() => Guard.NotNull(network).Drain(tank, area, lowestLevel, copies), progress, cancellationToken);

    /// <inheritdoc cref="Network{TSolution}.SolveUnder"/>
    public static TSolution SolveUnder<TSolution>(
        this Network<TSolution> network,
        OperatingCondition condition,
        int copies = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TSolution : NetworkSolution =>
        Job.Run(() => Guard.NotNull(network).SolveUnder(condition, copies), progress, cancellationToken);

    /// <inheritdoc cref="Network{TSolution}.SolveForMeanFlow"/>
    public static TSolution SolveForMeanFlow<TSolution>(
        this Network<TSolution> network,
        VolumeFlow meanFlow,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TSolution : NetworkSolution =>
        Job.Run(() => Guard.NotNull(network).SolveForMeanFlow(meanFlow), progress, cancellationToken);

    /// <inheritdoc cref="Network{TSolution}.SolveForLeastPressure"/>
    public static TSolution SolveForLeastPressure<TSolution>(
        this Network<TSolution> network,
        Pressure pressure,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TSolution : NetworkSolution =>
        Job.Run(() => Guard.NotNull(network).SolveForLeastPressure(pressure), progress, cancellationToken);

    /// <inheritdoc cref="Lateral.FindLongest(DesignLimit, Pressure)"/>
    public static LateralSolution FindLongest(
        this Lateral lateral,
        DesignLimit limit,
        Pressure inletPressure,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Job.Run(() => Guard.NotNull(lateral).FindLongest(limit, inletPressure), progress, cancellationToken);

    /// <inheritdoc cref="Lateral.FindSmallestBore(IEnumerable{Length}, DesignLimit, Pressure)"/>
    public static LateralSolution FindSmallestBore(
        this Lateral lateral,
        IEnumerable<Length> innerDiameters,
        DesignLimit limit,
        Pressure inletPressure,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        Job.Run(
            () => Guard.NotNull(lateral).FindSmallestBore(innerDiameters, limit, inletPressure),
            progress,
            cancellationToken
        );

    /// <inheritdoc cref="Lateral.TabulateLongest"/>
    public static LongestLateralTable TabulateLongest(
        this Lateral lateral,
        DesignLimit limit,
        IEnumerable<Pressure> inletPressures,
        IEnumerable<Length> spacings,
        IEnumerable<Ratio> slopes,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        Job.Run(
            () => Guard.NotNull(lateral).TabulateLongest(limit, inletPressures, spacings, slopes),
            progress,
            cancellationToken
        );

    /// <inheritdoc cref="Lateral.FindManifoldPosition"/>
    public static ManifoldPosition FindManifoldPosition(
        this Lateral lateral,
        Pressure inletPressure,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Job.Run(() => Guard.NotNull(lateral).FindManifoldPosition(inletPressure), progress, cancellationToken);

    /// <inheritdoc cref="MicrotubeSizing{TDesign}.ForEvenVolumes"/>
    public static TDesign ForEvenVolumes<TDesign>(
        this MicrotubeSizing<TDesign> sizing,
        IEnumerable<SupplyPeriod> periods,
        int copies = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TDesign : MicrotubeDesign =>
        Job.Run(() => Guard.NotNull(sizing).ForEvenVolumes(periods, copies), progress, cancellationToken);

    /// <inheritdoc cref="MicrotubeSizing{TDesign}.ForSteadiestFlow"/>
    public static TDesign ForSteadiestFlow<TDesign>(
        this MicrotubeSizing<TDesign> sizing,
        IEnumerable<OperatingCondition> conditions,
        int copies = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TDesign : MicrotubeDesign =>
        Job.Run(() => Guard.NotNull(sizing).ForSteadiestFlow(conditions, copies), progress, cancellationToken);

    /// <inheritdoc cref="MicrotubeSizing{TDesign}.ForSteadiestFlowBetween"/>
    public static TDesign ForSteadiestFlowBetween<TDesign>(
        this MicrotubeSizing<TDesign> sizing,
        Pressure usual,
        Pressure lowest,
        Pressure highest,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TDesign : MicrotubeDesign =>
        Job.Run(
            () => Guard.NotNull(sizing).ForSteadiestFlowBetween(usual, lowest, highest),
            progress,
            cancellationToken
        );

    /// <inheritdoc cref="LateralDesign.FindLongest"/>
    public static LateralDesign FindLongest(
        this LateralDesign design,
        Length shortestTube,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Job.Run(() => Guard.NotNull(design).FindLongest(shortestTube), progress, cancellationToken);

    /// <inheritdoc cref="LateralDesign.CutToLengths"/>
    public static LateralCutPlan CutToLengths(
        this LateralDesign design,
        int count,
        Length? step = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Job.Run(() => Guard.NotNull(design).CutToLengths(count, step), progress, cancellationToken);

    /// <inheritdoc cref="LateralDesign.CutToFewestLengths"/>
    public static LateralCutPlan CutToFewestLengths(
        this LateralDesign design,
        Ratio maxFlowVariation,
        Length? step = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Job.Run(() => Guard.NotNull(design).CutToFewestLengths(maxFlowVariation, step), progress, cancellationToken);
}
