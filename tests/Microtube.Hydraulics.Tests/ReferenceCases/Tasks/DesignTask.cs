using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests.ReferenceCases;

/// <summary>The tubes' lengths, and the inlet pressure that they need.</summary>
internal sealed class DesignTask : ReferenceTask
{
    public override string Kind => "design";

    public override void Check(ReferenceCase problem)
    {
        MicrotubeDesign design = problem.Design();
        if (!problem.Root.Has("footer"))
        {
            problem.AssertNumber("inletKPa", design.InletPressure.Kilopascals);
        }

        problem.AssertNumbers("lengthsM", design.TubeLengths.Select(length => length.Meters));
    }
}
