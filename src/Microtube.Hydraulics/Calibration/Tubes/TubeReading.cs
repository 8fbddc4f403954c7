using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>One bench reading of a microtube.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class TubeReading
{
    /// <summary>Records a reading. The length, pressure and flow must be above zero.</summary>
    /// <param name="length">The tube's length.</param>
    /// <param name="pressure">
    /// The pressure that the tube sees: that in the pipe, less the height of the discharge.
    /// </param>
    /// <param name="flow">The flow. <see cref="TimedCatch"/> gives it from a mass or a volume.</param>
    /// <param name="fluid">The water, at its temperature during the reading.</param>
    /// <param name="innerDiameter">The tube's true bore, where it is known.</param>
    /// <param name="lateralDiameter">The lateral's bore, which only the Girgis form uses.</param>
    public TubeReading(
        Length length,
        Pressure pressure,
        VolumeFlow flow,
        Fluid fluid,
        Length? innerDiameter = null,
        Length? lateralDiameter = null
    )
    {
        Meters = Guard.Positive(length);
        Pascals = Guard.Positive(pressure);
        SiFlow = Guard.Positive(flow);
        Guard.NotNull(fluid);
        double bore = innerDiameter is null ? double.NaN : Guard.Bore(innerDiameter.Value, nameof(innerDiameter));
        Site = new(fluid, bore, Tubing.LateralBore(lateralDiameter), Winding.Straight);
    }

    private TubeReading(TubeReading other)
    {
        Meters = other.Meters;
        Pascals = other.Pascals;
        SiFlow = other.SiFlow;
        Site = other.Site;
        TubeName = other.TubeName;
    }

    /// <summary>The tube's length.</summary>
    public Length Length => Length.FromMeters(Meters);

    /// <summary>The pressure that the tube sees.</summary>
    public Pressure Pressure => Pressure.FromPascals(Pascals);

    /// <summary>The flow.</summary>
    public VolumeFlow Flow => VolumeFlow.FromCubicMetersPerSecond(SiFlow);

    /// <summary>The fluid.</summary>
    public Fluid Fluid => Site.Fluid;

    /// <summary>The tube's bore, or null where it is not known.</summary>
    public Length? InnerDiameter => double.IsNaN(Site.Bore) ? null : Length.FromMeters(Site.Bore);

    /// <summary>The lateral's bore, or null where it is not known.</summary>
    public Length? LateralDiameter => double.IsNaN(Site.LateralBore) ? null : Length.FromMeters(Site.LateralBore);

    /// <summary>
    /// The name of the piece of tube that it was taken on, or null. Readings with no name are taken to be of one tube
    /// where they have one length and bore.
    /// </summary>
    public string? TubeName { get; private init; }

    /// <summary>How the tube lay.</summary>
    public Winding Winding => Site.Winding;

    internal double Meters { get; }

    internal double Pascals { get; private init; }

    internal double SiFlow { get; }

    /// <summary>Its bores are NaN where they are not known.</summary>
    internal TubeSite Site { get; private init; }

    /// <summary>
    /// Says which piece of tube the reading was taken on. Bores differ from piece to piece, so readings of one piece
    /// err together, and a fit's intervals allow for that.
    /// </summary>
    /// <param name="name">Any name that the readings of that piece share, whatever length it then had.</param>
    /// <exception cref="ArgumentException">The name is null or blank.</exception>
    public TubeReading WithTubeName(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return new(this) { TubeName = name };
    }

    /// <summary>
    /// Says how the tube lay. Only the energy balance and the Souza &amp; Botrel form can be fitted to coiled tubes.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// It was wound round a lateral whose bore the reading lacks, or in a coil no wider than its bore.
    /// </exception>
    public TubeReading WithWinding(Winding winding)
    {
        Guard.NotNull(winding).CheckBore(double.IsNaN(Site.Bore) ? 0 : Site.Bore, nameof(winding));
        if (winding.IsRoundLateral && LateralDiameter is null)
        {
            throw new ArgumentException(
                "The tube was wound round its lateral, so the reading needs its lateralDiameter.",
                nameof(winding)
            );
        }

        return new(this) { Site = Site with { Winding = winding } };
    }

    /// <summary>The tube, its pressure, its flow and the fluid.</summary>
    public override string ToString()
    {
        string tube = TubeName is null ? "Tube" : $"Tube {TubeName}";
        return $"{tube} of {Say.TubeLength(Meters)} at {Say.Pressure(Pascals)}: {Say.Flow(SiFlow)} of {Fluid}";
    }

    internal double FlowBy(MicrotubeModel model)
    {
        if (!Winding.IsStraight && !model.IsEnergyBalance)
        {
            throw new HydraulicsException(
                $"The readings have coiled tubes, and \"{model.Name}\" has no friction term for a coil."
            );
        }

        return model.Compile(Site, Meters).Flow(Pascals);
    }

    internal TubeReading WithBore(double bore) => new(this) { Site = Site with { Bore = bore } };

    internal TubeReading WithPressure(double pascals) => new(this) { Pascals = pascals };
}
