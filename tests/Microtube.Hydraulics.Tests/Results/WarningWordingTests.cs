using System.Text.RegularExpressions;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;
using static Microtube.Hydraulics.Tests.Laterals.PipePressureTests;

namespace Microtube.Hydraulics.Tests.Results;

/// <summary>A warning says what and where in one sentence, and what to do in another. It names its model once.</summary>
public class WarningWordingTests
{
    private const string Imperative =
        "^(Add|Check|Drain|Find|Give|Lower|Measure|Open|Raise|Run|Set|Shade|Size|Stay|Take|Test|Try|Use|Wind) ";

    private static readonly PipeLayout Pipe = PipeLayout.Of(Mm(13.6), 20, M(0.5));
    private static readonly Lateral Line = Pipe.WithEmitters(Papers.Dripper);
    private static readonly Supply Pump = Supply.Pump(PumpCurve.Of([(Lh(100), M(10))]));
    private static readonly FrictionModel Hazen = FrictionModel.HazenWilliams(140);
    private static readonly Emitter Compensating = Emitter.Compensating(Lh(2), KPa(50), KPa(300));

    /// <summary>The kinds that only a field on a map gives rise to, whose words are tested with the maps.</summary>
    private static readonly WarningKind[] OfMaps = [WarningKind.DoubtfulMap, WarningKind.UncertainGround];

