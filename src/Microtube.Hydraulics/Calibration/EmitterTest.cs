using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>Readings of a dripper's flow against pressure.</summary>
public sealed class EmitterTest
{
    private readonly (double P, double Q)[] _readings;

    /// <summary>Takes from one to 100,000 readings, each with a pressure and a flow above zero.</summary>
    public EmitterTest(IEnumerable<(Pressure Pressure, VolumeFlow Flow)> readings) =>
        _readings = Array.ConvertAll(Guard.List(readings, Regression.MaxReadings), r =>
            (Guard.Positive(r.Pressure, nameof(readings)), Guard.Positive(r.Flow, nameof(readings)))
        );

    /// <summary>
    /// q = k p^x, by least squares on the logarithm of flow. The coefficient k is in L/h for p in kPa.
    /// </summary>
    /// <param name="exponent">If given, x is held at it.</param>
    /// <exception cref="HydraulicsException">
    /// The readings have one pressure only, and the exponent is not held.
    /// </exception>
    public FitResult<Emitter> FitPowerLaw(double? exponent = null)
    {
        Regressed regressed = new Regression(
            [
                Unknown.Factor("coefficient", 1),
                new Unknown("exponent", 0.5, 0, 10, "readings at two or more pressures") { MayRestOnMin = true }.HeldAt(
                    exponent
                ),
            ],
            Array.ConvertAll(_readings, r => r.Q),
            c => _readings.Select(r => r.P).Select(Model(c).Compile(Water.Default, double.NaN).Flow)
        ).Solve();
        return new(
            "Emitter curve q = k p^x in L/h and kPa",
            regressed,
            Measured.Flow,
            Model(regressed.Values),
            [DataRange.Of(ModelVariable.Pressure, _readings.Select(r => r.P))]
        );

        static Emitter Model(double[] c) =>
            new PowerLawEmitter(
                c[0] * Physics.LiterPerHour,
                1e3,
                c[1],
                Invariant($"Power law, q = {c[0]:G6} p^{c[1]:G6} in L/h and kPa")
            );
    }
}
