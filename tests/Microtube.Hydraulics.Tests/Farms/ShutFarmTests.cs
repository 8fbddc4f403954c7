using System.Text.Json;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Tolerances;
using Microtube.Hydraulics.Uniformity;
using static Microtube.Hydraulics.Tests.Laterals.PipePressureTests;

namespace Microtube.Hydraulics.Tests.Farms;

/// <summary>A farm whose every branch is closed.</summary>
public class ShutFarmTests
{
    private static readonly Farm Shut = Farm.Of(
        PipeLayout.Of(Mm(44), 1, M(600)).WithSlope(Percent(-8)).WithPressureRating(KPa(400)),
        [Branch.To(Block).WithClosed()]
    );

    private static readonly Supply Tank = Supply.Tank(M(2));

    [Fact]
    public void With_its_valve_shut_a_falling_main_holds_489_kPa()
    {
        FarmSolution solution = Shut.SolveOn(Tank);

        Assert.Equal(0, solution.InletFlow.Value);
        Near(50 * Weight, solution.TakeOffs[0].Pressure.Kilopascals, 1e-5);
        Near(50 * Weight, KPaOf(solution.GreatestPipePressure), 1e-5);
        Near(50 * Weight, KPaOf(solution.GreatestPressureAtRest), 1e-5);
        Assert.Equal(WarningKind.AbovePressureRating, Assert.Single(solution.Warnings).Kind);
        Near(10 + (48 * Weight), KPaOf(Shut.SolveAtInletPressure(KPa(10)).GreatestPipePressure), 1e-5);
        Assert.Equal(0, KPaOf(Shut.SolveOn(Supply.Tank(M(0))).GreatestPipePressure));
    }

    [Fact]
    public void A_further_main_that_is_open_holds_pressure_too()
    {
        Farm nested = Farm.Of(PipeLayout.Of(Mm(66), 1, M(5)), [Branch.To(Shut)]).WithHeating(Papers.Sun(40));

        Assert.Contains("489.5 kPa at 600.00 m along the main of branch 1", nested.SolveOn(Tank).ToString());
    }

    [Fact]
    public void Its_solution_shows_itself_in_every_form()
    {
        FarmSolution solution = Shut.SolveOn(Tank);
        string[] forms =
        [
            solution.ToString(),
            solution.ToHtml(),
            JsonSerializer.Serialize(solution),
            solution.ToCsvByBranch().ToText(),
            Chart.Mainline(solution).ToSvg(),
        ];

        Assert.All(forms, form => Assert.Contains("489.", form));
    }

    [Fact]
    public void What_needs_emitters_is_refused_by_name()
    {
        FarmSolution solution = Shut.SolveOn(Tank);
        Func<object>[] questions =
        [
            () => solution.MeanFlow,
            () => solution.Uniformity,
            () => solution.VariationOverTarget,
            () => solution.PressureVariation,
            () => solution.LeastPressure,
            () => solution.Meets(UniformityLimit.FlowVariation(Percent(10))),
            () => solution.ByPlant(1),
            () => solution.ApplicationRate(M(1)),
            () => solution.RunTimeFor(Volume.FromLiters(1)),
            () => solution.ToEpanet().ToText(),
            () => FieldReport.Of(solution, Percent(10)).ToHtml(),
            () => Shut.SolveForMeanFlow(Lh(2)),
            () => Shut.SolveForLeastPressure(KPa(50)),
            () => Shut.SolveAtInletPressures([KPa(50)]),
            () => Shut.FindOperatingRange(Percent(10)),
            () => Shut.Drain(Tank, Area.FromSquareMeters(1)),
            () => Shut.RunOn([new(Duration.FromHours(1), Tank)], Percent(10)),
            () => Shut.Flush().AtSupply(Tank),
            () => Shut.SizeMicrotubes(Papers.Tube, Lh(1)),
            () => ToleranceAnalysis.Of(Shut, Tank).Run(2),
        ];

        Assert.All(questions, question =>
            Assert.Contains("Every branch of the farm is closed", Assert.Throws<DesignException>(question).Message)
        );
    }
}
