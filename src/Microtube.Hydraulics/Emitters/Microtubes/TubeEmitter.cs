using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Emitters;

/// <summary>One length of tubing.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
internal sealed class TubeEmitter(Tubing tubing, double meters)
    : PublishedEmitter("Microtube", tubing.Model.Source, tubing.Model.Validity)
{
    public Tubing Tubing => tubing;

    public double Meters => meters;

    internal override ModelRecipe Recipe => EmitterKinds.Microtube.With() with { Rest = (tubing, meters) };

    private protected override Phrase LabelWhenOpen =>
        $"{base.LabelWhenOpen}, {Say.TubeLength(meters, Say.AsGiven)} of {tubing}";

    private protected override OutletLaw CompileOpen(Fluid fluid, double lateralDiameter) =>
        tubing.Model.Compile(tubing.Site(fluid, lateralDiameter), meters);
}
