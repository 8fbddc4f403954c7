using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using UnitsNet;
using static Microtube.Hydraulics.Results.SummaryHtml;

namespace Microtube.Hydraulics.Charts;

/// <summary>Lays out a <see cref="FieldReport"/>. What is needed at the bench comes first.</summary>
internal sealed class ReportPage(CutPlan plan, RangeQuery query, DisplayUnits shown)
{
    private const string Style = """
        @page { size: A4; margin: 14mm }
        body { font: 10.5pt/1.35 Arial, Helvetica, sans-serif; color: #111; background: #fff; max-width: 182mm; margin: 16px auto; padding: 0 8px; font-variant-numeric: tabular-nums }
        h1 { font-size: 19pt; margin: 0 0 6px; overflow-wrap: anywhere }
        h2 { font-size: 13pt; margin: 16px 0 4px; border-bottom: 1px solid #999; break-after: avoid }
        p { margin: 4px 0 }
        th { white-space: nowrap }
        tr, figure, .keep { break-inside: avoid }
        figure { margin: 10px 0; text-align: center }
        .list table { width: 100% }
        .list th { white-space: normal }
        .list tbody tr { border-bottom: 1px solid #ddd }
        @media print { body { margin: 0; padding: 0; print-color-adjust: exact } }
        """;

    private readonly UnitSet _units = UnitSet.Of(shown);
    private readonly NetworkSolution _solution = plan.Tubes.Solution;
    private readonly Network _network = plan.Tubes.Solution.Network;

