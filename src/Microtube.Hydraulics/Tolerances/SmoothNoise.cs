using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Tolerances;

/// <summary>
/// A random surface that is standard normal at every place, and smooth: cubic B-splines over a square lattice of
/// independent draws. Places one cell apart are about half correlated, and two cells apart by 0.05. It keeps the draws
/// round the last place, so one thread may use it.
/// </summary>
/// <param name="stream">The stream that fixes the surface.</param>
/// <param name="cell">The side of the lattice's cells.</param>
internal sealed class SmoothNoise(ulong stream, double cell)
{
    private const int Support = 4;
    private const double MostDeviations = 4;

    private readonly double[] _draws = new double[Support * Support];
    private (long Column, long Row)? _drawnAt;

    public double At(double x, double y)
    {
        double column = Math.Floor(x / cell);
        double row = Math.Floor(y / cell);
        DrawRound(((long)column, (long)row));

        Span<double> across = stackalloc double[Support];
        Span<double> along = stackalloc double[Support];
        double squares = Weigh((x / cell) - column, across) * Weigh((y / cell) - row, along);
        double sum = 0;
        for (int i = 0; i < _draws.Length; i++)
        {
            sum += _draws[i] * across[i / Support] * along[i % Support];
        }

        return Math.Clamp(sum / Math.Sqrt(squares), -MostDeviations, MostDeviations);
    }

    /// <summary>Writes the splines' weights at a share of a cell, and returns the sum of their squares.</summary>
    private static double Weigh(double share, Span<double> weights)
    {
        static double Outer(double t) => t * t * t / 6;
        static double Inner(double t) => (2.0 / 3) - (t * t) + (t * t * t / 2);

        weights[0] = Outer(1 - share);
        weights[1] = Inner(share);
        weights[2] = Inner(1 - share);
        weights[3] = Outer(share);

        double squares = 0;
        foreach (double weight in weights)
        {
            squares += weight * weight;
        }

        return squares;
    }

    private void DrawRound((long Column, long Row) corner)
    {
        if (_drawnAt == corner)
        {
            return;
        }

        _drawnAt = corner;
        for (int i = 0; i < _draws.Length; i++)
        {
            ulong column = SplitMix.At(stream, corner.Column + (i / Support));
            _draws[i] = Normal(SplitMix.At(column, corner.Row + (i % Support)));
        }
    }

    /// <summary>Box and Muller's transform, of the two halves of a draw.</summary>
    private static double Normal(ulong bits)
    {
        const double Range = 1L << 32;
        double first = ((bits >>> 32) + 0.5) / Range;
        double second = (uint)bits / Range;
        return Math.Sqrt(-2 * Math.Log(first)) * double.CosPi(2 * second);
    }
}
