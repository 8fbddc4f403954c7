using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests.ReferenceCases;

/// <summary>The operating point on a tap, on several pumps, or on a pump that a panel drives.</summary>
internal sealed class SolveOnTask : NetworkTask
{
    public override string Kind => "solveOn";

    protected override void Check<TSolution>(Network<TSolution> network, ReferenceCase problem)
    {
        Supply supply = ReadSupply(problem.Task.Child("supply"));

        TSolution solution = network.SolveOn(supply);

        problem.AssertNumber("inletKPa", solution.InletPressure.Kilopascals);
        problem.AssertNumber("inletFlowLh", solution.InletFlow.LitersPerHour);
        if (supply.Panel is not null)
        {
            problem.AssertNumber("speed", supply.SpeedAt(solution.InletFlow).Value.DecimalFractions);
        }
    }

    private static Supply ReadSupply(ReferenceNode node) =>
        node.Text("kind") switch
        {
            "tap" => Supply.Tap(KPa(node.Number("staticKPa")), Lh(node.Number("openFlowLh"))),
            "parallel" => Supply.InParallel(node.ListsOfPairs("curves").Select(PumpOf), M(node.Number("liftM"))),
            "series" => Supply.InSeries(node.ListsOfPairs("curves").Select(PumpOf), M(node.Number("liftM"))),
            "solar" => PumpOf(node.Pairs("curve"))
                .WithLift(M(node.Number("liftM")))
                .WithPowerCurve(node.Pairs("powerW").Select(point => (Lh(point[0]), Power.FromWatts(point[1]))))
                .WithPanel(SolarPanel.Of(Power.FromWatts(node.Number("availableW")), Percent(100))),
            _ => throw node.Unknown("kind"),
        };

    private static Supply PumpOf(double[][] points) =>
        Supply.Pump(PumpCurve.Of(points.Select(point => (Lh(point[0]), M(point[1])))));
}
