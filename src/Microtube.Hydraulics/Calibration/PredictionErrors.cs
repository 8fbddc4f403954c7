using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>
/// How far predictions of one quantity are from what was observed. Relative error is |observed − predicted|/observed.
/// </summary>
/// <typeparam name="TQuantity">The quantity predicted.</typeparam>
public sealed class PredictionErrors<TQuantity>
    where TQuantity : struct, IQuantity
{
    /// <summary>
    /// An observation of zero has no relative error, and counts in the RMSE alone. At least one must be above zero.
    /// </summary>
    internal PredictionErrors(double[] observed, double[] predicted, Func<double, TQuantity> fromSi)
    {
        double[] errors =
        [
            .. observed
                .Zip(predicted)
                .Where(pair => pair.First > 0)
                .Select(pair => Math.Abs(1 - (pair.Second / pair.First)))
                .Order(),
        ];
        Rmse = fromSi(Math.Sqrt(Distance.MSE(observed, predicted)));
        Percentile95 = Ratio.FromDecimalFractions(
            SortedArrayStatistics.QuantileCustom(errors, 0.95, QuantileDefinition.R7)
        );
        CumulativeCurve =
        [
            .. errors.Select(
                (error, i) => (Ratio.FromDecimalFractions(error), Ratio.FromDecimalFractions((i + 1.0) / errors.Length))
            ),
        ];
    }

    /// <summary>The root mean square error.</summary>
    public TQuantity Rmse { get; }

    /// <summary>The 95th percentile of relative error, linear between ranks.</summary>
    public Ratio Percentile95 { get; }

    /// <summary>Each relative error in rising order, with the share of errors up to and including it.</summary>
    public IReadOnlyList<(Ratio Error, Ratio Share)> CumulativeCurve { get; }
}
