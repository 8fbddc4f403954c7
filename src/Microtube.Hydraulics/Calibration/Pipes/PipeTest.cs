using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>
/// Pressure drops along a level pipe with no outlets, as Girgis (2005) measured them. Fits are by least squares on the
/// logarithm of the drop.
/// </summary>
public sealed class PipeTest
{
    /// <summary>Takes from one to 100,000 readings.</summary>
    /// <param name="innerDiameter">The pipe's bore.</param>
    /// <param name="length">The distance between the pressure taps.</param>
    /// <param name="readings">The readings.</param>
    public PipeTest(Length innerDiameter, Length length, IEnumerable<PipeReading> readings)
    {
        Bore = Guard.Bore(innerDiameter);
        Meters = Guard.Positive(length);
        Readings = Guard.NoNulls(Guard.List(readings, Regression.MaxReadings), nameof(readings));
        Flows = Array.ConvertAll(Readings, reading => reading.In(Bore));
    }

    /// <summary>The Reynolds number and Darcy friction factor of each reading.</summary>
    public IReadOnlyList<(double Reynolds, double FrictionFactor)> Points => field ??= FindPoints();

    /// <summary>The same as <see cref="Points"/>, with named parts, which serialize.</summary>
    public IReadOnlyList<FrictionPoint> FrictionPoints => [.. Points.Select(point => new FrictionPoint(point))];

    internal double Bore { get; }

    internal double Meters { get; }

    internal PipeReading[] Readings { get; }

    internal PipeFlow[] Flows { get; }

    /// <summary>The bore and the Reynolds numbers that were tested.</summary>
    internal ValidRange[] Validity =>
        [
            DataRange.Of(ModelVariable.Reynolds, Flows.Select(flow => flow.Reynolds)),
            new(ModelVariable.InnerDiameter, Bore, Bore),
        ];

    /// <summary>One friction factor for all readings: the geometric mean of theirs.</summary>
    /// <exception cref="HydraulicsException">The factor is above 10.</exception>
    public FitResult<FrictionModel> FitFrictionFactor()
    {
        const string Needs = "readings of a pipe of known bore and length";
        var factor = new Unknown("frictionFactor", Guess: 0.03, Min: 1e-6, Max: 10, Needs) { IsFactor = true };
        return Fit("Friction factor", [factor], values => FrictionModel.Constant(values[0]));
    }

    /// <summary>
    /// The roughness of <see cref="FrictionModel.ColebrookWhite"/>. A pipe that loses less than a smooth one gets zero,
    /// and a warning.
    /// </summary>
    /// <exception cref="HydraulicsException">No reading is turbulent.</exception>
    public FitResult<FrictionModel> FitRoughness()
    {
        // In millimetres, the guess is a thousandth of the bore, and the limit just under the fifth that the law takes.
        var roughness = new Unknown("roughness", Guess: Bore, Min: 0, Max: 199 * Bore, "readings in turbulent flow")
        {
            Unit = "mm",
            HarmlessError = 0,
            MayRestOnMin = true,
        };
        return Fit("Roughness", [roughness], values => FrictionModel.ColebrookWhite(Length.FromMillimeters(values[0])));
    }

    /// <summary>The number of readings, and the pipe.</summary>
    public override string ToString() =>
        $"Pipe test of {Say.Count(Readings.Length, "reading")} on {Say.Distance(Meters)} of {Say.Bore(Bore)} bore";

    internal IEnumerable<double> Losses(FrictionModel friction) =>
        Flows.Select(flow => friction.PressureLoss(flow, Length.FromMeters(Meters)).Pascals);

    internal FitResult<FrictionModel> Fit(string title, Unknown[] unknowns, Func<double[], FrictionModel> model)
    {
        double[] observed = Array.ConvertAll(Readings, reading => reading.Loss);
        Regressed regressed = new Regression(FittedQuantity.PressureLoss, unknowns, observed, values =>
            Losses(model(values))
        ).Solve();
        return new(title, regressed, model(regressed.Values), Validity);
    }

    private IReadOnlyList<(double Reynolds, double FrictionFactor)> FindPoints()
    {
        double[] atUnitFactor = [.. Losses(FrictionModel.Constant(1))];
        return [.. Flows.Select((flow, i) => (flow.Reynolds, Readings[i].Loss / atUnitFactor[i]))];
    }
}
