namespace Microtube.Hydraulics.Results;

/// <summary>
/// A result that carries its own doubts and shows itself, as text and in notebooks. Results are immutable and safe to
/// share between threads.
/// </summary>
[TypeFormatterSource(typeof(NotebookFormatter))]
[JsonConverter(typeof(HydraulicJsonConverter))]
public abstract class HydraulicResult : IHtml
{
    private protected HydraulicResult() { }

    /// <summary>The reasons to doubt this result, one of each kind. Empty where there are none.</summary>
    public IReadOnlyList<HydraulicWarning> Warnings => field ??= HydraulicWarning.Merge(FindWarnings());

    /// <summary>
    /// A compact HTML table with the warnings, in metric units. A long table is shortened, and says so.
    /// </summary>
    public string ToHtml() => SummaryHtml.Of(Summarize(Units), Warnings);

    /// <summary>The same table as <see cref="ToHtml"/>, as plain text that does not depend on the culture.</summary>
    public sealed override string ToString() => SummaryText.Of(Summarize(Units), Warnings);

    /// <summary>
    /// A view of this result whose <see cref="ToHtml"/>, <see cref="ToString"/> and <see cref="Warnings"/> use other
    /// units.
    /// </summary>
    public HydraulicResult ShownIn(DisplayUnits units) => new View(this, UnitSet.Of(units));

    /// <summary>The parts of <see cref="ToHtml"/>, for a layout of your own.</summary>
    public ResultSummary ToSummary() => new(Summarize(Units));

    /// <summary>The result that it is a view of, or else itself.</summary>
    internal virtual HydraulicResult Unviewed => this;

    internal abstract Summary Summarize(UnitSet units);

    private protected virtual UnitSet Units => UnitSet.Metric;

    private protected virtual IEnumerable<HydraulicWarning> FindWarnings() => [];

    [JsonConverter(typeof(HydraulicJsonConverter))]
    private sealed class View(HydraulicResult result, UnitSet shown) : HydraulicResult
    {
        internal override HydraulicResult Unviewed => result.Unviewed;

        private protected override UnitSet Units => shown;

        internal override Summary Summarize(UnitSet units) => result.Summarize(units);

        private protected override IEnumerable<HydraulicWarning> FindWarnings() =>
            result.Warnings.Select(warning => warning.In(shown));
    }
}
