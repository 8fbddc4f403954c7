using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using UnitsNet;
using static Microtube.Hydraulics.Charts.PageFrame;
using static Microtube.Hydraulics.Results.SummaryHtml;

namespace Microtube.Hydraulics.Charts;

/// <summary>Lays out a <see cref="FieldReport"/>. What is needed at the bench comes first.</summary>
internal sealed class ReportPage(ReportSubject subject)
{
    private static readonly double[] SeasonsCelsius = [10, 15, 20, 25, 30, 35];

    private readonly UnitSet _units = subject.Units;
    private readonly DisplayUnits _shown = subject.Units.Kind;
    private readonly NetworkSolution _solution = subject.Solution;
    private readonly OperatingRange<NetworkSolution> _range = new(subject.Solution.Network, subject.Query);
    private readonly ReportFacts _facts = new(subject);

    private string Limit =>
        $"{Say.Percent(subject.Query.Limit, "G4")} {FlowOverTarget.Name(_solution.Network.Targets)}";

    public string Html() =>
        Around(
            subject.Title,
            Headline(),
            WarningList(),
            Branches(),
            Materials(),
            subject.Plan is null ? "" : CutList(subject.Plan) + Counts(subject.Plan),
            Inputs(),
            ConditionSection.Of(subject.Conditions, _units),
            Range(),
            Seasons(),
            AsBuilt()
        );

    private string Headline() =>
        Facts([
            .. _solution.Facts(_units),
            .. _facts.Extremes(),
            ("Operating range", $"{_range.Verdict(_units)}, for {Limit}"),
        ]);

    private string WarningList()
    {
        List<string> messages = [];
        if (_solution.VariationOverTarget.DecimalFractions > subject.Query.Limit)
        {
            messages.Add(
                subject.Plan is null
                    ? $"At this pressure the line is outside its operating range for {Limit}."
                    : $"At its design pressure this plan is outside its operating range for {Limit}. "
                        + $"Use more lengths, or a finer step."
            );
        }

        IEnumerable<HydraulicWarning> warnings = (subject.Plan?.Warnings ?? _solution.Warnings).Concat(_range.Warnings);
        messages.AddRange(
            warnings.DistinctBy(warning => warning.Kind).Select(warning => warning.ShownIn(_shown).Message)
        );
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
                Table(_solution.Summarize(_units).Tables[0] with { MaxRows = int.MaxValue }),
                "<p>What follows covers the open branches.</p>"
            )
            : "";

    private string Materials() =>
        Section(
            "Materials",
            Facts(_facts.Materials()),
            "<p>No allowance is made for waste. ",
            subject.Plan is null
                ? "</p>"
                : "Check the tubing's bore before you cut: 1 % of bore is up to 4 % of flow.</p>"
        );

    private string CutList(CutPlan plan) =>
        Section(
            "Cut list",
            $"<p><strong>The tubes must lie {Escape(plan.Tubing.Winding.Describe(_units))}.</strong> "
                + $"Their lengths depend on it.</p>",
            "<p>Outlets are counted, and distances measured, from the lateral's inlet.</p>",
            $"<div class=\"list\">{Table(CutListTable.Of(plan, _units))}</div>"
        );

    /// <summary>With one run to each length, the counts would only repeat the cut list.</summary>
    private string Counts(CutPlan plan)
    {
        if (plan.Counts.Count == plan.Runs.Count)
        {
            return "";
        }

        SummaryTable counts = plan.CountTable(_units) with { MaxRows = int.MaxValue };
        return UnbrokenSection("Tubes of each length", Table(counts));
    }

    private string Inputs() => UnbrokenSection("Inputs", Facts(_facts.Inputs()));

    private string Range() =>
        UnbrokenSection(
            "Operating range",
            Table(_range.Summarize(_units).Tables[0]),
            Figure(Chart.FlowVariation(_range), height: 290)
        );

    private string Seasons()
    {
        // A dripper's flow ignores temperature.
        if (_solution.Fluid.Celsius is null || !_solution.Network.HasAny(emitter => emitter is TubeEmitter))
        {
            return "";
        }

        var seasons = new OperatingRangeTable<NetworkSolution>(Array.ConvertAll(SeasonsCelsius, RangeInWaterAt));
        return UnbrokenSection(
            "In colder and warmer water",
            Warnings(seasons.ShownIn(_shown).Warnings),
            Table(SeasonTable(seasons)),
            "<p>Flow and variation are at the design's inlet pressure.</p>",
            Figure(Chart.OperatingRanges(seasons), height: 270)
        );
    }

    private string AsBuilt()
    {
        Chart flows = _solution switch
        {
            FarmSolution farm => Chart.Mainline(farm),
            SubunitSolution block => Chart.FlowMap(block),
            _ => Chart.Profile((LateralSolution)_solution),
        };
        if (subject.Plan is null)
        {
            return UnbrokenSection("As built", Figure(flows, height: 480));
        }

        return UnbrokenSection("As built", Figure(Chart.TubeLengths(subject.Plan), height: 340))
            + Figure(flows, height: 480);
    }

    private OperatingRange<NetworkSolution> RangeInWaterAt(double celsius) =>
        new(_solution.Network.InFluid(Water.At(Temperature.FromDegreesCelsius(celsius))), subject.Query);

    private SummaryTable SeasonTable(OperatingRangeTable<NetworkSolution> seasons)
    {
        SummaryTable ranges = seasons.Summarize(_units).Tables[0];

        string[] Row(int index)
        {
            NetworkSolution atDesign = seasons.Ranges[index].Optimum.Network.SolveAt(_solution.Raw.InletPressure);
            string flow = _units.Flow.Number(atDesign.MeanFlow.CubicMetersPerSecond);
            return [.. ranges.Row(index), flow, UnitSet.Percent.Number(atDesign.VariationOverTarget.DecimalFractions)];
        }

        return new(
            [.. ranges.Columns, _units.Flow.Title("Mean flow"), FlowOverTarget.ColumnTitle(_solution.Network.Targets)],
            ranges.RowCount,
            Row
        );
    }

    private string Figure(Chart chart, int height) => PageFrame.Figure(chart, _units, height);
}
