using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Farms;

/// <summary>A farm's shifts, each solved on its supply.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class ShiftRun : HydraulicResult
{
    internal ShiftRun(ShiftOutcome[] shifts) => Shifts = Array.AsReadOnly(shifts);

    /// <summary>Each shift, in order.</summary>
    public IReadOnlyList<ShiftOutcome> Shifts { get; }

    /// <summary>The volume of all shifts together.</summary>
    public Volume TotalVolume => Volume.FromCubicMeters(Shifts.Sum(shift => shift.Volume.CubicMeters));

    /// <summary>
    /// The energy that the pump draws over all shifts, or null where there is none or it has no efficiency.
    /// </summary>
    public Energy? TotalEnergy =>
        Shifts[0].Energy is null ? null : Energy.FromJoules(Shifts.Sum(shift => shift.Energy!.Value.Joules));

    internal override Summary Summarize(UnitSet units)
    {
        string[] Row(int index)
        {
            ShiftOutcome outcome = Shifts[index];
            string[] power = outcome.Power is { } drawn ? [UnitSet.Kilowatts.Number((double)drawn.Watts)] : [];
            return
            [
                outcome.Shift.Name,
                units.Pressure.Number(outcome.Solution.Raw.InletPressure),
                units.Flow.Number(outcome.Solution.Raw.InletFlow),
                UnitSet.Percent.Number(outcome.Solution.Uniformity.LowQuarter.DecimalFractions),
                units.Volume.Number(outcome.Volume.CubicMeters),
                .. power,
            ];
        }

        string[] columns =
        [
            "Shift",
            units.Pressure.Title("Inlet"),
            units.Flow.Title("Flow"),
            "DU (%)",
            units.Volume.Title("Volume"),
        ];
        (string, string)[] energy = TotalEnergy is { } total
            ? [("Energy", UnitSet.KilowattHours.Text(total.Joules))]
            : [];
        return new(
            $"Run of {Say.Count(Shifts.Count, "shift")}",
            [("Volume", units.Volume.Text(TotalVolume.CubicMeters)), .. energy],
            new SummaryTable(
                TotalEnergy is null ? columns : [.. columns, UnitSet.Kilowatts.Title("Power")],
                Shifts.Count,
                Row
            )
        );
    }

    private protected override IEnumerable<HydraulicWarning> FindWarnings() =>
        Shift.WarningsOf(Shifts.Select(each => (each.Shift, (NetworkSolution)each.Solution)));
}
