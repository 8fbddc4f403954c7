using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Farms;

/// <summary>What a pump must give during one shift.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class ShiftDuty
{
    /// <summary>The crest that sets the head, or null where the worst emitter does.</summary>
    private readonly PipePressure? _crest;

    private ShiftDuty(Shift shift, FarmSolution solution, double head, PipePressure? crest)
    {
        _crest = crest;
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

    /// <summary>
    /// The name of the branch that has the worst emitter, and so sets the head, unless a crest needs more. That crest
    /// is then the solution's <see cref="NetworkSolution.LeastPipePressure"/>.
    /// </summary>
    public string GoverningBranchName => Solution.Farm.BranchOf(Solution.LeastPressure.OutletNumber - 1);

    /// <summary>The shift, the head and the flow.</summary>
    public override string ToString() =>
        $"{Shift.Name}: {Say.Distance(Head.Meters)} at {Say.Flow(Flow.CubicMetersPerSecond)}, "
        + $"for {Governor(UnitSet.Metric)}";

    /// <summary>The branch or the crest that sets the head.</summary>
    internal string Governor(UnitSet units) =>
        _crest is null ? GoverningBranchName : $"the crest at {_crest.Place.Describe(units)}";

    internal static ShiftDuty Find(Shift shift, Farm farm, double leastPressure, Supply? supply)
    {
        NetworkSolution forEmitters = InletSearch.Reach(farm, trial => trial.EmitterPressures.Least, leastPressure);
        if (forEmitters.EmitterPressures.Least < leastPressure)
        {
            throw new DesignException(
                $"In the shift \"{shift.Name}\", no head gives every emitter "
                    + $"{Say.Pressure(leastPressure, Say.AsGiven)}; the most is {forEmitters.LeastPressure}. "
                    + $"Set its regulator higher, or use wider pipes."
            );
        }

        NetworkSolution running = Soundness.OverCrests(forEmitters, farm.SolveAt);
        double head = HeadFor(shift, running, supply);
        HydraulicWarning[] ofPipes = PipeWarnings(running, head, supply);
        var solution = (FarmSolution)farm.Wrap(running.Raw, ofPipes).RestingAt(() => InletAtRest(farm, head, supply));
        Soundness.Require(
            solution,
            $"At the least head that will do, {Say.Distance(head)}, the shift \"{shift.Name}\""
        );

        PipePressure? crest = ReferenceEquals(running, forEmitters) ? null : solution.PipePressures.Crest;
        return new(shift, solution, head, crest);
    }

    /// <summary>The warnings of the supply's pipes. At the least head its regulators are rightly wide open.</summary>
    private static HydraulicWarning[] PipeWarnings(NetworkSolution solution, double head, Supply? supply)
    {
        if (supply is null)
        {
            return [];
        }

        double afterPump = solution.Fluid.Weight * (head + supply.StaticHead);
        List<HydraulicWarning> all = supply.PartWarnings(afterPump, solution.Raw.InletFlow, solution.Fluid);
        return [.. all.Where(warning => warning.Kind != WarningKind.RegulatorNotHolding)];
    }

    private static double HeadFor(Shift shift, NetworkSolution solution, Supply? supply)
    {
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
            pressure -= part.Compile(solution.Fluid)(0, solution.Raw.InletFlow);
        }

        return (pressure / solution.Fluid.Weight) - (supply?.StaticHead ?? 0);
    }

    /// <summary>
    /// The least that the inlet can have at rest, since no pump has less head at no flow than at its duty.
    /// </summary>
    private static double InletAtRest(Farm farm, double head, Supply? supply)
    {
        double pressure = farm.Fluid.Weight * (Math.Max(head, 0) + (supply?.StaticHead ?? 0));
        foreach (SupplyPart part in supply?.Parts ?? [])
        {
            pressure = part.Compile(farm.Fluid)(pressure, 0);
        }

        return pressure;
    }
}
