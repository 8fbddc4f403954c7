using System.Globalization;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using static Microtube.Hydraulics.Tests.Epanet.EpanetFileTests;

namespace Microtube.Hydraulics.Tests.Epanet;

public class FooterMapperTests
{
    private static readonly Lateral Row = Pipe(13.6, 3, 1).WithSlope(Percent(-2)).WithEmitters(Papers.Dripper);
    private static readonly Footer Unfed = Footer.Of(Pipe(25, 1, 2).Then(Mm(20), 1), tail: M(0.5));
    private static readonly Subunit Block = Subunit.Of(Pipe(32, 2, 2), Row);

    [Fact]
    public void Tails_footers_and_feeds_are_numbered_by_the_laterals_of_the_whole_farm()
    {
        Farm farm = Farm.Of(
            Pipe(40, 2, 10).WithSlope(Percent(10)),
            [Branch.To(Block.WithFooter(Unfed)), Branch.To(Block.WithFooter(Unfed.WithFeed(M(6))))]
        );

        EpanetFile file = farm.SolveAtInletPressure(KPa(100)).ToEpanet();

        Assert.Empty(file.Warnings);
        Assert.Equal(
            [
                "FT1 O3 F1 0.5 13.6 0.0015 0 Open",
                "FT2 O6 F2 0.5 13.6 0.0015 0 Open",
                "FP2 F1 F2 2 20 0.0015 0.3 Open",
                "FT3 O9 F3 0.5 13.6 0.0015 0 Open",
                "FP3 B2 F3 6 25 0.0015 0.3 Open",
                "FT4 O12 F4 0.5 13.6 0.0015 0 Open",
                "FP4 F3 F4 2 20 0.0015 0.3 Open",
            ],
            Section(file.ToText(), "PIPES").Where(line => line.StartsWith('F'))
        );
        Assert.Contains("F4 1.93 0", Section(file.ToText(), "JUNCTIONS"));
    }

    [Fact]
    public void The_flush_valve_is_at_the_last_join_in_the_bore_of_the_footer()
    {
        string text = Block.WithFooter(Unfed).Flush(exitLoss: 3).AtInletPressure(KPa(100)).ToEpanet().ToText();

        Assert.Equal("E2 F2 X2 0.0001 20 0.0001 3 CV", Section(text, "PIPES").Single(line => line.StartsWith('E')));
        Assert.Contains("FT2 O6 F2 0.5 13.6 0.0015 0 Open", Section(text, "PIPES"));
        Assert.Contains("X2 -0.07", Section(text, "RESERVOIRS"));
    }

    [Fact]
    public void One_lateral_of_a_loop_has_its_tail_as_a_demand()
    {
        SubunitSolution solution = Subunit.FedFromBothEnds(Row, Mm(20)).SolveAtInletPressure(KPa(100));

        EpanetFile file = solution.Laterals[0].ToEpanet();

        string demand = Section(file.ToText(), "JUNCTIONS").Single(line => line.StartsWith('F')).Split(' ')[2];
        Assert.True(solution.Joins[0].TailFlow.Value < 0);
        Near(solution.Joins[0].TailFlow.LitersPerMinute, double.Parse(demand, CultureInfo.InvariantCulture), 1e-10);
        Assert.Contains("without its block", Warned(file, WarningKind.Approximated).Message);
    }

    private static PipeLayout Pipe(double bore, int outlets, double spacing) =>
        PipeLayout
            .Of(Mm(bore), outlets, M(spacing))
            .WithFriction(FrictionModel.SwameeJain(Mm(0.0015)))
            .WithInsertionLoss(MinorLoss.Constant(0.3));
}
