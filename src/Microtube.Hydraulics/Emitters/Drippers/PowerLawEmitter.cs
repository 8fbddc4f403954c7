using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Emitters;

/// <summary>A dripper that gives q₀ (p/p₀)^x. Unless it is given a name, it is called by its rating.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
internal class PowerLawEmitter(
    double flow,
    double pressure,
    double exponent,
    string? name = null,
    string family = "Power law"
) : PublishedEmitter(family, "given by the caller")
{
    public double RatedFlow => flow;

    public double RatedPressure => pressure;

    public double Exponent => exponent;

    /// <summary>What it stands for, where that is no dripper.</summary>
    public ModelRecipe? MadeFrom { get; init; }

    internal override ModelRecipe Recipe => MadeFrom ?? EmitterKinds.PowerLaw.With(flow, pressure, exponent);

    private protected override Phrase LabelWhenOpen => name is null ? Rating : Phrase.Of($"{name}");

    /// <summary>What it gives at its rated pressure, as it is sold.</summary>
    private protected virtual Phrase RatedOutput => $"{Say.Flow(flow, Say.AsGiven)}";

    private Phrase Rating =>
        $"{base.LabelWhenOpen}, {RatedOutput} at {Say.Pressure(pressure, Say.AsGiven)}, x = {exponent:G6}";

    private protected override OutletLaw CompileOpen(Fluid fluid, double lateralDiameter) =>
        new(PowerLawFormula.LawFor(exponent), PressureScale: 1 / pressure, Shape: exponent, FlowScale: flow);
}
