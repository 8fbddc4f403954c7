using MathNet.Numerics.LinearAlgebra;

namespace Microtube.Hydraulics.Calibration;

/// <summary>The standard error of a coordinate of the search, and the degrees of freedom that it rests on.</summary>
internal readonly record struct Spread(double StandardError, double DegreesOfFreedom);

/// <summary>The spread of each free coefficient. A reading must be left over to show the scatter.</summary>
internal static class StandardErrors
{
    public static Spread[] OfEvenScatter(Minimum minimum)
    {
        double deviation = minimum.Residuals.L2Norm() / Math.Sqrt(minimum.Freedom);
        return
        [
            .. Influences(minimum).Select(influence => new Spread(deviation * influence.L2Norm(), minimum.Freedom)),
        ];
    }

    /// <summary>Each reading's scatter is its own residual, enlarged by its leverage (HC3).</summary>
    public static Spread[] OfUnevenScatter(Minimum minimum)
    {
        double Enlarged(int reading, double residual)
        {
            double leverage = Math.Pow(minimum.Factors.Q.Row(reading).L2Norm(), 2);
            return residual / Math.Max(1 - leverage, 1e-12);
        }

        Vector<double> deviations = minimum.Residuals.MapIndexed(Enlarged, Zeros.Include);
        return
        [
            .. Influences(minimum)
                .Select(influence => new Spread(influence.PointwiseMultiply(deviations).L2Norm(), minimum.Freedom)),
        ];
    }

    /// <summary>
    /// Readings of one piece err together. The scatter is split into that within pieces and that between them by
    /// Henderson's third method, and the degrees of freedom of the sum are Satterthwaite's.
    /// </summary>
    public static Spread[] OfPieces(Minimum minimum, Specimens pieces)
    {
        int freedomWithin = minimum.WithinPieces.Freedom;
        int freedomBetween = minimum.Freedom - freedomWithin;
        if (freedomWithin == 0 || freedomBetween == 0)
        {
            return OfEvenScatter(minimum);
        }

        double total = minimum.Residuals.DotProduct(minimum.Residuals);
        double within = minimum.WithinPieces.SumOfSquares / freedomWithin;
        double between = (total - minimum.WithinPieces.SumOfSquares) / freedomBetween;
        if (between <= within && freedomBetween > 1)
        {
            return OfEvenScatter(minimum);
        }

        // The mean square between pieces is expected to be that within, plus this many times the pieces' variance.
        double absorbed = minimum.Factors.Q.EnumerateColumns().Sum(column => SumOfSquares(pieces.Sums(column)));
        double gain = (pieces.Weights.Sum() - absorbed) / freedomBetween;

        Spread SpreadOf(Vector<double> influence)
        {
            double weightBetween = SumOfSquares(pieces.Sums(influence)) / gain;
            double fromBetween = weightBetween * Math.Max(between, within);
            double fromWithin = (SumOfSquares(influence) - weightBetween) * within;
            double variance = fromBetween + fromWithin;
            double freedom =
                variance
                * variance
                / ((fromBetween * fromBetween / freedomBetween) + (fromWithin * fromWithin / freedomWithin));
            return new(Math.Sqrt(variance), variance > 0 ? Math.Max(freedom, freedomBetween) : freedomBetween);
        }

        return [.. Influences(minimum).Select(SpreadOf)];
    }

    /// <summary>For each free coefficient, how much it moves with each reading.</summary>
    private static IEnumerable<Vector<double>> Influences(Minimum minimum) =>
        minimum.Factors.R.Inverse().TransposeAndMultiply(minimum.Factors.Q).EnumerateRows();

    private static double SumOfSquares(Vector<double> values) => values.DotProduct(values);
}
