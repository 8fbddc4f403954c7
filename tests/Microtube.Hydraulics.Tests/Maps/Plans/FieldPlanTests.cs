using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Maps;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using static Microtube.Hydraulics.Tests.Maps.Fields;

namespace Microtube.Hydraulics.Tests.Maps;

public class FieldPlanTests
{
    private static readonly FieldPlan Plan = FieldPlan.Of(Taped.Cut).WithOutline(Taped.Rectangle);

    [Theory]
    [InlineData(DisplayUnits.Metric, "m", 1)]
    [InlineData(DisplayUnits.US, "ft", 0.3048)]
    public void It_is_to_the_scale_of_its_bar_with_north_up(DisplayUnits units, string symbol, double meters)
    {
        XElement svg = Drawn(Plan.ShownIn(units));
        (double X, double Y)[] corners = PointsOf(Classed(svg, "outline").Single());
        double length = Number(Texts(svg).Single(text => Regex.IsMatch(text, $@"^\d+ {symbol}$")).Split(' ')[0]);
        double pixelsPerMeter = (double)Classed(svg, "scale").Single().Attribute("width") / (length * meters);

        Near(60 * pixelsPerMeter, corners[1].X - corners[0].X, 1e-3);
        Near(40 * pixelsPerMeter, corners[1].Y - corners[2].Y, 1e-3);
        Assert.Contains("N", Texts(svg));
    }

    [Fact]
    public void Each_length_has_its_own_colour_over_as_much_row_as_it_has_tubes()
    {
        XElement svg = Drawn(Plan);
        (double X, double Y)[] corners = PointsOf(Classed(svg, "outline").Single());
        double MetersOf(XElement path) =>
            PointsOf(path).Chunk(2).Sum(run => Math.Abs(run[1].X - run[0].X)) * 60 / (corners[1].X - corners[0].X);

        XElement[] paths = [.. Classed(svg, "rows")];

        Assert.Equal(4, paths.Select(path => (string)path.Attribute("stroke")).Distinct().Count());
        Assert.All(Taped.Cut.CutCounts.Reverse().Zip(paths), each =>
            Near(each.First.Count * 0.5, MetersOf(each.Second), 0, 5.5)
        );
        Assert.All(Taped.Cut.CutCounts, count => Assert.Contains($"{count.Length.Centimeters:F0}", Texts(svg)));
    }

    [Fact]
    public void Contours_of_a_plane_lie_where_it_has_their_heights()
    {
        XElement svg = Drawn(Plan.WithContours(Taped.Plane(eastward: 0.1, northward: 0)));
        (double X, double Y)[] corners = PointsOf(Classed(svg, "outline").Single());

        Assert.Contains("Contour, every 0.5 m", Texts(svg));
        Assert.Contains("103.0", Texts(svg));
        Assert.All(PointsOf(Classed(svg, "contours").Single()), point =>
            Near(0, Math.IEEERemainder(60 * (point.X - corners[0].X) / (corners[1].X - corners[0].X), 5), 0, 0.01)
        );
    }

    [Fact]
    public void Level_ground_has_no_contours() =>
        Assert.Empty(Classed(Drawn(Plan.WithContours(Taped.Plane(0, 0))), "contours"));

    [Theory]
    [InlineData(PlanColor.Flow, "Flow (L/h)", 3.6e6)]
    [InlineData(PlanColor.Pressure, "Pressure (kPa)", 1e-3)]
    public void The_key_spans_the_values(PlanColor color, string title, double perSi)
    {
        SubunitSolution solution = Taped.Cut.Solution;
        double[] values = (
            color == PlanColor.Flow ? solution.FlowsInCubicMetersPerSecond : solution.PressuresInPascals
        ).ToArray();
        string[] texts = Texts(Drawn(Plan.ColoredBy(color)));
        double[][] bands =
        [
            .. texts
                .Where(text => Regex.IsMatch(text, @"^[\d.]+ to [\d.]+$"))
                .Select(band => band.Split(" to ").Select(Number).ToArray()),
        ];

        Assert.Contains(title, texts);
        Assert.InRange(values.Min() * perSi, bands[0][0], bands[0][1]);
        Assert.InRange(values.Max() * perSi, bands[^1][0], bands[^1][1]);
    }

