using System.Text;
using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using static Microtube.Hydraulics.Charts.PageFrame;
using static Microtube.Hydraulics.Results.SummaryHtml;

namespace Microtube.Hydraulics.Charts;

/// <summary>Lays out a <see cref="FieldReport"/>. What is needed at the bench comes first.</summary>
/// <param name="subject">What it is about.</param>
/// <param name="found">What its searches found.</param>
internal sealed class ReportPage(ReportSubject subject, ReportFindings found)
{
    private const int MostMaterialsShown = 100;

    private readonly UnitSet _units = subject.Units;
    private readonly DisplayUnits _shown = subject.Units.Kind;
    private readonly NetworkSolution _solution = subject.Solution;
    private readonly ReportFacts _facts = new(subject);
    private readonly CutList _tubes = new(subject.Solution.Network, subject.Units);

    private bool HasTargets => _solution.Network.TargetFlows.Count > 0;

    private string Limit =>
        $"{Say.Percent(subject.Limit.DecimalFractions, "G4")} "
        + $"{(HasTargets ? "variation of flow over target" : "flow variation")}";

    public string Html(ReportJob job)
    {
        Func<string>[] sections =
        [
            Headline,
            WarningList,
            Branches,
            Materials,
            .. subject.AddedFigures.Select(AddedFigure),
            CutList,
            Counts,
            () => UnbrokenSection("Inputs", Facts(_facts.Inputs())),
            () => ConditionSection.Of(subject.Conditions, _units),
            Range,
            Seasons,
            AsBuilt,
        ];
        List<string> written = [];
        foreach (Func<string> section in sections)
        {
            job.Reach(double.Lerp(ReportSearches.ShareOfReport, 1, (double)written.Count / sections.Length));
            written.Add(section());
        }

        return Around(subject.Title, written);
    }

    private string Headline()
    {
        IEnumerable<(string, string)> own = _solution
            .ShownIn(_shown)
            .ToSummary()
            .Facts.Select(fact => (fact.Key, fact.Value));
        (string, string) range = ("Operating range", $"{found.Verdict(_shown)}, for {Limit}");
        return Facts([.. subject.AddedFacts, .. own, .. _facts.Extremes(), range]);
    }

    private string WarningList()
    {
        List<string> messages = [];
        if (_solution.VariationOverTarget > subject.Limit)
        {
            messages.Add(
                subject.Plan is null
                    ? $"At this pressure the line is outside its operating range for {Limit}."
                    : $"At its design pressure this plan is outside its operating range for {Limit}. "
                        + $"Use more lengths, or a finer step."
            );
        }

        IEnumerable<HydraulicWarning> warnings = (subject.Plan?.Warnings ?? _solution.Warnings).Concat(
            found.Range.Warnings
        );
        messages.AddRange(
            warnings.DistinctBy(warning => warning.Kind).Select(warning => warning.ShownIn(_shown).Message)
        );
        messages.AddRange(subject.AddedWarnings.Select(warning => warning.ShownIn(_shown).Message));
        if (messages.Count == 0)
        {
            return Section("Warnings", "<p>None at the design's pressure or inside its operating range.</p>");
        }

        return Section("Warnings", messages.Select(Warning));
    }

    private string Branches() =>
        _solution is FarmSolution
            ? Section(
                "Branches",
                Table(FirstTable(_solution)),
                "<p>The materials are those of all branches, and the rest covers the open ones.</p>"
            )
            : "";

    private string Materials()
    {
        BillOfMaterials bill = subject.Bill ?? BillOfMaterials.Of(_solution.Network);
        IEnumerable<(string, string)> facts = bill.ShownIn(_shown)
            .ToSummary()
            .Facts.Select(fact => (fact.Key, fact.Value));
        return Section(
            "Materials",
            $"<div class=\"list\">{Table(FirstTable(bill) with { MaxRows = MostMaterialsShown })}</div>",
            Facts(facts),
            _tubes.IsEmpty ? "" : "<p>Check the tubing's bore before you cut: 1 % of bore is up to 4 % of flow.</p>"
        );
    }

    private Func<string> AddedFigure((string Heading, Func<DisplayUnits, string> Svg) figure) =>
        () =>
        {
            string data = Convert.ToBase64String(Encoding.UTF8.GetBytes(figure.Svg(_shown)));
            return UnbrokenSection(
                figure.Heading,
                $"<figure><img alt=\"{Escape(figure.Heading)}\" style=\"max-width:100%\" ",
                $"src=\"data:image/svg+xml;base64,{data}\"></figure>"
            );
        };

    private string CutList()
    {
        if (_tubes.IsEmpty)
        {
            return "";
        }

        return Section(
            "Cut list",
            $"<p><strong>The tubes must lie {Escape(_tubes.Lying)}.</strong> Their lengths depend on it.</p>",
            _tubes.Legend().Any() ? Facts(_tubes.Legend()) : "",
            "<p>Outlets are counted, and distances measured, from the lateral's inlet.</p>",
            $"<div class=\"list\">{Table(_tubes.Runs())}</div>"
        );
    }

    /// <summary>With one run to each length, the counts would only repeat the cut list.</summary>
    private string Counts()
    {
        SummaryTable counts = _tubes.Counts();
        return counts.RowCount == _tubes.Runs().RowCount ? "" : UnbrokenSection("Tubes of each length", Table(counts));
    }

    private string Range() =>
        UnbrokenSection(
            "Operating range",
            Table(FirstTable(found.Range)),
            Figure(found.RangeChart, _units, height: 290)
        );

    private string Seasons()
    {
        if (found.Seasons is not { } seasons)
        {
            return "";
        }

        return UnbrokenSection(
            "In colder and warmer water",
            Warnings(seasons.Ranges.ShownIn(_shown).Warnings),
            Table(SeasonTable(seasons)),
            "<p>Flow and variation are at the design's inlet pressure.</p>",
            Figure(seasons.Chart, _units, height: 270)
        );
    }

    private string AsBuilt()
    {
        string flows = Figure(subject.Searches.Overview, _units, height: 480);
        return subject.Plan is null
            ? UnbrokenSection("As built", flows)
            : UnbrokenSection("As built", Figure(Chart.TubeLengths(subject.Plan), _units, height: 340)) + flows;
    }

    private SummaryTable SeasonTable(SeasonFindings seasons)
    {
        SummaryTable ranges = FirstTable(seasons.Ranges);
        string[] Row(int index)
        {
            NetworkSolution inSeason = seasons.AtDesign[index];
            return
            [
                .. ranges.Row(index),
                _units.Flow.Number(inSeason.MeanFlow.CubicMetersPerSecond),
                UnitSet.Percent.Number(inSeason.VariationOverTarget.DecimalFractions),
            ];
        }

        return new(
            [
                .. ranges.Columns,
                _units.Flow.Title("Mean flow"),
                HasTargets ? "Variation over target (%)" : "Variation (%)",
            ],
            ranges.RowCount,
            Row
        );
    }

    private SummaryTable FirstTable(HydraulicResult result)
    {
        ResultTable table = result.ShownIn(_shown).ToSummary().Tables[0];
        return new(table.Columns, table.Rows.Count, index => table.Rows[index]) { MaxRows = int.MaxValue };
    }
}
