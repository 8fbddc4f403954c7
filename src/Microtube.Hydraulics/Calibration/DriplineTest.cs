using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.MinorLosses;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>
/// Total losses along a level dripline with its emitters sealed, analysed as by Flores et al. (2017).
/// </summary>
public sealed class DriplineTest
{
    private const string Flows = "readings at two or more flows";

    private readonly PipeTest _pipe;
    private readonly DriplinePoint[] _points;
    private readonly int _emitters;

    /// <summary>Takes from one to 100,000 readings.</summary>
    /// <param name="innerDiameter">The dripline's bore.</param>
    /// <param name="length">The distance between the pressure taps.</param>
    /// <param name="emitters">The number of emitters between them.</param>
    /// <param name="readings">The readings.</param>
    /// <param name="friction">
    /// The law of the bare pipe; unless given, Blasius with c = 0.296, as in the paper. Use the same one with the
    /// fitted loss.
    /// </param>
    public DriplineTest(
        Length innerDiameter,
        Length length,
        int emitters,
        IEnumerable<PipeReading> readings,
        FrictionModel? friction = null
    )
    {
        _pipe = new(innerDiameter, length, readings);
        _emitters = Guard.Between(emitters, 1, 1_000_000);
        _points =
        [
            .. _pipe
                .Losses(friction ?? FrictionModel.Blasius(0.296))
                .Select((loss, i) => new DriplinePoint(_pipe.Flows[i], _pipe.Readings[i].Loss, loss, emitters)),
        ];
    }

    /// <summary>Each reading's loss at one emitter, and its k against Re.</summary>
    public IReadOnlyList<DriplinePoint> Points => Array.AsReadOnly(_points);

    /// <summary>
    /// k, as the slope through the origin of the emitter's loss against ρV²/2. Its residuals are those of the total
    /// loss.
    /// </summary>
    public FitResult<MinorLoss> FitLossCoefficient()
    {
        Regressed regressed = new Regression(
            [new("coefficient", 1, 0, 1e6, "at least one reading") { MayRestOnMin = true }],
            Array.ConvertAll(_pipe.Readings, reading => reading.Loss),
            c =>
                _points.Select(point =>
                    point.PipeLoss.Pascals + (_emitters * MinorLoss.Constant(c[0]).PressureLoss(point.Flow).Pascals)
                ),
            absolute: true
        ).Solve();
        return new(
            "Insertion loss k",
            regressed,
            Measured.Loss,
            MinorLoss.Constant(regressed.Values[0]),
            _pipe.Validity
        );
    }

    /// <summary>The loss at one emitter as h = a Q^b, in m and m³/s.</summary>
    /// <exception cref="HydraulicsException">
    /// The readings have one flow only, or one of them lost no more than the bare pipe would.
    /// </exception>
    public FitResult<MinorLoss> FitEmitterLoss()
    {
        if (Array.FindIndex(_points, point => point.EmitterLoss.Pascals <= 0) is >= 0 and int index)
        {
            throw new HydraulicsException(
                Invariant(
                    $"Reading {index + 1} lost no more than the bare pipe would, so no power law passes through it. Check the bore and the friction law, or leave it out."
                )
            );
        }

        double area = Physics.Area(_pipe.Bore);
        MinorLoss Model(double[] c)
        {
            var inVelocity = new VelocityLaw(c[0] * Math.Pow(area, c[1]), c[1]);
            return new PowerLawLoss(inVelocity, inVelocity);
        }

        Regressed regressed = new Regression(
            [Unknown.Factor("coefficient", 0.05 / (area * area)), new("exponent", 2, 0.5, 4, Flows)],
            Array.ConvertAll(_points, point => point.EmitterLoss.Pascals),
            c => _points.Select(point => Model(c).PressureLoss(point.Flow).Pascals)
        ).Solve();
        return new(
            "Loss at one emitter, h = a Q^b in m and m³/s",
            regressed,
            Measured.Loss,
            Model(regressed.Values),
            _pipe.Validity
        );
    }

    /// <summary>
    /// The total loss between the taps as h = A Q^B, in m and m³/s. Its model is a friction law that includes the
    /// emitters, so add no insertion loss to it.
    /// </summary>
    /// <exception cref="HydraulicsException">The readings have one flow only.</exception>
    public FitResult<FrictionModel> FitTotalLoss() =>
        _pipe.Fit(
            "Total loss, h = A Q^B in m and m³/s",
            [Unknown.Factor("coefficient", 1e7), new("exponent", 1.8, 0.5, 4, Flows)],
            c => new MeasuredFriction(c[0] / _pipe.Meters, c[1])
        );
}
