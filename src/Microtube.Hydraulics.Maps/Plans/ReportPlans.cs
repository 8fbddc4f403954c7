using Microtube.Hydraulics.Charts;

namespace Microtube.Hydraulics.Maps;

/// <summary>Lets a report carry plans.</summary>
public static class ReportPlans
{
    /// <summary>The same report with one more plan, before its cut list and in its units.</summary>
    /// <exception cref="ArgumentException">An argument is null, or the report has 100 figures already.</exception>
    public static FieldReport WithPlan(this FieldReport report, FieldPlan plan) =>
        Guard.NotNull(report).WithFigure(Guard.NotNull(plan).Subject.Title, units => plan.ShownIn(units).ToSvg());
}
