using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.ReferenceCases;

/// <summary>A task that asks the same of a lateral and of a block.</summary>
internal abstract class NetworkTask : ReferenceTask
{
    public override void Check(ReferenceCase problem)
    {
        Network network = problem.Network();
        if (network is Farm farm)
        {
            Check(farm, problem);
        }
        else if (network is Subunit block)
        {
            Check(block, problem);
        }
        else
        {
            Check((Lateral)network, problem);
        }
    }

    protected abstract void Check<TSolution>(Network<TSolution> network, ReferenceCase problem)
        where TSolution : NetworkSolution;
}
