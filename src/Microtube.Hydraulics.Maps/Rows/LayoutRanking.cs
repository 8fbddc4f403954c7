using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Maps;

/// <summary>What a layout search found.</summary>
[TypeFormatterSource(typeof(NotebookFormatter))]
public sealed class LayoutRanking : IHtml
{
    private const int LayoutsShown = 5;

    private readonly UnitSet _units;

    internal LayoutRanking(IReadOnlyList<RankedLayout> layouts, IReadOnlyList<string> failures, UnitSet? units = null)
    {
        Layouts = layouts;
        Failures = failures;
        _units = units ?? UnitSet.Metric;
    }

    /// <summary>
    /// The layouts, best first, by their scores. Those that leave over 10 % more of the field unreached than the
    /// fullest come after the others, and those with dry outlets, a crest that stops water or a broken rating last.
    /// </summary>
    public IReadOnlyList<RankedLayout> Layouts { get; }

    /// <summary>The first of them.</summary>
    public RankedLayout Best => Layouts[0];

    /// <summary>Why each of the others was passed over: a gap in its ground, or no design.</summary>
    public IReadOnlyList<string> Failures { get; }

    /// <summary>The same ranking, whose <see cref="ToHtml"/> and <see cref="ToString"/> use other units.</summary>
    public LayoutRanking ShownIn(DisplayUnits units) => new(Layouts, Failures, UnitSet.Of(units));

    /// <summary>A table of the five best, with the warnings of the first.</summary>
    public string ToHtml() => SummaryHtml.Of(Summarize(), Warnings());

    /// <summary>The same table as plain text.</summary>
    public override string ToString()
    {
        Summary summary = Summarize();
        SummaryTable table = summary.Tables[0];
        string Aligned(IReadOnlyList<string> cells) =>
            string.Concat(cells.Select((cell, column) => cell.PadLeft(table.Columns[column].Length + 2)));

        string[] lines =
        [
            summary.Title,
            .. summary.Facts.Select(fact => $"  {fact.Name}: {fact.Value}"),
            .. Warnings().Select(warning => $"  Warning: {warning.Message}"),
            Aligned(table.Columns),
            .. Enumerable.Range(0, table.RowCount).Select(table.Row).Select(Aligned),
        ];
        return string.Join('\n', lines);
    }

    private IEnumerable<HydraulicWarning> Warnings() => Best.Warnings.Select(warning => warning.ShownIn(_units.Kind));

    private Summary Summarize()
    {
        string[] columns =
        [
            "Rank",
            "Bearing (°)",
            "Rows",
            "Flow variation (%)",
            _units.Pressure.Title("Inlet"),
            _units.Distance.Title("Pipe"),
            "Not reached (%)",
            "Score",
        ];
        (string, string)[] facts =
            Failures.Count == 0
                ? []
                : [("Passed over", Invariant($"{Failures.Count:N0}, the first thus: {Failures[0]}"))];
        var table = new SummaryTable(columns, Math.Min(Layouts.Count, LayoutsShown), Cells);
        return new($"Ranking of {Say.Count(Layouts.Count, "layout")}", facts, table);
    }

    private string[] Cells(int index)
    {
        RankedLayout layout = Layouts[index];
        return
        [
            Invariant($"{index + 1}"),
            Invariant($"{layout.Rows.Bearing.Degrees:F1}"),
            Invariant($"{layout.Rows.Rows.Count}"),
            UnitSet.Percent.Number(layout.FlowVariation.DecimalFractions),
            _units.Pressure.Number(layout.InletPressure.Pascals),
            Invariant($"{_units.Distance.FromSi(layout.PipeLength.Meters):F0}"),
            Invariant($"{layout.UnreachedShare.Percent:F1}"),
            Invariant($"{layout.Score:F2}"),
        ];
    }
}
