using Microtube.Hydraulics.AsBuilt;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using static Microtube.Hydraulics.Tests.AsBuilt.Garden;

namespace Microtube.Hydraulics.Tests.AsBuilt;

/// <summary>Each list is carried out on the true line.</summary>
public class TrimPlanTests
{
    [Theory]
    [InlineData(0.01, 10)]
    [InlineData(-0.015, 10)]
    [InlineData(0.025, 5)]
    public void The_trimmed_line_meets_the_limit_with_about_the_fewest_changes(double slope, double limit)
    {
        TrueLine line = Built(0.79) with { Slope = slope };

        TrimPlan plan = Surveyed(line).Diagnose().Trim(Percent(limit), step: Mm(5));

        double[] flows = Trimmed(plan, 0.79, slope).Solve(Inlet).Flows;
        Assert.True(plan.IsWithinLimit);
        Assert.InRange(100 * Variation(flows), 0.9 * limit, 1.01 * limit);
        Assert.All(plan.Trims, trim =>
            Near(Math.Round(trim.NewLength.Meters / 0.005), trim.NewLength.Meters / 0.005, 1e-9)
        );

        Assert.InRange(plan.Trims.Count, 1, FewestOfAllBands(line, limit / 100) + 3);
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(-0.03)]
    public void On_a_short_line_no_smaller_set_of_tubes_would_do(double slope)
    {
        Lateral design = PipeLayout
            .Of(Mm(12.7), 10, M(3))
            .SizeMicrotubes(Garden.Tubing, Lh(1.2))
            .AtInletPressure(KPa(25))
            .Lateral;
        double[] flows = (Built(0.8, design) with { Spacing = 3, InsertionLoss = 0, Slope = slope }).Solve(Inlet).Flows;

        TrimPlan plan = FieldSurvey
            .Of(design, KPa(25))
            .WithCatches(CatchesOf(flows, Enumerable.Range(0, 10)), Percent(1))
            .Diagnose()
            .Trim(Percent(10));

        // Friction is nothing here, so the tubes that are kept keep their flows.
        int mostKept = Enumerable
            .Range(1, 1023)
            .Select(set => flows.Where((_, outlet) => (set & (1 << outlet)) != 0).ToArray())
            .Where(kept => Variation(kept) <= 0.1)
            .Max(kept => kept.Length);
        Assert.Equal(10 - mostKept, plan.Trims.Count);
    }

    [Fact]
    public void A_wrong_bore_is_put_right_by_pressure_or_by_every_tube()
    {
        Diagnosis narrow = Surveyed(Built(0.77)).Diagnose();

        TrimPlan even = narrow.Trim(Percent(10));
        TrimPlan exact = narrow.Trim(Percent(10), maxFlowError: Percent(3));
        TrimPlan wide = Surveyed(Built(0.83)).Diagnose().Trim(Percent(10), maxFlowError: Percent(3));

        Assert.Empty(even.Trims);
        Near(1.2, 3.6e6 * Built(0.77).Solve(even.PressureForDesignFlow.Value.Pascals).Flows.Average(), 1e-3);
        Near(even.PressureForDesignFlow.Value.Pascals, exact.PressureInstead.Value.Pascals, 1e-9);
        Assert.Equal(Count, exact.Trims.Count(trim => trim.CutOff?.Meters > 0));
        Assert.Equal(Count, wide.Trims.Count(trim => trim.IsReplaced));
        Assert.All(Trimmed(exact, 0.77, slope: 0).Solve(Inlet).Flows, flow => Near(1.2, 3.6e6 * flow, 0.031));
    }

    [Fact]
    public void The_pressure_instead_is_the_nearest_that_meets_the_limit()
    {
        TrueLine line = Built() with { Slope = -0.009 };

        double instead = Surveyed(line).Diagnose().Trim(Percent(10)).PressureInstead.Value.Pascals;

        Assert.InRange(Variation(line.Solve(instead).Flows), 0.098, 0.1003);
        Assert.InRange(Variation(line.Solve(0.97 * instead).Flows), 0.1003, 1);
    }

    [Fact]
    public void A_pinch_is_mended_and_not_trimmed_for()
    {
        TrimPlan plan = Surveyed(Built().Pinched(90, 5e3, Inlet)).Diagnose().Trim(Percent(10));

        Assert.Empty(plan.Trims);
        Assert.Contains("First: Look for a kink, a stone or a tight clamp between outlets 86 and 96", plan.ToString());
    }

