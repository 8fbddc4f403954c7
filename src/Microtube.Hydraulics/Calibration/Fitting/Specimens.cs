using MathNet.Numerics.LinearAlgebra;

namespace Microtube.Hydraulics.Calibration;

/// <summary>
/// The pieces that readings were taken on. Each piece differs from the others by one hidden amount, such as its bore,
/// which moves all its readings together.
/// </summary>
/// <param name="pieceOfReading">For each reading, the index of its piece, counted from 0 with none left out.</param>
/// <param name="sensitivity">For each reading, how much the hidden amount moves it.</param>
internal sealed class Specimens(int[] pieceOfReading, Vector<double> sensitivity)
{
    public int Count { get; } = pieceOfReading.Max() + 1;

    /// <summary>For each piece, the sum of the squares of its readings' sensitivities.</summary>
    public Vector<double> Weights => field ??= Sums(sensitivity);

    /// <summary>For each piece, the sum of its readings' values times their sensitivities.</summary>
    public Vector<double> Sums(Vector<double> values)
    {
        Vector<double> sums = Vector<double>.Build.Dense(Count);
        for (int reading = 0; reading < pieceOfReading.Length; reading++)
        {
            sums[pieceOfReading[reading]] += values[reading] * sensitivity[reading];
        }

        return sums;
    }

    /// <summary>What is left of some values once each piece's hidden amount has explained all that it can.</summary>
    public Vector<double> Within(Vector<double> values)
    {
        Vector<double> amounts = Sums(values).PointwiseDivide(Weights);
        return values.MapIndexed(
            (reading, value) => value - (amounts[pieceOfReading[reading]] * sensitivity[reading]),
            Zeros.Include
        );
    }
}
