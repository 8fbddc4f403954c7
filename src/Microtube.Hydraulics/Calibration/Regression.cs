using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using MathNet.Numerics.Optimization;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Calibration;

/// <summary>What a regression found. Observed and predicted values are in SI units.</summary>
internal sealed record Regressed(
    Estimate[] Estimates,
    double[] Observed,
    double[] Predicted,
    HydraulicWarning[] Warnings
)
{
    public double[] Values => Array.ConvertAll(Estimates, estimate => estimate.Value);
}

/// <summary>
/// Least squares on the measured quantity, predicted by the library's own model. Residuals are those of its logarithm,
/// since gauges and catches err in proportion. With <paramref name="absolute"/> they are plain differences, and the
/// standard errors allow for uneven scatter (HC3).
/// </summary>
internal sealed class Regression(
    Unknown[] unknowns,
    double[] observed,
    Func<double[], IEnumerable<double>> predict,
    bool absolute = false
)
{
    public const int MaxReadings = 100_000;

    private readonly Unknown[] _free = [.. unknowns.Where(unknown => unknown.Held is null)];

    public Regressed Solve()
    {
        if (observed.Length < _free.Length)
        {
            throw new HydraulicsException(
                Invariant(
                    $"{observed.Length} reading(s) cannot fix {_free.Length} coefficients ({string.Join(", ", _free.Select(u => u.Name))}). Add readings, or hold a coefficient."
                )
            );
        }

        Vector<double> target = Vector<double>.Build.DenseOfEnumerable(observed.Select(Scaled));
        Vector<double> best = Vector<double>.Build.DenseOfEnumerable(_free.Select(u => u.ToSearch(u.Guess)));
        CheckIdentifiable(Jacobian(best));
        best = new LevenbergMarquardtMinimizer(
            initialMu: 1e-6,
            gradientTolerance: 1e-30,
            stepTolerance: 1e-13,
            functionTolerance: 1e-30,
            maximumIterations: 500
        )
            .FindMinimum(
                ObjectiveFunction.NonlinearModel((at, _) => Model(at), (at, _) => Jacobian(at), target, target),
                best
            )
            .MinimizingPoint;

        if (
            _free
                .Where(
                    (unknown, j) =>
                        !(unknown.FromSearch(best[j]) >= unknown.Min && unknown.FromSearch(best[j]) <= unknown.Max)
                )
                .FirstOrDefault() is
            { } stray
        )
        {
            return Restrain(stray, stray.FromSearch(best[Array.IndexOf(_free, stray)]));
        }

        Vector<double> residuals = target - Model(best);
        QR<double> qr = Jacobian(best).QR(QRMethod.Thin);
        if (
            !(
                qr.Q.TransposeThisAndMultiply(residuals).L2Norm()
                <= (1e-3 * residuals.L2Norm()) + (1e-9 * (target.L2Norm() + (absolute ? 0 : 1)))
            )
        )
        {
            throw new HydraulicsException(
                "The fit did not converge: this model does not describe these readings. Check their units and look for a misread one."
            );
        }

        double[] values = Values(best);
        double?[] errors = StandardErrors(qr, residuals);
        Estimate[] estimates =
        [
            .. unknowns.Select(
                (unknown, i) =>
                    new Estimate(
                        unknown,
                        values[i],
                        unknown.Held is null ? errors[Array.IndexOf(_free, unknown)] : null,
                        observed.Length - _free.Length
                    )
            ),
        ];
        return new(estimates, observed, [.. predict(values)], [.. Doubts(estimates, residuals)]);
    }

    /// <summary>
    /// Names the first coefficient whose effect on the readings is one that those before it can have as well.
    /// </summary>
    private void CheckIdentifiable(Matrix<double> jacobian)
    {
        Matrix<double> r = jacobian.QR(QRMethod.Thin).R;
        if (
            _free.Where((_, j) => !(Math.Abs(r[j, j]) > 1e-3 * jacobian.Column(j).L2Norm())).FirstOrDefault() is
            { } loose
        )
        {
            throw new HydraulicsException(
                $"These readings cannot fix {loose.Name}: that takes {loose.Needs}, not varied in step with anything else."
                    + (loose.CanBeHeld ? $" Add such readings, or hold it with the {loose.Name} parameter." : "")
            );
        }
    }

    private Regressed Restrain(Unknown stray, double value)
    {
        string found = Invariant($"The readings put {stray.Name} at {value:G4} {stray.Unit}").TrimEnd();
        if (!(stray.MayRestOnMin && value < stray.Min))
        {
            throw new HydraulicsException(
                Invariant(
                    $"{found}, while the model takes {stray.Min:G4} to {stray.Max:G4}. Check their units, or add {stray.Needs}."
                )
            );
        }

        Unknown[] held = Array.ConvertAll(unknowns, unknown =>
            unknown == stray ? stray with { Held = stray.Min } : unknown
        );
        double[] values = Array.ConvertAll(held, unknown => unknown.Held.GetValueOrDefault());
        Regressed rest =
            _free.Length > 1
                ? new Regression(held, observed, predict, absolute).Solve()
                : new(
                    [.. held.Select((unknown, i) => new Estimate(unknown, values[i], null, 0))],
                    observed,
                    [.. predict(values)],
                    []
                );
        return rest with
        {
            Warnings =
            [
                new(
                    WarningKind.DoubtfulFit,
                    Invariant($"{found}, so it is held at {stray.Min:G4}, the least that is physical.")
                ),
                .. rest.Warnings,
            ],
        };
    }

    private double?[] StandardErrors(QR<double> qr, Vector<double> residuals)
    {
        int freedom = observed.Length - _free.Length;
        Vector<double> spread = absolute
            ? residuals.MapIndexed(
                (i, residual) => residual / Math.Max(1 - Math.Pow(qr.Q.Row(i).L2Norm(), 2), 1e-12),
                Zeros.Include
            )
            : Vector<double>.Build.Dense(observed.Length, residuals.L2Norm() / Math.Sqrt(freedom));
        return
        [
            .. qr
                .R.Inverse()
                .TransposeAndMultiply(qr.Q)
                .EnumerateRows()
                .Select(row => freedom > 0 ? row.PointwiseMultiply(spread).L2Norm() : (double?)null),
        ];
    }

    private IEnumerable<HydraulicWarning> Doubts(Estimate[] estimates, Vector<double> residuals)
    {
        if (observed.Length == _free.Length)
        {
            yield return new(
                WarningKind.DoubtfulFit,
                "There are only as many readings as coefficients, so nothing checks the fit and it has no standard errors."
            );
        }

        foreach (
            Estimate estimate in estimates.Where(estimate =>
                estimate.StandardError > Math.Max(Math.Abs(estimate.Value) / 2, estimate.Unit.Length > 0 ? 0 : 0.05)
            )
        )
        {
            yield return new(WarningKind.DoubtfulFit, $"The readings fix {estimate.Name} poorly: {estimate}.");
        }

        // A slipped decimal point or unit in one row would otherwise move the answer in silence.
        int worst = residuals.AbsoluteMaximumIndex();
        if (!absolute && Math.Abs(residuals[worst]) > Math.Log(1.25))
        {
            yield return new(
                WarningKind.DoubtfulFit,
                Invariant(
                    $"Reading {worst + 1} is {Math.Exp(residuals[worst]):G3} times what the fit predicts. Check it, or whether the model suits the readings."
                )
            );
        }
    }

    private double Scaled(double value) => absolute ? value : Math.Log(Math.Clamp(value, 1e-300, 1e300));

    private double[] Values(Vector<double> at) =>
        Array.ConvertAll(unknowns, unknown =>
            unknown.Held ?? Math.Clamp(unknown.FromSearch(at[Array.IndexOf(_free, unknown)]), unknown.Min, unknown.Max)
        );

    /// <summary>
    /// The predictions. Past a coefficient's limit they go on as their own mirror image, so that the search can cross
    /// it smoothly.
    /// </summary>
    private Vector<double> Model(Vector<double> at)
    {
        Vector<double> Within(Vector<double> point) =>
            Vector<double>.Build.DenseOfEnumerable(predict(Values(point)).Select(Scaled));
        Vector<double> edge = at.MapIndexed(
            (j, value) => Math.Clamp(value, _free[j].ToSearch(_free[j].Min), _free[j].ToSearch(_free[j].Max)),
            Zeros.Include
        );
        return edge.Equals(at) ? Within(at) : (2 * Within(edge)) - Within((2 * edge) - at);
    }

    private Matrix<double> Jacobian(Vector<double> at) =>
        Matrix<double>.Build.DenseOfColumnVectors(
            Enumerable
                .Range(0, at.Count)
                .Select(j =>
                {
                    double size = 1e-6 * (Math.Abs(at[j]) + 0.1);
                    Vector<double> step = Vector<double>.Build.Dense(at.Count, k => k == j ? size : 0);
                    return (Model(at + step) - Model(at - step)) / (2 * size);
                })
        );
}
