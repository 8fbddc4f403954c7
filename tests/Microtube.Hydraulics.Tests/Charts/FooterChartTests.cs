using System.Net;
using System.Text.RegularExpressions;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tests.Subunits;

namespace Microtube.Hydraulics.Tests.Charts;

public class FooterChartTests
{
    private static readonly SubunitSolution Even = Joined.EvenRow.SolveAtInletPressure(KPa(100));

    [Fact]
    public void A_map_and_a_profile_name_only_what_the_block_has()
    {
        string[] parts = [">Footer<", ">Footer's feed<", ">Streams meet<", ">In pipe (L/h)<"];
        string[] NamedIn(Chart chart) => Array.FindAll(parts, WebUtility.HtmlDecode(chart.ToSvg()).Contains);

        Assert.Equal(parts[..3], NamedIn(Chart.FlowMap(Even)));
        Assert.Equal(parts[2..], NamedIn(Chart.Profile(Even.Laterals[0])));
        Assert.DoesNotContain(parts[1], NamedIn(Chart.FlowMap(Joined.Unfed.SolveAtInletPressure(KPa(100)))));
        Assert.Empty(NamedIn(Chart.FlowMap(Joined.Uneven.SolveAtInletPressure(KPa(100)))));
    }

    [Fact]
    public void Materials_count_tails_footers_feeds_and_their_fittings()
    {
        Footer tapered = Footer.Of(PipeLayout.Of(Mm(20), 2, M(2)).Then(Mm(25), 1), tail: M(0.5));
        Subunit block = Subunit
            .Of(PipeLayout.Of(Mm(32), 3, M(2)), Joined.Row(10))
            .WithOppositeSide(Joined.Row(4))
            .WithFooter(tapered);
        Farm farm = Farm.Of(PipeLayout.Of(Mm(40), 2, M(10)), [Branch.To(block), Branch.To(Joined.EvenRow)]);

        string page = FieldReport.Of(farm.SolveAtInletPressure(KPa(100)), Percent(10)).ToHtml();
        string text = Regex.Replace(WebUtility.HtmlDecode(page), "(<[^>]*>)+", "|");

        // The caps are those of three laterals, the footer's start, the manifold and the main.
        Assert.Contains(
            "|Pipe, 7 mm bore|laterals, tails|22.50 m|Pipe, 12 mm bore|footers with their feeds, laterals, tails|42.00 m"
                + "|Pipe, 20 mm bore|footers|2.00 m|Pipe, 25 mm bore|footers|2.00 m"
                + "|Pipe, 32 mm bore|manifolds|6.00 m|Pipe, 40 mm bore|mains|20.00 m|",
            text
        );
        Assert.Contains("|Take-off connector|11|Tee|3|End cap|6|Flush valve|2|", text);
        Assert.Contains("|Streams meet|21.00 m along lateral 1 of branch 2|", text);
        Assert.Contains("Footer of 3 joins on 20.000 mm then 25.000 mm bore, with tails of 0.50 m", text);
    }

    [Fact]
    public void One_joined_lateral_has_no_report_of_its_own() =>
        Refused("solution", "footer", () => FieldReport.Of(Even.Laterals[0], Percent(10)));
}
