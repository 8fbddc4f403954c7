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

    private readonly SolvedCondition[] _conditions;

    private FieldReport(CutPlan plan, RangeQuery query, string title, DisplayUnits units, SolvedCondition[] conditions)
    {
        _conditions = conditions;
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
        SolvedCondition[] conditions =
        [
            .. plan.Conditions.Zip(plan.ConditionSolutions, (condition, solution) =>
                new SolvedCondition(condition, solution)
            ),
        ];
        return new(plan, query, "Microtube cut plan", DisplayUnits.Metric, conditions);
    }

    /// <summary>
    /// The same report with the line under each of up to 100 conditions, such as night and noon. A plan that was sized
    /// for several shows those unless it is given others.
    /// </summary>
    /// <param name="conditions">The conditions.</param>
    /// <param name="copies">How many identical laterals or blocks share their supplies.</param>
    /// <exception cref="ArgumentException">There are too many, or one heats a fluid that is not water.</exception>
    public FieldReport WithConditions(IEnumerable<OperatingCondition> conditions, int copies = 1)
    {
        OperatingCondition[] given = Guard.NoNulls(Guard.AtMost(conditions, 100), nameof(conditions));
        SolvedCondition Solved(OperatingCondition condition) =>
            new(
                condition,
                condition.Solve(condition.Apply(_plan.Tubes.Built, nameof(conditions)), Supply.Copies(copies))
            );
        return new(_plan, _query, _title, _units, Array.ConvertAll(given, Solved));
    }

    /// <summary>The same report under another title.</summary>
    public FieldReport WithTitle(string title) => new(_plan, _query, Guard.NotNull(title), _units, _conditions);

    /// <summary>The same report in other units.</summary>
    public FieldReport ShownIn(DisplayUnits units) => new(_plan, _query, _title, Guard.Defined(units), _conditions);

    /// <summary>The report's title.</summary>
    public override string ToString() => $"Field report: {_title}";

    /// <summary>The page.</summary>
    public string ToHtml() => new ReportPage(_plan, _query, _units, _conditions).Html(_title);

    /// <summary>Saves the page. An existing file is replaced only once all is written.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Save(string path) => AtomicFile.Write(path, writer => writer.Write(ToHtml()));
}
