using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Emitters;

/// <summary>One length of tubing.</summary>
internal sealed class TubeEmitter(Tubing tubing, double meters)
    : PublishedEmitter(tubing.Model.Name, tubing.Model.Source, tubing.Model.Validity)
{
    public Tubing Tubing => tubing;

    public double Meters => meters;

    // Made when asked for, since a block has millions of these.
    private protected override string FullName(string name) =>
        Invariant($"Microtube, {meters * 100:G6} cm of {tubing}");

    internal override OutletLaw Compile(Fluid fluid, double lateralDiameter) =>
        tubing.Model.Compile(tubing.Site(fluid, lateralDiameter), meters);
}