    /// <summary>Each cause of a warning, with the words that tell where it is.</summary>
    private static readonly Dictionary<string, Cause> Causes = new()
    {
        ["friction"] = new(WarningKind.OutsideModelRange, "outlets 1–20", () => At(Pipe.WithFriction(Hazen), 100)),
        ["one model in many pipes"] = new(WarningKind.OutsideModelRange, "the manifold of branch 1", AllHazen),
        ["one catch"] = new(WarningKind.OutsideModelRange, "outlets 1–20", OneCatch),
        ["supply's pipe"] = new(WarningKind.OutsideModelRange, "the supply's pipe", () =>
            Line.SolveOn(Supply.Tank(M(10)).ThenPipe(Mm(20), M(5), friction: Hazen))
        ),
        ["pump's curve"] = new(WarningKind.OutsideModelRange, "The pump", () =>
            Line.SolveOn(Supply.Pump(PumpCurve.Of([(Lh(500), M(10)), (Lh(900), M(8))])))
        ),
        ["coil"] = new(WarningKind.OutsideModelRange, "outlets 1–20", () =>
            At(Papers.Tube.WithWinding(Winding.Coil(Mm(5))).Cut(M(0.5)), 25)
        ),
        ["hot water"] = new(WarningKind.OutsideModelRange, "outlets", () =>
            Line.WithFluid(WaterAt(50))
                .WithHeating(Heating.FromSun(Irradiance.FromWattsPerSquareMeter(1100), Celsius(50)))
                .SolveAtInletPressure(KPa(5))
        ),
        ["unmeasured water"] = new(WarningKind.OutsideModelRange, "outlets 11–20", () =>
            Line.WithHeating(Heating.Measured([(M(0), Celsius(20)), (M(5), Celsius(25))]))
                .SolveAtInletPressure(KPa(100))
        ),
        ["turbulent tube"] = new(WarningKind.TubeNotLaminar, "outlets 1–20", () => At(Papers.Tube.Cut(M(0.2)), 200)),
        ["dry"] = new(WarningKind.DryOutlets, "outlets 11–20", () => At(Pipe.WithSlope(Percent(20)), 10.5)),
        ["dry in a run"] = new(WarningKind.DryOutlets, "In period 1", () =>
            Line.RunOn(Enumerable.Repeat(new SupplyPeriod(Duration.FromHours(1), Supply.Tank(M(0))), 3), Percent(10))
        ),
        ["air"] = new(WarningKind.BelowAtmosphericPressure, "10.00 m along the lateral", () =>
            At(Pipe.WithSlope(Percent(20)), 10.5)
        ),
        ["siphon"] = new(WarningKind.BelowAtmosphericPressure, "150.00 m along the mainline", () =>
            OverHill(14).SolveAtInletPressure(KPa(120))
        ),
        ["crest"] = new(WarningKind.CrestNotPassed, "150.00 m along the mainline", () =>
            OverHill(30).SolveAtInletPressure(KPa(120))
        ),
        ["ratings"] = new(WarningKind.AbovePressureRating, "the mainline", OverEveryRating),
        ["water left"] = new(WarningKind.SupplyTooWeak, "a level of 0.50 m", () =>
            Pipe.WithOutletRise(M(0.5)).WithEmitters(Papers.Dripper).Drain(Supply.Tank(M(1)), Area.FromSquareMeters(1))
        ),
        ["table that dips"] = new(WarningKind.Approximated, "outlets 1–20", () =>
            At(Emitter.FromTable([(KPa(50), Lh(1.9)), (KPa(100), Lh(2.1)), (KPa(300), Lh(2))]), 200)
        ),
        ["under compensation"] = new(WarningKind.NotCompensating, "outlets 1–20", () => At(Compensating, 20)),
        ["flat power law"] = new(WarningKind.NotCompensating, "outlets 1–20", () =>
            At(Emitter.PowerLaw(Lh(2), KPa(100), 0.03), 20)
        ),
        ["tape's spacing"] = new(WarningKind.OutsideModelRange, "outlets 2–20", () =>
            At(Emitter.Tape(Lh(5), M(1), M(0.1), KPa(55), 0.5), 50)
        ),
        ["over compensation"] = new(WarningKind.NotCompensating, "outlets 1–20", () => At(Compensating, 400)),
        ["shut drippers"] = new(WarningKind.BelowOpeningPressure, "outlets 1–20", () =>
            At(Compensating.WithOpeningPressure(KPa(30)), 20)
        ),
        ["too much for a tube"] = new(WarningKind.AbovePoiseuilleFlow, "outlets 1–20", () =>
            At(new Tubing(Mm(1.2), MicrotubeModel.Vekariya()).Cut(M(1)), 5)
        ),
        ["no insertion loss"] = new(WarningKind.InsertionLossNotSet, "a lateral", () =>
            Line.FindLongest(UniformityLimit.FlowVariation(Percent(10)), KPa(100))
        ),
        ["hump"] = new(WarningKind.PumpCurveLevelled, "at 500 L/h", () =>
            Line.SolveOn(Supply.Pump(PumpCurve.Of([(Lh(0), M(3)), (Lh(500), M(3.5)), (Lh(900), M(2))])))
        ),
        ["idle pump"] = new(WarningKind.PumpNotHelping, "Pump 2", () =>
            Line.SolveOn(Supply.InParallel([Pump, Pump.WithSpeed(Percent(10))]))
        ),
        ["weak sun"] = new(WarningKind.SupplyTooWeak, "its panel", () =>
            Line.SolveOn(Laterals.Solar.OnPanel.WithIrradiance(Laterals.Solar.Sun(5)))
        ),
        ["slow flush"] = new(WarningKind.FlushTooSlow, "lateral 1", () => Line.Flush().AtInletPressure(KPa(0.5))),
        ["flush through a fed footer"] = new(WarningKind.FlushTooSlow, "lateral 1", () =>
            Subunits.Joined.EvenRow.Flush(exitLoss: 1e4).AtInletPressure(KPa(100))
        ),
        ["open regulators"] = new(WarningKind.RegulatorNotHolding, "branch 1", () =>
            Farm.Of(Pipe, Enumerable.Repeat(Branch.To(Line).WithRegulator(Regulator.At(KPa(90))), 20))
                .SolveAtInletPressure(KPa(50))
        ),
        ["empty tank"] = new(WarningKind.SupplyTooWeak, "The tank", () => Line.SolveOn(Supply.Tank(M(0)))),
        ["stopped pump"] = new(WarningKind.SupplyTooWeak, "The pump", () => Line.SolveOn(Pump.WithSpeed(Percent(0)))),
        ["weak pump"] = new(WarningKind.SupplyTooWeak, "the inlet", () => Line.SolveOn(Pump.WithLift(M(90)))),
        ["low tank"] = new(WarningKind.SupplyTooWeak, "no outlet", () =>
            Pipe.WithOutletRise(M(2)).WithEmitters(Papers.Dripper).SolveOn(Supply.Tank(M(1)))
        ),
        ["turbulent in a range"] = new(WarningKind.TubeNotLaminar, "inside the range", () =>
            Pipe.WithEmitters(Papers.Tube.Cut(M(1))).FindOperatingRange(Percent(10))
        ),
        ["matched export"] = new(WarningKind.Approximated, "The friction law", () => At(Compensating, 100).ToEpanet()),
        ["export with suction"] = new(WarningKind.NeedsNewerEpanet, "outlets 11–20", () =>
            At(Pipe.WithSlope(Percent(20)), 10.5).ToEpanet()
        ),
        ["short tubes"] = new(WarningKind.DoubtfulDesign, "outlets 1–20", () =>
            Pipe.SizeMicrotubes(Papers.Tube, Lh(1)).AtShortestTube(Mm(10))
        ),
        ["long tubes"] = new(WarningKind.DoubtfulDesign, "outlets 1–20", () =>
            Pipe.SizeMicrotubes(Papers.Tube, Lh(0.1)).AtShortestTube(M(20))
        ),
        ["coarse cut"] = new(WarningKind.DoubtfulDesign, "outlets 1–20", () =>
            Pipe.SizeMicrotubes(Papers.Tube, Lh(1)).AtShortestTube(M(0.6)).CutToStep(M(1))
        ),
        ["end of the terrain"] = new(WarningKind.SearchCutShort, "outlet 20", () =>
            Line.WithLayout(Pipe.WithTerrain([(M(0), M(0)), (M(10), M(0))]))
                .FindLongest(UniformityLimit.FlowVariation(Percent(10)), KPa(100))
        ),
        ["unchecked fit"] = new(WarningKind.DoubtfulFit, "readings", () => OneCatchFit()),
        ["held coefficient"] = new(WarningKind.DoubtfulFit, "exponent", () => Fit((100, 2.02), (200, 2), (300, 1.98))),
        ["wrong form"] = new(WarningKind.DoubtfulFit, "with pressure", () =>
            Fit((50, 3.3), (75, 3.8), (100, 4), (150, 4), (200, 4), (250, 4), (300, 4), (350, 4))
        ),
        ["misread row"] = new(WarningKind.DoubtfulFit, "Reading 12", () =>
            new BenchTest(
                Calibration.FitTests.Bench.Readings.Select(
                    (reading, i) =>
                        new TubeReading(
                            reading.Length,
                            reading.Pressure,
                            reading.Flow * (i == 11 ? 1.5 : 1),
                            reading.Fluid
                        )
                )
            ).FitBore()
        ),
        ["gauge"] = new(WarningKind.GaugeOffset, "The gauge", () =>
            Calibration.FitTests.Bench.WithGaugeOffset(KPa(1)).FitBore()
        ),
        ["bore too narrow"] = new(WarningKind.AbovePoiseuilleFlow, "the bore", () =>
            Calibration.FitTests.Bench.WithInnerDiameter(Mm(0.6)).FitKatsurayama()
        ),
    };

