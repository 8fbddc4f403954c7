using Microtube.Hydraulics.Fluids;
using UnitsNet;

namespace Microtube.Hydraulics.Emitters;

/// <summary>A built-in emitter. Its flow comes from the same compiled formula that the solver runs.</summary>
internal abstract class PublishedEmitter(string name, string source, IEnumerable<ValidRange>? validity = null)
    : Emitter(name, source, validity)
{
    protected sealed override VolumeFlow ComputeFlow(Pressure pressure, Fluid fluid) => FlowAt(pressure, fluid);
}
