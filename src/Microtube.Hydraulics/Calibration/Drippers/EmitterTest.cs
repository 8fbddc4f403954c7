using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>Readings of a dripper's flow against pressure.</summary>
/// <example>
/// <code>
/// Emitter dripper = new EmitterTest(readings).FitPowerLaw().Model;
/// </code>
/// </example>
public sealed class EmitterTest
{
    private readonly double[] _pressures;
    private readonly double[] _flows;
    private readonly int[] _readingNumbers;

    /// <summary>
    /// Takes from one to 100,000 readings, each with a pressure and a flow above zero. A reading of no flow at no
    /// pressure, with which tables often start, holds for every emitter: it is left out, and has no residual.
    /// </summary>
    /// <exception cref="ArgumentException">There are none or too many, or a value is not above zero.</exception>
    public EmitterTest(IEnumerable<(Pressure Pressure, VolumeFlow Flow)> readings)
    {
        (Pressure Pressure, VolumeFlow Flow)[] given = Guard.List(readings, Regression.MaxReadings);
        bool IsOrigin(int index) => given[index].Pressure.Value == 0 && given[index].Flow.Value == 0;

        int[] used = [.. Enumerable.Range(0, given.Length).Where(index => !IsOrigin(index))];
        if (used.Length == 0)
        {
            throw new ArgumentException(
                "Every item of readings is zero; one at least must have pressure and flow.",
                nameof(readings)
            );
        }

        _readingNumbers = Array.ConvertAll(used, index => index + 1);
        _pressures = Array.ConvertAll(used, index => Guard.Positive(given[index].Pressure, nameof(readings)));
        _flows = Array.ConvertAll(used, index => Guard.Positive(given[index].Flow, nameof(readings)));
    }

    /// <summary>
    /// q = k p^x, by least squares on the logarithm of flow. The coefficient k is in L/h for p in kPa.
    /// </summary>
    /// <param name="exponent">If given, x is held at it.</param>
    /// <exception cref="HydraulicsException">
    /// The readings have one pressure only, and the exponent is not held.
    /// </exception>
    public FitResult<Emitter> FitPowerLaw(double? exponent = null)
    {
        Unknown[] unknowns =
        [
            Unknown.Factor("coefficient", guess: 1),
            Unknown.Exponent(exponent, guess: 0.5, 0, 10, "readings at two or more pressures") with
            {
                MayRestOnMin = true,
            },
        ];
        var regression = new Regression(FittedQuantity.Flow, unknowns, _flows, Predict)
        {
            Variables = [new("pressure", _pressures)],
            ReadingNumbers = _readingNumbers,
        };
        Regressed regressed = regression.Solve();
        ValidRange tested = DataRange.Of(ModelVariable.Pressure, _pressures);
        return new("Emitter curve q = k p^x in L/h and kPa", regressed, Model(regressed.Values), [tested]);
    }

    /// <summary>The number of readings, and the pressures that they cover.</summary>
    public override string ToString() =>
        $"Emitter test of {Say.Count(_flows.Length, "reading")}, {DataRange.Of(ModelVariable.Pressure, _pressures)}";

    private static PowerLawEmitter Model(double[] values)
    {
        double coefficient = values[0];
        double exponent = values[1];
        string name = Invariant($"Power law, q = {coefficient:G6} p^{exponent:G6} in L/h and kPa");
        return new(coefficient * Physics.LiterPerHour, pressure: 1e3, exponent, name);
    }

    private IEnumerable<double> Predict(double[] values)
    {
        OutletLaw law = Model(values).Compile(Water.Default, lateralDiameter: double.NaN);
        return _pressures.Select(law.Flow);
    }
}
