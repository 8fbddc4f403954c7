using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Farms;

/// <summary>What a pump must give during one shift.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class ShiftDuty
{
    private ShiftDuty(Shift shift, FarmSolution solution, double head)
    {
        Shift = shift;
        Solution = solution;
        Head = Length.FromMeters(head);
    }

    /// <summary>The shift.</summary>
    public Shift Shift { get; }

    /// <summary>The farm at the least inlet pressure that will do.</summary>
    public FarmSolution Solution { get; }

    /// <summary>The flow.</summary>
    public VolumeFlow Flow => Solution.InletFlow;

    /// <summary>The pump's head. It is zero or less where no pump is needed.</summary>
    public Length Head { get; }

    /// <summary>The name of the branch that has the worst emitter, and so sets the head.</summary>
    public string GoverningBranchName => Solution.Farm.BranchOf(Solution.LeastPressure.OutletNumber - 1);

    /// <summary>The shift, the head and the flow.</summary>
    public override string ToString() =>
        $"{Shift.Name}: {Say.Distance(Head.Meters)} at {Say.Flow(Flow.CubicMetersPerSecond)}, "
        + $"for {GoverningBranchName}";

    internal static ShiftDuty Find(Shift shift, Farm farm, double leastPressure, Supply? supply)
    {
        var solution = (FarmSolution)InletSearch.Reach(farm, trial => trial.EmitterPressures.Least, leastPressure);
        if (solution.EmitterPressures.Least < leastPressure)
        {
            throw new DesignException(
                $"In the shift \"{shift.Name}\", no head gives every emitter "
                    + $"{Say.Pressure(leastPressure, Say.AsGiven)}; the most is {solution.LeastPressure}. "
                    + $"Set its regulator higher, or use wider pipes."
            );
        }

        double pressure = solution.Raw.InletPressure;
        foreach (SupplyPart part in supply?.Parts.Reverse() ?? [])
        {
            if (part is Regulator regulator && regulator.Setting.Pascals < pressure)
            {
                throw new DesignException(
                    $"The shift \"{shift.Name}\" needs {Say.Pressure(pressure)} after the supply's regulator, "
                        + $"which is set to {Say.Pressure(regulator.Setting.Pascals)}."
                );
            }

            // From no pressure, what a part passes is minus its loss.
            pressure -= part.Compile(farm.Fluid)(0, solution.Raw.InletFlow);
        }

        return new(shift, solution, (pressure / farm.Fluid.Weight) - (supply?.StaticHead ?? 0));
    }
}
