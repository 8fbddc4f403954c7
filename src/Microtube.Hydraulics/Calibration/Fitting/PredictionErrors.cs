using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>
/// How far predictions of one quantity are from what was observed. Relative error is |observed − predicted|/observed.
/// </summary>
/// <typeparam name="TQuantity">The quantity predicted.</typeparam>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class PredictionErrors<TQuantity>
    where TQuantity : struct, IQuantity
{
    private readonly string _rmse;

    /// <summary>
    /// An observation of zero has no relative error, and counts in the RMSE alone. At least one must be above zero.
    /// </summary>
    internal PredictionErrors(double[] observed, double[] predicted, Func<double, TQuantity> fromSi, DisplayUnit unit)
    {
        double[] errors = [.. RelativeErrors(observed, predicted).Order()];
        double percentile95 = SortedArrayStatistics.QuantileCustom(errors, 0.95, QuantileDefinition.R7);

        (Ratio, Ratio) PointOfCurve(double error, int rank) =>
            (Ratio.FromDecimalFractions(error), Ratio.FromDecimalFractions((rank + 1.0) / errors.Length));

        double rmse = Math.Sqrt(Distance.MSE(observed, predicted));
        _rmse = unit.Text(rmse);
        Rmse = fromSi(rmse);
        Percentile95 = Ratio.FromDecimalFractions(percentile95);
        CumulativeCurve = [.. errors.Select(PointOfCurve)];
    }

    /// <summary>The root mean square error.</summary>
    public TQuantity Rmse { get; }

    /// <summary>The 95th percentile of relative error, linear between ranks.</summary>
    public Ratio Percentile95 { get; }

    /// <summary>Each relative error in rising order, with the share of errors up to and including it.</summary>
    public IReadOnlyList<(Ratio Error, Ratio Share)> CumulativeCurve { get; }

    /// <summary>The same as <see cref="CumulativeCurve"/>, with named parts, which serialize.</summary>
    public IReadOnlyList<ErrorShare> ErrorShares => [.. CumulativeCurve.Select(point => new ErrorShare(point))];

    /// <summary>The RMSE and the 95th percentile.</summary>
    public override string ToString() => $"RMSE {_rmse}, 95 % within {Say.Percent(Percentile95.DecimalFractions)}";

    private static IEnumerable<double> RelativeErrors(double[] observed, double[] predicted) =>
        Enumerable
            .Range(0, observed.Length)
            .Where(i => observed[i] > 0)
            .Select(i => Math.Abs(1 - (predicted[i] / observed[i])));
}
