namespace Microtube.Hydraulics.Solving;

/// <summary>A fitting, and after it a regulator.</summary>
/// <param name="Resistance">What they lose over the square of their flow, while the regulator is wide open.</param>
/// <param name="Setting">The regulator's setting, which is infinite where there is none.</param>
internal readonly record struct Valves(double Resistance, double Setting)
{
    public static Valves None => new(0, double.PositiveInfinity);

    public double Loss(double flow) => Resistance * flow * flow;

    /// <summary>The pressure after them.</summary>
    public double Pass(double pressure, double flow) => Math.Min(Setting, pressure - Loss(flow));
}
