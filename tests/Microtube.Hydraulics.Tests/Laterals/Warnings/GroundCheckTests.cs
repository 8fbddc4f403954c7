using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Laterals;

public class GroundCheckTests
{
    private static readonly PipeRoute Route = PipeRoute.Through(new(M(0), M(0)), new(M(10), M(0)));
    private static readonly Emitter Laminar = Emitter.PowerLaw(Lh(1), KPa(20), exponent: 1);
    private static readonly Pressure TwoMetersOfHead = Pressure.FromPascals(2 * 998.232 * G);

    [Fact]
    public void Ten_centimetres_are_five_percent_of_laminar_flow_at_two_metres_of_head()
    {
        HydraulicWarning warning = Uncertain(Route.WithGroundAccuracy(M(0.1)), Laminar, TwoMetersOfHead);

        Assert.Equal(
            "The ground's accuracy is 0.1 m, and an error of twice that would change the flow at outlet 10 by 10.0 %. "
                + "Measure the ground more closely, or design for more pressure.",
            warning.Message
        );
        Assert.Contains("0.328 ft", warning.ShownIn(DisplayUnits.US).Message);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(0.049, false)]
    [InlineData(0.051, true)]
    public void It_warns_from_five_percent_at_two_deviations(double accuracy, bool warns) =>
        Assert.Equal(warns, Uncertain(Route.WithGroundAccuracy(M(accuracy)), Laminar, TwoMetersOfHead) is not null);

    [Theory]
    [InlineData(0.96, 0.029, false)]
    [InlineData(0.96, 0.031, true)]
    [InlineData(0.5, 0.014, false)]
    [InlineData(0.5, 0.016, true)]
    public void A_design_that_varies_already_has_less_to_spare(double weakest, double accuracy, bool warns)
    {
        LateralSolution solution = Level(Route.WithGroundAccuracy(M(accuracy)))
            .WithEmitters(Laminar)
            .WithEmitterAt(1, Emitter.PowerLaw(Lh(weakest), KPa(20), exponent: 1))
            .SolveAtInletPressure(TwoMetersOfHead);

        Assert.Equal(warns, GroundCheck.FindUncertain(solution) is not null);
    }

    [Fact]
    public void Ground_of_no_stated_accuracy_matters_only_at_a_low_head()
    {
        Assert.Contains("was not given", Uncertain(Route, Laminar, TwoMetersOfHead).Message);
        Assert.Null(Uncertain(Route, Laminar, KPa(100)));
    }

    [Fact]
    public void Coarse_cells_matter_to_all_but_compensating_drippers()
    {
        PipeRoute coarse = Route.WithGroundAccuracy(M(0)).WithCoarseCell(M(30));

        Assert.Contains("cells are 30 m wide", Uncertain(coarse, Laminar, KPa(100)).Message);
        Assert.Null(Uncertain(coarse, Emitter.Compensating(Lh(2), KPa(50)), KPa(100)));
    }

    [Fact]
    public void The_one_sensitive_emitter_among_others_is_found()
    {
        Lateral line = Level(Route.WithGroundAccuracy(M(0.1)))
            .WithEmitters(Emitter.Compensating(Lh(2), KPa(5)))
            .WithEmitterAt(4, Laminar);
        Subunit block = Subunit.Of(PipeLayout.Of(Mm(90), 2, M(1)), [line.WithEmitters(Emitter.Plugged), line]);

        HydraulicWarning warning = GroundCheck.FindUncertain(block.SolveAtInletPressure(TwoMetersOfHead));

        Assert.Contains("outlet 4 of lateral 2", warning.Message);
    }

    [Fact]
    public void A_doubt_that_every_row_has_is_told_once()
    {
        HydraulicWarning feet = HydraulicWarning.Of(WarningKind.DoubtfulMap, _ => "It is steep.", _ => "Check it.");
        Lateral line = Level(Route.WithWarnings([feet])).WithEmitters(Laminar);

        SubunitSolution solution = Subunit.Of(PipeLayout.Of(Mm(40), 5, M(1)), line).SolveAtInletPressure(KPa(100));

        Assert.Equal("It is steep. Check it.", GroundCheck.FindDoubtfulMap(solution).Message);
    }

    [Fact]
    public void A_pipe_that_is_on_no_map_has_no_such_doubt() =>
        Assert.Null(
            GroundCheck.FindUncertain(
                PipeLayout.Of(Mm(50), 10, M(1)).WithEmitters(Laminar).SolveAtInletPressure(KPa(5))
            )
        );

    /// <summary>It is so wide that it loses nothing.</summary>
    private static PipeLayout Level(PipeRoute route) =>
        PipeLayout.Of(Mm(50), 10, M(1)).WithRoute(route, [(M(0), M(7)), (M(10), M(7))]);

    private static HydraulicWarning Uncertain(PipeRoute route, Emitter emitter, Pressure inlet) =>
        GroundCheck.FindUncertain(Level(route).WithEmitters(emitter).SolveAtInletPressure(inlet));
}