    public string Html(string title)
    {
        var range = new OperatingRange<NetworkSolution>(_network, query);
        OperatingRangeTable<NetworkSolution>? seasons = _network.Fluid.Celsius is null
            ? null
            : new([
                .. Enumerable
                    .Range(2, 6)
                    .Select(i => new OperatingRange<NetworkSolution>(
                        _network.InFluid(Water.At(Temperature.FromDegreesCelsius(5 * i))),
                        query
                    )),
            ]);
        string[] warnings =
        [
            .. LimitWarning(),
            .. plan
                .Warnings.Concat(range.Warnings)
                .DistinctBy(warning => warning.Kind)
                .Select(warning => warning.Message),
        ];
        Chart layout = _solution is SubunitSolution block
            ? Chart.FlowMap(block)
            : Chart.Profile((LateralSolution)_solution);
        return $"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Escape(title)}</title><style>{Style}</style></head><body>
            <h1>{Escape(title)}</h1>
            {Facts(Headline(range))}
            <h2>Warnings</h2>{(
                warnings.Length > 0
                    ? string.Concat(warnings.Select(Warning))
                    : "<p>None at the design's pressure or inside its operating range.</p>"
            )}
            <h2>Materials</h2>{Facts(
                Materials()
            )}<p>No allowance is made for waste. Check the tubing's bore before you cut: 1 % of bore is up to 4 % of flow.</p>
            <h2>Cut list</h2><p>Outlets are counted, and distances measured, from the lateral's inlet.</p><div class="list">{Table(
                CutList()
            )}</div>
            {(
                plan.Counts.Count < plan.Runs.Count
                    ? $"<div class=\"keep\"><h2>Tubes of each length</h2>{Table(plan.CountTable(_units) with { MaxRows = int.MaxValue })}</div>"
                    : ""
            )}
            <div class="keep"><h2>Inputs</h2>{Facts(Inputs())}</div>
            <div class="keep"><h2>Operating range</h2>{Table(range.Summarize(_units).Tables[0])}{Figure(
                Chart.FlowVariation(range),
                290
            )}</div>
            {(
                seasons is null
                    ? ""
                    : $"<div class=\"keep\"><h2>In colder and warmer water</h2>{Warnings(seasons.Warnings)}{Table(Seasons(seasons))}<p>Flow and variation are at the design's inlet pressure.</p>{Figure(Chart.OperatingRanges(seasons), 270)}</div>"
            )}
            <div class="keep"><h2>As built</h2>{Figure(Chart.TubeLengths(plan), 340)}</div>{Figure(layout, 480)}
            </body></html>

            """;
    }

    private IEnumerable<string> LimitWarning() =>
        VariationCurve.Of(_solution) <= query.Limit
            ? []
            :
            [
                Invariant(
                    $"At its design pressure this plan is outside its operating range for {query.Limit * 100:G4} % flow variation. Use more lengths, or a finer step."
                ),
            ];

    private IEnumerable<(string, string)> Headline(OperatingRange<NetworkSolution> range) =>
        [
            .. _solution.Facts(_units),
            ("Operating range", Invariant($"{range.Verdict(_units)}, for {query.Limit * 100:G4} % flow variation")),
        ];

    private SummaryTable Seasons(OperatingRangeTable<NetworkSolution> seasons)
    {
        SummaryTable ranges = seasons.Summarize(_units).Tables[0];
        return new([.. ranges.Columns, _units.Flow.Title("Mean flow"), "Variation (%)"], ranges.RowCount, i =>
        {
            NetworkSolution there = seasons.Ranges[i].Optimum.Network.SolveAt(_solution.Raw.InletPressure);
            return
            [
                .. ranges.Row(i),
                _units.Flow.Number(there.MeanFlow.CubicMetersPerSecond),
                UnitSet.Percent.Number(VariationCurve.Of(there)),
            ];
        });
    }

    private IEnumerable<(string, string)> Materials()
    {
        IEnumerable<(string, string)> Pipe(string name, IEnumerable<PipeLayout> layouts) =>
            layouts
                .SelectMany(layout => layout.Data.Bores().Zip(layout.Data.Lengths()))
                .AggregateBy(segment => segment.First, 0.0, (sum, segment) => sum + segment.Second)
                .Select(bore => (name, $"{_units.Distance.Text(bore.Value)} of {_units.Bore.Text(bore.Key)} bore"));
        return
        [
            (
                "Microtube",
                Invariant(
                    $"{_units.Distance.Text(plan.TotalTubing.Meters)} of {_units.Bore.Text(plan.Tubing.Bore)} bore, for {_network.OutletCount:N0} tubes in {plan.Counts.Count:N0} length(s)"
                )
            ),
            .. Pipe("Lateral pipe", _network.AllLaterals.Select(lateral => lateral.Layout)),
            .. Pipe("Manifold pipe", _solution.Arms.Select(arm => arm.Layout)),
            (
                "Fittings",
                Invariant(
                    $"{(_network is Subunit ? Invariant($"{_network.AllLaterals.Count:N0} take-off connectors, ") : "")}{_network.AllLaterals.Count + _solution.Arms.Count:N0} end cap(s)"
                )
            ),
        ];
    }

    private SummaryTable CutList()
    {
        int skip = _network is Lateral ? 1 : 0;
        string[] columns =
        [
            "Lateral",
            "Outlets",
            _units.Distance.Title("From"),
            _units.Distance.Title("To"),
            _units.TubeLength.Title("Cut to"),
            "Tubes",
            "Done",
        ];
        return new(columns[skip..], plan.Runs.Count, i =>
        {
            CutRun run = plan.Runs[i];
            string At(int outlet) =>
                _units.Distance.Number(_network.AllLaterals[run.LateralNumber - 1].Layout.Distances[outlet - 1]);
            return new[]
            {
                Name(run.LateralNumber),
                run.Outlets,
                At(run.FirstOutletNumber),
                At(run.LastOutletNumber),
                CutPlan.Shown(run.Length, _units),
                Invariant($"{run.Count}"),
                "☐",
            }[skip..];
        }) { MaxRows = int.MaxValue };
    }

    /// <summary>A lateral with its take-off, counted from the manifold's start, and its side.</summary>
    private string Name(int lateral) =>
        (_network as Subunit)?.Laterals[lateral - 1] is { } placed
            ? Invariant(
                $"{lateral}: take-off {placed.TakeOffNumber}{(placed.Side == ManifoldSide.Opposite ? ", opposite" : "")}"
            )
            : "";

    private IEnumerable<(string, string)> Inputs()
    {
        string Describe(PipeLayout layout) =>
            $"{layout.Describe(_units)}; first outlet at {_units.Distance.Text(layout.Distances[0])}; outlets {_units.TubeLength.Text(layout.Data.OutletRise)} above the pipe";
        IEnumerable<PipeLayout> pipes = _network
            .AllLaterals.Select(lateral => lateral.Layout)
            .Concat(_solution.Arms.Select(arm => arm.Layout));
        double[] flows = plan.Tubes.Problem.Flows;
        return
        [
            .. _network is Subunit block
                ? block
                    .Laterals.Select((placed, i) => (Number: i + 1, Text: Describe(placed.Lateral.Layout)))
                    .GroupBy(lateral => lateral.Text, lateral => lateral.Number)
                    .Select(same => ($"Lateral(s) {NumberRuns.Of(same)}", same.Key))
                    .Prepend(("Manifold", $"{Describe(block.Manifold)}; fed at {_units.Distance.Text(block.Feed)}"))
                : [("Lateral", Describe(_network.AllLaterals[0].Layout))],
            (
                "Flow wanted",
                $"{_units.Flow.Span(flows.Min(), flows.Max())} an outlet; the worst as cut is {UnitSet.Percent.Text(plan.WorstFlowError.DecimalFractions)} off"
            ),
            ("Microtube model", plan.Tubing.Model.ToString()),
            .. pipes.Select(layout => ("Friction", layout.Friction.Name)).Distinct(),
            .. pipes.Select(layout => ("Insertion loss", layout.InsertionLoss.Name)).Distinct(),
        ];
    }

    private string Figure(Chart chart, int height) =>
        $"<figure>{chart.ShownIn(shown).WithSize(680, height).ToSvg()}</figure>";
}
