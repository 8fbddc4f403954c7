using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Emitters;

/// <summary>
/// All that a microtube model needs besides flow, pressure and length. The lateral's bore is NaN where it is not known.
/// </summary>
internal readonly record struct TubeSite(Fluid Fluid, double Bore, double LateralBore, Winding Winding)
{
    public Conduit Conduit => new(Fluid, Bore);

    public double CoilDiameter => Winding.DiameterFor(Bore, LateralBore);

    /// <summary>Whether any of a tube of some length is wound.</summary>
    public bool IsWound(double length) => !Winding.IsStraight && length > Winding.StraightMeters;

    /// <summary>The Reynolds number up to which flow in a tube of some length is laminar.</summary>
    public double LaminarLimit(double length) =>
        IsWound(length) ? CoilFriction.LaminarLimit(Bore / CoilDiameter) : Physics.LaminarLimit;
}
