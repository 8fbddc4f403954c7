using System.Text.Json;
using FsCheck.Xunit;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tests.Solving;

namespace Microtube.Hydraulics.Tests.Subunits;

/// <summary>How results show the joins of a footer.</summary>
public class FooterJoinTests
{
    private static readonly SubunitSolution Even = Joined.EvenRow.SolveAtInletPressure(KPa(100));

    [Fact]
    public void Text_and_html_give_the_way_of_a_tail_and_where_the_streams_meet()
    {
        Assert.Matches(@"\n  1 +100.0 +41.00 +from the footer +21 +21.00$", Even.ToString());
        Assert.Matches(@"from the footer +21 +68.90$", Even.ShownIn(DisplayUnits.US).ToString());
        Assert.Contains(">from the footer</td>", Even.ToHtml());
        Assert.EndsWith("41.00 L/h from the footer, at 100.0 kPa; streams meet at outlet 21", Even.Joins[0].ToString());
        Assert.Single(Joined.Uneven.SolveAtInletPressure(KPa(100)).ToSummary().Tables);
    }

    [Fact]
    public void A_joined_lateral_shows_its_tail_and_the_sign_of_its_flow()
    {
        string text = Even.Laterals[0].ToString();

        Assert.Contains("Tail: 41.00 L/h from the footer\n  Streams meet: at outlet 21, 21.00 m along", text);
        Assert.Matches(@"\n  41 .* 2.00 +-39.00 +\d+$", text);
        Near(-39, Numbers(Even.Laterals[0].ToCsv(), row: 41)[5], 1e-8);
    }

    [Fact]
    public void A_lateral_on_the_side_with_no_footer_has_no_tail()
    {
        SubunitSolution solution = Joined.Fed.WithFooter(null).SolveAtInletPressure(KPa(100));

        Assert.Equal(
            [false, false, true, false, true, false],
            solution.Laterals.Select(lateral => lateral.TailFlow is not null)
        );
    }

    [Fact]
    public void Json_has_the_joins()
    {
        JsonElement json = JsonSerializer.SerializeToElement(Even);
        JsonElement join = json.GetProperty("joins")[0];

        Near(-41, join.GetProperty("tailFlowLh").GetDouble(), 1e-8);
        Near(41, join.GetProperty("footerFlowLh").GetDouble(), 1e-8);
        Near(21, join.GetProperty("meetingDistanceM").GetDouble(), 1e-12);
        Assert.Equal(21, json.GetProperty("laterals")[0].GetProperty("meetingOutletNumber").GetInt32());
        Assert.Equal(join.GetRawText(), JsonSerializer.Serialize(Even.Joins[0]));
    }

    [Fact]
    public void A_footer_is_written_as_it_is_within_its_block()
    {
        JsonElement footer = JsonSerializer.SerializeToElement(Joined.EvenRow.Footer);

        Assert.Equal(0.5, footer.GetProperty("feedLengthM").GetDouble());
        Assert.Equal(Joined.EvenRow.Footer, footer.Deserialize<Footer>());
        Assert.Contains(footer.GetRawText(), JsonSerializer.Serialize(Joined.EvenRow));
    }

    [Fact]
    public void A_farms_joins_are_numbered_as_the_laterals_of_its_table_of_outlets()
    {
        PipeLayout main = PipeLayout.Of(Mm(40), 3, M(10));
        Farm further = Farm.Of(
            main,
            [Branch.To(Joined.Row(5)), Branch.To(Joined.Fed).WithClosed(), Branch.To(Joined.EvenRow).WithName("row")]
        );
        Farm farm = Farm.Of(main, [Branch.To(Joined.Uneven), Branch.To(further), Branch.To(Joined.EvenRow)]);

        CsvTable table = farm.SolveAtInletPressure(KPa(100)).ToCsvByJoin();

        Assert.Matches("^Branch,Lateral,Side,.*\r\nrow,8,Main,.*,21,21,\r\nbranch 3,9,Main,.*\r\n$", table.ToText());
        Near(-41, Numbers(table, row: 1)[4], 1e-8);
        Near(-41 / 3.785411784, Numbers(Even.ToCsvByJoin().ShownIn(DisplayUnits.US), row: 1)[3], 1e-8);
    }

    [Property(MaxTest = 25)]
    public void Starved_loops_and_their_flushes_show_only_numbers(Draw draw)
    {
        var draws = new StarvedDraws(draw, jumps: draw.Chance(0.3), ownModels: false, heated: false)
        {
            HasLoops = true,
        };
        Network network = draws.Network();
        OperatingCondition condition = draw.OneOf(
            OperatingCondition.At(draws.Pressure()),
            OperatingCondition.On(draws.Supply())
        );

        NetworkSolution solution = network.SolveUnder(condition);
        FlushSolution flush = new Flushing(network, draw.Log(0.5, 20), lateralNumbers: null).Under(
            condition,
            copies: 1
        );

        HydraulicResult[] results = [solution, solution.LateralSolutions[^1], flush];
        EpanetFile[] files = [solution.ToEpanet(), solution.LateralSolutions[^1].ToEpanet(), flush.ToEpanet()];
        Assert.All(results, result => Assert.DoesNotMatch("NaN|Infinity", result.ToString()));
        Assert.All(files, file => Assert.DoesNotMatch("NaN|Infinity", file.ToText()));
        Assert.All(SolvedEmitter.AllOf(solution).Where(outlet => outlet.Flow > 1e-4 * solution.Raw.InletFlow), outlet =>
            Assert.NotNull(solution.TravelTimes[outlet.Number - 1])
        );
        Assert.True(solution.Raw.InletFlow > 0 || solution.GreatestVelocity.MetersPerSecond == 0);
        Assert.True(solution.Raw.InletFlow > 0 || !Warns(solution, WarningKind.CrestNotPassed));
    }

    /// <summary>This draw has two dry laterals, round which 1e-16 m³/s of rounding runs.</summary>
    [Fact]
    public void A_trace_of_water_round_a_loop_holds_up_no_travel_time() =>
        Starved_loops_and_their_flushes_show_only_numbers(new Draw(96125190));

    private static double[] Numbers(CsvTable table, int row) =>
        Array.ConvertAll(table.ToText().Split("\r\n")[row].Split(','), cell =>
            double.TryParse(cell, System.Globalization.CultureInfo.InvariantCulture, out double number)
                ? number
                : double.NaN
        );
}
