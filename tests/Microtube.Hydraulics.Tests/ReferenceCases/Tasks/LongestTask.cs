using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.ReferenceCases;

/// <summary>The most outlets, or take-offs, that leave every emitter a least pressure.</summary>
internal sealed class LongestTask : ReferenceTask
{
    public override string Kind => "longest";

    public override void Check(ReferenceCase problem)
    {
        DesignLimit limit = DesignLimit.LeastPressure(KPa(problem.Task.Number("leastKPa")));
        Pressure inlet = KPa(problem.Task.Number("inletKPa"));

        int found = problem.Network() is Subunit block
            ? block.FindLongest(limit, inlet).Subunit.Manifold.OutletCount
            : ((Lateral)problem.Network()).FindLongest(limit, inlet).Lateral.OutletCount;

        Assert.InRange(problem.Tolerance, 0, 1);
        Assert.Equal(problem.Expect.Number("outlets"), found);
    }
}
