using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.ReferenceCases;

/// <summary>The pressures and flows at a given inlet pressure.</summary>
internal sealed class SolveTask : NetworkTask
{
    public override string Kind => "solve";

    protected override void Check<TSolution>(Network<TSolution> network, ReferenceCase problem)
    {
        TSolution solution = network.SolveAtInletPressure(KPa(problem.Task.Number("inletKPa")));
        IReadOnlyList<OutletSolution> outlets = OutletsOfFirstPipe(solution);

        problem.AssertNumber("inletFlowLh", solution.InletFlow.LitersPerHour);
        problem.AssertNumbers("pressuresKPa", outlets.Select(outlet => outlet.Pressure.Kilopascals));
        problem.AssertNumbers("flowsLh", outlets.Select(outlet => outlet.Flow.LitersPerHour));
        if (problem.Expect.Has("temperaturesC"))
        {
            problem.AssertNumbers("temperaturesC", outlets.Select(outlet => outlet.Temperature.Value.DegreesCelsius));
        }

        if (problem.Expect.Has("endFlowsLh"))
        {
            problem.AssertNumbers(
                "endFlowsLh",
                (solution as SubunitSolution).Joins.Select(join => join.TailFlow.LitersPerHour)
            );
        }

        if (problem.Expect.Has("uniformity"))
        {
            CheckUniformity(problem.Expect.Child("uniformity"), solution.Uniformity, 10 * problem.Tolerance);
        }
    }

    private static IReadOnlyList<OutletSolution> OutletsOfFirstPipe(NetworkSolution solution)
    {
        if (solution is FarmSolution farm)
        {
            return farm.TakeOffs;
        }

        if (solution is SubunitSolution block)
        {
            return block.TakeOffs;
        }

        return ((LateralSolution)solution).Outlets;
    }

    private static void CheckUniformity(ReferenceNode expected, UniformityIndices actual, double allowed)
    {
        Near(expected.Number("flowVariation"), actual.FlowVariation.DecimalFractions, 0, allowed);
        Near(expected.Number("christiansen"), actual.Christiansen.DecimalFractions, 0, allowed);
        Near(expected.Number("lowQuarter"), actual.LowQuarter.DecimalFractions, 0, allowed);
        Near(expected.Number("statistical"), actual.Statistical.DecimalFractions, 0, allowed);
    }
}
