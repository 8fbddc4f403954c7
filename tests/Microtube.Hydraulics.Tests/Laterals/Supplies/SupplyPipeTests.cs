using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Tests.Laterals;

/// <summary>A supply's pipe is checked as the same pipe is in a main.</summary>
public class SupplyPipeTests
{
    /// <summary>It draws 85.4 L/h, which is Re 1,500 in 20 mm.</summary>
    private static readonly Lateral Line = PipeLayout
        .Of(Mm(13.6), 40, M(0.5))
        .WithEmitters(Emitter.Compensating(Lh(2.136), KPa(20)));

    private static readonly Supply Tank = Supply.Tank(M(10));
    private static readonly FrictionModel Hazen = FrictionModel.HazenWilliams(140);

    public static TheoryData<int, string> Faults =>
        new()
        {
            { 0, "Re from 4000 (here 1500)" },
            { 1, "relative roughness up to 0.01 (here 0.025)" },
            { 2, "bore 30–50 mm (here 20 mm)" },
            { 3, "pressure up to 50 kPa" },
        };

    [Theory]
    [MemberData(nameof(Faults))]
    public void It_has_the_warning_that_it_has_in_a_main(int model, string text)
    {
        FrictionModel[] models =
        [
            Hazen,
            FrictionModel.SwameeJain(Mm(0.5)),
            FrictionModel.Blasius().WithValidity([ValidRange.InnerDiameter(Mm(30), Mm(50))]),
            FrictionModel.Blasius().WithValidity([ValidRange.Pressure(KPa(0), KPa(50))]),
        ];
        Farm asMain = Farm.Of(PipeLayout.Of(Mm(20), 1, M(30)).WithFriction(models[model]), [Branch.To(Line)]);
        string inMain = Assert.Single(asMain.SolveOn(Tank).Warnings).Message;
        LateralSolution solution = Line.SolveOn(Tank.ThenPipe(Mm(20), M(30), friction: models[model]));

        Assert.Contains(text, inMain);
        Assert.Equal(inMain.Replace("the mainline", "the supply's pipe"), Assert.Single(solution.Warnings).Message);
    }

    [Fact]
    public void It_carries_the_flow_of_all_copies() =>
        Assert.Empty(Line.SolveOn(Tank.ThenPipe(Mm(20), M(30), friction: Hazen), copies: 3).Warnings);

    [Fact]
    public void One_of_several_is_named_by_its_place() =>
        Assert.Contains(
            "in pipe 2 of the supply",
            Assert
                .Single(Line.SolveOn(Tank.ThenPipe(Mm(25), M(3)).ThenPipe(Mm(20), M(3), friction: Hazen)).Warnings)
                .Message
        );

    [Fact]
    public void Its_warning_reaches_every_result_on_the_supply()
    {
        Supply supply = Tank.ThenPipe(Mm(200), M(30), friction: Hazen);
        LateralDesign design = Line.Layout.SizeMicrotubes(Papers.Tube, Lh(2)).AtSupply(supply);
        HydraulicResult[] results =
        [
            design,
            design.CutToStep(Mm(10)),
            Line.Flush(exitLoss: 100).AtSupply(supply),
            Line.Drain(supply, Area.FromSquareMeters(1), M(9)),
            Line.RunOn([new(Duration.FromHours(1), supply)], Percent(10)),
            Line.SolveOn(supply).ToEpanet(),
            Farm.Of(PipeLayout.Of(Mm(20), 1, M(3)), [Branch.To(Line)])
                .FindPumpDuty([Shift.Of("all", Duration.FromHours(1), "branch 1")], KPa(150), supply),
        ];

        Assert.All(results, result =>
            Assert.Contains("the supply's pipe", Warned(result, WarningKind.OutsideModelRange).Message)
        );
    }
}
