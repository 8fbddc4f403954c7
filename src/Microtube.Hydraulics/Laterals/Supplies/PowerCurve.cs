using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A pump's power P at rated speed. At speed s it takes s³ P(Q/s), whatever the fluid.</summary>
internal sealed record PowerCurve(FlowPolyline Line) : PumpDraw
{
    public const double LeastWatts = 1e-3;
    public const double MostWatts = 1e8;

    public static PowerCurve Of(IEnumerable<(VolumeFlow Flow, Power Power)> points) =>
        new(
            FlowPolyline.Of(points, (_, power) =>
                Guard.Between((double)power.Watts, LeastWatts, MostWatts, nameof(points), "W")
            )
        );

    public double Watts(double flow, double speed) => speed * speed * speed * Line[flow / speed];

    public override double Watts(PumpCurve curve, double flow, double speed, Fluid fluid) => Watts(flow, speed);

    public override IEnumerable<HydraulicWarning> WarningsAt(PumpCurve curve, double flow, double speed, Fluid fluid)
    {
        IEnumerable<HydraulicWarning> beyond = PumpSource.BeyondPoints(Line.Range(speed), flow, "power curve");
        double given = ToWater(flow, curve.Head(flow, speed), fluid);
        double drawn = Watts(flow, speed);
        if (given <= drawn)
        {
            return beyond;
        }

        Phrase what = $"By its curves the pump gives the water {given:G3} W, and draws only {drawn:G3} W.";
        return beyond.Append(new(WarningKind.OutsideModelRange, what, $"Check the units of both curves."));
    }
}
