using Microtube.Hydraulics.Fluids;
using UnitsNet;

namespace Microtube.Hydraulics.Emitters;

/// <summary>
/// A built-in microtube model, which works in SI doubles and has its inverses in closed form where they exist.
/// </summary>
internal abstract class PublishedTubeModel(string name, string source, IEnumerable<ValidRange> validity)
    : MicrotubeModel(name, source, validity)
{
    internal abstract override double PressureFor(TubeSite site, double flow, double length);

    protected sealed override Pressure ComputePressure(PipeFlow flow, Length length, Length? lateralDiameter) =>
        new Tubing(flow.InnerDiameter, this).PressureFor(flow.Flow, length, flow.Fluid, lateralDiameter);
}
