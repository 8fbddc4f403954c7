using Microtube.Hydraulics.AsBuilt;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.AsBuilt;

/// <summary>Exact readings of a true block: 8 laterals of 60 tubes, with four catches on each.</summary>
public class BlockSurveyTests
{
    private const int Outlets = 60;
    private const double Inlet = 30e3;

    private static readonly PipeLayout Row = PipeLayout
        .Of(Mm(8), Outlets, M(0.3))
        .WithInsertionLoss(MinorLoss.Constant(0.2));
    private static readonly PipeLayout Manifold = PipeLayout.Of(Mm(16), 8, M(2));

    private static readonly Subunit Design = Subunit
        .Of(Manifold, Row.WithEmitters(Emitter.Plugged))
        .SizeMicrotubes(Garden.Tubing, Lh(1.2))
        .AtInletPressure(KPa(30))
        .Subunit;

    private static readonly int[] Caught =
    [
        .. Enumerable
            .Range(0, 8)
            .SelectMany(line => new[] { 0, 20, 40, 59 }.Select(outlet => (line * Outlets) + outlet)),
    ];

    [Fact]
    public void A_sound_block_gives_its_bore()
    {
        Diagnosis diagnosis = Surveyed(Lines()).Diagnose();

        Assert.Empty(diagnosis.Faults);
        Near(0.79, diagnosis.InnerDiameter.Value.Millimeters, 1e-4);
    }

    [Theory]
    [InlineData(FaultKind.Pinch)]
    [InlineData(FaultKind.Leak)]
    [InlineData(FaultKind.Clog)]
    public void A_fault_is_found_on_its_lateral(FaultKind kind)
    {
        TrueLine[] lines = Lines();
        lines[5] = kind switch
        {
            FaultKind.Pinch => lines[5].Pinched(30, 7e3, Inlet),
            FaultKind.Leak => lines[5].Leaking(30, 90 * TrueLine.LitrePerHour, Inlet),
            _ => lines[5].Clogged(20, 0.5),
        };

        LineFault fault = Assert.Single(Surveyed(lines).Diagnose().Faults);

        Assert.Equal((kind, 6), (fault.Kind, fault.LateralNumber));
        Assert.True(fault.Holds(kind == FaultKind.Clog ? 20 : 30));
        Assert.Contains("of lateral 6", fault.ToString());
    }

    [Theory]
    [InlineData(FaultKind.Pinch)]
    [InlineData(FaultKind.Leak)]
    [InlineData(FaultKind.Slope)]
    public void A_fault_is_found_on_the_manifold(FaultKind kind)
    {
        TrueLine WithFault(TrueLine manifold) =>
            kind switch
            {
                FaultKind.Pinch => manifold.Pinched(4, 5e3, Inlet),
                FaultKind.Leak => manifold.Leaking(4, 300 * TrueLine.LitrePerHour, Inlet),
                _ => manifold with { Slope = 0.04 },
            };

        LineFault fault = Assert.Single(Surveyed(Lines(), WithFault).Diagnose().Faults);

        Assert.Equal((kind, true, null), (fault.Kind, fault.IsOnManifold, fault.LateralNumber));
        Assert.True(fault.Holds(4));
        double size = fault.PressureLoss?.Kilopascals ?? fault.LeakFlow?.LitersPerHour ?? fault.Size.Percent;
        Near(
            kind == FaultKind.Pinch ? 5
                : kind == FaultKind.Leak ? 300
                : 4,
            size,
            0.03
        );
    }

    [Fact]
    public void A_slope_along_the_laterals_is_found_and_trimmed()
    {
        TrueLine[] lines = [.. Lines().Select(line => line with { Slope = 0.03 })];

        Diagnosis diagnosis = Surveyed(lines).Diagnose();
        var trimmed = (Subunit)diagnosis.Trim(Percent(10)).Solution.Network;

        Near(3, Assert.Single(diagnosis.Faults).Size.Percent, 0.01);
        double[] flows = FlowsOf([.. Lines(trimmed).Select(line => line with { Slope = 0.03 })], manifold =>
            manifold
        ).Flows;
        Assert.InRange(1 - (flows.Min() / flows.Max()), 0.09, 0.101);
    }

    [Fact]
    public void A_gauge_on_the_manifold_fixes_an_unread_inlet()
    {
        TrueLine[] lines = Lines();
        double atLast = TrueLine.Manifold(lines, 0.016, 2).Solve(Inlet).Pressures[^1];

        Diagnosis diagnosis = FieldSurvey
            .Of(Design, KPa(22))
            .WithCatches(Garden.CatchesOf(FlowsOf(lines, manifold => manifold).Flows, Caught), Percent(2))
            .WithTakeOffGauge(8, Pressure.FromPascals(atLast), KPa(0.2))
            .WithInletPressureFitted()
            .Diagnose();

        Near(30, diagnosis.Solution.InletPressure.Kilopascals, 2e-3);
    }

    [Fact]
    public void A_leak_that_only_the_meter_shows_names_the_laterals_without_a_catch()
    {
        TrueLine[] lines = Lines();
        lines[6] = lines[6].Leaking(10, 150 * TrueLine.LitrePerHour, Inlet);

        Diagnosis diagnosis = Surveyed(lines, caught: Caught[..8]).Diagnose();

        Assert.Equal(FaultKind.Leak, diagnosis.Finding);
        Assert.NotEmpty(diagnosis.Rivals);
        Assert.Contains("may fit the readings as well", Warned(diagnosis, WarningKind.DoubtfulFit).Message);
    }

