using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Emitters;

/// <summary>A dripper that gives q₀ (p/p₀)^x.</summary>
internal sealed class PowerLawEmitter(double flow, double pressure, double exponent, string name)
    : PublishedEmitter(name, "given by the caller")
{
    public double RatedFlow => flow;

    public double Exponent => exponent;

    internal override OutletLaw Compile(Fluid fluid, double lateralDiameter) =>
        new(PowerLawFormula.LawFor(exponent), PressureScale: 1 / pressure, Shape: exponent, FlowScale: flow);
}
