using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Csv;

/// <summary>The table of a cut plan: a row for each run of outlets, with the warnings in the first.</summary>
internal static class CutPlanRows
{
    public static IEnumerable<object?[]> Of(CutPlan plan, UnitSet units)
    {
        yield return ["Lateral", "First outlet", "Last outlet", "Tubes", units.TubeLength.Title("Length"), "Warnings"];

        string? warnings = WrittenCell.Warnings(plan, units);
        foreach (var run in plan.Runs)
        {
            double length = WrittenCell.Tidy(units.TubeLength.FromSi(run.Length.Meters));
            yield return [run.LateralNumber, run.FirstOutletNumber, run.LastOutletNumber, run.Count, length, warnings];
            warnings = null;
        }
    }
}
