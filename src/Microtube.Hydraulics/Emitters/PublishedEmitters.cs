using Microtube.Hydraulics.Fluids;
using UnitsNet;

namespace Microtube.Hydraulics.Emitters;

/// <summary>A built-in emitter. Its flow comes from the same compiled formula that the solver runs.</summary>
internal abstract class PublishedEmitter(string name, string source, IEnumerable<ValidRange>? validity = null)
    : Emitter(name, source, validity)
{
    protected sealed override VolumeFlow ComputeFlow(Pressure pressure, Fluid fluid) => FlowAt(pressure, fluid);
}

internal sealed class PowerLawEmitter(double flow, double pressure, double exponent, string name)
    : PublishedEmitter(name, "given by the caller")
{
    public double RatedFlow => flow;

    public double Exponent => exponent;

    internal override OutletLaw Compile(Fluid fluid, double lateralDiameter) =>
        new(PowerLawFormula.LawFor(exponent), 1 / pressure, exponent, flow);
}

internal sealed class CompensatingEmitter(double flow, double minimumPressure)
    : PublishedEmitter(
        Invariant($"Compensating, {flow / Physics.LiterPerHour:G6} L/h from {minimumPressure / 1e3:G6} kPa"),
        "given by the caller"
    )
{
    public double MinimumPressure => minimumPressure;

    internal override OutletLaw Compile(Fluid fluid, double lateralDiameter) =>
        new(CompensatingFormula.Law, 1 / minimumPressure, 0, flow);
}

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
