using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Emitters;

/// <summary>
/// A roll of microtube: a bore, the model that describes it, and how its tubes lie. It gives flow, pressure or length
/// from the other two.
/// Wherever they are optional, the fluid is water at 20 °C, and only the Girgis model and a winding round the lateral
/// need the lateral's bore.
/// </summary>
/// <example>
/// <code>
/// var tubing = new Tubing(Length.FromMillimeters(0.8), MicrotubeModel.EnergyBalance(entranceLoss: 8));
/// Length length = tubing.LengthFor(VolumeFlow.FromLitersPerHour(1.2), Pressure.FromKilopascals(25));
/// </code>
/// </example>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class Tubing : IDescribed
{
    /// <summary>
    /// Describes tubing that lies straight. Measure the bore if you can: 1 % of bore is 4 % of laminar flow.
    /// </summary>
    /// <exception cref="ArgumentException">The bore is outside 0.01 mm to 10 m.</exception>
    public Tubing(Length innerDiameter, MicrotubeModel model)
    {
        Bore = Guard.Bore(innerDiameter);
        Model = Guard.NotNull(model);
    }

    /// <summary>The bore.</summary>
    public Length InnerDiameter => Length.FromMeters(Bore);

    /// <summary>The model.</summary>
    public MicrotubeModel Model { get; }

    /// <summary>How its tubes lie.</summary>
    public Winding Winding { get; private init; } = Winding.Straight;

    internal double Bore { get; }

    /// <summary>The same tubing, with its tubes lying another way.</summary>
    /// <exception cref="ArgumentException">
    /// The coil is no wider than the bore, or the model is empirical and has no friction term.
    /// </exception>
    public Tubing WithWinding(Winding winding)
    {
        Guard.NotNull(winding).CheckBore(Bore, nameof(winding));
        Model.CheckWinding(winding, nameof(winding));
        return new(InnerDiameter, Model) { Winding = winding };
    }

    /// <summary>The same tubing with another bore.</summary>
    /// <exception cref="ArgumentException">The bore is out of range, or no narrower than its coil.</exception>
    public Tubing WithInnerDiameter(Length innerDiameter) => new Tubing(innerDiameter, Model).WithWinding(Winding);

    /// <summary>The same tubing with another model.</summary>
    /// <exception cref="ArgumentException">The model is null, or cannot be coiled though the tubing is.</exception>
    public Tubing WithModel(MicrotubeModel model) => new Tubing(InnerDiameter, model).WithWinding(Winding);

    /// <summary>Whether the other has the same bore, model and winding.</summary>
    public override bool Equals(object? obj) =>
        obj is Tubing other && Bore == other.Bore && Model.Equals(other.Model) && Winding == other.Winding;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Bore, Model, Winding);

    /// <summary>The bore, the model's name and any winding, in some units.</summary>
    public string ToString(DisplayUnits units) => Describe(UnitSet.Of(units));

    /// <summary>An emitter made of one length of this tubing.</summary>
    /// <exception cref="ArgumentException">The length is not above zero.</exception>
    public Emitter Cut(Length length) => new TubeEmitter(this, Guard.Positive(length));

    /// <summary>The flow through a length of tube. It is zero at or below zero pressure.</summary>
    public VolumeFlow FlowAt(Pressure pressure, Length length, Fluid? fluid = null, Length? lateralDiameter = null) =>
        Cut(length).FlowAt(pressure, fluid, lateralDiameter);

    /// <summary>The pressure that drives a flow through a length of tube.</summary>
    public Pressure PressureFor(VolumeFlow flow, Length length, Fluid? fluid = null, Length? lateralDiameter = null)
    {
        double siFlow = Guard.NotNegative(flow);
        double meters = Guard.Positive(length);
        if (siFlow == 0)
        {
            return Pressure.FromPascals(0);
        }

        TubeSite site = Site(fluid, LateralBore(lateralDiameter));
        return Pressure.FromPascals(Model.PressureFor(site, siFlow, meters));
    }

    /// <summary>The length of tube that gives a flow at a pressure.</summary>
    /// <exception cref="DesignException">No length gives that flow at that pressure.</exception>
    public Length LengthFor(VolumeFlow flow, Pressure pressure, Fluid? fluid = null, Length? lateralDiameter = null)
    {
        TubeSite site = Site(fluid, LateralBore(lateralDiameter));
        double siFlow = Guard.Positive(flow);
        double pascals = Guard.Positive(pressure);
        double meters = Model.LengthFor(site, siFlow, pascals);
        Phrase asked = $"{Say.Flow(siFlow, Say.AsGiven)} at {Say.Pressure(pascals, Say.AsGiven)}";
        if (meters > MicrotubeModel.MaxLength)
        {
            throw new DesignException($"No tube is long enough to give as little as {asked}. Use a smaller bore.");
        }

        if (double.IsNaN(meters) || meters <= 0)
        {
            double needed = Model.PressureFor(site, siFlow, length: 0.01);
            throw new DesignException(
                $"A tube for {asked} would need a length of zero or less. "
                    + $"A tube of {Say.TubeLength(0.01, "G2")} needs {Say.Pressure(needed, Say.AsGiven)}."
            );
        }

        return Length.FromMeters(meters);
    }

    /// <summary>The Reynolds number of a flow in this tubing. Below 2000 the flow is laminar.</summary>
    public double Reynolds(VolumeFlow flow, Fluid? fluid = null) =>
        new Conduit(fluid ?? Water.Default, Bore).Reynolds(Guard.NotNegative(flow));

    /// <summary>The bore and the model's name.</summary>
    public override string ToString() => Describe(UnitSet.Metric);

    string IDescribed.Describe(UnitSet units) => Describe(units);

    internal string Describe(UnitSet units) =>
        $"{units.Bore.Text(Bore, Say.AsGiven)}, "
        + $"{Model.Name}{(Winding.IsStraight ? "" : $", {Winding.Describe(units)}")}";

    internal static double LateralBore(Length? lateralDiameter) =>
        lateralDiameter is { } bore ? Guard.Bore(bore, nameof(lateralDiameter)) : double.NaN;

    internal TubeSite Site(Fluid? fluid, double lateralBore) => new(fluid ?? Water.Default, Bore, lateralBore, Winding);
}
