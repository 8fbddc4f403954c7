using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Calibration;

/// <summary>
/// Least squares on the measured quantity, predicted by the library's own model. Residuals are those of its logarithm,
/// since gauges and catches err in proportion.
/// </summary>
/// <param name="Unknowns">The coefficients, free and held.</param>
/// <param name="Observed">The readings.</param>
/// <param name="Predict">The model's value of each reading, given the values of all coefficients.</param>
internal sealed record Regression(Unknown[] Unknowns, double[] Observed, Func<double[], IEnumerable<double>> Predict)
{
    public const int MaxReadings = 100_000;

    /// <summary>A coefficient is loose if no more than this share of its effect is its own.</summary>
    private const double LeastOwnEffect = 1e-3;

    /// <summary>At a minimum, no more than this share of the residuals can be explained by a further step.</summary>
    private const double MostExplainable = 1e-3;

    private const double Rounding = 1e-9;

    /// <summary>Whether residuals are plain differences. The standard errors then allow for uneven scatter.</summary>
    public bool IsAbsolute { get; init; }

    public Regressed Solve()
    {
        var space = new SearchSpace(Unknowns, values => Predict(values).Select(Scaled));
        if (space.Free.Length == 0)
        {
            return WithAllHeld();
        }

        CheckIdentifiable(space);
        Vector<double> target = Vector<double>.Build.DenseOfEnumerable(Observed.Select(Scaled));
        Vector<double> best = space.Nearest(target);
        foreach ((Unknown unknown, double coordinate) in space.Free.Zip(best))
        {
            double value = unknown.FromSearch(coordinate);
            if (!unknown.Allows(value))
            {
                return Restrain(unknown, value);
            }
        }

        Vector<double> residuals = target - space.Predictions(best);
        QR<double> qr = space.Jacobian(best).QR(QRMethod.Thin);
        CheckConverged(qr, residuals, target);

        double[] values = space.Values(best);
        Estimate[] estimates = Estimates(space.Free, values, qr, residuals);
        HydraulicWarning[] doubts = [.. FitDoubts.Of(estimates, residuals, IsAbsolute)];
        return new(estimates, Observed, [.. Predict(values)], doubts);
    }

    /// <summary>
    /// Names the first coefficient whose effect on the readings is one that those before it can have as well.
    /// </summary>
    private void CheckIdentifiable(SearchSpace space)
    {
        Unknown[] free = space.Free;
        if (Observed.Length < free.Length)
        {
            string names = string.Join(", ", free.Select(unknown => unknown.Name));
            throw new HydraulicsException(
                Invariant($"{Observed.Length} reading(s) cannot fix {free.Length} coefficients ({names}). ")
                    + "Add readings, or hold a coefficient."
            );
        }

        Matrix<double> jacobian = space.Jacobian(space.Guess);
        Matrix<double> triangle = jacobian.QR(QRMethod.Thin).R;
        for (int j = 0; j < free.Length; j++)
        {
            bool hasOwnEffect = Math.Abs(triangle[j, j]) > LeastOwnEffect * jacobian.Column(j).L2Norm();
            if (!hasOwnEffect)
            {
                throw free[j].CannotBeFixed();
            }
        }
    }

    private void CheckConverged(QR<double> qr, Vector<double> residuals, Vector<double> target)
    {
        double explainable = qr.Q.TransposeThisAndMultiply(residuals).L2Norm();
        double noise = Rounding * (target.L2Norm() + (IsAbsolute ? 0 : 1));
        bool hasConverged = explainable <= (MostExplainable * residuals.L2Norm()) + noise;
        if (!hasConverged)
        {
            throw new HydraulicsException(
                "The fit did not converge: this model does not describe these readings. "
                    + "Check their units and look for a misread one."
            );
        }
    }

    /// <summary>Fits again with a coefficient that strayed below its natural least value held there.</summary>
    private Regressed Restrain(Unknown stray, double value)
    {
        string found = Invariant($"The readings put {stray.Name} at {value:G4} {stray.Unit}").TrimEnd();
        bool mayRest = stray.MayRestOnMin && value < stray.Min;
        if (!mayRest)
        {
            throw new HydraulicsException(
                Invariant($"{found}, while the model takes {stray.Min:G4} to {stray.Max:G4}. ")
                    + $"Check their units, or add {stray.Needs}."
            );
        }

        Unknown resting = stray with { Held = stray.Min };
        Regression again = this with
        {
            Unknowns = Array.ConvertAll(Unknowns, other => other == stray ? resting : other),
        };
        Regressed rest = again.Solve();
        string message = Invariant($"{found}, so it is held at {stray.Min:G4}, the least that is physical.");
        return rest with { Warnings = [new(WarningKind.DoubtfulFit, message), .. rest.Warnings] };
    }

    private Regressed WithAllHeld()
    {
        double[] values = Array.ConvertAll(Unknowns, unknown => unknown.Held.GetValueOrDefault());
        Estimate[] estimates = [.. Unknowns.Select((unknown, i) => new Estimate(unknown, values[i], spread: null))];
        return new(estimates, Observed, [.. Predict(values)], []);
    }

    private Estimate[] Estimates(Unknown[] free, double[] values, QR<double> qr, Vector<double> residuals)
    {
        Spread[]? spreads = IsAbsolute
            ? StandardErrors.OfUnevenScatter(qr, residuals)
            : StandardErrors.OfEvenScatter(qr, residuals);
        Spread? SpreadOf(Unknown unknown) => unknown.Held is null ? spreads?[Array.IndexOf(free, unknown)] : null;

        return [.. Unknowns.Select((unknown, i) => new Estimate(unknown, values[i], SpreadOf(unknown)))];
    }

    private double Scaled(double value) => IsAbsolute ? value : Math.Log(Math.Clamp(value, 1e-300, 1e300));
}
