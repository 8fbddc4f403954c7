using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using static Microtube.Hydraulics.Tests.Laterals.PipePressureTests;

namespace Microtube.Hydraulics.Tests.Farms;

/// <summary>Mains with their valves shut. Expected values are hydrostatic.</summary>
public class AtRestTests
{
    private static readonly PipeLayout Falling = PipeLayout
        .Of(Mm(26), 1, M(600))
        .WithSlope(Percent(-8))
        .WithPressureRating(KPa(400));

    private static readonly Farm Below = Farm.Of(Falling, [Branch.To(Block)]);
    private static readonly PipeLayout Short = PipeLayout.Of(Mm(66), 2, M(5));
    private static readonly Supply Tank = Supply.Tank(M(2));

    /// <summary>One duty point gives a third more head at no flow, which is 40 m.</summary>
    private static readonly PumpCurve Curve = PumpCurve.Of([(Lh(3000), M(30))]);

    [Fact]
    public void A_main_that_is_safe_while_it_runs_is_over_its_rating_at_rest()
    {
        FarmSolution solution = Below.SolveOn(Tank);

        Assert.InRange(KPaOf(solution.GreatestPipePressure), 0, 400);
        Near(50 * Weight, KPaOf(solution.GreatestPressureAtRest), 1e-5);
        AssertAt("the mainline", 600, solution.GreatestPressureAtRest);
        Assert.StartsWith(
            "The pressure in the mainline reaches 489.5 kPa at 600.00 m, over its rating of 400.0 kPa, "
                + "once the valves are shut.",
            Warned(solution, WarningKind.AbovePressureRating).Message
        );
        Assert.False(solution.PipePressures.KeepsRatings);
    }

    [Theory]
    [InlineData(100, 0, 40)]
    [InlineData(50, 0, 10)]
    [InlineData(100, 6, 34)]
    public void A_pump_has_its_head_at_no_flow(double speed, double lift, double head)
    {
        FarmSolution solution = Below.SolveOn(Supply.Pump(Curve, Percent(speed), M(lift)).ThenPipe(Mm(30), M(50)));

        Near((head + 48) * Weight, KPaOf(solution.GreatestPressureAtRest), 1e-5);
    }

    [Fact]
    public void A_design_for_a_pump_and_its_plan_have_its_head_at_no_flow()
    {
        FarmDesign design = Farm.Of(Short.WithPressureRating(KPa(350)), [Branch.To(Block), Branch.To(Block)])
            .SizeMicrotubes(Papers.Tube, Lh(1.5))
            .AtSupply(Supply.Pump(Curve));
        HydraulicResult[] results = [design, design.CutToStep(Mm(10))];

        Near(30 * Weight, design.InletPressure.Kilopascals, 1e-5);
        Assert.All(results, result =>
            Assert.Contains("391.6 kPa", Warned(result, WarningKind.AbovePressureRating).Message)
        );
    }

    [Fact]
    public void A_supplys_regulator_shields_the_mainline()
    {
        FarmSolution solution = Below.SolveOn(Supply.Pump(Curve).Then(Regulator.At(KPa(50))));

        Near(50 + (48 * Weight), KPaOf(solution.GreatestPressureAtRest), 1e-5);
    }

    [Fact]
    public void A_branchs_regulator_shields_a_further_main_from_the_pump_but_not_from_its_own_fall()
    {
        Branch further = Branch.To(Below).WithName("lower");
        FarmSolution Solve(Branch branch) =>
            Farm.Of(Short.WithOutletRise(M(1)), [Branch.To(Row), branch]).SolveOn(Supply.Pump(Curve));
        FarmSolution shielded = Solve(further.WithRegulator(Regulator.At(KPa(30))));
        var own = (FarmSolution)Solve(further).Branches[1].Solution;

        Near((40 - 1 + 48) * Weight, KPaOf(Solve(further).GreatestPressureAtRest), 1e-5);
        Near((40 - 1 + 48) * Weight, KPaOf(own.GreatestPressureAtRest), 1e-5);
        Near(30 + (48 * Weight), KPaOf(shielded.GreatestPressureAtRest), 1e-5);
        AssertAt("the main of lower", 600, shielded.GreatestPressureAtRest);
    }

    [Fact]
    public void A_further_main_holds_pressure_unless_its_own_branch_is_closed()
    {
        Branch idle = Branch.To(Below.WithBranchAt(1, Branch.To(Block).WithClosed()));
        FarmSolution Solve(Branch branch) => Farm.Of(Short, [branch, Branch.To(Row)]).SolveAtInletPressure(KPa(100));
        FarmSolution open = Solve(idle);

        Near(open.TakeOffs[0].Pressure.Kilopascals + (48 * Weight), KPaOf(open.GreatestPipePressure), 1e-5);
        AssertAt("the main of branch 1", 600, open.GreatestPipePressure);
        Warned(open, WarningKind.AbovePressureRating);
        Assert.Empty(Solve(idle.WithClosed()).Warnings);
    }

    [Fact]
    public void Laterals_drain_through_their_emitters_and_never_see_a_pumps_head_at_no_flow()
    {
        Lateral tape = Row.WithLayout(Row.Layout.WithPressureRating(KPa(150)));
        Supply pump = Supply.Pump(PumpCurve.Of([(Lh(0), M(40)), (Lh(300), M(1))]));
        FarmSolution solution = Farm.Of(Short, [Branch.To(tape), Branch.To(tape)]).SolveOn(pump);

        Near(40 * Weight, KPaOf(solution.GreatestPressureAtRest), 1e-5);
        Assert.False(Warns(solution, WarningKind.AbovePressureRating));
    }
}