    [Fact]
    public void A_closed_branch_is_drawn_grey_and_does_not_shift_the_others_colours()
    {
        Farm farm = MappedMainTests
            .TwoFields(Mapped, Mapped.Rolling)
            .During(Shift.Of("morning", Duration.FromHours(1), "east"));

        XElement[] paths = [.. Classed(Drawn(FieldPlan.Of(farm.SolveAtInletPressure(KPa(100)))), "rows")];

        Assert.Equal("#8c8c8c", (string)paths[0].Attribute("stroke"));
        Assert.True(PointsOf(paths[0]).Max(point => point.X) < paths[1..].SelectMany(PointsOf).Min(point => point.X));
    }

    [Fact]
    public void A_footer_is_drawn_and_named() =>
        Assert.Contains(
            "Footer",
            Texts(Drawn(FieldPlan.Of(Taped.Rows.Lay(Taped.Rolling, Pipes.WithEndsJoined(Mm(25))))))
        );

    [Fact]
    public void A_title_stays_text_and_no_culture_changes_the_plan()
    {
        FieldPlan titled = Plan.WithContours(Taped.Rolling).WithTitle("<script>&\"São\u0001\ud800 🌱");

        Assert.Contains("<script>&\"São\ufffd 🌱", Texts(Drawn(titled)));
        Assert.Equal(titled.ToSvg(), InCulture("sv-SE", titled.ToSvg));
    }

    [Fact]
    public void It_shows_the_warnings_of_its_result()
    {
        SubunitCutPlan coarse = Taped
            .Cut.Subunit.SizeMicrotubes(Papers.Tube, Lh(1))
            .AtShortestTube(M(0.6))
            .CutToLengths(1);

        Assert.Contains(
            Warned(coarse, WarningKind.DoubtfulDesign).Message,
            string.Join(' ', Texts(Drawn(FieldPlan.Of(coarse))))
        );
    }

    [Fact]
    public void A_report_carries_it_before_the_cut_list_in_its_own_units()
    {
        FieldPlan titled = Plan.WithTitle("<b>\"Plan\"");

        string html = FieldReport.Of(Taped.Cut, Percent(20)).WithPlan(titled).ShownIn(DisplayUnits.US).ToHtml();

        Match image = Regex.Match(html, "data:image/svg\\+xml;base64,([^\"]*)");
        Assert.Equal(
            titled.ShownIn(DisplayUnits.US).ToSvg(),
            Encoding.UTF8.GetString(Convert.FromBase64String(image.Groups[1].Value))
        );
        Assert.InRange(image.Index, 0, html.IndexOf("<h2>Cut list", StringComparison.Ordinal));
        Assert.DoesNotContain("<b>", html);
    }

    [Fact]
    public void What_cannot_be_shown_is_refused()
    {
        FieldPlan bare = FieldPlan.Of(Taped.Rows.Lay(Taped.Rolling, Pipes));

        Refused("color", "Solve it first", () => bare.ColoredBy(PlanColor.Flow));
        Refused("color", "no microtubes", () => bare.ColoredBy(PlanColor.CutLength));
        Refused("outline", "cannot be mixed", () => bare.WithOutline(Mapped.Rectangle));
        Refused("network", "no route for lateral 3", () =>
            FieldPlan.Of(Taped.Cut.Subunit.WithLateralAt(3, Papers.GardenLine.Lateral))
        );
    }

    private static XElement Drawn(FieldPlan plan) => XElement.Parse(plan.ToSvg());

    private static IEnumerable<XElement> Classed(XElement svg, string name) =>
        svg.Descendants().Where(element => (string)element.Attribute("class") == name);

    private static string[] Texts(XElement svg) =>
        [.. svg.Descendants().Where(element => element.Name.LocalName == "text").Select(element => element.Value)];

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static (double X, double Y)[] PointsOf(XElement path) =>
        [
            .. Regex
                .Matches((string)path.Attribute("d"), @"([-\d.]+) ([-\d.]+)")
                .Select(point => (Number(point.Groups[1].Value), Number(point.Groups[2].Value))),
        ];
}
