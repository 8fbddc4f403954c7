using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The solution at which a network draws just what its supply gives, with the supply's warnings.</summary>
internal static class OperatingPoint
{
    public static NetworkSolution Find(Network network, Supply supply, int copies) =>
        Balance(network, supply, copies).FedBy(supply, copies);

    private static NetworkSolution Balance(Network network, Supply supply, int copies)
    {
        Func<double, double> available = supply.Compile(network.Fluid);
        double shutOff = supply.IsOff ? 0 : Math.Min(available(0), Physics.MaxPressure);
        if (shutOff <= 0)
        {
            return Empty(network, supply.NothingFlows(shutOff / network.Fluid.Weight));
        }

        RawSolution raw = SupplyBalance.Solve(network.Compiled, flow => available(copies * flow), shutOff);
        if (raw.InletFlow == 0)
        {
            Phrase what =
                $"The supply gives {Say.Pressure(shutOff)} at the inlet, "
                + $"which lifts water to no outlet, so nothing flows.";
            string advice = supply.Source is TapSource ? "Lay the line lower" : "Raise the tank";
            return network.Wrap(raw, [new(WarningKind.SupplyTooWeak, what, $"{advice}, or use a stronger pump.")]);
        }

        return network.Wrap(raw, supply.WarningsAt(copies * raw.InletFlow, network.Fluid));
    }

    /// <summary>The water never reaches the inlet, so the pipes are empty, and no slope can start a siphon.</summary>
    private static NetworkSolution Empty(Network network, HydraulicWarning why)
    {
        var raw = new RawSolution(0, 0, new double[network.Compiled.NodeCount], new double[network.OutletCount]);
        return network.Wrap(raw, [why]);
    }
}
