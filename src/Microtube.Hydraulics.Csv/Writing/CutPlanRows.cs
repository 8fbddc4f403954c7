using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Csv;

/// <summary>The table of a cut plan: a row for each run of outlets.</summary>
internal static class CutPlanRows
{
    /// <summary>The last column says how the tubes must lie, since their lengths depend on it.</summary>
    public static IEnumerable<object?[]> Of(CutPlan plan, UnitSet units)
    {
        string lying = plan.Tubing.Winding.ToString(units.Kind);
        return WrittenCell
            .WithWarnings(Runs(plan, units), plan, units)
            .Select((row, index) => (object?[])[.. row, index == 0 ? "Tubes lie" : lying]);
    }

    private static IEnumerable<object?[]> Runs(CutPlan plan, UnitSet units)
    {
        yield return ["Lateral", "First outlet", "Last outlet", "Tubes", units.TubeLength.Title("Length")];
        foreach (CutRun run in plan.Runs)
        {
            double length = WrittenCell.Tidy(units.TubeLength.FromSi(run.Length.Meters));
            yield return [run.LateralNumber, run.FirstOutletNumber, run.LastOutletNumber, run.Count, length];
        }
    }
}
