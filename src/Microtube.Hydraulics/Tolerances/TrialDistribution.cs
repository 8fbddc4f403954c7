using MathNet.Numerics.Statistics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Tolerances;

/// <summary>The values that one quantity took over all trials.</summary>
/// <typeparam name="TQuantity">The quantity.</typeparam>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class TrialDistribution<TQuantity>
    where TQuantity : struct, IQuantity
{
    private readonly double[] _sorted;
    private readonly Func<double, TQuantity> _fromSi;

    private readonly DisplayUnit _unit;

    internal TrialDistribution(IEnumerable<double> values, Func<double, TQuantity> fromSi, DisplayUnit unit)
    {
        _unit = unit;
        _sorted = [.. values];
        Array.Sort(_sorted);
        _fromSi = fromSi;
    }

    /// <summary>The mean.</summary>
    public TQuantity Mean => _fromSi(ArrayStatistics.Mean(_sorted));

    /// <summary>The 50th percentile.</summary>
    public TQuantity Median => Percentile(Ratio.FromPercent(50));

    /// <summary>
    /// The value that a share of trials lie below, linear between ranks: 0 gives the least, and 100 % the greatest.
    /// </summary>
    public TQuantity Percentile(Ratio share) => _fromSi(Quantile(Guard.Between(share, 0, 1)));

    /// <summary>The median, and the 5th and 95th percentiles.</summary>
    public override string ToString() =>
        $"median {_unit.Text(Quantile(0.5))}, "
        + $"with 90 % of trials from {_unit.Number(Quantile(0.05))} to {_unit.Text(Quantile(0.95))}";

    private double Quantile(double share) =>
        SortedArrayStatistics.QuantileCustom(_sorted, share, QuantileDefinition.R7);
}