    public static TheoryData<string> Names => [.. Causes.Keys];

    [Fact]
    public void Every_kind_of_warning_has_a_cause_here() =>
        Assert.Empty(Enum.GetValues<WarningKind>().Except(Causes.Values.Select(cause => cause.Kind)).Except(OfMaps));

    [Theory]
    [MemberData(nameof(Names))]
    public void A_warning_says_what_where_and_what_to_do(string name)
    {
        Cause cause = Causes[name];
        string message = Warned(cause.Result(), cause.Kind).Message;
        string[] sentences = Regex.Split(message, @"(?<=\.) (?=[A-Z])");
        string[] models = [.. Regex.Matches(message, "\"[^\"]+\"").Select(match => match.Value)];

        Assert.True(sentences.Length == 2, message);
        Assert.Contains(cause.Where, sentences[0]);
        Assert.Matches(Imperative, sentences[1]);
        Assert.EndsWith(".", message);
        Assert.Distinct(models);
    }

    [Fact]
    public void A_tubing_fitted_to_one_catch_is_named_once_with_all_that_lies_outside()
    {
        string message = Warned(OneCatch(), WarningKind.OutsideModelRange).Message;

        Assert.Equal(1, Regex.Count(message, Regex.Escape(OneCatchFit().Tubing.Model.Name)));
        Assert.Equal(1, Regex.Count(message, "fitted to 1 reading"));
        Assert.All(["Re ", "tube length 0.5 m (here 1 m)", "pressure 10 kPa (here ", "viscosity "], text =>
            Assert.Contains(text, message)
        );
    }

