using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Microtube.Hydraulics.Calibration;

/// <summary>The standard error of a coordinate of the search, and the degrees of freedom that it rests on.</summary>
internal readonly record struct Spread(double StandardError, double DegreesOfFreedom);

/// <summary>
/// The spread of each free coefficient, from the factors of the Jacobian at the minimum. It is null where no reading is
/// left over to show the scatter.
/// </summary>
internal static class StandardErrors
{
    public static Spread[]? OfEvenScatter(QR<double> qr, Vector<double> residuals)
    {
        double deviation = residuals.L2Norm() / Math.Sqrt(Freedom(qr));
        return Propagate(qr, Vector<double>.Build.Dense(residuals.Count, deviation));
    }

    /// <summary>Each reading's scatter is its own residual, enlarged by its leverage (HC3).</summary>
    public static Spread[]? OfUnevenScatter(QR<double> qr, Vector<double> residuals)
    {
        double Enlarged(int reading, double residual)
        {
            double leverage = Math.Pow(qr.Q.Row(reading).L2Norm(), 2);
            return residual / Math.Max(1 - leverage, 1e-12);
        }

        return Propagate(qr, residuals.MapIndexed(Enlarged, Zeros.Include));
    }

    private static Spread[]? Propagate(QR<double> qr, Vector<double> deviations)
    {
        int freedom = Freedom(qr);
        if (freedom == 0)
        {
            return null;
        }

        // Each row says how much a coefficient moves with each reading.
        Matrix<double> influence = qr.R.Inverse().TransposeAndMultiply(qr.Q);
        return
        [
            .. influence.EnumerateRows().Select(row => new Spread(row.PointwiseMultiply(deviations).L2Norm(), freedom)),
        ];
    }

    private static int Freedom(QR<double> qr) => qr.Q.RowCount - qr.Q.ColumnCount;
}
