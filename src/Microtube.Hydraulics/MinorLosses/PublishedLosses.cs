using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.MinorLosses;

/// <summary>A built-in loss. Its coefficient comes from the same compiled formula that the solver runs.</summary>
internal abstract class PublishedLoss(string name, string source, IEnumerable<ValidRange>? validity = null)
    : MinorLoss(name, source, validity)
{
    protected sealed override double ComputeLossCoefficient(PipeFlow flow, double frictionFactor) =>
        Join(new PowerFormula(frictionFactor, 2), flow.Conduit).Split(flow.SiFlow, 0).Insertion
        / flow.DynamicPressure.Pascals;
}

[JsonConverter(typeof(HydraulicJsonConverter))]
internal sealed class ConstantLoss(
    double k,
    string name,
    string source,
    IEnumerable<ValidRange>? validity = null,
    double obstructionIndex = double.NaN
) : PublishedLoss(name, source, validity)
{
    public double K => k;

    /// <summary>What gave its coefficient, where that was not given itself.</summary>
    public ModelRecipe? MadeFrom { get; init; }

    internal override ModelRecipe Recipe => MadeFrom ?? LossKinds.Constant.With(k);

    internal override double ObstructionIndex => obstructionIndex;

    internal override SegmentLaw Join<TFriction>(TFriction friction, Conduit conduit) =>
        new PlainLocalLoss(k, 0).Join(friction, conduit);
}

[JsonConverter(typeof(HydraulicJsonConverter))]
internal sealed class EquivalentLengthLoss(double meters) : PublishedLoss("Equivalent length", "given by the caller")
{
    public double Meters => meters;

    internal override ModelRecipe Recipe => LossKinds.EquivalentLength.With(meters);

    internal override Phrase Label => $"{base.Label} {Say.Distance(meters, Say.AsGiven)}";

    internal override SegmentLaw Join<TFriction>(TFriction friction, Conduit conduit) =>
        new PlainLocalLoss(0, meters / conduit.Diameter).Join(friction, conduit);
}

/// <summary>A head loss of Coefficient · V^Exponent, in m and m/s.</summary>
internal readonly record struct VelocityLaw(double Coefficient, double Exponent)
{
    /// <summary>The loss at Re 1, over ρV²/2 there.</summary>
    public double AtUnitReynolds(Conduit conduit) =>
        Coefficient * Math.Pow(conduit.UnitVelocity, Exponent) * conduit.Fluid.Weight / conduit.UnitPressure;

    public override string ToString() => Invariant($"{Coefficient:G6} V^{Exponent:G6}");
}

[JsonConverter(typeof(HydraulicJsonConverter))]
internal sealed class PowerLawLoss(VelocityLaw laminar, VelocityLaw turbulent)
    : PublishedLoss(
        laminar == turbulent ? $"h = {laminar}" : $"h = {laminar} below Re 2000, else {turbulent}",
        "given by the caller"
    )
{
    internal override ModelRecipe Recipe =>
        laminar == turbulent
            ? LossKinds.PowerLaw.With(laminar.Coefficient, laminar.Exponent)
            : LossKinds.PowerLawByRegime.With(
                laminar.Coefficient,
                laminar.Exponent,
                turbulent.Coefficient,
                turbulent.Exponent
            );

    internal override SegmentLaw Join<TFriction>(TFriction friction, Conduit conduit)
    {
        var formula = new Formula(
            laminar.AtUnitReynolds(conduit),
            laminar.Exponent,
            turbulent.AtUnitReynolds(conduit),
            turbulent.Exponent
        );
        return new SegmentLaw<TFriction, Formula>(friction, formula, conduit);
    }

    private readonly struct Formula(
        double laminarScale,
        double laminarExponent,
        double turbulentScale,
        double turbulentExponent
    ) : ILocalLoss
    {
        [MethodImpl(Hot.Inline)]
        public T WarmthFactor<T>(T reynolds, T viscosityRatio)
            where T : struct, IReal<T> =>
            T.Pow(viscosityRatio, T.IfLess(reynolds, Physics.LaminarLimit, laminarExponent - 2, turbulentExponent - 2));

        [MethodImpl(Hot.Inline)]
        public Sloped<T> At<T>(T reynolds, Sloped<T> friction)
            where T : struct, IReal<T>
        {
            T exponent = T.IfLess(reynolds, Physics.LaminarLimit, laminarExponent, turbulentExponent);
            T scale = T.IfLess(reynolds, Physics.LaminarLimit, laminarScale, turbulentScale);
            T kRe = T.Pow(T.Max(reynolds, Hot.Tiny), exponent - 1.0) * scale;
            return new(kRe * reynolds, kRe * exponent);
        }
    }
}
