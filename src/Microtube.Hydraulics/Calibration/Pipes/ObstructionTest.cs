using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Calibration;

/// <summary>The measured loss coefficients of several emitters, each with its obstruction index.</summary>
public sealed class ObstructionTest
{
    private readonly (double Index, double Coefficient)[] _readings;

    /// <summary>Takes from one to 100,000 pairs, with both numbers above zero.</summary>
    public ObstructionTest(IEnumerable<(double ObstructionIndex, double LossCoefficient)> readings) =>
        _readings = Array.ConvertAll(Guard.List(readings, Regression.MaxReadings), reading =>
            (
                Guard.Positive(reading.ObstructionIndex, nameof(readings)),
                Guard.Positive(reading.LossCoefficient, nameof(readings))
            )
        );

    /// <summary>The pairs.</summary>
    public IReadOnlyList<(double ObstructionIndex, double LossCoefficient)> Readings => Array.AsReadOnly(_readings);

    /// <summary>The same as <see cref="Readings"/>, with named parts, which serialize.</summary>
    public IReadOnlyList<ObstructionPoint> ObstructionPoints =>
        [.. _readings.Select(point => new ObstructionPoint(point))];

    /// <summary>
    /// α and β of k = α OI^β, by least squares on the logarithm of k, for <see cref="MinorLoss.Obstruction"/>.
    /// </summary>
    /// <param name="beta">If given, β is held at it.</param>
    /// <exception cref="HydraulicsException">The pairs have one index only, and β is not held.</exception>
    public FitResult<ObstructionFit> FitPowerLaw(double? beta = null)
    {
        Unknown[] unknowns =
        [
            Unknown.Factor("alpha", guess: 1.5) with
            {
                Max = 1e3,
            },
            Unknown.Exponent(beta, guess: 0.5, 1e-3, 5, "emitters of at least two obstruction indices"),
        ];
        double[] indices = Array.ConvertAll(_readings, reading => reading.Index);
        double[] coefficients = Array.ConvertAll(_readings, reading => reading.Coefficient);

        static ObstructionFit Model(double[] values) => ObstructionFit.Of(values[0], values[1]);
        IEnumerable<double> Predict(double[] values) => indices.Select(Model(values).LossCoefficient);

        Regressed regressed = new Regression(FittedQuantity.LossCoefficient, unknowns, coefficients, Predict).Solve();
        ValidRange tested = DataRange.Of(ModelVariable.ObstructionIndex, indices);
        return new("k against the obstruction index", regressed, Model(regressed.Values), [tested]);
    }

    /// <summary>The number of emitters, and the indices that they cover.</summary>
    public override string ToString()
    {
        ValidRange tested = DataRange.Of(ModelVariable.ObstructionIndex, _readings.Select(reading => reading.Index));
        return $"Loss coefficients of {Say.Count(_readings.Length, "emitter")}, {tested}";
    }
}
