using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>One pump, at a set speed or on a solar panel.</summary>
/// <param name="Curve">Its head at rated speed.</param>
/// <param name="Speed">Its share of rated speed, which on a panel is the most that it runs at.</param>
internal sealed record PumpSource(PumpCurve Curve, double Speed) : PumpingSource
{
    /// <summary>What it draws, if that is known. On a panel it is a <see cref="PowerCurve"/>.</summary>
    public PumpDraw? Draw { get; init; }

    public SolarDrive? Drive { get; init; }

    public override string Noun => Drive is null ? "a pump" : "a pump on a panel";

    public override bool IsOff => IsStopped || (Drive is not null && LacksSun);

    private bool IsStopped => Speed < PumpCurve.LeastSpeed;

    private bool LacksSun => Drive!.SpeedAt(0) < PumpCurve.LeastSpeed || StaticHead + PumpHead(0) <= 0;

    public override PumpingSource AtSpeed(double speed) => this with { Speed = speed };

    /// <summary>Its share of rated speed while it gives a flow.</summary>
    public double SpeedAt(double flow) => IsOff ? 0 : Math.Min(Speed, Drive?.SpeedAt(flow) ?? Speed);

    public override double PumpHead(double flow)
    {
        // At one flow, more speed gives more head, so the lesser speed has the lesser head.
        double atSetSpeed = Curve.Head(flow, Speed);
        return Drive is null ? atSetSpeed : Math.Min(atSetSpeed, Drive.HeadAt(flow));
    }

    public override double? Watts(double flow, Fluid fluid)
    {
        if (Draw is null)
        {
            return null;
        }

        return IsOff ? 0 : Draw.Watts(Curve, flow, SpeedAt(flow), fluid);
    }

    public override IEnumerable<HydraulicWarning> WarningsAt(double flow, Fluid fluid)
    {
        double speed = SpeedAt(flow);
        return
        [
            .. Curve.Warnings,
            .. BeyondPoints(Curve.Range(speed), flow, "curve"),
            .. Draw?.WarningsAt(Curve, flow, speed, fluid) ?? [],
            .. speed < Speed ? Drive?.WarningsAt(flow) ?? [] : [],
        ];
    }

    /// <summary>A warning if a flow lies beyond the points of one of a pump's curves.</summary>
    public static IEnumerable<HydraulicWarning> BeyondPoints(ValidRange range, double flow, string curve)
    {
        if (range.Excludes(flow))
        {
            Phrase what =
                $"The pump gives {Say.Flow(flow)}, while at this speed the points of its {curve} cover {range}.";
            Phrase advice = $"Add a point of its data sheet beyond that flow, or choose another pump.";
            yield return new(WarningKind.OutsideModelRange, what, advice);
        }
    }

    public override HydraulicWarning NothingFlows(double head)
    {
        if (Drive is null || IsStopped)
        {
            return base.NothingFlows(head);
        }

        if (StaticHead + Curve.Head(0, Speed) is <= 0 and double atFullSpeed)
        {
            return (this with { Drive = null }).NothingFlows(atFullSpeed);
        }

        Phrase what =
            $"On the {Drive.Watts:G3} W that its panel gives, the pump cannot lift the water, and stands still.";
        return new(WarningKind.SupplyTooWeak, what, $"Use a larger panel, or lessen the lift.");
    }

    public override string Describe(UnitSet units)
    {
        string speed = $"{Say.Percent(Speed, "G4")} speed";
        string running = Drive is null ? $"at {speed} and" : $"on a {Drive}, at up to {speed} and";
        return $"Pump {running} a lift of {units.Distance.Text(-StaticHead)}, with a {Curve.Describe(units)}";
    }
}
