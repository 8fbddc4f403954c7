using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// A pump's efficiency η at rated speed. At speed s it is η(Q/s). Below the first point it falls in a line to none at
/// no flow.
/// </summary>
internal sealed record EfficiencyCurve(FlowPolyline Line) : PumpDraw
{
    public static EfficiencyCurve Of(IEnumerable<(VolumeFlow Flow, Ratio Efficiency)> points)
    {
        static double Checked(double flow, Ratio efficiency) =>
            flow == 0
                ? Guard.Between(efficiency, 0, 0, nameof(points))
                : Guard.Between(efficiency, FixedEfficiency.Least, 1, nameof(points));

        return new(FlowPolyline.Of(points, Checked));
    }

    public override double Watts(PumpCurve curve, double flow, double speed, Fluid fluid)
    {
        // Up to the first point that has a flow, flow over efficiency stays as it is there.
        double first = Line.Flows[0] > 0 ? Line.Flows[0] : Line.Flows[1];
        double rated = Math.Max(flow / speed, first);
        return ToWater(rated * speed, curve.Head(flow, speed), fluid) / Line[rated];
    }

    public override IEnumerable<HydraulicWarning> WarningsAt(PumpCurve curve, double flow, double speed, Fluid fluid) =>
        PumpSource.BeyondPoints(Line.Range(speed), flow, "efficiency curve");
}
