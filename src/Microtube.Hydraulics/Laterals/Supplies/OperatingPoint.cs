using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Finds the inlet pressure at which a network draws just what its supply gives.</summary>
internal static class OperatingPoint
{
    /// <summary>The share of the shut-off pressure to which the inlet's is found.</summary>
    private const double Accuracy = 1e-12;

    public static NetworkSolution Find(Network network, Supply supply, int copies)
    {
        Func<double, double> available = supply.Compile(network.Fluid);
        double shutOff = supply.IsOff ? 0 : Math.Min(available(0), Physics.MaxPressure);
        if (shutOff <= 0)
        {
            return Empty(network, supply.WhyNothingFlows(shutOff / network.Fluid.Weight));
        }

        double Excess(double inlet) => inlet - available(copies * network.Compiled.InletFlow(inlet));

        var raw = RawSolution.Of(network.Compiled, FindBalance(Excess, shutOff));
        if (raw.InletFlow == 0)
        {
            string message =
                $"The supply gives {UnitSet.Metric.Pressure.Text(shutOff)} at the inlet, "
                + "which lifts water to no outlet, so nothing flows.";
            return network.Wrap(raw, [new(WarningKind.SupplyTooWeak, message)]);
        }

        return network.Wrap(raw, supply.CurveWarnings(copies * raw.InletFlow));
    }

    /// <summary>The inlet pressure that is no more than the supply gives at the flow that it draws.</summary>
    private static double FindBalance(Func<double, double> excess, double shutOff)
    {
        var high = new Sample(shutOff, excess(shutOff));
        if (high.Value <= 0)
        {
            return shutOff;
        }

        // Downhill lines can draw more than the supply gives at zero pressure, so the bracket may have to reach below
        // it.
        Sample low = high;
        for (double fall = shutOff; low.Value > 0; fall *= 2)
        {
            high = low;
            low = new(shutOff - fall, excess(shutOff - fall));
        }

        return Roots.Edge(excess, low, high, Accuracy * shutOff);
    }

    /// <summary>The water never reaches the inlet, so the pipes are empty, and no slope can start a siphon.</summary>
    private static NetworkSolution Empty(Network network, string why)
    {
        var raw = new RawSolution(0, 0, new double[network.Compiled.NodeCount], new double[network.OutletCount]);
        return network.Wrap(raw, [new(WarningKind.SupplyTooWeak, $"{why}, so nothing flows.")]);
    }
}
