using FsCheck.Xunit;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tolerances;

namespace Microtube.Hydraulics.Tests.Farms;

public class FarmTests
{
    private static readonly Lateral Row = PipeLayout
        .Of(Mm(13.6), 20, M(1))
        .WithInsertionLoss(MinorLoss.None)
        .WithEmitters(Emitter.PowerLaw(Lh(8), KPa(100), 0.5));
    private static readonly Subunit Block = Subunit.Of(PipeLayout.Of(Mm(26), 5, M(2)), Row);
    private static readonly Fitting Filter = Fitting.Rated(Lh(1000), KPa(20));
    private static readonly Supply Pump = Supply
        .Pump(PumpCurve.Of([(Lh(2000), M(20))]), lift: M(2))
        .Then(Filter)
        .WithEfficiency(Percent(50));

    private static readonly Farm Hill = Farm.Of(
        PipeLayout.Of(Mm(26), 2, M(30)).WithSlope(Percent(5)),
        [Branch.To(Row).WithName("hedge"), Branch.To(Block).WithName("top <b>")]
    );

    private static readonly Farm Whole = Farm.Of(
        PipeLayout.Of(Mm(35), 3, M(50)),
        [
            Branch.To(Block).WithName("near").WithFitting(Filter).WithRegulator(Regulator.At(KPa(100))),
            Branch.To(Hill).WithName("hill"),
            Branch.To(Block),
        ]
    );

    private static readonly Shift[] Shifts =
    [
        Shift.Of("morning", Duration.FromHours(2), "near", "branch 3"),
        Shift.Of("evening", Duration.FromHours(3), "hill"),
    ];

    public static Farm Any(Draw draw, bool jumps, int depth = 2)
    {
        Network Fed()
        {
            if (depth > 1 && draw.Chance(0.25))
            {
                return Any(draw, jumps, depth - 1);
            }

            Lateral lateral = draw.Lateral(jumps, most: 12).WithFluid(WaterAt(20));
            return draw.Chance(0.5) ? lateral : Subunit.Of(draw.Layout(jumps, most: 3, bore: 2), lateral);
        }

        Branch AnyBranch(int index) =>
            Branch
                .To(Fed())
                .WithFitting(draw.Chance(0.4) ? Fitting.Rated(Lh(draw.Log(20, 2000)), KPa(20)) : null)
                .WithRegulator(draw.Chance(0.4) ? Regulator.At(KPa(draw.Log(10, 200)), draw.OneOf(null, Filter)) : null)
                .WithClosed(index > 0 && draw.Chance(0.2));

        PipeLayout main = draw.Layout(jumps, most: 4, bore: 2);
        return Farm.Of(main, Enumerable.Range(0, main.OutletCount).Select(AnyBranch));
    }

    [Property(MaxTest = 200)]
    public void Every_law_holds_on_any_farm(Draw draw) =>
        Balances.Check(Any(draw, jumps: true).SolveAtInletPressure(draw.Pressure()));

    [Property(MaxTest = 30)]
    public void They_hold_on_a_starved_farm(Draw draw)
    {
        Farm farm = Farm.Of(
            PipeLayout.Of(Mm(draw.Log(2, 6)), 6, M(draw.Log(50, 500))),
            Enumerable.Repeat(Branch.To(Block).WithFitting(Filter), 6)
        );

        FarmSolution solution = farm.SolveAtInletPressure(KPa(draw.Log(5, 200)));

        Balances.Check(solution);
        Assert.InRange(solution.Uniformity.FlowVariation.Percent, 90, 100);
    }

    [Property(MaxTest = 30)]
    public void They_hold_in_the_sun_on_a_supply(Draw draw)
    {
        FarmSolution solution = Any(draw, jumps: false, depth: 1).WithHeating(Papers.Sun(45)).SolveOn(Pump);

        Balances.Check(solution);
        Near(Pump.PressureAt(solution.InletFlow).Pascals, solution.InletPressure.Pascals, 1e-7);
    }

    [Fact]
    public void A_main_of_laterals_is_a_manifold()
    {
        Farm farm = Farm.Of(Block.Manifold, Enumerable.Repeat(Branch.To(Row), 5));

        FarmSolution asFarm = farm.SolveAtInletPressure(KPa(100));
        SubunitSolution asBlock = Block.SolveAtInletPressure(KPa(100));

        Near(asBlock.InletFlow.Value, asFarm.InletFlow.Value, 1e-9);
        Near(asBlock.LongestTravelTime.Value.Seconds, asFarm.LongestTravelTime.Value.Seconds, 1e-9);
        Near(asBlock.GreatestVelocity.Value, asFarm.GreatestVelocity.Value, 1e-9);
        Near(
            Block.Flush().AtInletPressure(KPa(50)).EndVelocity.Value,
            farm.Flush().AtInletPressure(KPa(50)).EndVelocity.Value,
            1e-8
        );
        static double Trials(Network network) =>
            ToleranceAnalysis.Of(network, KPa(100)).WithManufacturingVariation(Percent(5)).Run(20).InletFlow.Mean.Value;
        Near(Trials(Block), Trials(farm), 1e-8);
    }

