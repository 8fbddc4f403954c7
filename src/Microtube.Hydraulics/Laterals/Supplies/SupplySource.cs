using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>What gives a supply its pressure, before any pipe, fitting or regulator.</summary>
internal abstract record SupplySource
{
    /// <summary>What it is, as a refusal says: "a tank".</summary>
    public abstract string Noun { get; }

    /// <summary>The height above the inlet of the open water that it draws from.</summary>
    public double StaticHead { get; init; }

    /// <summary>Whether it lets nothing through.</summary>
    public virtual bool IsOff => false;

    /// <summary>Its pressure at the inlet's level while a flow is drawn. It never rises with the flow.</summary>
    public virtual double Pressure(double flow, Fluid fluid) => fluid.Weight * (StaticHead + PumpHead(flow));

    /// <summary>The head that its pumps add.</summary>
    public virtual double PumpHead(double flow) => 0;

    /// <summary>The watts that its pumps draw, or null where that is not known.</summary>
    public virtual double? Watts(double flow, Fluid fluid) => null;

    public virtual IEnumerable<HydraulicWarning> WarningsAt(double flow, Fluid fluid) => [];

    /// <summary>The warning that no water reaches the inlet, given the head there when none is drawn.</summary>
    public abstract HydraulicWarning NothingFlows(double head);

    public abstract string Describe(UnitSet units);
}
