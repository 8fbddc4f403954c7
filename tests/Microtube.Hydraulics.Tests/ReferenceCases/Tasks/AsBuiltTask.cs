using Microtube.Hydraulics.AsBuilt;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests.ReferenceCases;

/// <summary>The fitted line, its bore and its fault, from catches and a meter.</summary>
internal sealed class AsBuiltTask : ReferenceTask
{
    private const double BoreTolerance = 0.01;

    public override string Kind => "asBuilt";

    public override void Check(ReferenceCase problem)
    {
        Network network = problem.Network();
        Ratio scatter = Ratio.FromDecimalFractions(problem.Task.Number("scatter"));
        (int Number, VolumeFlow)[] catches =
        [
            .. problem.Task.Pairs("catchesLh").Select(pair => ((int)pair[0], Lh(pair[1]))),
        ];

        Diagnosis diagnosis = FieldSurvey
            .Of(network, KPa(problem.Task.Number("inletKPa")))
            .WithCatches(catches, scatter)
            .WithMeter(Lh(problem.Task.Number("meterLh")), scatter)
            .Diagnose();

        Assert.Equal(problem.Expect.Text("finding"), diagnosis.Finding.ToString(), ignoreCase: true);
        Near(problem.Expect.Number("boreMm"), diagnosis.InnerDiameter.Value.Millimeters, BoreTolerance);
        problem.AssertNumbers(
            "catchFlowsLh",
            [.. catches.Select(caught => 3.6e6 * diagnosis.FittedFlowsInCubicMetersPerSecond[caught.Number - 1])]
        );
        if (problem.Expect.Has("outlet"))
        {
            LineFault fault = diagnosis.Faults[0];
            Assert.InRange(problem.Expect.Number("outlet"), fault.FirstOutletNumber, fault.LastOutletNumber);
            Assert.InRange(fault.LastOutletNumber - fault.FirstOutletNumber + 1, 1, network.OutletCount / 2);
        }
    }
}
