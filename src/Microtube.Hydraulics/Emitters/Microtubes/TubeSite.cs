using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Emitters;

/// <summary>
/// All that a microtube model needs besides flow, pressure and length. The lateral's bore is NaN where it is not known.
/// </summary>
internal readonly record struct TubeSite(Fluid Fluid, double Bore, double LateralBore)
{
    public Conduit Conduit => new(Fluid, Bore);
}
