using Microtube.Hydraulics.Laterals;
using static Microtube.Hydraulics.Tests.ReferenceCases.ReferenceInputs;

namespace Microtube.Hydraulics.Tests.ReferenceCases;

/// <summary>The least worst flow variation over some conditions, which is to be met or beaten.</summary>
internal sealed class SteadiestTask : ReferenceTask
{
    public override string Kind => "steadiest";

    public override void Check(ReferenceCase problem)
    {
        OperatingCondition[] conditions = [.. problem.Task.Children("conditions").Select(ReadCondition)];
        VolumeFlow flow = Lh(problem.Task.Number("flowLh"));

        NetworkSolution[] solutions = problem.IsBlock
            ? SolveAll(problem.BlockSizing(flow).ForSteadiestFlow(conditions).Subunit, conditions)
            : SolveAll(problem.LateralSizing(flow).ForSteadiestFlow(conditions).Lateral, conditions);

        double worst = solutions.Max(solution => solution.Uniformity.FlowVariation.DecimalFractions);
        Assert.InRange(worst, 0, problem.Expect.Number("worstFlowVariation") * (1 + problem.Tolerance));
        Near(flow.LitersPerHour, solutions[0].MeanFlow.LitersPerHour, 1e-6);
    }

    private static NetworkSolution[] SolveAll<TSolution>(Network<TSolution> network, OperatingCondition[] conditions)
        where TSolution : NetworkSolution => [.. conditions.Select(condition => network.SolveUnder(condition))];
}
