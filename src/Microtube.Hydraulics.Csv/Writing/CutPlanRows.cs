using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Csv;

/// <summary>The table of a cut plan: a row for each run of outlets.</summary>
internal static class CutPlanRows
{
    public static IEnumerable<object?[]> Of(CutPlan plan, UnitSet units)
    {
        yield return ["Lateral", "First outlet", "Last outlet", "Tubes", units.TubeLength.Title("Length")];
        foreach (CutRun run in plan.Runs)
        {
            double length = WrittenCell.Tidy(units.TubeLength.FromSi(run.Length.Meters));
            yield return [run.LateralNumber, run.FirstOutletNumber, run.LastOutletNumber, run.Count, length];
        }
    }
}
