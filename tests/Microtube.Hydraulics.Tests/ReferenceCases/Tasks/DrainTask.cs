using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests.ReferenceCases;

/// <summary>How long a tank lasts, and what each outlet gets.</summary>
internal sealed class DrainTask : NetworkTask
{
    public override string Kind => "drain";

    protected override void Check<TSolution>(Network<TSolution> network, ReferenceCase problem)
    {
        ReferenceNode task = problem.Task;

        TankDrain drain = network.Drain(
            Supply.Tank(M(task.Number("fromLevelM"))),
            Area.FromSquareMeters(task.Number("areaM2")),
            M(task.Number("toLevelM"))
        );

        problem.AssertNumber("timeS", drain.Duration.Seconds);
        problem.AssertNumbers("volumesL", drain.Volumes.Select(volume => volume.Liters));
    }
}
