using System.Text.Json;
using Microtube.Hydraulics.AsBuilt;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Projects;
using Microtube.Hydraulics.Results;
using static Microtube.Hydraulics.Tests.AsBuilt.Garden;

namespace Microtube.Hydraulics.Tests.AsBuilt;

/// <summary>Surveys with the other features, how they show, and what they refuse.</summary>
public class FieldSurveyTests
{
    private static readonly OperatingCondition Tank = OperatingCondition.On(Supply.Tank(M(3)).ThenPipe(Mm(12), M(20)));

    public static TheoryData<string> Features =>
        ["sun", "cold", "coil", "cut plan", "tank", "terrain", "taper", "table", "non-leak", "own", "mixed", "Girgis"];

    /// <summary>
    /// The truth is the library's own solve of the same line with 2 % more slope, and its 54th outlet shut.
    /// </summary>
    [Theory]
    [MemberData(nameof(Features))]
    public void A_slope_and_a_clog_are_found_and_the_line_as_built_is_saved(string feature)
    {
        (Lateral design, OperatingCondition condition) = With(feature);
        PipeLayout tilted =
            feature == "terrain"
                ? design.Layout.WithTerrain(
                    design.Layout.Terrain.Select(point => (point.Distance, point.Elevation + (0.02 * point.Distance)))
                )
                : design.Layout.WithSlope(Percent(2));
        LateralSolution truth = design
            .WithLayout(tilted)
            .WithEmitterAt(54, Emitter.Plugged)
            .SolveUnder(condition, copies: 2);

        Diagnosis diagnosis = FieldSurvey
            .Of(design, condition, copies: 2)
            .WithCatches(CatchesOf(truth.FlowsInCubicMetersPerSecond.ToArray()), Percent(2))
            .WithMeter(truth.InletFlow, Percent(2))
            .Diagnose();

        Assert.Equal([FaultKind.Clog, FaultKind.Slope], diagnosis.Faults.Select(fault => fault.Kind));
        Near(2, diagnosis.Faults[1].Size.Percent, 0.02);
        Near(truth.InletFlow.LitersPerHour, diagnosis.Network.SolveUnder(condition, 2).InletFlow.LitersPerHour, 2e-3);
        Assert.Equal((design.Fluid, design.Heating), (diagnosis.Network.Fluid, diagnosis.Network.Heating));
        Assert.Equal(feature is not ("table" or "non-leak" or "own"), diagnosis.Trim(Percent(10)).IsWithinLimit);
        if (feature != "own")
        {
            Assert.Equal(
                diagnosis.Network,
                Project.FromJson(Project.Empty.With("built", diagnosis.Network).ToJson()).Networks["built"]
            );
        }
    }

    [Theory]
    [InlineData("sun")]
    [InlineData("tank")]
    [InlineData("coil")]
    public void A_leak_is_found_in_the_sun_on_a_tank_and_among_coils(string feature)
    {
        (Lateral design, OperatingCondition condition) = With(feature);
        LateralSolution truth = design.WithEmitterAt(80, Emitter.PowerLaw(Lh(90), KPa(20), 0.5)).SolveUnder(condition);

        Diagnosis diagnosis = FieldSurvey
            .Of(design, condition)
            .WithCatches(CatchesOf(truth.FlowsInCubicMetersPerSecond.ToArray()), Percent(2))
            .WithMeter(truth.InletFlow, Percent(2))
            .Diagnose();

        LineFault leak = Assert.Single(diagnosis.Faults);
        Assert.True(leak.Kind == FaultKind.Leak && leak.Holds(79));
        Near(truth.Outlets[79].Flow.LitersPerHour, leak.LeakFlow.Value.LitersPerHour, 0.04);
    }

    [Fact]
    public void A_line_with_a_pinch_and_a_leak_is_saved_and_exported()
    {
        Diagnosis diagnosis = Surveyed(Built(0.79).Pinched(100, 6e3, Inlet).Leaking(50, 2.5e-5, Inlet)).Diagnose();

        Network opened = Project.FromJson(Project.Empty.With("built", diagnosis.Network).ToJson()).Networks["built"];

        Near(
            diagnosis.Solution.InletFlow.LitersPerHour,
            opened.SolveUnder(OperatingCondition.At(KPa(25))).InletFlow.LitersPerHour,
            1e-9
        );
        Assert.NotNull(diagnosis.Solution.ToEpanet());
        Assert.Equal(Pipe, ((Lateral)diagnosis.MendedNetwork).Layout);
    }

