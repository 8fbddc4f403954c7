using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>How a network's outlets lie among plants and over the ground.</summary>
internal static class Planting
{
    public static PlantTotals<VolumeFlow> Flows(NetworkSolution solution, int emittersPerPlant) =>
        new(
            solution,
            Totals(solution.Network, solution.FlowsInCubicMetersPerSecond, emittersPerPlant),
            Targets(solution.Network, emittersPerPlant),
            flow => VolumeFlow.FromCubicMetersPerSecond(flow),
            units => units.Flow
        );

    public static PlantTotals<Volume> Volumes(
        HydraulicResult source,
        Network network,
        ReadOnlySpan<double> volumes,
        int emittersPerPlant
    ) =>
        new(
            source,
            Totals(network, volumes, emittersPerPlant),
            Targets(network, emittersPerPlant),
            volume => Volume.FromCubicMeters(volume),
            units => units.Volume
        );

    /// <summary>
    /// The length of row that all laterals water together. Each outlet waters one spacing, and a lead-in none.
    /// </summary>
    public static double RowLength(Network network) => network.AllLaterals.Sum(lateral => RowLength(lateral.Layout));

    private static double RowLength(PipeLayout layout)
    {
        PipeSection first = layout.Data.Sections[0];
        double between = layout.Distances[^1] - layout.Distances[0];
        if (first.Gaps is null)
        {
            return between + first.Spacing;
        }

        if (between == 0)
        {
            throw new DesignException(
                $"A lateral has all its outlets at one place, so it waters no length of row. Give it a spacing."
            );
        }

        return between * layout.OutletCount / (layout.OutletCount - 1);
    }

    private static double[]? Targets(Network network, int emittersPerPlant) =>
        network.Targets is { } targets ? Totals(network, targets, emittersPerPlant) : null;

    private static double[] Totals(Network network, ReadOnlySpan<double> amounts, int emittersPerPlant)
    {
        Guard.Between(emittersPerPlant, 1, PipeLayout.MaxOutlets);
        foreach ((int index, Lateral lateral) in network.AllLaterals.Index())
        {
            if (lateral.OutletCount % emittersPerPlant != 0)
            {
                throw new ArgumentException(
                    Invariant($"Lateral {index + 1} has {Say.Count(lateral.OutletCount, "emitter")}, ")
                        + Invariant($"which do not make whole plants of {emittersPerPlant}."),
                    nameof(emittersPerPlant)
                );
            }
        }

        double[] totals = new double[amounts.Length / emittersPerPlant];
        for (int outlet = 0; outlet < amounts.Length; outlet++)
        {
            totals[outlet / emittersPerPlant] += amounts[outlet];
        }

        return totals;
    }
}
