using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Csv;

/// <summary>The table of a run through weather, starting with its header.</summary>
internal static class WeatherRows
{
    public static IEnumerable<object?[]> Days(WeatherRun run, UnitSet units)
    {
        yield return
        [
            "Date",
            units.Volume.Title("Volume"),
            units.Volume.Title("Least outlet volume"),
            "Variation (%)",
            "Low-quarter DU (%)",
            UnitSet.Hours.Title("Pumping time"),
            UnitSet.KilowattHours.Title("Energy"),
        ];
        foreach (WeatherDay day in run.Days)
        {
            yield return
            [
                Invariant($"{day.Date:yyyy-MM-dd}"),
                units.Volume.FromSi(day.Volume.CubicMeters),
                units.Volume.FromSi(day.LeastOutletVolume.CubicMeters),
                day.VariationOverTarget?.Percent,
                day.LowQuarter?.Percent,
                WrittenCell.Tidy(day.PumpingTime.Hours),
                day.Energy.KilowattHours,
            ];
        }
    }
}