    [Fact]
    public void Mains_may_be_nested_a_hundred_deep_and_no_deeper()
    {
        PipeLayout main = PipeLayout.Of(Mm(80), 2, M(5));
        Network Deeper(Network inner) =>
            Farm.Of(main, [Branch.To(Row), Branch.To(inner).WithFitting(Fitting.Rated(Lh(20_000), KPa(1)))]);
        var deep = (Farm)Enumerable.Range(0, 100).Aggregate((Network)Row, (inner, _) => Deeper(inner));

        Balances.Check(deep.SolveAtInletPressure(KPa(200)));
        Refused("branches", "nested 101 deep", () => Deeper(deep));
        Lateral huge = PipeLayout.Of(Mm(50), 1_000_000, M(0.1)).WithEmitters(Papers.Dripper);
        Refused("branches", "at most 10,000,000", () =>
            Farm.Of(PipeLayout.Of(Mm(80), 11, M(5)), Enumerable.Repeat(Branch.To(huge).WithClosed(), 11))
        );
    }

    [Fact]
    public void A_regulator_holds_its_setting_or_warns()
    {
        Supply regulated = Supply.Tank(M(10)).Then(Regulator.At(KPa(60)));

        Near(
            Block.SolveAtInletPressure(KPa(100)).InletFlow.Value,
            Whole.SolveAtInletPressure(KPa(300)).TakeOffs[0].Flow.Value,
            1e-9
        );
        Assert.Contains(
            "regulator of near is wide open",
            Warned(Whole.SolveAtInletPressure(KPa(100)), WarningKind.RegulatorNotHolding).Message
        );
        Near(60, Block.SolveOn(regulated).InletPressure.Kilopascals, 1e-12);
        Assert.Empty(Block.SolveOn(regulated).Warnings);
        Assert.Contains(
            "of the supply",
            Warned(Block.SolveOn(regulated.WithLevel(M(5))), WarningKind.RegulatorNotHolding).Message
        );
    }

    [Fact]
    public void Each_shift_has_its_operating_point_and_its_energy()
    {
        ShiftRun run = Whole.RunShifts(Shifts, Pump);

        ShiftOutcome evening = run.Shifts[1];
        VolumeFlow flow = evening.Solution.InletFlow;
        double head = 20 * (4 - Math.Pow(flow.LitersPerHour / 2000, 2)) / 3;
        Assert.Equal(
            ["hill", "hedge", "top <b>"],
            evening.Solution.Branches.Where(branch => branch.Solution is not null).Select(branch => branch.Name)
        );
        Near(
            evening.Solution.Fluid.PressureOf(M(head)).Pascals * flow.CubicMetersPerSecond / 0.5 * 3,
            evening.Energy.Value.WattHours,
            1e-9
        );
        Near(flow.LitersPerHour * 3, evening.Volume.Liters, 1e-12);
        Assert.StartsWith("Shift,Duration (h),", run.ToCsv().ToText());
        Refused("shift", "\"far\", which the farm lacks", () =>
            Whole.During(Shift.Of("noon", Duration.FromHours(1), "far"))
        );
        Assert.Throws<DesignException>(() =>
            Farm.Of(Hill.Mainline, Hill.Branches.Select(branch => branch.WithClosed())).SolveOn(Pump).Uniformity
        );
    }

    [Fact]
    public void A_pump_that_just_meets_the_duty_just_serves_the_worst_emitter()
    {
        PumpDuty duty = Whole.FindPumpDuty(Shifts, KPa(90), Pump);

        Supply matched = Pump.WithCurve(PumpCurve.Of([(duty.Governing.Flow, duty.Governing.Head)]));
        Assert.Equal(["near", "top <b>"], duty.Shifts.Select(each => each.GoverningBranchName));
        Near(90, Whole.During(duty.Governing.Shift).SolveOn(matched).LeastPressure.Pressure.Kilopascals, 1e-8);
        Assert.Contains("of near", Assert.Throws<DesignException>(() => Whole.FindPumpDuty(Shifts, KPa(110))).Message);
    }

    [Fact]
    public void Tubes_are_sized_for_each_shift_in_turn()
    {
        FarmDesign morning = Whole.During(Shifts[0]).SizeMicrotubes(Papers.Tube, Lh(3)).AtSupply(Pump);
        FarmDesign both = morning.Farm.During(Shifts[1]).SizeMicrotubes(Papers.Tube, Lh(2)).AtSupply(Pump);

        ShiftRun run = both.Farm.RunShifts(Shifts, Pump);

        Assert.All(run.Shifts[0].Solution.FlowsInCubicMetersPerSecond.ToArray(), flow => Near(3, flow * 3.6e6, 1e-7));
        Assert.All(run.Shifts[1].Solution.FlowsInCubicMetersPerSecond.ToArray(), flow => Near(2, flow * 3.6e6, 1e-7));
        Assert.Contains("lateral 5 of top &lt;b&gt;", FieldReport.Of(both.CutToLengths(3), Percent(10)).ToHtml());
        Assert.Contains(
            "Set the regulator higher",
            Assert.Throws<DesignException>(() => Whole.SizeMicrotubes(Papers.Tube, Lh(3)).AtShortestTube(M(5))).Message
        );
    }

    [Fact]
    public void A_farm_has_a_report_a_chart_and_an_export()
    {
        FarmSolution solution = Whole.WithBranchAt(3, Branch.To(Block).WithClosed()).SolveOn(Pump);

        string page = FieldReport.Of(solution, Percent(25)).ToHtml();

        Assert.Contains("Pressure along the main", page);
        Assert.DoesNotContain("<b>", page);
        Assert.Contains("branch 3,150,", solution.ToCsvByBranch().ToText());
        Assert.All(["[PUMPS]", " PRV ", " Closed"], part => Assert.Contains(part, solution.ToEpanet().ToText()));
    }
}
