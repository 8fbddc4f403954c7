using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>The numbers read so far in one column, against which a doubtful row is held.</summary>
internal sealed class ColumnHistory
{
    /// <summary>Nobody types a summary under more rows than this.</summary>
    private const int MostKept = 10_000;

    private const int FewestTelling = 3;

    private readonly List<double> _values = [];
    private int _partStart;
    private double _finestDigit = 1;

    public bool IsFull => _values.Count >= MostKept;

    private bool CanTell => _values.Count >= FewestTelling && !IsFull;

    public void Add(ShownNumber number)
    {
        if (double.IsFinite(number.Value))
        {
            _values.Add(number.Value);
            _finestDigit = Math.Min(_finestDigit, number.LastDigit);
        }
    }

    /// <summary>Starts a part that may have a subtotal of its own.</summary>
    public void StartPart() => _partStart = _values.Count;

    /// <summary>Whether a number is the sum of those before it, or of those of its part.</summary>
    public bool IsSum(ShownNumber number) =>
        CanTell && Parts().Any(part => part.Count(value => value > 0) > FewestTelling && number.Is(part.Sum()));

    /// <summary>Whether it is their mean, and they differ enough for that to be no accident.</summary>
    public bool IsMean(ShownNumber number) =>
        CanTell && Parts().Any(part => part.Max() - part.Min() > 5 * number.LastDigit && number.Is(part.Average()));

    /// <summary>Whether it has more decimals than any of them, as a computed value does.</summary>
    public bool IsFiner(ShownNumber number) => _values.Count > FewestTelling && number.LastDigit < _finestDigit;

    /// <summary>Whether it lies far outside them.</summary>
    public bool IsOutlier(ShownNumber number) =>
        CanTell && (number.Value > 2 * _values.Max() || number.Value < _values.Min() / 2);

    /// <summary>Whether it is any of the usual statistics of them.</summary>
    public bool IsStatistic(ShownNumber number) => CanTell && Parts().SelectMany(StatisticsOf).Any(number.Is);

    private static IEnumerable<double> StatisticsOf(List<double> values)
    {
        double[] plain =
        [
            values.Sum(),
            values.Average(),
            values.Min(),
            values.Max(),
            values.Max() - values.Min(),
            values.Count,
        ];
        if (values.Min() < 0 || values.Max() > 1e9)
        {
            return plain;
        }

        var indices = UniformityIndices.Of(values.Select(value => VolumeFlow.FromLitersPerHour(value)));
        Ratio[] shares =
        [
            indices.CoefficientOfVariation,
            indices.LowQuarter,
            indices.Christiansen,
            indices.FlowVariation,
        ];
        return
        [
            .. plain,
            .. shares.SelectMany(share =>
                new[] { share.Percent, share.DecimalFractions, share.DecimalFractions * values.Average() }
            ),
        ];
    }

    private IEnumerable<List<double>> Parts()
    {
        yield return _values;
        if (_partStart > 0 && _values.Count - _partStart >= FewestTelling)
        {
            yield return _values[_partStart..];
        }
    }
}
