using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>
/// Microtube models, fitted to 70 % of some readings and scored on the rest. A model that cannot be fitted is left out,
/// with a warning.
/// </summary>
public sealed class ModelComparison : HydraulicResult
{
    private readonly List<HydraulicWarning> _warnings = [];
    private readonly int _seed;

    internal ModelComparison(BenchTest test, int seed, ModelCandidate[] candidates)
    {
        int count = test.Readings.Count;
        int fitted = ((7 * count) + 5) / 10;
        if (count < 10)
        {
            throw new HydraulicsException(
                Invariant($"A comparison needs at least 10 readings, to keep 30 % of them back; there are {count}.")
            );
        }

        _seed = seed;
        int[] shuffled = [.. Enumerable.Range(0, count).OrderBy(i => SplitMix.At((ulong)seed, i))];
        TubeReading[] Pick(int[] indices) => [.. indices.Order().Select(i => test.Readings[i])];
        if (test.Readings.All(reading => reading.InnerDiameter is null))
        {
            test = test.WithInnerDiameter(new BenchTest(Pick(shuffled[..fitted])).FitBore().InnerDiameter);
        }

        test.WithBores();
        var training = new BenchTest(Pick(shuffled[..fitted]));
        TubeReading[] testing = Pick(shuffled[fitted..]);
        var scores = new List<ModelScore>();
        foreach (ModelCandidate candidate in candidates)
        {
            try
            {
                scores.Add(new(candidate.Name, Guard.NotNull(candidate.Fit(training), nameof(candidates)), testing));
            }
            catch (HydraulicsException error)
            {
                _warnings.Add(new(WarningKind.DoubtfulFit, $"{candidate.Name} is left out. {error.Message}"));
            }
        }

        FittingReadings = training.Readings;
        TestingReadings = Array.AsReadOnly(testing);
        Scores = [.. scores.OrderBy(score => score.Flow.Rmse.CubicMetersPerSecond)];
    }

    /// <summary>The scores, from the least RMSE in flow to the greatest.</summary>
    public IReadOnlyList<ModelScore> Scores { get; }

    /// <summary>The readings that the models were fitted to.</summary>
    public IReadOnlyList<TubeReading> FittingReadings { get; }

    /// <summary>The readings that they were scored on.</summary>
    public IReadOnlyList<TubeReading> TestingReadings { get; }

    internal override Summary Summarize(UnitSet units) =>
        new(
            "Model comparison",
            [
                (
                    "Split",
                    Invariant(
                        $"{FittingReadings.Count:N0} readings to fit and {TestingReadings.Count:N0} to test, seed {_seed}"
                    )
                ),
                ("P95", "95th percentile of relative error"),
            ],
            new SummaryTable(
                [
                    "Model",
                    units.Pressure.Title("RMSE p"),
                    "P95 p (%)",
                    units.Flow.Title("RMSE q"),
                    "P95 q (%)",
                    units.TubeLength.Title("RMSE L"),
                    "P95 L (%)",
                ],
                Scores.Count,
                i =>
                    [
                        Scores[i].Name,
                        units.Pressure.Number(Scores[i].Pressure.Rmse.Pascals),
                        Percent(Scores[i].Pressure.Percentile95),
                        units.Flow.Number(Scores[i].Flow.Rmse.CubicMetersPerSecond),
                        Percent(Scores[i].Flow.Percentile95),
                        units.TubeLength.Number(Scores[i].Length.Rmse.Meters),
                        Percent(Scores[i].Length.Percentile95),
                    ]
            )
        );

    private protected override IEnumerable<HydraulicWarning> FindWarnings() => _warnings;

    private static string Percent(Ratio ratio) => Invariant($"{ratio.Percent:F1}");
}
