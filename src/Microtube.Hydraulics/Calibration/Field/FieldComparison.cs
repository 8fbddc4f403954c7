using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>
/// Flows caught in the field against those that a solution predicts, as in Katsurayama et al. (2017).
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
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
        Outlets = [.. outlets.Select((outlet, i) => Compare(outlet.Number, Observed[i], Predicted[i]))];
        Errors = new(Observed, Predicted, si => VolumeFlow.FromCubicMetersPerSecond(si), UnitSet.Metric.Flow);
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
    public UniformityIndices PredictedUniformity => field ??= new(Predicted, _solution);

    /// <summary>The same as <see cref="Outlets"/>, with named parts, which serialize.</summary>
    public IReadOnlyList<ComparedOutlet> ComparedOutlets => [.. Outlets.Select(outlet => new ComparedOutlet(outlet))];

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
    /// <exception cref="ArgumentException">
    /// A reading is of no outlet of the solution, or has a negative flow, or every flow is zero.
    /// </exception>
    public static FieldComparison Of(
        NetworkSolution solution,
        IEnumerable<(int OutletNumber, VolumeFlow Flow)> readings
    )
    {
        int count = Guard.NotNull(solution).Network.OutletCount;
        (int OutletNumber, VolumeFlow Flow)[] given = Guard.List(readings, Regression.MaxReadings);
        foreach ((int number, VolumeFlow flow) in given)
        {
            if (number < 1 || number > count)
            {
                throw new ArgumentException(
                    Invariant($"readings has outlet {number}; outlets are numbered from 1 to {count}."),
                    nameof(readings)
                );
            }

            Guard.NotNegative(flow, nameof(readings));
        }

        if (given.All(reading => reading.Flow.Value == 0))
        {
            throw new ArgumentException(
                "Every flow in readings is zero; at least one must be above it.",
                nameof(readings)
            );
        }

        ILookup<int, double> flows = given.ToLookup(
            reading => reading.OutletNumber,
            reading => reading.Flow.CubicMetersPerSecond
        );
        (int, double)[] means = [.. flows.Select(outlet => (outlet.Key, outlet.Average())).Order()];
        return new(solution, means, given.Length);
    }

    internal override Summary Summarize(UnitSet units)
    {
        string averaged = _readings > Outlets.Count ? Invariant($", averaged from {_readings:N0} readings") : "";
        string observed = units.Flow.Text(Observed.Average());
        string predicted = units.Flow.Text(Predicted.Average());
        string typical = units.Flow.Text(Errors.Rmse.CubicMetersPerSecond);
        string percentile = UnitSet.Percent.Text(Errors.Percentile95.DecimalFractions);
        string[] columns = ["Outlet", units.Flow.Title("Observed"), units.Flow.Title("Predicted"), "Difference (%)"];
        return new(
            $"Observed against predicted flow at {Say.Count(Outlets.Count, "outlet")}{averaged}",
            [
                ("Mean flow", $"{observed} observed, {predicted} predicted"),
                ("Errors", $"RMSE {typical}, 95 % within {percentile}"),
                .. ObservedUniformity.Facts(),
            ],
            new SummaryTable(columns, Outlets.Count, i => Row(i, units))
        );
    }

    private protected override IEnumerable<HydraulicWarning> FindWarnings() => _solution.Warnings;

    private static (int, VolumeFlow, VolumeFlow, Ratio?) Compare(int number, double observed, double predicted)
    {
        Ratio? difference = observed > 0 ? Ratio.FromDecimalFractions(1 - (predicted / observed)) : null;
        return (
            number,
            VolumeFlow.FromCubicMetersPerSecond(observed),
            VolumeFlow.FromCubicMetersPerSecond(predicted),
            difference
        );
    }

    private string[] Row(int i, UnitSet units)
    {
        Ratio? difference = Outlets[i].Difference;
        return
        [
            Invariant($"{Outlets[i].OutletNumber}"),
            units.Flow.Number(Observed[i]),
            units.Flow.Number(Predicted[i]),
            difference is null ? "no flow" : UnitSet.Percent.Number(difference.Value.DecimalFractions),
        ];
    }
}
