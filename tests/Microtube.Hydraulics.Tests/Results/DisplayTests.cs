using System.Xml.Linq;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tolerances;

namespace Microtube.Hydraulics.Tests.Results;

public class DisplayTests
{
    [Fact]
    public void Every_result_is_compact_well_formed_HTML_in_either_units()
    {
        LateralDesign design = Papers.FieldLine;
        HydraulicResult[] results =
        [
            design,
            design.Solution,
            design.CutToStep(Mm(1)),
            design.Lateral.FindOperatingRange(Percent(7)),
            design.Lateral.FindOperatingRanges(Percent(7), [Celsius(10)]),
            design.Lateral.RunOn([new(Duration.FromHours(1), Supply.Tank(M(3)))], Percent(7)),
            design.Solution.ToEpanet(),
            Subunit.Of(PipeLayout.Of(Mm(50), 30, M(1)), design.Lateral).SolveAtInletPressure(KPa(40)),
            ToleranceAnalysis.Of(design.Lateral, KPa(30)).Run(10),
            Calibration.FitTests.Bench.CompareModels(),
        ];
        Assert.All(results, result =>
        {
            Assert.InRange(XElement.Parse(result.ToHtml()).Descendants("tr").Count(), 2, 25);
            Assert.Contains("kPa", result.ToHtml());
            Assert.Contains("psi", result.ShownIn(DisplayUnits.US).ToHtml());
            Assert.DoesNotContain("kPa", result.ShownIn(DisplayUnits.US).ToString());
        });
        Assert.Contains("innerDiameter (in)", Calibration.FitTests.Bench.FitBore().ShownIn(DisplayUnits.US).ToHtml());
    }

    [Fact]
    public void US_units_are_converted_a_long_table_says_so_and_warnings_show()
    {
        Lateral lateral = PipeLayout
            .Of(Length.FromInches(10), 100, Length.FromFeet(2))
            .WithEmitters(Hydraulics.Emitters.Emitter.Compensating(VolumeFlow.FromUsGallonsPerHour(0.5), KPa(50)))
            .WithFluid(WaterAt(25));
        string html = XElement
            .Parse(
                lateral
                    .SolveAtInletPressure(Pressure.FromPoundsForcePerSquareInch(15))
                    .ShownIn(DisplayUnits.US)
                    .ToHtml()
            )
            .Value;

        Assert.All(
            ["200.00 ft of 10.0000 in bore", "77.0 °F", "15.00 psi, 50.000 gph", "90 of 100 rows not shown"],
            text => Assert.Contains(text, html)
        );
        Assert.Contains(
            "Warning: No water reaches",
            XElement.Parse(lateral.SolveAtInletPressure(KPa(0)).ShownIn(DisplayUnits.US).ToHtml()).Value
        );
    }
}
