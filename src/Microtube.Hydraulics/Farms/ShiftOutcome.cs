using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Farms;

/// <summary>What a farm delivers, and its pump draws, during one shift.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class ShiftOutcome
{
    internal ShiftOutcome(Shift shift, FarmSolution solution)
    {
        Shift = shift;
        Solution = solution;
    }

    /// <summary>The shift.</summary>
    public Shift Shift { get; }

    /// <summary>Its operating point, with the pressure at every branch and the uniformity.</summary>
    public FarmSolution Solution { get; }

    /// <summary>The volume that it gives.</summary>
    public Volume Volume => Volume.FromCubicMeters(Solution.Raw.InletFlow * Shift.Duration.Seconds);

    /// <summary>The power that the pump draws, or null where there is none or it has no efficiency.</summary>
    public Power? Power => Solution.Supply?.PowerAt(Solution.InletFlow, Solution.Fluid);

    /// <summary>The energy that it draws, or null likewise.</summary>
    public Energy? Energy =>
        Power is { } power ? UnitsNet.Energy.FromJoules((double)power.Watts * Shift.Duration.Seconds) : null;

    /// <summary>The shift and its operating point.</summary>
    public override string ToString() =>
        $"{Shift.Name}: {Say.Flow(Solution.Raw.InletFlow)} at {Say.Pressure(Solution.Raw.InletPressure)}";
}
