using System.Reflection;
using System.Text.RegularExpressions;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Results;

public class WordingTests
{
    internal const string MetricQuantity = @"\d (kPa|MPa|L/h|mm|cm|m|°C|L)\b(?!/)";

    private static readonly PipeLayout Pipe = PipeLayout.Of(Mm(12.7), 40, M(0.5));

    [Fact]
    public void Warnings_follow_the_display_units()
    {
        var hump = PumpCurve.Of([(Lh(0), M(3)), (Lh(5), M(3.5)), (Lh(10), M(3.4))]);
        Lateral empirical = Pipe.WithSlope(Percent(10))
            .WithFriction(FrictionModel.ColebrookWhite(Mm(1)))
            .WithEmitters(new Tubing(Mm(1.5), MicrotubeModel.Katsurayama()).Cut(M(2)));
        LateralSolution compensating = Pipe.WithLeadIn(M(0))
            .WithEmitters(Emitter.Compensating(Lh(2), KPa(70)))
            .SolveOn(Supply.Pump(hump));
        HydraulicResult[] results =
        [
            empirical.SolveAtInletPressure(KPa(10)),
            empirical.FindOperatingRanges(Percent(20), [Celsius(10), Celsius(20)]),
            empirical.RunOn(
                [
                    new(Duration.FromHours(1), Supply.Pump(hump, lift: M(9))),
                    new(Duration.FromHours(1), Supply.Tank(M(0.01))),
                ],
                Percent(9)
            ),
            compensating.ToEpanet(),
            Pipe.SizeMicrotubes(Papers.Tube, Lh(1)).AtShortestTube(Mm(10)),
            Pipe.SizeMicrotubes(Papers.Tube, Lh(0.1)).AtShortestTube(M(20)),
            Calibration.FitTests.Bench.WithGaugeOffset(KPa(1)).FitBore(),
        ];

        Assert.All(results, result =>
        {
            Assert.Matches(MetricQuantity, string.Join(' ', result.Warnings));
            Assert.DoesNotMatch(MetricQuantity, result.ShownIn(DisplayUnits.US).ToString());
        });
        Assert.Contains("psi", compensating.Warnings[^2].ShownIn(DisplayUnits.US).Message);
    }

    [Fact]
    public void Reports_tables_and_charts_word_their_warnings_in_their_own_units()
    {
        LateralCutPlan plan = Pipe.WithInsertionLoss(MinorLoss.EquivalentLength(M(0.1)))
            .SizeMicrotubes(Papers.Tube, Lh(1))
            .AtShortestTube(Mm(20))
            .CutToStep(Mm(1));
        string report = FieldReport.Of(plan, Percent(10)).ShownIn(DisplayUnits.US).ToHtml();
        string[] texts =
        [
            Regex.Replace(report, "(?s)<style>.*</style>|<[^>]*>", " "),
            plan.ToCsv().ShownIn(DisplayUnits.US).ToText(),
            Chart.TubeLengths(plan).ShownIn(DisplayUnits.US).Warnings[0].Message,
        ];

        Assert.All(texts, text => Assert.Contains("shorter than 2 in", text));
        Assert.All(texts, text => Assert.DoesNotMatch(MetricQuantity, text));
    }

    [Fact]
    public void Errors_can_be_told_in_US_units()
    {
        Lateral lateral = Pipe.WithEmitters(Papers.Dripper);
        Func<object>[] impossible =
        [
            () => Pipe.SizeMicrotubes(Papers.Tube, Lh(3)).AtInletPressure(KPa(5)),
            () => Pipe.SizeMicrotubes(Papers.Tube, Lh(9)).WithLaminarFlowRequired().AtInletPressure(KPa(500)),
            () => Pipe.SizeMicrotubes(Papers.Tube, Lh(1)).AtSupply(Supply.Tank(M(0.1)).ThenPipe(Mm(4), M(50))),
            () => lateral.SolveForMeanFlow(Lh(5000)),
            () => lateral.FindSmallestBore([Mm(3)], UniformityLimit.FlowVariation(Percent(1)), KPa(100)),
            () => Papers.Tube.LengthFor(Lh(5), KPa(1)),
        ];

        Assert.All(impossible, action =>
        {
            DesignException error = Assert.Throws<DesignException>(action);
            Assert.Matches(MetricQuantity, error.Message);
            Assert.DoesNotMatch(MetricQuantity, error.MessageIn(DisplayUnits.US));
        });
        Refused("pressure", "-3 psi", () => lateral.SolveAtInletPressure(Pressure.FromPoundsForcePerSquareInch(-3)));
        Refused("temperature", "from 32 to 140 °F", () =>
            Hydraulics.Fluids.Water.At(Temperature.FromDegreesFahrenheit(150))
        );
    }

    [Fact]
    public void Counts_have_real_plurals()
    {
        LateralCutPlan single = PipeLayout
            .Of(Mm(12), 1, M(1))
            .SizeMicrotubes(Papers.Tube, Lh(1))
            .AtInletPressure(KPa(20))
            .CutToLengths(1);
        IEnumerable<string> sources = Directory
            .GetFiles(Path.Combine(RepositoryRoot(), "src"), "*.cs", SearchOption.AllDirectories)
            .Select(File.ReadAllText);

        Assert.StartsWith("Cut plan for 1 microtube in 1 length\n", single.ToString());
        Assert.StartsWith("Cut plan for 240 microtubes in 3 lengths\n", Papers.FieldLine.CutToLengths(3).ToString());
        Assert.All(sources, source => Assert.DoesNotMatch(@"[a-z]\(s\)", source));
    }

    [Fact]
    public void Every_public_type_describes_itself()
    {
        Assembly[] packages = [typeof(Lateral).Assembly, typeof(CsvFile).Assembly, typeof(Chart).Assembly];
        IEnumerable<Type> silent = packages
            .SelectMany(package => package.GetExportedTypes())
            .Where(type => !type.IsAbstract && type.GetMethod(nameof(ToString), []).DeclaringType == typeof(object));

        Assert.Empty(silent);
        Assert.Equal(
            "Tank with its level at 2.00 m, then 10.00 m of 20.000 mm pipe",
            Supply.Tank(M(2)).ThenPipe(Mm(20), M(10)).ToString()
        );
        Assert.Equal(
            "Tube A of 50.0 cm at 10.0 kPa: 1.20 L/h of water at 20.0 °C",
            new TubeReading(M(0.5), KPa(10), Lh(1.2), WaterAt(20)).WithTubeName("A").ToString()
        );
    }
}
