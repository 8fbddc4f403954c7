using System.Net;
using System.Text.RegularExpressions;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Tests.Charts;

/// <summary>The pipes are so wide that pressures are hydrostatic, at 9.789 kPa for each metre.</summary>
public class ReportFactsTests
{
    private static readonly PipeLayout OverBankAndDip = PipeLayout
        .Of(Mm(200), 1, M(300))
        .WithTerrain([(M(0), M(0)), (M(100), M(5)), (M(200), M(-40)), (M(300), M(0))]);

    [Fact]
    public void A_plans_report_has_the_pipes_extremes_between_its_outlets_in_its_units()
    {
        LateralCutPlan plan = OverBankAndDip
            .SizeMicrotubes(Papers.Tube, Lh(1))
            .AtInletPressure(KPa(60))
            .CutToLengths(1);
        FieldReport report = FieldReport.Of(plan, Percent(10));

        Assert.Matches("11.1 kPa at 100.00 m along.*451.6 kPa at 200.00 m along", HeadlineOf(report));
        Assert.Matches(@"65.50? psi at 656.\d+ ft along", HeadlineOf(report.ShownIn(DisplayUnits.US)));
        Assert.DoesNotContain("at rest", HeadlineOf(report));
    }

    [Fact]
    public void A_farms_report_has_the_pressure_at_rest()
    {
        // One duty point gives a third more head at no flow, which is 40 m, and the dip adds as much.
        Supply pump = Supply.Pump(PumpCurve.Of([(Lh(40), M(30))]));
        Lateral row = PipeLayout.Of(Mm(16), 10, M(0.5)).WithEmitters(Papers.Dripper);
        FarmSolution solution = Farm.Of(OverBankAndDip, [Branch.To(row)]).SolveOn(pump);

        string headline = HeadlineOf(FieldReport.Of(solution, Percent(10)));

        Assert.Single(Regex.Matches(headline, "at rest +783.1 kPa at 200.00 m along the mainline"));
    }

    [Fact]
    public void A_reports_materials_are_the_priced_bill_of_all_branches()
    {
        Lateral row = PipeLayout.Of(Mm(16), 10, M(0.5)).WithEmitters(Papers.Tube.Cut(M(1)));
        Farm farm = Farm.Of(PipeLayout.Of(Mm(40), 2, M(5)), [Branch.To(row), Branch.To(row).WithClosed()]);
        PriceList prices = PriceList.Empty.WithTubing(Papers.Tube.InnerDiameter, 0.1, rollLength: M(15));

        string page = FieldReport.Of(farm.SolveAtInletPressure(KPa(20)), Percent(10)).WithPrices(prices).ToHtml();

        Assert.Contains("|20 tubes|20.00 m|2 rolls of 15 m|3.00|", Regex.Replace(page, "(<[^>]*>)+", "|"));
    }

    /// <summary>The facts under the title, as plain text.</summary>
    private static string HeadlineOf(FieldReport report)
    {
        string table = Regex.Match(report.ToHtml(), "<table.*?</table>").Value;
        return WebUtility.HtmlDecode(Regex.Replace(table, "<.*?>", " "));
    }
}