    [Fact]
    public void Planned_catches_reach_both_ends_and_leave_no_long_gap()
    {
        int[] planned =
        [
            .. FieldSurvey.Of(Design, KPa(25)).PlanCatches(16, Percent(3)).Places.Select(place => place.OutletNumber),
        ];

        Assert.Equal((16, 1), (planned.Length, planned[0]));
        Assert.InRange(planned[^1], 156, 160);
        Assert.All(planned.Zip(planned.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, 1, 18));
    }

    [Fact]
    public void A_further_catch_is_planned_where_none_was_taken()
    {
        FieldSurvey survey = FieldSurvey
            .Of(Design, KPa(25))
            .WithCatches(CatchesOf(Built().Solve(Inlet).Flows, Caught[..8]), Percent(3));

        Assert.InRange(Assert.Single(survey.PlanCatches(1, Percent(3)).Places).OutletNumber, 140, 160);
    }

    [Fact]
    public void A_plan_is_a_sheet_that_is_filled_in_and_read_back()
    {
        CatchPlan plan = FieldSurvey.Of(Design, KPa(25)).PlanCatches(5, Percent(3));

        string filled = plan.ToCsv().ToText().Replace(",,\r\n", ",1.2,\r\n", StringComparison.Ordinal);

        Assert.Equal(
            plan.Places.Select(place => place.OutletNumber),
            CsvFile.FromText(filled).ReadOutletReadings().Select(each => each.OutletNumber)
        );
    }

    [Fact]
    public void A_diagnosis_shows_as_text_html_csv_json_and_a_chart()
    {
        TrueLine line = Built(0.79).Pinched(90, 5e3, Inlet);
        Diagnosis diagnosis = Surveyed(line)
            .WithGauge(160, Pressure.FromPascals(line.Solve(Inlet).Pressures[^1]), KPa(1))
            .Diagnose();
        JsonElement json = JsonSerializer.SerializeToElement(diagnosis);

        Assert.Contains(
            "Found: a pinch that takes 5.0 kPa between outlets 86 and 96 (25.80 to 28.80 m)",
            InCulture("de-DE", diagnosis.ToString)
        );
        Assert.Contains("between outlets 86 and 96", diagnosis.ToHtml());
        Assert.DoesNotMatch(@"kPa|L/h|\d mm?\b", diagnosis.ShownIn(DisplayUnits.US).ToString());
        Assert.Matches(@"found,Pinch,[\d.]+,[45]\.\d+,,lateral,1,86,96,25.8,28.8,", diagnosis.ToCsv().ToText());
        Assert.Contains("OutletGauge,1,160,48,,kPa,", diagnosis.ToCsvByReading().ToText());
        Near(5, json.GetProperty("faults")[0].GetProperty("pressureLossKPa").GetDouble(), 0.02);
        Assert.Equal(18, json.GetProperty("readings").GetArrayLength());
        Assert.Contains("Where the pinch lies", Chart.AsBuilt(diagnosis).ToSvg());
    }

