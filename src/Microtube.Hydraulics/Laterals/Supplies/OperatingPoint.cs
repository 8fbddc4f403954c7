using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Finds the inlet pressure at which a network draws just what its supply gives.</summary>
internal static class OperatingPoint
{
    public static NetworkSolution Find(Network network, Supply supply, int copies)
    {
        Func<double, double> available = supply.Compile(network.Fluid);
        double shutOff = supply.IsOff ? 0 : Math.Min(available(0), Physics.MaxPressure);
        if (shutOff <= 0)
        {
            // The water never reaches the inlet, so the pipes are empty, and no slope can start a siphon.
            string why =
                supply.Curve is null ? "The tank is empty"
                : supply.IsOff ? "The pump is stopped"
                : Invariant(
                    $"The pump cannot lift the water to the inlet: it is {Math.Abs(shutOff) / network.Fluid.Weight:G3} m of head short"
                );
            return network.Wrap(
                new(0, 0, new double[network.Compiled.NodeCount], new double[network.OutletCount]),
                [new(WarningKind.SupplyTooWeak, $"{why}, so nothing flows.")]
            );
        }

        double Excess(double inlet) => inlet - available(copies * network.Compiled.InletFlow(inlet));

        // Downhill lines can draw more than the supply gives at zero pressure, so the bracket may have to reach below
        // it.
        (double X, double F) high = (shutOff, Excess(shutOff));
        (double X, double F) low = high;
        for (double fall = shutOff; low.F > 0; fall *= 2)
        {
            (high, low) = (low, (shutOff - fall, Excess(shutOff - fall)));
        }

        RawSolution answer = RawSolution.Of(
            network.Compiled,
            high.F <= 0 ? shutOff : Roots.Edge(Excess, low, high, 1e-12 * shutOff)
        );
        return network.Wrap(
            answer,
            answer.InletFlow == 0
                ?
                [
                    new(
                        WarningKind.SupplyTooWeak,
                        $"The supply gives {UnitSet.Metric.Pressure.Text(shutOff)} at the inlet, which lifts water to no outlet, so nothing flows."
                    ),
                ]
                : supply.CurveWarnings(copies * answer.InletFlow)
        );
    }
}
