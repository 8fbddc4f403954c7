using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Charts;

/// <summary>
/// One self-contained HTML page to print and take to the field: the inputs, materials, the operating range, warnings
/// and charts, and for a cut plan the whole cut list.
/// </summary>
/// <example>
/// <code>
/// FieldReport.Of(plan, maxFlowVariation: Ratio.FromPercent(10)).WithTitle("North bed").Save("report.html");
/// </code>
/// </example>
public sealed class FieldReport
{
    private const int MostConditions = 100;
    private const int MostWarnings = 100;
    private const int MostFigures = 100;

    private readonly ReportSubject _subject;

    private FieldReport(ReportSubject subject) => _subject = subject;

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
        ReportSubject subject = Of(Guard.NotNull(plan).NetworkSolution, maxFlowVariation, lowest, highest)._subject;
        SolvedCondition[] conditions =
        [
            .. plan.Conditions.Zip(plan.ConditionSolutions, (condition, solution) =>
                new SolvedCondition(condition, solution)
            ),
        ];
        return new(subject with { Plan = plan, Title = "Microtube cut plan", Conditions = conditions });
    }

    /// <summary>The report of any solved lateral or block, with drippers or with tubes.</summary>
    /// <param name="solution">The solution.</param>
    /// <param name="maxFlowVariation">The limit that sets the operating range.</param>
    /// <param name="lowest">The lowest inlet pressure of interest; a tenth of the solution's unless given.</param>
    /// <param name="highest">The highest; three times the solution's unless given.</param>
    /// <exception cref="ArgumentException">
    /// The solution is null, the limit is out of range, or the highest pressure is not above the lowest.
    /// </exception>
    [OverloadResolutionPriority(-1)]
    public static FieldReport Of(
        NetworkSolution solution,
        Ratio maxFlowVariation,
        Pressure? lowest = null,
        Pressure? highest = null
    )
    {
        // A line that runs on the fall of the ground alone has no design pressure to scale by.
        double design = Math.Clamp(Guard.NotNull(solution).InletPressure.Pascals, 1e3, Physics.MaxPressure / 3);
        Pressure low = lowest ?? Pressure.FromPascals(design / 10);
        Pressure high = highest ?? Pressure.FromPascals(3 * design);
        Guard.Proper(maxFlowVariation);
        Guard.SearchedPressures(low, high);
        return new(new(solution, maxFlowVariation, ReportSearches.Of(solution, maxFlowVariation, low, high)));
    }

    /// <summary>
    /// The same report with the line under each of up to 100 conditions, such as night and noon. A plan that was sized
    /// for several shows those unless it is given others.
    /// </summary>
    /// <param name="conditions">The conditions.</param>
    /// <param name="copies">How many identical laterals or blocks share their supplies.</param>
    /// <exception cref="ArgumentException">There are too many, or one heats a fluid that is not water.</exception>
    public FieldReport WithConditions(IEnumerable<OperatingCondition> conditions, int copies = 1) =>
        this.WithConditions(conditions, copies, progress: null);

    /// <summary>The same report under another title.</summary>
    public FieldReport WithTitle(string title) => new(_subject with { Title = Guard.NotNull(title) });

    /// <summary>The same report with one more line under its title, such as the plot, the date or the tank.</summary>
    /// <exception cref="ArgumentException">An argument is null.</exception>
    public FieldReport WithFact(string name, string value) =>
        new(_subject with { AddedFacts = [.. _subject.AddedFacts, (Guard.NotNull(name), Guard.NotNull(value))] });

    /// <summary>
    /// The same report with up to 100 more warnings. A plan does not know of the doubts about the bench test that
    /// its tubing came from, so give it those of the fit.
    /// </summary>
    /// <exception cref="ArgumentException">There are too many, or one is null.</exception>
    public FieldReport WithWarnings(IEnumerable<HydraulicWarning> warnings)
    {
        HydraulicWarning[] given = Guard.NoNulls(Guard.AtMost(warnings, MostWarnings), nameof(warnings));
        return new(_subject with { AddedWarnings = [.. _subject.AddedWarnings, .. given] });
    }

    /// <summary>
    /// The same report with one more figure before its cut list, such as a plan of the field. It is set as an image, so
    /// nothing in it can run or load anything.
    /// </summary>
    /// <param name="heading">Its heading.</param>
    /// <param name="svg">Draws it in the report's units, as an SVG document up to 680 pixels wide.</param>
    /// <exception cref="ArgumentException">An argument is null, or the report has 100 figures already.</exception>
    public FieldReport WithFigure(string heading, Func<DisplayUnits, string> svg)
    {
        (string, Func<DisplayUnits, string>) figure = (Guard.NotNull(heading), Guard.NotNull(svg));
        return new(
            _subject with
            {
                AddedFigures = Guard.AtMost([.. _subject.AddedFigures, figure], MostFigures, "figures"),
            }
        );
    }

    /// <summary>The same report with prices, rolls and waste in its materials.</summary>
    /// <exception cref="ArgumentException">The list is null, or a microtube is longer than its roll.</exception>
    public FieldReport WithPrices(PriceList prices) =>
        new(_subject with { Bill = BillOfMaterials.Of(_subject.Solution.Network).WithPrices(prices) });

    /// <summary>The same report in other units.</summary>
    public FieldReport ShownIn(DisplayUnits units) => new(_subject with { Units = UnitSet.Of(units) });

    /// <summary>The report's title.</summary>
    public override string ToString() => $"Field report: {_subject.Title}";

    /// <summary>
    /// The page. Its searches run on the first call, and are kept for later ones, in any units and under any title.
    /// </summary>
    /// <exception cref="HydraulicsException">A chart could not be drawn.</exception>
    public string ToHtml() => this.ToHtml(progress: null);

    /// <summary>Saves the page. An existing file is replaced only once all is written.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="HydraulicsException">A chart could not be drawn.</exception>
    public void Save(string path) => this.Save(path, progress: null);

    internal string Html(ReportJob job) => new ReportPage(_subject, _subject.Searches.Find(job)).Html(job);

    internal FieldReport Under(IEnumerable<OperatingCondition> conditions, int copies, ReportJob job)
    {
        OperatingCondition[] given = Guard.NoNulls(Guard.AtMost(conditions, MostConditions), nameof(conditions));
        Network built = _subject.Plan?.Network ?? _subject.Solution.Network;
        return new(_subject with { Conditions = _subject.Searches.SolveUnder(built, given, copies, job) });
    }
}
