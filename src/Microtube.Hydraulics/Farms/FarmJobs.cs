using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.Farms;

/// <summary>The long calls on farms, with progress and cancellation. See <see cref="LateralJobs"/>.</summary>
public static class FarmJobs
{
    /// <inheritdoc cref="Farm.RunShifts"/>
    public static ShiftRun RunShifts(
        this Farm farm,
        IEnumerable<Shift> shifts,
        Supply supply,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Job.Run(() => Guard.NotNull(farm).RunShifts(shifts, supply), progress, cancellationToken);

    /// <inheritdoc cref="Farm.FindPumpDuty"/>
    public static PumpDuty FindPumpDuty(
        this Farm farm,
        IEnumerable<Shift> shifts,
        Pressure leastPressure,
        Supply? supply = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Job.Run(() => Guard.NotNull(farm).FindPumpDuty(shifts, leastPressure, supply), progress, cancellationToken);

    /// <inheritdoc cref="FarmDesign.CutToLengths"/>
    public static FarmCutPlan CutToLengths(
        this FarmDesign design,
        int count,
        Length? step = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Job.Run(() => Guard.NotNull(design).CutToLengths(count, step), progress, cancellationToken);

    /// <inheritdoc cref="FarmDesign.CutToFewestLengths"/>
    public static FarmCutPlan CutToFewestLengths(
        this FarmDesign design,
        Ratio maxFlowVariation,
        Length? step = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Job.Run(() => Guard.NotNull(design).CutToFewestLengths(maxFlowVariation, step), progress, cancellationToken);
}