    [Fact]
    public void A_trim_list_shows_as_csv_and_json()
    {
        TrimPlan plan = Surveyed(Built() with { Slope = 0.01 }).Diagnose().Trim(Percent(10));

        Assert.Equal(plan.Trims.Count + 1, plan.ToCsv().ToText().TrimEnd().Split('\n').Length);
        Assert.Matches(@"1,160,48,shorten,[\d.]+,\d+,[\d.]+,", plan.ToCsv().ToText());
        Assert.Equal(plan.Trims.Count, JsonSerializer.SerializeToElement(plan).GetProperty("trims").GetArrayLength());
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 2)]
    [InlineData(160, 1)]
    [InlineData(160, 160)]
    public void Any_number_of_catches_gives_the_bore(int outlets, int caught)
    {
        Lateral design = Pipe.WithOutletCount(outlets).WithEmitters(Garden.Tubing.Cut(M(0.7)));
        double[] flows = Built(0.78, design).Solve(Inlet).Flows;

        Diagnosis diagnosis = FieldSurvey
            .Of(design, KPa(25))
            .WithCatches(CatchesOf(flows, Enumerable.Range(0, caught)), Percent(2))
            .Diagnose();

        Near(0.78, diagnosis.InnerDiameter.Value.Millimeters, 1e-3);
        Assert.DoesNotContain("NaN", diagnosis.ToString());
    }

    [Fact]
    public void Long_jobs_report_progress_and_stop()
    {
        FieldSurvey survey = Surveyed(Built() with { Slope = 0.01 });
        var cancelled = new CancellationToken(canceled: true);
        var heard = new Heard();

        Diagnosis diagnosis = survey.Diagnose(heard);

        Assert.True(heard.Count > 1 && heard[^1] == 1 && heard.SequenceEqual(heard.Order()));
        Assert.Throws<OperationCanceledException>(() => survey.Diagnose(cancellationToken: cancelled));
        Assert.Throws<OperationCanceledException>(() =>
            survey.PlanCatches(4, Percent(3), cancellationToken: cancelled)
        );
        Assert.Throws<OperationCanceledException>(() => diagnosis.Trim(Percent(10), cancellationToken: cancelled));
    }

    [Fact]
    public void Bad_input_is_refused_by_name()
    {
        FieldSurvey survey = FieldSurvey.Of(Design, KPa(25));
        Lateral longer = Pipe.WithOutletCount(1001).WithEmitters(Papers.Dripper);

        Refused("network", "farm", () =>
            FieldSurvey.Of(Farm.Of(PipeLayout.Of(Mm(30), 1, M(5)), [Branch.To(Design)]), KPa(25))
        );
        Refused("inletPressure", "0", () => FieldSurvey.Of(Design, KPa(0)));
        Refused("catches", "outlet 161", () => survey.WithCatches([(161, Lh(1))], Percent(3)));
        Refused("catches", "-1", () => survey.WithCatches([(1, Lh(-1))], Percent(3)));
        Refused("catches", "1001 outlets", () =>
            FieldSurvey
                .Of(longer, KPa(99))
                .WithCatches(Enumerable.Range(1, 1001).Select(number => (number, Lh(1))), Percent(3))
        );
        Refused("scatter", "0", () => survey.WithMeter(Lh(100), Percent(0)));
        Refused("scatter", "0", () => survey.WithGauge(1, KPa(20), KPa(0)));
        Refused("takeOffNumber", "no take-offs", () => survey.WithTakeOffGauge(1, KPa(20), KPa(1)));
        Refused("count", "at most 160", () => survey.PlanCatches(161, Percent(3)));
        Refused("step", "0", () => Surveyed(Built()).Diagnose().Trim(Percent(10), step: M(0)));
        Assert.Contains(
            "no catch above zero",
            Assert.Throws<DesignException>(() => survey.WithCatches([(1, Lh(0))], Percent(3)).Diagnose()).Message
        );
        Assert.Contains(
            "no reading can be judged",
            Assert
                .Throws<DesignException>(() =>
                    FieldSurvey.Of(Design.WithLayout(Pipe.WithOutletRise(M(5))), KPa(25)).PlanCatches(3, Percent(3))
                )
                .Message
        );
    }

    private static (Lateral Design, OperatingCondition Condition) With(string feature)
    {
        OperatingCondition plain = OperatingCondition.At(KPa(25));
        Lateral Sized(PipeLayout pipe, Tubing tubing) =>
            pipe.SizeMicrotubes(tubing, Lh(1.2)).AtInletPressure(KPa(25)).Lateral;
        Emitter dripper = Emitter.PowerLaw(Lh(1.2), KPa(22), 0.5);
        return feature switch
        {
            "sun" => (Design, plain.WithHeating(Heating.FromSun(Irradiance.FromWattsPerSquareMeter(900), Celsius(30)))),
            "cold" => (Design, plain.WithFluid(WaterAt(8))),
            "coil" => (Sized(Pipe, Garden.Tubing.WithWinding(Winding.Coil(Mm(50)))), plain),
            "cut plan" => (
                Pipe.SizeMicrotubes(Garden.Tubing, Lh(1.2)).AtInletPressure(KPa(25)).CutToLengths(3).Lateral,
                plain
            ),
            "tank" => (Design, Tank),
            "terrain" => (
                Sized(Pipe.WithTerrain([(M(0), M(5)), (M(20), M(5.4)), (M(50), M(4.8))]), Garden.Tubing),
                plain
            ),
            "taper" => (Sized(PipeLayout.Of(Mm(16), 80, M(0.3)).Then(Mm(10), 80), Garden.Tubing), plain),
            "table" => (Pipe.WithEmitters(Emitter.FromTable([(KPa(5), Lh(0.5)), (KPa(50), Lh(1.8))])), plain),
            "non-leak" => (Pipe.WithEmitters(dripper.WithOpeningPressure(KPa(5))), plain),
            "own" => (Pipe.WithEmitters(new OwnDripper()), plain),
            "mixed" => (Design.WithEmitterAt(1, dripper).WithEmitterAt(12, dripper), plain),
            _ => (Pipe.WithEmitters(new Tubing(Mm(0.9), MicrotubeModel.Girgis()).Cut(M(20))), plain),
        };
    }

    private sealed class OwnDripper : Emitter
    {
        protected override VolumeFlow ComputeFlow(Pressure pressure, Fluid fluid) =>
            Lh(0.25 * Math.Sqrt(pressure.Kilopascals));
    }

    private sealed class Heard : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
