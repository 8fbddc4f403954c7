using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Charts;

/// <summary>The whole cut list, with where each run lies and a box to tick.</summary>
internal static class CutListTable
{
    public static SummaryTable Of(CutPlan plan, UnitSet units)
    {
        Network network = plan.Tubes.Solution.Network;

        string[] Row(int index)
        {
            CutRun run = plan.Runs[index];
            double[] distances = network.AllLaterals[run.LateralNumber - 1].Layout.Distances;
            string[] cells =
            [
                run.Outlets,
                units.Distance.Number(distances[run.FirstOutletNumber - 1]),
                units.Distance.Number(distances[run.LastOutletNumber - 1]),
                CutPlan.Shown(run.Length, units),
                Invariant($"{run.Count}"),
                "☐",
            ];
            return network is Lateral ? cells : [NameOf(network, run.LateralNumber), .. cells];
        }

        string[] columns =
        [
            "Outlets",
            units.Distance.Title("From"),
            units.Distance.Title("To"),
            units.TubeLength.Title("Cut to"),
            "Tubes",
            "Done",
        ];
        return new(network is Lateral ? columns : ["Lateral", .. columns], plan.Runs.Count, Row)
        {
            MaxRows = int.MaxValue,
        };
    }

    /// <summary>A lateral with its take-off, counted from the manifold's start, and its side.</summary>
    private static string NameOf(Network network, int lateralNumber)
    {
        if (network is not Subunit block)
        {
            return network.NameLateral(lateralNumber - 1);
        }
        (_, int takeOffNumber, ManifoldSide side) = block.Laterals[lateralNumber - 1];
        string opposite = side == ManifoldSide.Opposite ? ", opposite" : "";
        return Invariant($"{lateralNumber}: take-off {takeOffNumber}{opposite}");
    }
}
