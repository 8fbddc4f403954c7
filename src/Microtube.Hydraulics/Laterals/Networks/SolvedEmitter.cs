using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Laterals;

/// <summary>One emitter of a solution, in SI units.</summary>
/// <param name="Line">The solution of its lateral.</param>
/// <param name="Index">Its index on that lateral.</param>
/// <param name="Number">Its number in the whole network, from 1.</param>
/// <param name="Flow">Its flow.</param>
/// <param name="IsWet">Whether that flow is more than rounding.</param>
internal readonly record struct SolvedEmitter(LateralSolution Line, int Index, int Number, double Flow, bool IsWet)
{
    /// <summary>A flow below this share of the greatest is rounding.</summary>
    private const double Trickle = 1e-9;

    public Emitter Emitter => Line.Lateral.Emitters[Index];

    /// <summary>The water that it sees.</summary>
    public Fluid Fluid => Line.Heating.IsNone ? Line.Fluid : Line.SolvedPipe.Pipe.ConduitAt(Index).Fluid;

    public double LateralBore => Line.Lateral.CompiledLine.Pipe.Bore(Index);

    public double PipePressure => Line.PressuresInPascals[Index];

    public double EmitterPressure => Line.EmitterPressure(Index);

    /// <summary>Whether every emitter of a solution gives more than rounding.</summary>
    public static bool AreAllWet(NetworkSolution solution)
    {
        Bounds flows = Spans.BoundsOf(solution.FlowsInCubicMetersPerSecond);
        return flows.Least > Trickle * flows.Greatest;
    }

    /// <summary>Every emitter of a solution, in order.</summary>
    public static IEnumerable<SolvedEmitter> AllOf(NetworkSolution solution)
    {
        double trickle = Trickle * Spans.BoundsOf(solution.FlowsInCubicMetersPerSecond).Greatest;
        int number = 1;
        foreach (LateralSolution line in solution.LateralSolutions)
        {
            for (int index = 0; index < line.Lateral.EmitterCount; index++)
            {
                Job.CheckCancelled(number);
                double flow = line.FlowsInCubicMetersPerSecond[index];
                yield return new(line, index, number, flow, flow > trickle);
                number++;
            }
        }
    }

    /// <summary>The numbers of the emitters that pass a test.</summary>
    public static int[] NumbersOf(NetworkSolution solution, Func<SolvedEmitter, bool> test) =>
        [.. AllOf(solution).Where(test).Select(outlet => outlet.Number)];

    public TubeSite SiteOf(TubeEmitter tube) => tube.Tubing.Site(Fluid, LateralBore);

    /// <summary>The Reynolds number in its tube.</summary>
    public double ReynoldsIn(TubeEmitter tube) => new Conduit(Fluid, tube.Tubing.Bore).Reynolds(Flow);
}