    [Fact]
    public void A_model_that_is_left_at_both_ends_of_a_range_is_named_once()
    {
        HydraulicResult range = Pipe.WithSlope(Percent(1))
            .WithEmitters(Papers.Dripper.WithValidity([ValidRange.Pressure(KPa(50), KPa(350))]))
            .FindOperatingRange(Percent(10));

        Assert.Matches(
            "^At [^\"]*: The model \"[^\"]*\" [^\"]* At 1000.0 kPa: The same model [^\"]*$",
            Assert.Single(range.Warnings).Message
        );
        Assert.Equal(1, Regex.Count(range.Warnings[0].Message, "Stay within"));
    }

    [Fact]
    public void Each_model_has_its_own_outlets()
    {
        Emitter narrow = Papers.Dripper.WithValidity([ValidRange.Pressure(KPa(10), KPa(20))]);
        LateralSolution solution = Pipe.WithInsertionLoss(MinorLoss.RainBirdXfSdi)
            .WithEmitters(Papers.Dripper)
            .WithEmitterAt(7, narrow)
            .SolveAtInletPressure(KPa(100));

        Assert.Matches(
            "Rain Bird.* at outlets 1–20: .*; the model .* at outlet 7: it holds for pressure 10–20 kPa",
            Assert.Single(solution.Warnings).Message
        );
    }

    private static LateralSolution At(PipeLayout pipe, double kilopascals) =>
        pipe.WithEmitters(Papers.Dripper).SolveAtInletPressure(KPa(kilopascals));

    private static LateralSolution At(Emitter emitter, double kilopascals) =>
        Pipe.WithEmitters(emitter).SolveAtInletPressure(KPa(kilopascals));

    private static FitResult<Emitter> Fit(params (double KPa, double Lh)[] readings) =>
        new EmitterTest(readings.Select(reading => (KPa(reading.KPa), Lh(reading.Lh)))).FitPowerLaw();

    private static BoreFit OneCatchFit() =>
        new BenchTest([new(M(0.5), KPa(10), Lh(0.7), WaterAt(25))]).FitBore(entranceLoss: 6);

    private static LateralSolution OneCatch() => At(OneCatchFit().Tubing.Cut(M(1)), 40);

    private static FarmSolution AllHazen()
    {
        PipeLayout feeder = PipeLayout.Of(Mm(50), 2, M(2)).WithFriction(Hazen);
        Subunit block = Subunit.Of(feeder, Line.WithLayout(Pipe.WithFriction(Hazen)));
        return Farm.Of(feeder, [Branch.To(block), Branch.To(block)]).SolveAtInletPressure(KPa(100));
    }

    private static FarmSolution OverEveryRating()
    {
        PipeLayout feeder = PipeLayout.Of(Mm(32), 2, M(20)).WithSlope(Percent(-5)).WithPressureRating(KPa(150));
        Subunit block = Subunit.Of(feeder, Line.WithLayout(Pipe.WithPressureRating(KPa(100))));
        return Farm.Of(feeder.WithPressureRating(KPa(90)), [Branch.To(block), Branch.To(block)])
            .SolveOn(Supply.Pump(PumpCurve.Of([(Lh(300), M(15))])));
    }

    private sealed record Cause(WarningKind Kind, string Where, Func<HydraulicResult> Result);
}
