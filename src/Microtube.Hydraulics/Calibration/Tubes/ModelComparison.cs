using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>
/// Microtube models, fitted to 70 % of some readings and scored on the rest. A model that cannot be fitted is left out,
/// with a warning.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class ModelComparison : HydraulicResult
{
    private const int FewestReadings = 10;
    private const int PercentFitted = 70;

    private readonly List<HydraulicWarning> _warnings = [];
    private readonly int _seed;

    internal ModelComparison(BenchTest test, int seed, ModelCandidate[] candidates)
    {
        int count = test.Readings.Count;
        if (count < FewestReadings)
        {
            throw new HydraulicsException(
                Invariant($"A comparison needs at least 10 readings, to keep 30 % of them back; there are {count}.")
            );
        }

        _seed = seed;
        int[] shuffled = [.. Enumerable.Range(0, count).OrderBy(i => SplitMix.At((ulong)seed, i))];
        int fittedCount = ((PercentFitted * count) + 50) / 100;
        int[] toFit = shuffled[..fittedCount];
        int[] toTest = shuffled[fittedCount..];

        BenchTest withBores = test;
        if (test.Readings.All(reading => reading.InnerDiameter is null))
        {
            withBores = test.WithInnerDiameter(new BenchTest(Pick(test, toFit)).FitBore().InnerDiameter);
        }

        withBores.RequireBores();
        var training = new BenchTest(Pick(withBores, toFit));
        TubeReading[] testing = Pick(withBores, toTest);
        FittingReadings = training.Readings;
        TestingReadings = Array.AsReadOnly(testing);
        Scores = [.. Score(candidates, training, testing).OrderBy(score => score.Flow.Rmse.CubicMetersPerSecond)];
    }

    /// <summary>The scores, from the least RMSE in flow to the greatest.</summary>
    public IReadOnlyList<ModelScore> Scores { get; }

    /// <summary>The readings that the models were fitted to.</summary>
    public IReadOnlyList<TubeReading> FittingReadings { get; }

    /// <summary>The readings that they were scored on.</summary>
    public IReadOnlyList<TubeReading> TestingReadings { get; }

    internal override Summary Summarize(UnitSet units)
    {
        string split = Invariant($"{FittingReadings.Count:N0} readings to fit and {TestingReadings.Count:N0} to test");
        string[] columns =
        [
            "Model",
            units.Pressure.Title("RMSE p"),
            "P95 p (%)",
            units.Flow.Title("RMSE q"),
            "P95 q (%)",
            units.TubeLength.Title("RMSE L"),
            "P95 L (%)",
        ];
        return new(
            "Model comparison",
            [("Split", Invariant($"{split}, seed {_seed}")), ("P95", "95th percentile of relative error")],
            new SummaryTable(columns, Scores.Count, i => Row(Scores[i], units))
        );
    }

    private protected override IEnumerable<HydraulicWarning> FindWarnings() => _warnings;

    private static TubeReading[] Pick(BenchTest test, int[] indices) =>
        [.. indices.Order().Select(i => test.Readings[i])];

    private List<ModelScore> Score(ModelCandidate[] candidates, BenchTest training, TubeReading[] testing)
    {
        var scores = new List<ModelScore>();
        foreach (ModelCandidate candidate in candidates)
        {
            try
            {
                MicrotubeModel model = Guard.NotNull(candidate.Fit(training), nameof(candidates));
                scores.Add(new(candidate.Name, model, testing));
            }
            catch (HydraulicsException error)
            {
                _warnings.Add(new(WarningKind.DoubtfulFit, $"{candidate.Name} is left out: {error.Phrase}"));
            }
        }

        return scores;
    }

    private static string[] Row(ModelScore score, UnitSet units) =>
        [
            score.Name,
            units.Pressure.Number(score.Pressure.Rmse.Pascals),
            Percent(score.Pressure.Percentile95),
            units.Flow.Number(score.Flow.Rmse.CubicMetersPerSecond),
            Percent(score.Flow.Percentile95),
            units.TubeLength.Number(score.Length.Rmse.Meters),
            Percent(score.Length.Percentile95),
        ];

    private static string Percent(Ratio ratio) => Invariant($"{ratio.Percent:F1}");
}
