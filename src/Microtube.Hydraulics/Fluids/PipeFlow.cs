using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Fluids;

/// <summary>
/// A steady flow that fills a round pipe or tube: what a friction law, an insertion loss or a microtube model is asked
/// about.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class PipeFlow
{
    /// <summary>Describes a flow. The fluid is water at 20 °C unless given.</summary>
    /// <exception cref="ArgumentException">
    /// The flow is not positive, or the bore is outside 0.01 mm to 10 m.
    /// </exception>
    public PipeFlow(VolumeFlow flow, Length innerDiameter, Fluid? fluid = null)
        : this(new Conduit(fluid ?? Water.Default, Guard.Bore(innerDiameter)), Guard.Positive(flow)) { }

    internal PipeFlow(Conduit conduit, double flow)
    {
        Conduit = conduit;
        SiFlow = flow;
    }

    /// <summary>The flow.</summary>
    public VolumeFlow Flow => VolumeFlow.FromCubicMetersPerSecond(SiFlow);

    /// <summary>The bore.</summary>
    public Length InnerDiameter => Length.FromMeters(Conduit.Diameter);

    /// <summary>The fluid.</summary>
    public Fluid Fluid => Conduit.Fluid;

    /// <summary>The mean velocity.</summary>
    public Speed Velocity => Speed.FromMetersPerSecond(Reynolds * Conduit.UnitVelocity);

    /// <summary>The Reynolds number, ρVD/μ.</summary>
    public double Reynolds => Conduit.Reynolds(SiFlow);

    /// <summary>ρV²/2.</summary>
    public Pressure DynamicPressure => Pressure.FromPascals(Reynolds * Reynolds * Conduit.UnitPressure);

    internal Conduit Conduit { get; }

    internal double SiFlow { get; }

    /// <summary>The flow, the bore, the fluid and the Reynolds number.</summary>
    public override string ToString() =>
        Invariant($"{Say.Flow(SiFlow)} of {Fluid} in {Say.Bore(Conduit.Diameter)}, Re {Reynolds:F0}");
}
