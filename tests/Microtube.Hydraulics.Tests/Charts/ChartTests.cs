using System.Xml.Linq;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tolerances;

namespace Microtube.Hydraulics.Tests.Charts;

public class ChartTests
{
    private const string Hostile = "<script>alert(\"x\")</script>&\u0001^{";

    private static readonly Dictionary<string, (Func<Chart> Chart, string Metric, string US)> All = new()
    {
        ["profile"] = (() => Chart.Profile(Papers.FieldLine.Solution), "Ground (m)", "Pressure (psi)"),
        ["lengths"] = (() => Chart.TubeLengths(Papers.FieldLine), "Length (cm)", "Length (in)"),
        ["plan"] = (() => Chart.TubeLengths(Papers.FieldLine.CutToLengths(4)), "As cut", "Length (in)"),
        ["variation"] = (
            () => Chart.FlowVariation(Papers.FieldLine.Lateral.FindOperatingRange(Percent(7))),
            "Range: 10.7 to 73.0 kPa",
            "Inlet pressure (psi)"
        ),
        ["no range"] = (
            () => Chart.FlowVariation(Papers.FieldLine.CutToLengths(1).Lateral.FindOperatingRange(Percent(0.01))),
            "No operating range",
            "Inlet pressure (psi)"
        ),
        ["temperatures"] = (
            () =>
                Chart.OperatingRanges(
                    Papers.FieldLine.Lateral.FindOperatingRanges(Percent(7), [Celsius(10), Celsius(30)])
                ),
            "Water temperature (°C)",
            "Water temperature (°F)"
        ),
        ["fit"] = (
            () => Chart.ObservedAgainstPredicted(Calibration.FitTests.Bench.FitBore()),
            "Observed flow (L/h)",
            "Predicted flow (gph)"
        ),
        ["field"] = (
            () => Chart.ObservedAgainstPredicted(FieldComparison.Of(Papers.FieldLine.Solution, [(1, Lh(1.1))])),
            "Observed flow (L/h)",
            "Observed flow (gph)"
        ),
        ["errors"] = (
            () => Chart.CumulativeErrors(Calibration.FitTests.Bench.CompareModels(), PredictedQuantity.Length),
            "Souza & Botrel",
            "Relative error (%)"
        ),
        ["obstruction"] = (
            () => Chart.Obstruction(new([(0.37, 1.03), (0.22, 1.07)]), ObstructionFit.Flores2017),
            "1.66 OI^0.413, Flores et al. 2017",
            "Loss coefficient, k (–)"
        ),
        ["bands"] = (
            () =>
                Chart.FlowBands(
                    ToleranceAnalysis.Of(Papers.FieldLine.Lateral, KPa(30)).WithBoreVariation(Percent(1)).Run(100)
                ),
            "Flow (L/h)",
            "Flow (gph)"
        ),
        ["map"] = (
            () =>
                Chart.FlowMap(
                    Subunit.Of(PipeLayout.Of(Mm(30), 1, M(1)), Papers.FieldLine.Lateral).SolveAtInletPressure(KPa(0))
                ),
            "Flow (L/h)",
            "Distance along the manifold (ft)"
        ),
    };

