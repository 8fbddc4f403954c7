using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Microtube.Hydraulics.Calibration;

/// <summary>A model at its least sum of squares.</summary>
/// <param name="Values">The value of every coefficient.</param>
/// <param name="Predicted">Its value of each reading, in SI units.</param>
/// <param name="Residuals">Observed less predicted, on the scale that is fitted.</param>
/// <param name="Jacobian">How each prediction, on that scale, moves with each free coefficient.</param>
/// <param name="Pieces">The pieces that the readings were taken on, where they share any.</param>
internal sealed record Minimum(
    double[] Values,
    double[] Predicted,
    Vector<double> Residuals,
    Matrix<double> Jacobian,
    Specimens? Pieces
)
{
    public QR<double> Factors { get; } = Jacobian.QR(QRMethod.Thin);

    /// <summary>The number of readings beyond that of free coefficients.</summary>
    public int Freedom => Jacobian.RowCount - Jacobian.ColumnCount;

    /// <summary>The scatter that neither the coefficients nor the differences between pieces explain.</summary>
    public Leftover WithinPieces { get; } = Leftover.Of(Residuals, Jacobian, Pieces);
}
