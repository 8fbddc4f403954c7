using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Warns of coils that are outside the range of White's law.</summary>
internal static class CoilCheck
{
    public static HydraulicWarning? Find(NetworkSolution solution)
    {
        if (!solution.Network.HasAny(emitter => emitter is TubeEmitter { Tubing.Winding.IsStraight: false }))
        {
            return null;
        }

        int[] outlets = SolvedEmitter.NumbersOf(solution, LeavesRange);
        if (outlets.Length == 0)
        {
            return null;
        }

        Phrase what =
            $"A coil is outside its range at {solution.Network.NameOutlets(outlets)}: White (1929) holds for "
            + $"coils {1 / CoilFriction.MostCurvature:F0} to {1 / CoilFriction.LeastCurvature:N0} "
            + $"bores across, and Dean numbers up to {CoilFriction.MostDean:N0}.";
        Phrase advice = $"Wind the tubes to a diameter within that range, or lay them straight.";
        return new(WarningKind.OutsideModelRange, what, advice, outlets);
    }

    private static bool LeavesRange(SolvedEmitter outlet)
    {
        if (!outlet.IsWet || outlet.Emitter is not TubeEmitter tube || !outlet.SiteOf(tube).IsWound(tube.Meters))
        {
            return false;
        }

        double curvature = tube.Tubing.Bore / outlet.SiteOf(tube).CoilDiameter;
        double dean = outlet.ReynoldsIn(tube) * Math.Sqrt(curvature);
        bool isTooWideToMatter = dean <= CoilFriction.LeastDean;
        return !isTooWideToMatter
            && (
                curvature is < CoilFriction.LeastCurvature or > CoilFriction.MostCurvature
                || dean > CoilFriction.MostDean
            );
    }
}
