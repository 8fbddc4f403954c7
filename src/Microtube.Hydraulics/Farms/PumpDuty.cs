using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Farms;

/// <summary>
/// What a pump must give for all of a farm's shifts. Its curve must pass above every shift's point, not only the
/// highest.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class PumpDuty : HydraulicResult
{
    private readonly Supply? _supply;

    internal PumpDuty(ShiftDuty[] shifts, Supply? supply)
    {
        Shifts = Array.AsReadOnly(shifts);
        _supply = supply;
    }

    /// <summary>The duty of each shift, in order.</summary>
    public IReadOnlyList<ShiftDuty> Shifts { get; }

    /// <summary>The duty with the greatest head, which names the branch that governs it.</summary>
    public ShiftDuty Governing => Shifts.MaxBy(duty => duty.Head.Meters)!;

    /// <summary>
    /// Whether a pump gives every shift its head, and breaks no pipe's rating, running or at no flow. It runs at the
    /// speed of the pump that the duty was found for, and otherwise at its rated speed. A stopped pump meets no duty.
    /// </summary>
    /// <exception cref="ArgumentNullException">The curve is null.</exception>
    public bool IsMetBy(PumpCurve curve)
    {
        Length lift = Length.FromMeters(-_supply?.StaticHead ?? 0);
        Supply pump = Supply.Pump(Guard.NotNull(curve), _supply?.Speed, lift).WithParts(_supply?.Parts ?? []);
        if (pump.IsOff || Shifts.Any(duty => pump.PumpHead(duty.Solution.Raw.InletFlow) < duty.Head.Meters))
        {
            return false;
        }

        return Shifts.All(duty => duty.Solution.Farm.SolveOn(pump).PipePressures.KeepsRatings);
    }

    internal override Summary Summarize(UnitSet units)
    {
        string[] Row(int index) =>
            [
                Shifts[index].Shift.Name,
                units.Flow.Number(Shifts[index].Flow.CubicMetersPerSecond),
                units.Distance.Number(Shifts[index].Head.Meters),
                Shifts[index].Governor(units),
            ];
        return new(
            $"Pump duty of {units.Distance.Text(Governing.Head.Meters)} "
                + $"at {units.Flow.Text(Governing.Flow.CubicMetersPerSecond)}",
            [("Governed by", $"{Governing.Governor(units)}, in the shift \"{Governing.Shift.Name}\"")],
            new SummaryTable(
                ["Shift", units.Flow.Title("Flow"), units.Distance.Title("Head"), "Governed by"],
                Shifts.Count,
                Row
            )
        );
    }

    private protected override IEnumerable<HydraulicWarning> FindWarnings() =>
        Shift.WarningsOf(Shifts.Select(each => (each.Shift, (NetworkSolution)each.Solution)));
}
