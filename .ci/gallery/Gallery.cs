using Microtube.Hydraulics.AsBuilt;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tolerances;
using UnitsNet;

namespace Checks;

/// <summary>Every chart and every kind of report, on small synthetic inputs. Each runtime must draw them alike.</summary>
internal static class Gallery
{
    private static readonly Ratio Limit = Ratio.FromPercent(10);
    private static readonly Tubing Tubing = new(Mm(0.8), MicrotubeModel.EnergyBalance(8));
    private static readonly Heating Sun = Heating.FromSun(Irradiance.FromWattsPerSquareMeter(800), Celsius(28));

    private static readonly PipeLayout Row = PipeLayout
        .Of(Mm(8), 24, M(0.7))
        .WithInsertionLoss(MinorLoss.Constant(0.3))
        .WithTerrain([(M(0), M(0)), (M(7.3), M(0.21)), (M(20), M(-0.13))]);

    private static readonly LateralDesign Design = Row.SizeMicrotubes(Tubing, Lh(1.2)).AtInletPressure(KPa(23));
    private static readonly LateralCutPlan Plan = Design.CutToLengths(3, M(0.01));
    private static readonly Lateral Dripline = Row.WithEmitters(Emitter.PowerLaw(Lh(4), KPa(100), 0.5));
    private static readonly Subunit Block = Subunit.Of(PipeLayout.Of(Mm(12), 3, M(1.5)), Dripline);

    private static readonly Subunit Joined = Block
        .WithOppositeSide(Dripline.WithLayout(Row.WithInnerDiameter(Mm(6))))
        .WithEndsJoined(Mm(12), tail: M(0.5), isFed: true);

    private static readonly Farm Farm = Farm.Of(
        PipeLayout.Of(Mm(20), 2, M(40)).WithSlope(Ratio.FromPercent(1)),
        [Branch.To(Block).WithRegulator(Regulator.At(KPa(90))), Branch.To(Dripline).WithName("Horta «sul» & co")]
    );

    private static readonly OperatingCondition[] Conditions =
    [
        OperatingCondition.At(KPa(23)).WithHeating(Sun).WithName("Noon"),
        OperatingCondition.On(Supply.Tank(M(1.7))).WithFluid(Water.At(Celsius(12))),
    ];

    /// <summary>All of them, each after a line that names it.</summary>
    public static string Text()
    {
        IEnumerable<string> charts = Charts().Select(chart => Page(chart.ToString(), chart.ToSvg()));
        IEnumerable<string> reports = Reports().Select(report => Page(report.ToString(), report.ToHtml()));
        return string.Concat(charts.Concat(reports));
    }

    private static string Page(string name, string markup) => $"=== {name}\n{markup}\n";

    private static IEnumerable<Chart> Charts()
    {
        LateralSolution solution = Plan.Solution;
        yield return Chart.Profile(solution);
        yield return Chart.Profile(Plan.Lateral.SolveUnder(Conditions[0])).ShownIn(DisplayUnits.US);
        yield return Chart.Profile(Dripline.SolveAtInletPressure(KPa(1.3))).WithSize(320, 300);
        yield return Chart.FlowsUnder(Plan.Lateral, Conditions);
        yield return Chart.TubeLengths(Design);
        yield return Chart.TubeLengths(Plan);
        yield return Chart.FlowVariation(Plan.Lateral.FindOperatingRange(Limit));
        yield return Chart.OperatingRanges(Plan.Lateral.FindOperatingRanges(Limit, [Celsius(10), Celsius(30)]));
        yield return Chart.FlowMap(Block.SolveAtInletPressure(KPa(100)));
        yield return Chart.FlowMap(Joined.SolveAtInletPressure(KPa(100)));
        yield return Chart.Profile(Joined.SolveAtInletPressure(KPa(100)).Laterals[1]);
        yield return Chart.Mainline(Farm.SolveAtInletPressure(KPa(130)));
        yield return Chart.TankLevel(Plan.Lateral.Drain(Supply.Tank(M(2)), Area.FromSquareMeters(0.25), M(1)));
        yield return Chart.FlowBands(
            ToleranceAnalysis.Of(Plan.Lateral, KPa(23)).WithBoreVariation(Ratio.FromPercent(1)).Run(40)
        );

        var bench = new BenchTest(Enumerable.Range(0, 16).Select(Reading));
        yield return Chart.ObservedAgainstPredicted(bench.FitBore());

        // On one bore several of the usual candidates tie, and rounding would then decide their order.
        ModelCandidate[] candidates =
        [
            new("Energy balance", _ => Tubing.Model),
            new("Katsurayama", _ => MicrotubeModel.Katsurayama()),
        ];
        yield return Chart.CumulativeErrors(bench.CompareModels(candidates: candidates));
        yield return Chart.ObservedAgainstPredicted(FieldComparison.Of(solution, [(1, Lh(1.1)), (20, Lh(1.26))]));
        yield return Chart.AsBuilt(
            FieldSurvey
                .Of(Plan.Lateral, KPa(23))
                .WithCatches(
                    [(1, Lh(1.13)), (6, Lh(1.17)), (11, Lh(1.15)), (15, Lh(0.9)), (20, Lh(0.93)), (24, Lh(0.91))],
                    Ratio.FromPercent(2)
                )
                .Diagnose()
        );
        yield return Chart.Obstruction(new([(0.37, 1.03), (0.22, 1.07)]), ObstructionFit.Flores2017);
        yield return Chart.FlowMap(
            CatchGrid.Of([
                [Lh(1.93), Lh(2.11), null],
                [Lh(1.71), Lh(1.87), Lh(2.02)],
            ])
        );
    }

    private static IEnumerable<FieldReport> Reports()
    {
        yield return FieldReport.Of(Plan, Limit).WithConditions(Conditions).WithTitle("A line");
        yield return FieldReport.Of(Block.SolveAtInletPressure(KPa(100)), Limit).WithTitle("A block");
        yield return FieldReport.Of(Joined.SolveAtInletPressure(KPa(100)), Limit).WithTitle("A block with joined ends");
        yield return FieldReport
            .Of(Farm.SolveAtInletPressure(KPa(130)), Limit)
            .ShownIn(DisplayUnits.US)
            .WithTitle("A farm");
    }

    /// <summary>One of four lengths at one of four pressures, with a fixed scatter of up to 2 %.</summary>
    private static TubeReading Reading(int index)
    {
        Length length = M(0.4 * (1 + (index / 4)));
        Pressure pressure = KPa(10 * (1 + (index % 4)));
        VolumeFlow flow = Tubing.FlowAt(pressure, length) * (1 + (0.02 * Math.Sin(7 * index)));
        return new(length, pressure, flow, Water.At(Celsius(20)), Tubing.InnerDiameter);
    }

    private static Length M(double value) => Length.FromMeters(value);

    private static Length Mm(double value) => Length.FromMillimeters(value);

    private static Pressure KPa(double value) => Pressure.FromKilopascals(value);

    private static VolumeFlow Lh(double value) => VolumeFlow.FromLitersPerHour(value);

    private static Temperature Celsius(double value) => Temperature.FromDegreesCelsius(value);
}