    [Fact]
    public void Drippers_cannot_be_trimmed_and_get_a_pressure()
    {
        Lateral design = Pipe.WithEmitters(Emitter.PowerLaw(Lh(2), KPa(100), 0.5));
        var line = new TrueLine(Count, (_, pressure) => 2 * TrueLine.LitrePerHour * Math.Sqrt(pressure / 100e3))
        {
            Slope = 0.01,
        };

        TrimPlan plan = Surveyed(line, design, 40e3).Diagnose().Trim(Percent(10));

        Assert.False(plan.IsWithinLimit);
        Assert.Empty(plan.Trims);
        Assert.Contains("Run at", Warned(plan, WarningKind.DoubtfulDesign).Message);
        Assert.InRange(Variation(line.Solve(plan.PressureInstead.Value.Pascals).Flows), 0.098, 0.1003);
    }

    [Fact]
    public void Unequal_targets_are_kept_and_a_plugged_outlet_does_not_count()
    {
        double[] targets = [.. Enumerable.Range(0, Count).Select(outlet => outlet % 3 == 0 ? 0.8 : 1.3)];
        Lateral design = Pipe.SizeMicrotubes(Garden.Tubing, targets.Select(Lh)).AtInletPressure(KPa(25)).Lateral;
        TrueLine line = (Built(0.79, design) with { Slope = 0.012 }).Clogged(5, 1);

        Diagnosis diagnosis = Surveyed(line, design.WithEmitterAt(6, Emitter.Plugged)).Diagnose();
        TrimPlan plan = diagnosis.Trim(Percent(10));

        double[] flows = Trimmed(plan, 0.79, 0.012, design).Clogged(5, 1).Solve(Inlet).Flows;
        Assert.InRange(diagnosis.EmitterCv.Percent, 0, 0.1);
        Assert.InRange(
            Variation([.. flows.Zip(targets, (flow, target) => flow / target).Where(share => share > 0)]),
            0.09,
            0.101
        );
        Assert.Equal(design.TargetFlows, plan.Solution.Network.TargetFlows);
    }

    [Fact]
    public void A_line_is_trimmed_for_another_condition()
    {
        TrimPlan plan = Surveyed(Built() with { Slope = 0.01 })
            .Diagnose()
            .Trim(Percent(10), condition: OperatingCondition.At(KPa(15)));

        Assert.InRange(Variation(Trimmed(plan, 0.8, 0.01).Solve(15e3).Flows), 0.09, 0.101);
    }

    [Fact]
    public void A_limit_that_the_step_cannot_keep_is_said_to_be_missed()
    {
        TrimPlan plan = Surveyed(Built() with { Slope = 0.01 }).Diagnose().Trim(Percent(1), step: M(0.1));

        Assert.False(plan.IsWithinLimit);
        Assert.Contains("finer steps", Warned(plan, WarningKind.DoubtfulDesign).Message);
    }

    private static double Variation(double[] flows) => 1 - (flows.Min() / flows.Max());

    /// <summary>
    /// Tries bands half a percent apart on the true line. A changed tube gives a flow well inside the band.
    /// </summary>
    private static int FewestOfAllBands(TrueLine line, double limit)
    {
        int Changed(double least, double aim)
        {
            double greatest = least / (1 - limit);
            bool IsKept(double flow) => flow >= least && flow <= greatest;
            bool[] isChanged = new bool[Count];
            TrueLine trimmed = line with
            {
                Emitter = (outlet, pressure) =>
                    isChanged[outlet] ? double.Lerp(least, greatest, aim) : line.Emitter(outlet, pressure),
            };
            for (int round = 0; round < 6; round++)
            {
                isChanged =
                [
                    .. trimmed
                        .Solve(Inlet)
                        .Pressures.Select((pressure, outlet) => !IsKept(line.Emitter(outlet, pressure))),
                ];
            }

            return Variation(trimmed.Solve(Inlet).Flows) <= limit ? isChanged.Count(changed => changed) : Count;
        }

        double[] flows = line.Solve(Inlet).Flows;
        return Enumerable
            .Range(0, 200)
            .Select(band => flows.Min() * Math.Pow(1.005, band))
            .TakeWhile(least => least < flows.Max())
            .Min(least => Math.Min(Changed(least, aim: 0.15), Changed(least, aim: 0.85)));
    }

    private static TrueLine Trimmed(TrimPlan plan, double boreMm, double slope, Lateral design = null)
    {
        double[] lengths = LengthsOf(design ?? Design);
        foreach (TubeTrim trim in plan.Trims)
        {
            int outlet = trim.Place.OutletNumber - 1;
            lengths[outlet] = trim.CutOff is { } cut ? lengths[outlet] - cut.Meters : trim.NewLength.Meters;
        }

        return new(Count, (outlet, pressure) => TrueLine.TubeFlow(pressure, lengths[outlet], boreMm / 1000))
        {
            Slope = slope,
        };
    }
}