    public static TheoryData<string> Names => [.. All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_chart_is_an_SVG_with_units_in_any_culture(string name)
    {
        (Func<Chart> chart, string metric, string us) = All[name];
        string svg = InCulture("pt-BR", () => chart().ToSvg());
        Assert.Equal(InCulture("", () => chart().ToSvg()), svg);
        Assert.StartsWith("<svg", svg);
        Assert.Contains(metric, Texts(svg));
        Assert.Contains(us, Texts(chart().ShownIn(DisplayUnits.US).ToSvg()));
    }

    [Fact]
    public void Large_results_give_small_files_and_keep_their_extremes()
    {
        Lateral row = PipeLayout.Of(Mm(16), 400, M(0.3)).WithEmitters(Papers.Dripper);
        Subunit block = Subunit.Of(PipeLayout.Of(Mm(200), 500, M(1)), row);
        Assert.InRange(Chart.FlowMap(block.SolveAtInletPressure(KPa(130))).ToSvg().Length, 1000, 100_000);
        Assert.InRange(
            Chart
                .TubeLengths(block.SizeMicrotubes(Papers.Tube, Lh(1)).AtEndPressure(KPa(30)).CutToStep(M(0.01)))
                .ToSvg()
                .Length,
            1000,
            100_000
        );

        // One plugged outlet among 100,000 still pulls the flow axis down to zero.
        Lateral line = PipeLayout
            .Of(Mm(300), 100_000, M(0.01))
            .WithEmitters(Papers.Dripper)
            .WithEmitterAt(54_321, Emitter.Plugged);
        string svg = Chart.Profile(line.SolveAtInletPressure(KPa(100))).ToSvg();
        Assert.InRange(svg.Length, 1000, 100_000);
        Assert.Contains("1", Texts(svg));
    }

    [Fact]
    public void A_users_text_stays_text()
    {
        string svg = Chart
            .CumulativeErrors(
                Calibration.FitTests.Bench.CompareModels(candidates: [new(Hostile, _ => MicrotubeModel.Vekariya())])
            )
            .ToSvg();
        Assert.Contains(Texts(svg), text =>
            text.StartsWith("<script>alert(\"x\")</script>&", StringComparison.Ordinal)
        );

        LateralDesign design = PipeLayout
            .Of(Mm(12), 20, M(1))
            .SizeMicrotubes(Papers.Tube, Lh(1))
            .WithFluid(Fluid.Of(WaterAt(20).Density, WaterAt(20).Viscosity, Hostile))
            .AtEndPressure(KPa(20));
        Assert.All(
            [FieldReport.Of(design.CutToLengths(2), Percent(7)).WithTitle(Hostile).ToHtml(), design.ToHtml()],
            html =>
            {
                Assert.DoesNotContain("<script", html);
                Assert.Contains("&lt;script&gt;", html);
            }
        );
    }

    [Fact]
    public void The_report_stands_alone_and_holds_the_whole_cut_list()
    {
        LateralCutPlan plan = Papers.FieldLine.CutToStep(Mm(2));
        string html = FieldReport.Of(plan, Percent(0.01)).ToHtml();
        string[] ids =
        [
            .. System
                .Text.RegularExpressions.Regex.Matches(html, " id=\"([^\"]*)\"")
                .Select(match => match.Groups[1].Value),
        ];

        Assert.Equal(plan.Runs.Count, html.Split("☐").Length - 1);
        Assert.Equal(4, html.Split("<svg").Length - 1);
        Assert.Equal(ids.Distinct(), ids);
        Assert.DoesNotMatch("(src|href)=\"(?!data:)", html);
        Assert.Contains("outside its operating range", html);
        Assert.Contains("24.00 m of 12.700 mm bore", html);
    }

    [Fact]
    public void The_report_shows_added_facts_as_text_and_added_warnings_in_its_units()
    {
        Supply tank = Supply.Tank(Length.FromFeet(10));
        PipeLayout pipe = PipeLayout.Of(Mm(12), 20, M(0.3));
        LateralCutPlan plan = pipe.SizeMicrotubes(Papers.Tube, Lh(1)).AtSupply(tank).CutToLengths(1);
        IReadOnlyList<HydraulicWarning> elsewhere = pipe.WithSlope(Percent(50))
            .WithEmitters(Papers.Dripper)
            .SolveAtInletPressure(KPa(5))
            .Warnings;

        string html = FieldReport
            .Of(plan, Percent(10))
            .WithFact("<b>Plot", "A & B")
            .WithFact("Water from", tank.ToString(DisplayUnits.US))
            .WithWarnings(elsewhere)
            .ShownIn(DisplayUnits.US)
            .ToHtml();

        Assert.Matches("&lt;b&gt;Plot.*A &amp; B.*Water from.*Tank with its level at 10(.0+)? ft", html);
        Assert.NotEmpty(elsewhere);
        Assert.All(elsewhere, warning =>
            Assert.Contains(warning.ShownIn(DisplayUnits.US).Message, System.Net.WebUtility.HtmlDecode(html))
        );
        Refused("warnings", "null", () => FieldReport.Of(plan, Percent(10)).WithWarnings([null]));
    }

    [Fact]
    public void A_bucket_kits_report_keeps_to_pressures_near_its_own()
    {
        LateralCutPlan plan = PipeLayout
            .Of(Mm(12), 20, M(0.3))
            .SizeMicrotubes(Papers.Tube, Lh(1))
            .AtInletPressure(KPa(15))
            .CutToLengths(1);
        Assert.Contains(
            "no lower limit down to 1.5 kPa, no upper limit up to 45.0 kPa",
            FieldReport.Of(plan, Percent(10)).ToHtml()
        );
        Assert.Throws<ArgumentException>(() => Chart.TubeLengths(plan).Save("lengths.png"));
    }

    [Fact]
    public void A_dry_blocks_scale_starts_at_zero()
    {
        string[] labels = Texts(All["map"].Chart().ToSvg());

        Assert.DoesNotContain(labels, label =>
            label.Contains("E-", StringComparison.OrdinalIgnoreCase) || label.StartsWith('-')
        );
        Assert.Contains("0", labels);
    }

    [Fact]
    public void The_axis_has_the_temperatures_that_have_no_range()
    {
        // The exact line is as even as this only in the water that it was sized for.
        var table = Papers.FieldLine.Lateral.FindOperatingRanges(Percent(0.01), [Celsius(5), Celsius(25), Celsius(50)]);

        Assert.Equal([false, true, false], table.Ranges.Select(range => range.Exists));
        Assert.Superset(
            new HashSet<string> { "10", "40", "50" },
            Texts(Chart.OperatingRanges(table).ToSvg()).ToHashSet()
        );
    }

    private static string[] Texts(string svg) =>
        [.. XElement.Parse(svg).Descendants().Where(e => e.Name.LocalName == "text").Select(e => e.Value)];
}
