namespace Microtube.Hydraulics.Fluids;

/// <summary>
/// A fluid in a round bore: the scales that turn a Reynolds number into a flow, a velocity and a pressure.
/// </summary>
internal readonly record struct Conduit(Fluid Fluid, double Diameter)
{
    /// <summary>The velocity at Re 1.</summary>
    public double UnitVelocity => Fluid.Mu / (Fluid.Rho * Diameter);

    /// <summary>The flow at Re 1. It is proportional to the bore.</summary>
    public double UnitFlow => UnitVelocity * Physics.Area(Diameter);

    /// <summary>ρV²/2 at Re 1. It is proportional to the inverse square of the bore.</summary>
    public double UnitPressure => Fluid.Rho * UnitVelocity * UnitVelocity / 2;

    /// <summary>
    /// Whether a user's model is called at a Reynolds number. A solver's trials can be far from any real flow.
    /// </summary>
    public static bool CanBeAskedAbout(double reynolds) => reynolds is > 1e-30 and < 1e30;

    public double Reynolds(double flow) => flow / UnitFlow;
}
