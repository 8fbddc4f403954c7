using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tolerances;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Laterals;

/// <summary>Taps, sets of pumps and panels, each with every question that takes a supply.</summary>
public class EverySupplyTests
{
    private static readonly Supply Bare = Solar.Powered.WithLift(M(0));
    private static readonly Subunit Block = Subunit.Of(PipeLayout.Of(Mm(16), 4, M(1)), Solar.Line);
    private static readonly Farm Plot = Farm.Of(PipeLayout.Of(Mm(20), 1, M(10)), [Branch.To(Block)]);
    private static readonly Shift[] Shifts = [Shift.Of("all", Duration.FromHours(2), "branch 1")];

    /// <summary>Each with its head at rest. The panel gives 11 W, half the pump's at no flow.</summary>
    private static readonly Dictionary<string, (Supply Supply, double HeadAtRest)> Supplies = new()
    {
        ["tap"] = (Supply.Tap(WaterAt(20).PressureOf(M(8)), Lh(700)), 8),
        ["parallel"] = (Supply.InParallel([Bare, Bare.WithSpeed(Percent(99))], M(1)), 8),
        ["series"] = (Supply.InSeries([Bare, Bare.WithSpeed(Percent(50))], M(3)), 8.25),
        ["solar"] = (Solar.OnPanel.WithIrradiance(Solar.Sun(275)), (9 * Math.Pow(0.5, 2.0 / 3)) - 1.5),
    };

    public static TheoryData<string> Kinds => [.. Supplies.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_operating_point_lies_on_its_curve(string kind)
    {
        Supply supply = Supplies[kind].Supply.ThenPipe(Mm(20), M(5));
        void AssertOnCurve(Pressure inlet, VolumeFlow flow) =>
            Near(supply.PressureAt(flow).Pascals, inlet.Pascals, 1e-7);

        NetworkSolution[] solutions =
        [
            Plot.SolveOn(supply),
            Block.WithFooter(Footer.Of(PipeLayout.Of(Mm(12), 4, M(1)))).SolveOn(supply),
            Block.WithHeating(Papers.Sun(45)).SolveOn(supply),
            Block.SizeMicrotubes(Papers.Tube, Lh(1)).AtSupply(supply).NetworkSolution,
        ];
        FlushSolution flush = Block.Flush().AtSupply(supply);

        Assert.All(solutions, solution => AssertOnCurve(solution.InletPressure, solution.InletFlow));
        AssertOnCurve(flush.InletPressure, flush.InletFlow);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_main_at_rest_holds_its_head_at_no_flow(string kind) =>
        Near(
            WaterAt(20).PressureOf(M(Supplies[kind].HeadAtRest)).Pascals,
            Plot.SolveOn(Supplies[kind].Supply).GreatestPressureAtRest.Pressure.Pascals,
            1e-12
        );

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Trials_with_nothing_varied_find_the_same_operating_point(string kind)
    {
        Supply supply = Supplies[kind].Supply;

        ToleranceResult result = ToleranceAnalysis.Of(Block, supply).Run(4);

        Near(Block.SolveOn(supply).InletFlow.LitersPerHour, result.InletFlow.Mean.LitersPerHour, 1e-7);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_cheapest_manifold_is_the_first_that_meets_the_limit_on_it(string kind)
    {
        Supply supply = Supplies[kind].Supply;
        Subunit OfBore(double bore) => Subunit.Of(PipeLayout.Of(Mm(bore), 1, M(30)), Solar.Line);
        double[] bores = [4, 5, 6, 8, 12];
        double first = bores.First(bore => OfBore(bore).SolveOn(supply).LeastPressure.Pressure >= KPa(33));

        var choice = PipeCatalogue
            .Of(bores.Select(bore => new PipeSize(Mm(bore), bore)))
            .CheapestManifold(OfBore(16), DesignLimit.LeastPressure(KPa(33)), OperatingCondition.On(supply));

        Near(30 * first, choice.Cost, 1e-12);
    }

    [Fact]
    public void A_duty_allows_for_the_lift_of_any_pumps_and_refuses_a_tap()
    {
        double HeadOn(Supply supply) => Plot.FindPumpDuty(Shifts, KPa(30), supply).Governing.Head.Meters;

        Near(HeadOn(null) + 3, HeadOn(Supplies["series"].Supply), 1e-12);
        Near(HeadOn(null) + 1.5, HeadOn(Supplies["solar"].Supply), 1e-12);
        Refused("supply", "is a tap", () => HeadOn(Supplies["tap"].Supply));
    }

    [Fact]
    public void A_shift_on_a_panel_draws_what_the_panel_gives() =>
        Near(22, Plot.RunShifts(Shifts, Supplies["solar"].Supply).TotalEnergy.Value.WattHours, 1e-12);

    [Fact]
    public void A_tap_is_exported_as_a_reservoir_at_its_static_head()
    {
        EpanetFile file = Plot.SolveOn(Supplies["tap"].Supply).ToEpanet();

        Assert.Matches(@"Source\s+8\s", file.ToText());
        Assert.DoesNotContain("[PUMPS]", file.ToText());
    }

    [Theory]
    [InlineData("parallel", "one pump with their joint curve")]
    [InlineData("series", "one pump with their joint curve")]
    [InlineData("solar", "the curve that it has in this sun")]
    public void An_export_names_what_it_approximates(string kind, string text)
    {
        string message = Warned(Plot.SolveOn(Supplies[kind].Supply).ToEpanet(), WarningKind.Approximated).Message;

        Assert.Contains(text, message);
        Assert.Contains("the one efficiency", message);
    }
}
