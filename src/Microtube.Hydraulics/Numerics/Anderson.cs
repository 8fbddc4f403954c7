using MathNet.Numerics.LinearAlgebra;

namespace Microtube.Hydraulics.Numerics;

/// <summary>Speeds up a fixed-point iteration by mixing its last few steps (Anderson 1965).</summary>
internal sealed class Anderson
{
    private const int Memory = 5;

    private readonly List<Vector<double>> _pointChanges = [];
    private readonly List<Vector<double>> _stepChanges = [];
    private Vector<double>? _point;
    private Vector<double>? _step;

    /// <summary>The next point, from the present one and the step that the plain iteration would take.</summary>
    /// <param name="point">The present point.</param>
    /// <param name="step">The plain step.</param>
    /// <param name="longest">
    /// The most that a coordinate may move. A plain step that long is far from the answer, and is not mixed.
    /// </param>
    public IEnumerable<double> Next(double[] point, double[] step, double longest)
    {
        var here = Vector<double>.Build.DenseOfArray(point);
        var plain = Vector<double>.Build.DenseOfArray(step);
        Remember(here, plain, isFar: plain.AbsoluteMaximum() >= longest);
        if (_stepChanges.Count == 0)
        {
            return here + plain;
        }

        var steps = Matrix<double>.Build.DenseOfColumnVectors(_stepChanges);
        Matrix<double> normal = steps.TransposeThisAndMultiply(steps);
        normal.SetDiagonal((normal.Diagonal() * (1 + 1e-10)) + Hot.Tiny);
        Vector<double> weights = normal.Solve(steps.TransposeThisAndMultiply(plain));

        Vector<double> mixed = plain - ((Matrix<double>.Build.DenseOfColumnVectors(_pointChanges) + steps) * weights);
        double size = mixed.L2Norm();
        return here + (double.IsFinite(size) ? mixed * Math.Min(1, longest / mixed.AbsoluteMaximum()) : plain);
    }

    private void Remember(Vector<double> point, Vector<double> step, bool isFar)
    {
        if (isFar || _step is null || step.L2Norm() > 2 * _step.L2Norm())
        {
            _pointChanges.Clear();
            _stepChanges.Clear();
        }
        else
        {
            _pointChanges.Add(point - _point!);
            _stepChanges.Add(step - _step);
        }

        if (_stepChanges.Count > Math.Min(Memory, point.Count))
        {
            _pointChanges.RemoveAt(0);
            _stepChanges.RemoveAt(0);
        }

        _point = point;
        _step = isFar ? null : step;
    }
}
