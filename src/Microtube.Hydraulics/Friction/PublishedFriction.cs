using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Friction;

/// <summary>A built-in law. Its factor comes from the same compiled formula that the solver runs.</summary>
internal abstract class PublishedFriction(string name, string source, params ValidRange[] validity)
    : FrictionModel(name, source, validity)
{
    protected sealed override double ComputeFrictionFactor(PipeFlow flow) =>
        Compile(flow.Conduit, default(PlainLocalLoss)).Split(flow.SiFlow, 0).Factor;

    protected static string Suffix(Transition transition) => transition == Transition.Step ? ", step at Re 2000" : "";
}

[JsonConverter(typeof(HydraulicJsonConverter))]
internal sealed class BlasiusFriction(double coefficient, Transition transition)
    : PublishedFriction(
        Invariant($"Blasius, c = {coefficient:G6}{Suffix(transition)}"),
        "Blasius 1913",
        ValidRange.Reynolds(0, 1e5)
    )
{
    internal override ModelRecipe Recipe => FrictionKinds.Blasius.With(coefficient) with { Rest = transition };

    internal override SegmentLaw Compile(Conduit conduit, ILocalLossSource local) =>
        local.Join(new Regimes<BlasiusFormula>(new(coefficient), transition), conduit);
}

internal abstract class RoughFriction(
    string name,
    string source,
    double roughness,
    Transition transition,
    double maxRelativeRoughness
)
    : PublishedFriction(
        name,
        source,
        ValidRange.Reynolds(0, 1e8),
        new ValidRange(ModelVariable.RelativeRoughness, 0, maxRelativeRoughness)
    )
{
    public double Roughness => roughness;

    public Transition Transition => transition;

    internal override Phrase Label => $"{base.Label}, roughness {Say.Bore(roughness, Say.AsGiven)}{Suffix(transition)}";

    internal override void CheckBore(double diameter, string name)
    {
        if (roughness > diameter / 5)
        {
            throw new ArgumentException(
                Invariant($"The roughness is {roughness * 1e3:G6} mm in a bore of {diameter * 1e3:G6} mm; ")
                    + "it must be at most a fifth of the bore.",
                name
            );
        }
    }

    internal override double RelativeRoughness(double diameter)
    {
        CheckBore(diameter, "innerDiameter");
        return roughness / diameter;
    }
}

[JsonConverter(typeof(HydraulicJsonConverter))]
internal sealed class SwameeJainFriction(double roughness, Transition transition)
    : RoughFriction("Swamee–Jain", "Swamee & Jain 1976", roughness, transition, 0.01)
{
    internal override ModelRecipe Recipe => FrictionKinds.SwameeJain.With(Roughness) with { Rest = Transition };

    internal override SegmentLaw Compile(Conduit conduit, ILocalLossSource local) =>
        local.Join(new Regimes<SwameeJainFormula>(new(RelativeRoughness(conduit.Diameter)), Transition), conduit);
}

[JsonConverter(typeof(HydraulicJsonConverter))]
internal sealed class ColebrookFriction(double roughness, Transition transition)
    : RoughFriction("Colebrook–White", "Colebrook 1939", roughness, transition, 0.05)
{
    internal override ModelRecipe Recipe => FrictionKinds.Colebrook.With(Roughness) with { Rest = Transition };

    internal override SegmentLaw Compile(Conduit conduit, ILocalLossSource local) =>
        local.Join(new Regimes<ColebrookFormula>(new(RelativeRoughness(conduit.Diameter)), Transition), conduit);
}

[JsonConverter(typeof(HydraulicJsonConverter))]
internal sealed class ConstantFriction(double factor)
    : PublishedFriction(Invariant($"Constant f = {factor:G6}"), "given by the caller")
{
    internal override ModelRecipe Recipe => FrictionKinds.Constant.With(factor);

    internal override SegmentLaw Compile(Conduit conduit, ILocalLossSource local) =>
        local.Join(new PowerFormula(factor, 2), conduit);
}

[JsonConverter(typeof(HydraulicJsonConverter))]
internal sealed class HazenWilliamsFriction(double coefficient)
    : PublishedFriction(
        Invariant($"Hazen–Williams, C = {coefficient:G6}"),
        "Williams & Hazen 1905",
        ValidRange.Turbulent
    )
{
    private const double Exponent = 1.852;

    public double Coefficient => coefficient;

    internal override ModelRecipe Recipe => FrictionKinds.HazenWilliams.With(coefficient);

    internal override SegmentLaw Compile(Conduit conduit, ILocalLossSource local)
    {
        double headAtUnitFlow = 10.67 / Math.Pow(coefficient, Exponent) / Math.Pow(conduit.Diameter, 4.871);
        return local.Join(PowerFormula.OfHeadLoss(headAtUnitFlow, Exponent, conduit), conduit);
    }
}

/// <summary>
/// A measured head loss of c Q^n for each metre, in SI units, in the one bore that it was measured in.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
internal sealed class MeasuredFriction(double coefficient, double exponent)
    : PublishedFriction(Invariant($"Head loss {coefficient:G6} Q^{exponent:G6} a metre"), "fitted")
{
    internal override ModelRecipe Recipe => FrictionKinds.Measured.With(coefficient, exponent);

    internal override SegmentLaw Compile(Conduit conduit, ILocalLossSource local) =>
        local.Join(PowerFormula.OfHeadLoss(coefficient, exponent, conduit), conduit);
}
