using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests.ReferenceCases;

/// <summary>An open end's velocity from the inlet pressure, or the other way round.</summary>
internal sealed class FlushTask : NetworkTask
{
    public override string Kind => "flush";

    protected override void Check<TSolution>(Network<TSolution> network, ReferenceCase problem)
    {
        Flushing flushing = network.Flush(problem.Task.Number("exitLoss"));
        FlushSolution flush;
        if (problem.Root.Has("footer"))
        {
            flush = flushing.AtInletPressure(KPa(problem.Task.Number("inletKPa")));
            problem.AssertNumber("inletFlowLh", flush.InletFlow.LitersPerHour);
            problem.AssertNumbers("endVelocitiesMs", flush.Ends.Select(end => end.Velocity.MetersPerSecond));
            return;
        }

        if (problem.Task.Has("inletKPa"))
        {
            flush = flushing.AtInletPressure(KPa(problem.Task.Number("inletKPa")));
            problem.AssertNumber("endVelocityMs", flush.EndVelocity.MetersPerSecond);
        }
        else
        {
            flush = flushing.AtEndVelocity(Speed.FromMetersPerSecond(problem.Task.Number("endVelocityMs")));
            problem.AssertNumber("inletKPa", flush.InletPressure.Kilopascals);
        }

        problem.AssertNumber("inletFlowLh", flush.InletFlow.LitersPerHour);
        problem.AssertNumber("travelTimeS", flush.Ends.Max(end => end.TravelTime).Value.Seconds);
    }
}
