using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests.ReferenceCases;

/// <summary>The inlet pressure that gives the worst emitter a pressure.</summary>
internal sealed class LeastPressureTask : NetworkTask
{
    public override string Kind => "leastPressure";

    protected override void Check<TSolution>(Network<TSolution> network, ReferenceCase problem) =>
        problem.AssertNumber(
            "inletKPa",
            network.SolveForLeastPressure(KPa(problem.Task.Number("leastKPa"))).InletPressure.Kilopascals
        );
}
