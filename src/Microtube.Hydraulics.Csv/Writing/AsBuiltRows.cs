using Microtube.Hydraulics.AsBuilt;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>The tables of diagnoses, and of plans for catches and trims, each starting with its header.</summary>
internal static class AsBuiltRows
{
    public static IEnumerable<object?[]> Faults(Diagnosis diagnosis, UnitSet units)
    {
        object?[] Row(string standing, LineFault fault) =>
            [
                standing,
                fault.Kind.ToString(),
                fault.Size.Percent,
                fault.PressureLoss is { } loss ? WrittenCell.Pressure(loss, units) : null,
                fault.LeakFlow is { } leak ? WrittenCell.Flow(leak, units) : null,
                fault.IsOnManifold ? "manifold" : "lateral",
                fault.LateralNumber,
                fault.FirstOutletNumber,
                fault.LastOutletNumber,
                WrittenCell.Distance(fault.FromDistance, units),
                WrittenCell.Distance(fault.ToDistance, units),
                fault.ChiSquareGain,
                null,
            ];

        object?[] header =
        [
            "Standing",
            "Kind",
            "Size (%)",
            units.Pressure.Title("Pressure loss"),
            units.Flow.Title("Leak"),
            "Pipe",
            "Lateral",
            "First outlet",
            "Last outlet",
            units.Distance.Title("From"),
            units.Distance.Title("To"),
            "Chi-square gain",
            "Unwatched places (%)",
        ];
        object?[] Hidden(HiddenFault hidden) =>
            [
                "could hide",
                hidden.Kind.ToString(),
                hidden.Size?.Percent,
                .. new object?[header.Length - 4],
                hidden.UnwatchedShare.Percent,
            ];

        object?[][] nothing =
        [
            ["found", nameof(FaultKind.None), .. new object?[header.Length - 2]],
        ];
        return
        [
            header,
            .. diagnosis.Faults.Count > 0 ? diagnosis.Faults.Select(fault => Row("found", fault)) : nothing,
            .. diagnosis.Rivals.Select(fault => Row("rival", fault)),
            .. diagnosis.CouldHide.Select(Hidden),
        ];
    }

    public static IEnumerable<object?[]> Readings(Diagnosis diagnosis, UnitSet units)
    {
        double? Shown(VolumeFlow? flow, Pressure? pressure) =>
            WrittenCell.Tidy(
                flow is { } known ? WrittenCell.Flow(known, units) : WrittenCell.Pressure(pressure!.Value, units)
            );

        yield return
        [
            "Reading",
            .. PlaceTitles(units),
            "Take-off",
            "Unit",
            "Observed",
            "Design",
            "Fitted",
            "Miss (standard deviations)",
        ];
        foreach (FittedReading reading in diagnosis.Readings)
        {
            yield return
            [
                reading.Kind.ToString(),
                .. Cells(reading.Place, units),
                reading.TakeOffNumber,
                (reading.ObservedFlow is null ? units.Pressure : units.Flow).Symbol,
                Shown(reading.ObservedFlow, reading.ObservedPressure),
                Shown(reading.DesignFlow, reading.DesignPressure),
                Shown(reading.FittedFlow, reading.FittedPressure),
                reading.Miss,
            ];
        }
    }

    /// <summary>Its last column is left empty, so that the sheet can be filled in and read back.</summary>
    public static IEnumerable<object?[]> Catches(CatchPlan plan, UnitSet units) =>
        [
            [.. PlaceTitles(units), units.Flow.Title("Flow")],
            .. plan.Places.Select<OutletPlace, object?[]>(place => [.. Cells(place, units), null]),
        ];

    public static IEnumerable<object?[]> Trims(TrimPlan plan, UnitSet units)
    {
        double Shown(Length length) => Math.Round(units.TubeLength.FromSi(length.Meters), 9);

        yield return
        [
            .. PlaceTitles(units),
            "Do",
            units.TubeLength.Title("Present length"),
            units.TubeLength.Title("New length"),
            units.TubeLength.Title("Cut off"),
        ];
        foreach (TubeTrim trim in plan.Trims)
        {
            yield return
            [
                .. Cells(trim.Place, units),
                trim.IsReplaced ? "replace" : "shorten",
                Shown(trim.PresentLength),
                Shown(trim.NewLength),
                trim.CutOff is { } cut ? Shown(cut) : null,
            ];
        }
    }

    private static object?[] PlaceTitles(UnitSet units) => ["Lateral", "Outlet", units.Distance.Title("Distance")];

    private static object?[] Cells(OutletPlace? place, UnitSet units) =>
        [
            place?.LateralNumber,
            place?.NumberOnLateral,
            place is null ? null : WrittenCell.Distance(place.Distance, units),
        ];
}
