using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Laterals;

/// <content>A solution against the flows that its outlets were sized for.</content>
public abstract partial class NetworkSolution : IHasTargets
{
    double[]? IHasTargets.Targets => Network.Targets;
}
