using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Tolerances;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>The tables of a tolerance analysis, each starting with its header.</summary>
internal static class ToleranceRows
{
    private static readonly int[] Percents = [0, 1, 5, 25, 50, 75, 95, 99, 100];

    public static IEnumerable<object?[]> Percentiles(ToleranceResult result, UnitSet units)
    {
        UniformityIndices nominal = result.Nominal.Uniformity;
        return
        [
            ["Quantity", "Nominal", "Mean", .. Percents.Select(percent => Invariant($"Percentile {percent}"))],
            Row(units.Flow.Title("Inlet flow"), result.Nominal.InletFlow, result.InletFlow, flow =>
                WrittenCell.Flow(flow, units)
            ),
            Share("Flow variation", nominal.FlowVariation, result.FlowVariation),
            Share("Variation of flow over target", result.Nominal.VariationOverTarget, result.VariationOverTarget),
            Share("Pressure variation", result.Nominal.PressureVariation, result.PressureVariation),
            Share("Christiansen CU", nominal.Christiansen, result.Christiansen),
            Share("CV", nominal.CoefficientOfVariation, result.CoefficientOfVariation),
            Share("Statistical uniformity", nominal.Statistical, result.Statistical),
            Share("Low-quarter DU", nominal.LowQuarter, result.LowQuarter),
        ];
    }

    public static IEnumerable<object?[]> Bands(ToleranceResult result, UnitSet units)
    {
        yield return
        [
            "Outlet",
            units.Flow.Title("Nominal flow"),
            units.Flow.Title("5th percentile"),
            units.Flow.Title("Median"),
            units.Flow.Title("95th percentile"),
        ];
        foreach ((int index, (VolumeFlow lower, VolumeFlow median, VolumeFlow upper)) in result.FlowBands().Index())
        {
            double nominal = units.Flow.FromSi(result.Nominal.FlowsInCubicMetersPerSecond[index]);
            yield return
            [
                index + 1,
                nominal,
                WrittenCell.Flow(lower, units),
                WrittenCell.Flow(median, units),
                WrittenCell.Flow(upper, units),
            ];
        }
    }

    private static object?[] Share(string name, Ratio nominal, TrialDistribution<Ratio> trials) =>
        Row($"{name} (%)", nominal, trials, share => share.Percent);

    private static object?[] Row<T>(string name, T nominal, TrialDistribution<T> trials, Func<T, double> shown)
        where T : struct, IQuantity =>
        [
            name,
            shown(nominal),
            shown(trials.Mean),
            .. Percents.Select(percent => (object)shown(trials.Percentile(Ratio.FromPercent(percent)))),
        ];
}
