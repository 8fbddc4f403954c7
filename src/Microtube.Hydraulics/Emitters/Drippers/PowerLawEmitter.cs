using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Emitters;

/// <summary>A dripper that gives q₀ (p/p₀)^x. Unless it is given a name, it is called by its rating.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
internal sealed class PowerLawEmitter(double flow, double pressure, double exponent, string? name = null)
    : PublishedEmitter("Power law", "given by the caller")
{
    public double RatedFlow => flow;

    public double Exponent => exponent;

    /// <summary>What it stands for, where that is no dripper.</summary>
    public ModelRecipe? MadeFrom { get; init; }

    internal override ModelRecipe Recipe => MadeFrom ?? EmitterKinds.PowerLaw.With(flow, pressure, exponent);

    private protected override Phrase LabelWhenOpen => name is null ? Rating : Phrase.Of($"{name}");

    private Phrase Rating =>
        $"{base.LabelWhenOpen}, {Say.Flow(flow, Say.AsGiven)} at {Say.Pressure(pressure, Say.AsGiven)}, "
        + $"x = {exponent:G6}";

    private protected override OutletLaw CompileOpen(Fluid fluid, double lateralDiameter) =>
        new(PowerLawFormula.LawFor(exponent), PressureScale: 1 / pressure, Shape: exponent, FlowScale: flow);
}
