using System.Net;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Charts;

/// <summary>The work of a report is counted by a friction law, which every solve must ask.</summary>
public class ReportJobTests
{
    private static readonly Ratio Limit = Percent(10);
    private static readonly OperatingCondition Design = OperatingCondition.At(KPa(30));

    private readonly CountedFriction _friction = new();

    public static TheoryData<string> Kinds => ["tubes", "drippers", "block", "farm"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_second_page_solves_nothing_in_any_units_or_under_any_title(string kind)
    {
        FieldReport report = FieldReport.Of(Solved(kind), Limit).WithConditions([Design.WithFluid(WaterAt(12))]);
        FieldReport madeBefore = report.WithTitle("Another").WithFact("Plot", "4").ShownIn(DisplayUnits.US);
        string first = report.ToHtml();

        // Listing a line's segments asks the law too, though less than any solve does.
        int ofOneSolve = CallsOf(() => Solved(kind));
        Assert.InRange(CallsOf(() => Assert.Equal(first, report.ToHtml())), 0, ofOneSolve / 2);
        Assert.InRange(CallsOf(() => madeBefore.ToHtml()), 0, ofOneSolve / 2);
    }

    [Fact]
    public void The_range_in_the_lines_own_water_is_searched_once_though_it_is_also_a_season()
    {
        var solution = (LateralSolution)Solved("tubes");
        Assert.NotNull(solution.ToHtml());
        _friction.Only = solution.Fluid;
        OperatingRange<LateralSolution> range = null;

        int ofSearch = CallsOf(() => range = solution.Lateral.FindOperatingRange(Limit, KPa(3), KPa(90)));
        int ofChart = CallsOf(() => Chart.FlowVariation(range).ToSvg());
        string html = null;
        int ofReport = CallsOf(() => html = FieldReport.Of(solution, Limit).ToHtml());

        Assert.InRange(ofReport, ofSearch + ofChart, ofSearch + ofChart + (ofSearch / 10));
        Assert.Contains(range.Verdict(DisplayUnits.Metric), WebUtility.HtmlDecode(html));
    }

    [Fact]
    public void A_chart_of_variation_is_solved_once_for_every_size_and_unit()
    {
        Chart chart = Chart.FlowVariation(((Lateral)Solved("tubes").Network).FindOperatingRange(Limit));

        Assert.NotEqual(0, CallsOf(() => chart.ToSvg()));
        Assert.Equal(0, CallsOf(() => chart.ShownIn(DisplayUnits.US).WithSize(400, 300).ToSvg()));
    }

    [Fact]
    public void Conditions_that_differ_only_in_name_share_a_solve_and_keep_their_names()
    {
        FieldReport report = FieldReport.Of(Solved("tubes"), Limit);
        OperatingCondition cold = Design.WithFluid(WaterAt(12));
        OperatingCondition[] both = [cold.WithName("At dawn"), cold.WithName("At dusk")];

        Assert.Equal(CallsOf(() => report.WithConditions([cold])), CallsOf(() => report.WithConditions(both)));
        Assert.Matches("At dawn.*At dusk", report.WithConditions(both).ToHtml());
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Progress_rises_to_one_and_changes_no_page(string kind)
    {
        List<double> shares = [];

        string html = FieldReport.Of(Solved(kind), Limit).ToHtml(new Listener(shares.Add));

        Assert.InRange(shares.Count, 10, 101);
        Assert.Equal(shares.Distinct().Order(), shares);
        Assert.Equal(1, shares[^1]);
        Assert.Equal(FieldReport.Of(Solved(kind), Limit).ToHtml(), html);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_report_stops_inside_any_of_its_solves_and_can_then_be_made_whole(string kind)
    {
        string whole = null;
        int all = CallsOf(() => whole = FieldReport.Of(Solved(kind), Limit).ToHtml());

        foreach (double share in (double[])[0.01, 0.3, 0.6, 0.8, 0.95])
        {
            FieldReport report = FieldReport.Of(Solved(kind), Limit);
            using var source = new CancellationTokenSource();
            int cancelledAt = _friction.CancelAfter((int)(share * all), source);

            Assert.Throws<OperationCanceledException>(() => report.ToHtml(cancellationToken: source.Token));

            Assert.InRange(_friction.Calls - cancelledAt, 0, all / 20);
            Assert.Equal(whole, report.ToHtml());
        }
    }

    [Fact]
    public void A_save_that_is_cancelled_leaves_the_old_file()
    {
        string path = Path.GetTempFileName();
        File.WriteAllText(path, "The old report");
        FieldReport report = FieldReport.Of(Solved("tubes"), Limit);
        using var source = new CancellationTokenSource();

        Assert.Throws<OperationCanceledException>(() =>
            report.Save(path, new Listener(_ => source.Cancel()), source.Token)
        );

        Assert.Equal("The old report", File.ReadAllText(path));
        File.Delete(path);
    }

    [Fact]
    public void Solving_for_conditions_can_be_cancelled()
    {
        FieldReport report = FieldReport.Of(Solved("block"), Limit);
        using var source = new CancellationTokenSource();
        _friction.CancelAfter(1, source);

        Assert.Throws<OperationCanceledException>(() =>
            report.WithConditions([OperatingCondition.At(KPa(50))], cancellationToken: source.Token)
        );
    }

    private NetworkSolution Solved(string kind)
    {
        PipeLayout pipe = PipeLayout.Of(Mm(6), 8, M(1)).WithSlope(Percent(1)).WithFriction(_friction);
        Lateral tubes = pipe.WithEmitters(Papers.Tube.Cut(M(0.4)));
        Lateral drippers = pipe.WithEmitters(Papers.Dripper);
        PipeLayout feeder = PipeLayout.Of(Mm(12), 2, M(1));
        Network network = kind switch
        {
            "tubes" => tubes,
            "drippers" => drippers,
            "block" => Subunit.Of(feeder, tubes).WithFluid(WaterAt(22)),
            _ => Farm.Of(feeder, [Branch.To(drippers), Branch.To(Subunit.Of(feeder, drippers))]),
        };
        return network.SolveUnder(Design);
    }

    private int CallsOf(Action work)
    {
        int before = _friction.Calls;
        work();
        return _friction.Calls - before;
    }

    private sealed class CountedFriction : FrictionModel
    {
        private int _cancelAt;
        private CancellationTokenSource _source;

        public int Calls { get; private set; }

        /// <summary>The one fluid in which calls count, or null for all.</summary>
        public Fluid Only { get; set; }

        /// <summary>Returns the count at which it will cancel.</summary>
        public int CancelAfter(int calls, CancellationTokenSource source)
        {
            _source = source;
            _cancelAt = Calls + calls;
            return _cancelAt;
        }

        protected override double ComputeFrictionFactor(PipeFlow flow)
        {
            if (Only is null || Only.Equals(flow.Fluid))
            {
                Calls++;
            }

            if (Calls == _cancelAt)
            {
                _source?.Cancel();
            }

            return 0.04;
        }
    }

    private sealed class Listener(Action<double> hear) : IProgress<double>
    {
        public void Report(double value) => hear(value);
    }
}
