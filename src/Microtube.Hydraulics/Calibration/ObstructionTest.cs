using Microtube.Hydraulics.MinorLosses;

namespace Microtube.Hydraulics.Calibration;

/// <summary>The measured loss coefficients of several emitters, each with its obstruction index.</summary>
public sealed class ObstructionTest
{
    private readonly (double Index, double K)[] _readings;

    /// <summary>Takes from one to 100,000 pairs, with both numbers above zero.</summary>
    public ObstructionTest(IEnumerable<(double ObstructionIndex, double LossCoefficient)> readings) =>
        _readings = Array.ConvertAll(Guard.List(readings, Regression.MaxReadings), r =>
            (Guard.Positive(r.ObstructionIndex, nameof(readings)), Guard.Positive(r.LossCoefficient, nameof(readings)))
        );

    /// <summary>The pairs.</summary>
    public IReadOnlyList<(double ObstructionIndex, double LossCoefficient)> Readings => Array.AsReadOnly(_readings);

    /// <summary>
    /// α and β of k = α OI^β, by least squares on the logarithm of k, for <see cref="MinorLoss.Obstruction"/>.
    /// </summary>
    /// <param name="beta">If given, β is held at it.</param>
    /// <exception cref="HydraulicsException">The pairs have one index only, and β is not held.</exception>
    public FitResult<ObstructionFit> FitPowerLaw(double? beta = null)
    {
        Regressed regressed = new Regression(
            [
                Unknown.Factor("alpha", 1.5) with
                {
                    Max = 1e3,
                },
                new Unknown("beta", 0.5, 1e-3, 5, "emitters of at least two obstruction indices").HeldAt(beta),
            ],
            Array.ConvertAll(_readings, r => r.K),
            c => _readings.Select(r => r.Index).Select(ObstructionFit.Of(c[0], c[1]).LossCoefficient)
        ).Solve();
        return new(
            "k against the obstruction index",
            regressed,
            Measured.LossCoefficient,
            ObstructionFit.Of(regressed.Values[0], regressed.Values[1]),
            [DataRange.Of(ModelVariable.ObstructionIndex, _readings.Select(r => r.Index))]
        );
    }
}
