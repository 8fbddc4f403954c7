using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>What a pump's motor draws: by one efficiency, or by a curve of efficiency or of power.</summary>
internal abstract record PumpDraw
{
    /// <summary>The watts at a flow and a share of rated speed, which is above zero.</summary>
    public abstract double Watts(PumpCurve curve, double flow, double speed, Fluid fluid);

    public virtual IEnumerable<HydraulicWarning> WarningsAt(PumpCurve curve, double flow, double speed, Fluid fluid) =>
        [];

    /// <summary>The watts that reach the water.</summary>
    protected static double ToWater(double flow, double head, Fluid fluid) => fluid.Weight * flow * Math.Max(head, 0);
}

/// <summary>One efficiency at every flow.</summary>
internal sealed record FixedEfficiency(double Share) : PumpDraw
{
    public const double Least = 0.01;

    public override double Watts(PumpCurve curve, double flow, double speed, Fluid fluid) =>
        ToWater(flow, curve.Head(flow, speed), fluid) / Share;
}
