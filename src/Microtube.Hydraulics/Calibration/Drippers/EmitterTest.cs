using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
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

    /// <summary>Takes from one to 100,000 readings, each with a pressure and a flow above zero.</summary>
    /// <exception cref="ArgumentException">There are none or too many, or a value is not above zero.</exception>
    public EmitterTest(IEnumerable<(Pressure Pressure, VolumeFlow Flow)> readings)
    {
        (Pressure Pressure, VolumeFlow Flow)[] given = Guard.List(readings, Regression.MaxReadings);
        _pressures = Array.ConvertAll(given, reading => Guard.Positive(reading.Pressure, nameof(readings)));
        _flows = Array.ConvertAll(given, reading => Guard.Positive(reading.Flow, nameof(readings)));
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
        Regressed regressed = new Regression(unknowns, _flows, Predict).Solve();
        ValidRange tested = DataRange.Of(ModelVariable.Pressure, _pressures);
        return new(
            "Emitter curve q = k p^x in L/h and kPa",
            regressed,
            Measured.Flow,
            Model(regressed.Values),
            [tested]
        );
    }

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
