using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Charts;

/// <summary>
/// One self-contained HTML page to print and take to the field: the inputs, the whole cut list, materials, the
/// operating range, warnings and charts.
/// </summary>
/// <example>
/// <code>
/// FieldReport.Of(plan, maxFlowVariation: Ratio.FromPercent(10)).WithTitle("North bed").Save("report.html");
/// </code>
/// </example>
public sealed class FieldReport
{
    private readonly CutPlan _plan;
    private readonly RangeQuery _query;
    private readonly string _title;
    private readonly DisplayUnits _units;

    private FieldReport(CutPlan plan, RangeQuery query, string title, DisplayUnits units)
    {
        _plan = plan;
        _query = query;
        _title = title;
        _units = units;
    }

    /// <summary>The report of a cut plan, for a lateral or a block.</summary>
    /// <param name="plan">The plan. Every figure in the report is that of the line as cut.</param>
    /// <param name="maxFlowVariation">The limit that sets the operating range.</param>
    /// <param name="lowest">The lowest inlet pressure of interest; a tenth of the design's unless given.</param>
    /// <param name="highest">The highest; three times the design's unless given.</param>
    /// <exception cref="ArgumentException">
    /// The plan is null, the limit is out of range, or the highest pressure is not above the lowest.
    /// </exception>
    public static FieldReport Of(
        CutPlan plan,
        Ratio maxFlowVariation,
        Pressure? lowest = null,
        Pressure? highest = null
    )
    {
        // A line that runs on the fall of the ground alone has no design pressure to scale by.
        double design = Math.Clamp(Guard.NotNull(plan).InletPressure.Pascals, 1e3, Physics.MaxPressure / 3);
        var query = RangeQuery.Of(
            maxFlowVariation,
            lowest ?? Pressure.FromPascals(design / 10),
            highest ?? Pressure.FromPascals(3 * design)
        );
        return new(plan, query, "Microtube cut plan", DisplayUnits.Metric);
    }

    /// <summary>The same report under another title.</summary>
    public FieldReport WithTitle(string title) => new(_plan, _query, Guard.NotNull(title), _units);

    /// <summary>The same report in other units.</summary>
    public FieldReport ShownIn(DisplayUnits units) => new(_plan, _query, _title, Guard.Defined(units));

    /// <summary>The report's title.</summary>
    public override string ToString() => $"Field report: {_title}";

    /// <summary>The page.</summary>
    public string ToHtml() => new ReportPage(_plan, _query, _units).Html(_title);

    /// <summary>Saves the page. An existing file is replaced only once all is written.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Save(string path) => AtomicFile.Write(path, writer => writer.Write(ToHtml()));
}
