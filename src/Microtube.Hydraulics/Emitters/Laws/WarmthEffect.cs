using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Emitters;

/// <summary>How an emitter's law changes where the water has r times the viscosity that it was compiled for.</summary>
internal enum WarmthEffect
{
    None,

    /// <summary>It is a law in the Reynolds number, so its flow at p is r times the old one at p/r².</summary>
    ThroughReynolds,

    /// <summary>It is a user's model, which must be asked in that water.</summary>
    Own,
}

/// <summary>The formula of a user's model, which holds its fluid.</summary>
internal interface IOwnEmitterFormula<TSelf> : IEmitterFormula
    where TSelf : struct, IOwnEmitterFormula<TSelf>
{
    TSelf In(Fluid fluid);
}

internal sealed record OwnEmitterLaw<TFormula> : EmitterLaw<TFormula>
    where TFormula : struct, IOwnEmitterFormula<TFormula>
{
    public OwnEmitterLaw(TFormula formula)
        : base(formula) => Warmth = WarmthEffect.Own;

    public override EmitterLaw In(Fluid fluid) => new OwnEmitterLaw<TFormula>(Formula.In(fluid));
}
