using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A tap: a fixed pressure behind a loss that goes with the square of the flow.</summary>
/// <param name="StaticPressure">Its pressure while it is shut.</param>
/// <param name="OpenFlow">Its flow into the open air.</param>
internal sealed record TapSource(double StaticPressure, double OpenFlow) : SupplySource
{
    public override string Noun => "a tap";

    /// <summary>Its loss over the square of its flow.</summary>
    public double Resistance => StaticPressure / (OpenFlow * OpenFlow);

    public override double Pressure(double flow, Fluid fluid) => StaticPressure - (Resistance * flow * flow);

    public override HydraulicWarning NothingFlows(double head) =>
        new(WarningKind.SupplyTooWeak, $"The tap has no pressure, so nothing flows.", $"Give it some.");

    public override string Describe(UnitSet units) =>
        $"Tap with {units.Pressure.Text(StaticPressure)} when shut and {units.Flow.Text(OpenFlow)} when wide open";
}
