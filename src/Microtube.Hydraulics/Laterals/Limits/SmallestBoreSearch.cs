using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Finds the smallest of some bores that meets a limit. On a slope a wider pipe can do worse, so each is tried in turn.
/// </summary>
internal static class SmallestBoreSearch
{
    public static LateralSolution Find(Lateral lateral, double[] innerDiameters, UniformityLimit limit, double inlet)
    {
        double leastVariation = double.PositiveInfinity;
        double nearestBore = 0;
        foreach (double bore in innerDiameters.Order())
        {
            var solution = (LateralSolution)InBore(lateral, bore, nameof(innerDiameters)).SolveAt(inlet);
            if (limit.IsMetBy(solution.Uniformity))
            {
                return (LateralSolution)solution.With(InsertionLossCheck.Find(lateral.Layout));
            }

            double variation = solution.Uniformity.FlowVariation.DecimalFractions;
            if (variation < leastVariation)
            {
                leastVariation = variation;
                nearestBore = bore;
            }
        }

        throw new DesignException(
            $"None of the bores gives {limit}. The nearest is {Say.Bore(nearestBore)}, "
                + $"with a flow variation of {UnitSet.Percent.Text(leastVariation)}. "
                + $"Try other bores, a shorter lateral or more pressure."
        );
    }

    private static Lateral InBore(Lateral lateral, double bore, string name)
    {
        LayoutData data = lateral.Layout.Data;
        PipeSection[] sections = Array.ConvertAll(data.Sections, section => section with { Bore = bore });
        var layout = new PipeLayout(data with { Sections = sections }, name);
        return new(layout, lateral.EmitterList, lateral.Fluid, lateral.Heating);
    }
}
