using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Farms;

/// <summary>
/// What a pump must give for all of a farm's shifts. Its curve must pass above every shift's point, not only the
/// highest.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class PumpDuty : HydraulicResult
{
    internal PumpDuty(ShiftDuty[] shifts) => Shifts = Array.AsReadOnly(shifts);

    /// <summary>The duty of each shift, in order.</summary>
    public IReadOnlyList<ShiftDuty> Shifts { get; }

    /// <summary>The duty with the greatest head, which names the branch that governs it.</summary>
    public ShiftDuty Governing => Shifts.MaxBy(duty => duty.Head.Meters)!;

    /// <summary>Whether a pump at its rated speed gives every shift its head.</summary>
    /// <exception cref="ArgumentNullException">The curve is null.</exception>
    public bool IsMetBy(PumpCurve curve) =>
        Shifts.All(duty => Guard.NotNull(curve).HeadAt(duty.Flow).Meters >= duty.Head.Meters);

    internal override Summary Summarize(UnitSet units)
    {
        string[] Row(int index) =>
            [
                Shifts[index].Shift.Name,
                units.Flow.Number(Shifts[index].Flow.CubicMetersPerSecond),
                units.Distance.Number(Shifts[index].Head.Meters),
                Shifts[index].GoverningBranchName,
            ];
        return new(
            $"Pump duty of {units.Distance.Text(Governing.Head.Meters)} "
                + $"at {units.Flow.Text(Governing.Flow.CubicMetersPerSecond)}",
            [("Governed by", $"{Governing.GoverningBranchName}, in the shift \"{Governing.Shift.Name}\"")],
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
