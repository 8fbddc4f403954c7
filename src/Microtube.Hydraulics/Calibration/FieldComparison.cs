using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>
/// Flows caught in the field against those that a solution predicts, as in Katsurayama et al. (2017).
/// </summary>
public sealed class FieldComparison : HydraulicResult
{
    private readonly NetworkSolution _solution;
    private readonly int _readings;

    private FieldComparison(NetworkSolution solution, (int Number, double Flow)[] outlets, int readings)
    {
        _readings = readings;
        _solution = solution;
        Observed = Array.ConvertAll(outlets, outlet => outlet.Flow);
        Predicted = Array.ConvertAll(outlets, outlet => solution.FlowsInCubicMetersPerSecond[outlet.Number - 1]);
        Outlets =
        [
            .. outlets.Select(
                (outlet, i) =>
                    (
                        outlet.Number,
                        VolumeFlow.FromCubicMetersPerSecond(Observed[i]),
                        VolumeFlow.FromCubicMetersPerSecond(Predicted[i]),
                        Observed[i] > 0 ? Ratio.FromDecimalFractions(1 - (Predicted[i] / Observed[i])) : default(Ratio?)
                    )
            ),
        ];
        Errors = new(Observed, Predicted, si => VolumeFlow.FromCubicMetersPerSecond(si));
    }

    /// <summary>
    /// Each sampled outlet, in order. The difference is (observed − predicted)/observed, or null where nothing was
    /// caught.
    /// </summary>
    public IReadOnlyList<(
        int OutletNumber,
        VolumeFlow Observed,
        VolumeFlow Predicted,
        Ratio? Difference
    )> Outlets { get; }

    /// <summary>The errors of the predicted flows.</summary>
    public PredictionErrors<VolumeFlow> Errors { get; }

    /// <summary>(observed − predicted)/observed of the mean flow of the sampled outlets.</summary>
    public Ratio MeanDifference => Ratio.FromDecimalFractions(1 - (Predicted.Sum() / Observed.Sum()));

    /// <summary>The uniformity of the sampled outlets, as observed.</summary>
    public UniformityIndices ObservedUniformity => field ??= new(Observed);

    /// <summary>The uniformity of the same outlets, as predicted.</summary>
    public UniformityIndices PredictedUniformity => field ??= new(Predicted);

    internal double[] Observed { get; }

    internal double[] Predicted { get; }

    /// <summary>
    /// Compares readings with a solution at the test's own pressure and temperature. Repeated readings of one outlet
    /// are averaged.
    /// </summary>
    /// <param name="solution">The lateral or block, solved.</param>
    /// <param name="readings">
    /// Up to 100,000 flows, with outlets counted from 1 at the inlet; in a block the count runs on from one lateral to
    /// the next.
    /// </param>
    public static FieldComparison Of(
        NetworkSolution solution,
        IEnumerable<(int OutletNumber, VolumeFlow Flow)> readings
    )
    {
        int count = Guard.NotNull(solution).Network.OutletCount;
        (int OutletNumber, VolumeFlow Flow)[] all = Guard.List(readings, Regression.MaxReadings);
        (int, double Flow)[] outlets =
        [
            .. all.GroupBy(r =>
                    r.OutletNumber >= 1 && r.OutletNumber <= count
                        ? r.OutletNumber
                        : throw new ArgumentException(
                            Invariant($"readings has outlet {r.OutletNumber}; outlets are numbered from 1 to {count}."),
                            nameof(readings)
                        )
                )
                .Select(outlet => (outlet.Key, outlet.Average(r => Guard.NotNegative(r.Flow, nameof(readings)))))
                .Order(),
        ];
        return outlets.Any(outlet => outlet.Flow > 0)
            ? new(solution, outlets, all.Length)
            : throw new ArgumentException(
                "Every flow in readings is zero; at least one must be above it.",
                nameof(readings)
            );
    }

    internal override Summary Summarize(UnitSet units) =>
        new(
            Invariant($"Observed against predicted flow at {Outlets.Count:N0} outlet(s)")
                + (_readings > Outlets.Count ? Invariant($", averaged from {_readings:N0} readings") : ""),
            [
                (
                    "Mean flow",
                    $"{units.Flow.Text(Observed.Average())} observed, {units.Flow.Text(Predicted.Average())} predicted"
                ),
                (
                    "Errors",
                    $"RMSE {units.Flow.Text(Errors.Rmse.CubicMetersPerSecond)}, 95 % within {UnitSet.Percent.Text(Errors.Percentile95.DecimalFractions)}"
                ),
                .. ObservedUniformity.Facts(),
            ],
            new SummaryTable(
                ["Outlet", units.Flow.Title("Observed"), units.Flow.Title("Predicted"), "Difference (%)"],
                Outlets.Count,
                i =>
                    [
                        Invariant($"{Outlets[i].OutletNumber}"),
                        units.Flow.Number(Observed[i]),
                        units.Flow.Number(Predicted[i]),
                        Outlets[i].Difference is { } difference
                            ? UnitSet.Percent.Number(difference.DecimalFractions)
                            : "no flow",
                    ]
            )
        );

    private protected override IEnumerable<HydraulicWarning> FindWarnings() => _solution.Warnings;
}
