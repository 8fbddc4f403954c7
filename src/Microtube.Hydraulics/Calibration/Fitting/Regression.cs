using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Calibration;

/// <summary>
/// Least squares on the measured quantity, predicted by the library's own model. Residuals are those of its logarithm,
/// since gauges and catches err in proportion.
/// </summary>
/// <param name="Measured">What the readings are of.</param>
/// <param name="Unknowns">The coefficients, free and held.</param>
/// <param name="Observed">The readings.</param>
/// <param name="Predict">The model's value of each reading, given the values of all coefficients.</param>
internal sealed record Regression(
    FittedQuantity Measured,
    Unknown[] Unknowns,
    double[] Observed,
    Func<double[], IEnumerable<double>> Predict
)
{
    public const int MaxReadings = 100_000;

    /// <summary>A coefficient is loose if no more than this share of its effect is its own.</summary>
    private const double LeastOwnEffect = 1e-3;

    /// <summary>At a minimum, no more than this share of the residuals can be explained by a further step.</summary>
    private const double MostExplainable = 1e-3;

    private const double Rounding = 1e-9;

    /// <summary>Whether residuals are plain differences. The standard errors then allow for uneven scatter.</summary>
    public bool IsAbsolute { get; init; }

    /// <summary>What was varied, besides the measured quantity itself, for the check of the model's form.</summary>
    public Varied[] Variables { get; init; } = [];

    /// <summary>The pieces that the readings were taken on, given the values of all coefficients.</summary>
    public Func<double[], Specimens>? Pieces { get; init; }

    /// <summary>The check of the pressure gauge's zero, given the values of all coefficients.</summary>
    public Func<double[], GaugeCheck>? Gauge { get; init; }

    /// <summary>The number that the caller knows each reading by, where some of the caller's were left out.</summary>
    public int[]? ReadingNumbers { get; init; }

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

        double[] values = space.Values(best);
        var minimum = new Minimum(
            values,
            [.. Predict(values)],
            target - space.Predictions(best),
            space.Jacobian(best),
            Pieces?.Invoke(values)
        );
        CheckConverged(minimum.Factors, minimum.Residuals, target);

        Estimate[] estimates = Estimates(space.Free, minimum);
        return new(
            Measured,
            estimates,
            Observed,
            minimum.Predicted,
            [.. new FitDoubts(this, minimum, estimates).All()]
        );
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
                $"{Say.Count(Observed.Length, "reading")} cannot fix {free.Length} coefficients ({names}). "
                    + $"Add readings, or hold a coefficient."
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
        Phrase found = $"The readings put {stray.Name} at {stray.Shown(value)}";
        bool mayRest = stray.MayRestOnMin && value < stray.Min;
        if (!mayRest)
        {
            throw new HydraulicsException(
                $"{found}, while the model takes {stray.Shown(stray.Min)} to {stray.Shown(stray.Max)}. "
                    + $"Check their units, or add {stray.Needs}."
            );
        }

        Unknown resting = stray with { Held = stray.Min };
        Regression again = this with
        {
            Unknowns = Array.ConvertAll(Unknowns, other => other == stray ? resting : other),
        };
        Regressed rest = again.Solve();
        Phrase what = $"{found}, so it is held at {stray.Min:G4}, the least that is physical.";
        Phrase advice = $"Check the readings and their units, or take more over a wider range.";
        return rest with { Warnings = [new(WarningKind.DoubtfulFit, what, advice), .. rest.Warnings] };
    }

    private Regressed WithAllHeld()
    {
        double[] values = Array.ConvertAll(Unknowns, unknown => unknown.Held.GetValueOrDefault());
        Estimate[] estimates = [.. Unknowns.Select((unknown, i) => new Estimate(unknown, values[i], spread: null))];
        return new(Measured, estimates, Observed, [.. Predict(values)], []);
    }

    private Estimate[] Estimates(Unknown[] free, Minimum minimum)
    {
        Spread[]? spreads = minimum.Freedom > 0 ? Spreads(minimum) : null;
        Spread? SpreadOf(Unknown unknown) => unknown.Held is null ? spreads?[Array.IndexOf(free, unknown)] : null;

        return [.. Unknowns.Select((unknown, i) => new Estimate(unknown, minimum.Values[i], SpreadOf(unknown)))];
    }

    private Spread[] Spreads(Minimum minimum)
    {
        if (minimum.Pieces is not null)
        {
            return StandardErrors.OfPieces(minimum, minimum.Pieces);
        }

        return IsAbsolute ? StandardErrors.OfUnevenScatter(minimum) : StandardErrors.OfEvenScatter(minimum);
    }

    private double Scaled(double value) => IsAbsolute ? value : Math.Log(Math.Clamp(value, 1e-300, 1e300));
}
