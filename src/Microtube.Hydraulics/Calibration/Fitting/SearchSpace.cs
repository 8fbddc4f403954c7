using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace Microtube.Hydraulics.Calibration;

/// <summary>
/// A model as the least-squares search sees it: a smooth function from a point, with one coordinate for each free
/// coefficient, to its predictions.
/// </summary>
/// <param name="unknowns">The coefficients, free and held.</param>
/// <param name="predict">
/// The predictions for the values of all coefficients, on the scale that residuals are taken on.
/// </param>
internal sealed class SearchSpace(Unknown[] unknowns, Func<double[], IEnumerable<double>> predict)
{
    /// <summary>The relative step of a central difference.</summary>
    private const double Step = 1e-6;

    /// <summary>Keeps that step from vanishing where a coordinate is zero.</summary>
    private const double LeastSize = 0.1;

    public Unknown[] Free { get; } = [.. unknowns.Where(unknown => unknown.Held is null)];

    public Vector<double> Guess =>
        Vector<double>.Build.DenseOfEnumerable(Free.Select(unknown => unknown.ToSearch(unknown.Guess)));

    /// <summary>The point whose predictions are nearest to a target. It may lie past a coefficient's limit.</summary>
    public Vector<double> Nearest(Vector<double> target)
    {
        var minimizer = new LevenbergMarquardtMinimizer(
            initialMu: 1e-6,
            gradientTolerance: 1e-30,
            stepTolerance: 1e-13,
            functionTolerance: 1e-30,
            maximumIterations: 500
        );
        IObjectiveModel objective = ObjectiveFunction.NonlinearModel(
            (point, _) => Predictions(point),
            (point, _) => Jacobian(point),
            target,
            target
        );
        return minimizer.FindMinimum(objective, Guess).MinimizingPoint;
    }

    /// <summary>The value of every coefficient at a point, each within its limits.</summary>
    public double[] Values(Vector<double> point)
    {
        double ValueOf(Unknown free) =>
            Math.Clamp(free.FromSearch(point[Array.IndexOf(Free, free)]), free.Min, free.Max);

        return Array.ConvertAll(unknowns, unknown => unknown.Held ?? ValueOf(unknown));
    }

    /// <summary>
    /// Past a coefficient's limit the predictions go on as their own mirror image, so that the search can cross it
    /// smoothly.
    /// </summary>
    public Vector<double> Predictions(Vector<double> point)
    {
        Vector<double> edge = point.MapIndexed((j, coordinate) => Free[j].WithinLimits(coordinate), Zeros.Include);
        if (edge.Equals(point))
        {
            return Within(point);
        }

        Vector<double> mirrored = (2 * edge) - point;
        return (2 * Within(edge)) - Within(mirrored);
    }

    public Matrix<double> Jacobian(Vector<double> point)
    {
        Vector<double> Slope(int j)
        {
            double size = Step * (Math.Abs(point[j]) + LeastSize);
            Vector<double> step = Vector<double>.Build.Dense(point.Count);
            step[j] = size;
            return (Predictions(point + step) - Predictions(point - step)) / (2 * size);
        }

        return Matrix<double>.Build.DenseOfColumnVectors(Enumerable.Range(0, point.Count).Select(Slope));
    }

    private Vector<double> Within(Vector<double> point) =>
        Vector<double>.Build.DenseOfEnumerable(predict(Values(point)));
}
