using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Emitters;

/// <summary>One length of tubing.</summary>
internal sealed class TubeEmitter(Tubing tubing, double meters)
    : PublishedEmitter("Microtube", tubing.Model.Source, tubing.Model.Validity)
{
    public Tubing Tubing => tubing;

    public double Meters => meters;

    internal override Phrase Label => $"{base.Label}, {Say.TubeLength(meters, Say.AsGiven)} of {tubing}";

    internal override OutletLaw Compile(Fluid fluid, double lateralDiameter) =>
        tubing.Model.Compile(tubing.Site(fluid, lateralDiameter), meters);
}
