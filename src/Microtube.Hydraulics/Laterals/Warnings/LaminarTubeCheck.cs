using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Warns of tubes that have left laminar flow, though their model is meant for it.</summary>
internal static class LaminarTubeCheck
{
    public static HydraulicWarning? Find(NetworkSolution solution)
    {
        if (!solution.Network.HasAny(emitter => emitter is TubeEmitter))
        {
            return null;
        }

        List<int> turbulent = [];
        double highestReynolds = 0;
        foreach (SolvedEmitter outlet in SolvedEmitter.AllOf(solution))
        {
            if (outlet.Emitter is TubeEmitter tube && Applies(outlet, tube))
            {
                turbulent.Add(outlet.Number);
                highestReynolds = Math.Max(highestReynolds, outlet.ReynoldsIn(tube));
            }
        }

        if (turbulent.Count == 0)
        {
            return null;
        }

        int[] numbers = [.. turbulent];
        string where = solution.Network.NameOutlets(numbers);
        return new(
            WarningKind.TubeNotLaminar,
            $"Tube flow is not laminar at {where}: Re reaches {highestReynolds:F0}.",
            $"Use less flow from each tube, or wider tubing.",
            numbers
        );
    }

    public static bool Applies(SolvedEmitter outlet, TubeEmitter tube) =>
        outlet.ReynoldsIn(tube) > Physics.LaminarLimit
        && outlet.ReynoldsIn(tube) > outlet.SiteOf(tube).LaminarLimit(tube.Meters)
        && tube.Tubing.Model.ExpectsLaminarFlow;
}
