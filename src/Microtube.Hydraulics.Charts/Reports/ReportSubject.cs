using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Charts;

/// <summary>What a <see cref="FieldReport"/> is about, and how it is shown.</summary>
internal sealed record ReportSubject(NetworkSolution Solution, RangeQuery Query)
{
    /// <summary>The plan that the solution is of, if there is one.</summary>
    public CutPlan? Plan { get; init; }

    public string Title { get; init; } = "Drip irrigation report";

    public UnitSet Units { get; init; } = UnitSet.Metric;

    public SolvedCondition[] Conditions { get; init; } = [];
}
