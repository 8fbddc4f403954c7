using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Emitters;

/// <summary>A dripper that gives q₀ (p/p₀)^x. Unless it is given a name, it is called by its rating.</summary>
internal sealed class PowerLawEmitter(double flow, double pressure, double exponent, string? name = null)
    : PublishedEmitter("Power law", "given by the caller")
{
    public double RatedFlow => flow;

    public double Exponent => exponent;

    internal override Phrase Label => name is null ? Rating : Phrase.Of($"{name}");

    private Phrase Rating =>
        $"{base.Label}, {Say.Flow(flow, Say.AsGiven)} at {Say.Pressure(pressure, Say.AsGiven)}, x = {exponent:G6}";

    internal override OutletLaw Compile(Fluid fluid, double lateralDiameter) =>
        new(PowerLawFormula.LawFor(exponent), PressureScale: 1 / pressure, Shape: exponent, FlowScale: flow);
}
