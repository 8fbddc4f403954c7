using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Charts;

/// <summary>What a <see cref="FieldReport"/> is about, and how it is shown.</summary>
/// <param name="Solution">The solution.</param>
/// <param name="Limit">The limit that sets the operating range.</param>
/// <param name="Searches">Its searches, which every copy of it shares.</param>
internal sealed record ReportSubject(NetworkSolution Solution, Ratio Limit, ReportSearches Searches)
{
    /// <summary>The plan that the solution is of, if there is one.</summary>
    public CutPlan? Plan { get; init; }

    /// <summary>The bill of its network, where that was given prices.</summary>
    public BillOfMaterials? Bill { get; init; }

    public string Title { get; init; } = "Drip irrigation report";

    public UnitSet Units { get; init; } = UnitSet.Metric;

    public SolvedCondition[] Conditions { get; init; } = [];

    /// <summary>The user's own lines under the title.</summary>
    public (string Name, string Value)[] AddedFacts { get; init; } = [];

    /// <summary>Warnings of other results that the line rests on.</summary>
    public HydraulicWarning[] AddedWarnings { get; init; } = [];

    /// <summary>The user's own figures, each with its SVG in any units.</summary>
    public (string Heading, Func<DisplayUnits, string> Svg)[] AddedFigures { get; init; } = [];
}