    /// <summary>
    /// The truth here is the library's own solve, which the loop cases check, with a valve for the pinch.
    /// </summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Joined_ends_are_fitted_with_the_rest(bool isFed)
    {
        Subunit joined = Design.WithEndsJoined(Mm(8), isFed: isFed);
        Lateral third = joined.AllLaterals[2];
        PipeLayout pinched = PipeLayout
            .Of(Mm(8), 10, M(0.3))
            .Then(Mm(1), 1)
            .Then(Mm(8), 49)
            .WithInsertionLoss(MinorLoss.Constant(0.2));
        SubunitSolution truth = joined.WithLateralAt(3, third.WithLayout(pinched)).SolveAtInletPressure(KPa(30));

        Diagnosis diagnosis = FieldSurvey
            .Of(joined, KPa(30))
            .WithCatches(Garden.CatchesOf(truth.FlowsInCubicMetersPerSecond.ToArray(), Caught), Percent(0.5))
            .Diagnose();

        LineFault fault = Assert.Single(diagnosis.Faults);
        Assert.Equal((FaultKind.Pinch, 3), (fault.Kind, fault.LateralNumber));
        Assert.True(fault.Holds(10));
        Assert.Equal(joined.Footer, ((Subunit)diagnosis.Network).Footer);
    }

    [Fact]
    public void A_field_that_tilts_rises_on_one_side_of_a_manifold_fed_at_its_middle_and_falls_on_the_other()
    {
        static Subunit Block(double slope) =>
            Subunit
                .Of(
                    PipeLayout.Of(Mm(25), 4, M(2)),
                    Row.WithSlope(Percent(slope)).WithEmitters(Garden.Tubing.Cut(M(0.8)))
                )
                .WithOppositeSide(Row.WithSlope(Percent(-slope)).WithEmitters(Garden.Tubing.Cut(M(0.8))))
                .WithFeedAt(M(5));
        double[] flows = Block(3).SolveAtInletPressure(KPa(30)).FlowsInCubicMetersPerSecond.ToArray();

        Diagnosis diagnosis = FieldSurvey
            .Of(Block(1), KPa(30))
            .WithCatches(Garden.CatchesOf(flows, Caught), Percent(2))
            .Diagnose();

        Near(2, Assert.Single(diagnosis.Faults).Size.Percent, 0.01);
    }

    [Fact]
    public void A_pinch_is_found_in_either_arm_of_a_manifold_in_the_sun_on_a_tank()
    {
        Heating sun = Heating.FromSun(Irradiance.FromWattsPerSquareMeter(900), Celsius(30)).WithManifoldExposed();
        OperatingCondition noon = OperatingCondition.On(Supply.Tank(M(4)).ThenPipe(Mm(20), M(20))).WithHeating(sun);
        Subunit design = Design.WithFeedAt(M(9));
        PipeLayout pinched = PipeLayout.Of(Mm(16), 1, M(2)).Then(Mm(7), 1).Then(Mm(16), 6);
        double[] flows = design.WithManifold(pinched).SolveUnder(noon).FlowsInCubicMetersPerSecond.ToArray();

        Diagnosis diagnosis = FieldSurvey
            .Of(design, noon)
            .WithCatches(Garden.CatchesOf(flows, Caught), Percent(2))
            .Diagnose();

        // Water reaches the second take-off from the third.
        LineFault fault = Assert.Single(diagnosis.Faults);
        Assert.Equal(
            (FaultKind.Pinch, true, 2, 3),
            (fault.Kind, fault.IsOnManifold, fault.FirstOutletNumber, fault.LastOutletNumber)
        );
    }

    [Fact]
    public void Catches_are_planned_on_every_lateral()
    {
        CatchPlan plan = FieldSurvey.Of(Design, KPa(30)).PlanCatches(16, Percent(3));

        Assert.Equal(16, plan.Places.DistinctBy(place => place.OutletNumber).Count());
        Assert.Equal(
            Enumerable.Range(1, 8),
            plan.Places.Where(place => place.NumberOnLateral > 40).Select(place => place.LateralNumber).Distinct()
        );
    }

    private static TrueLine[] Lines(Subunit block = null) =>
        [.. (block ?? Design).AllLaterals.Select(lateral => Garden.Built(0.79, lateral) with { Bore = 0.008 })];

    private static (double[] Flows, double Total) FlowsOf(TrueLine[] lines, Func<TrueLine, TrueLine> change)
    {
        TrueFlows manifold = change(TrueLine.Manifold(lines, bore: 0.016, spacing: 2)).Solve(Inlet);
        return (
            [.. lines.SelectMany((line, index) => line.Solve(manifold.Pressures[index]).Flows)],
            manifold.InletFlow
        );
    }

    private static FieldSurvey Surveyed(TrueLine[] lines, Func<TrueLine, TrueLine> change = null, int[] caught = null)
    {
        (double[] flows, double total) = FlowsOf(lines, change ?? (manifold => manifold));
        return FieldSurvey
            .Of(Design, KPa(30))
            .WithCatches(Garden.CatchesOf(flows, caught ?? Caught), Percent(2))
            .WithMeter(Garden.Flow(total), Percent(2));
    }
}
