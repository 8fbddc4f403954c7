using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A few periods that stand for many. They only save time: an answer is always judged on all.</summary>
internal static class PeriodSample
{
    private const int Size = 64;

    /// <summary>
    /// Puts the periods that have water in order of their pressure and their warmth, and lets the middle one of each
    /// group last as long as all of it.
    /// </summary>
    public static SupplyPeriod[] Of(SupplyPeriod[] periods, SizingProblem problem, int copies)
    {
        double flow = copies * Spans.Sum(problem.Flows);
        double PressureOf(OperatingCondition condition) =>
            condition.InletPressure?.Pascals ?? condition.Supply!.Source.Pressure(flow, problem.Network.Fluid);

        SupplyPeriod[] sorted =
        [
            .. periods
                .Where(period => period.Condition.Supply is not { IsOff: true })
                .OrderBy(period => PressureOf(period.Condition))
                .ThenBy(period => (period.Condition.Heating as IHeatBalance)?.StillCelsius)
                .ThenBy(period => period.Condition.Fluid?.Celsius),
        ];
        return [.. sorted.Chunk((sorted.Length / Size) + 1).Select(Middle)];
    }

    private static SupplyPeriod Middle(SupplyPeriod[] group) =>
        group[group.Length / 2].WithDuration(Duration.FromSeconds(group.Sum(period => period.Duration.Seconds)));
}
