using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Finds the lowest inlet pressure at which something that rises with it reaches a value.</summary>
internal static class InletSearch
{
    private const double GuessedPressure = 5e4;

    // A scan starts at so many pascals, and each pressure is so many times the one before.
    private const double FirstScanned = 100;
    private const double ScanStride = 1.4;

    private const double ScanAccuracy = 1e-13;

    /// <summary>
    /// The solution there. It is that at no pressure if that will do, and that at the highest if none will.
    /// </summary>
    public static NetworkSolution Reach(Network network, Func<NetworkSolution, double> rising, double target)
    {
        NetworkSolution atZero = network.SolveAt(0);
        if (rising(atZero) >= target)
        {
            return atZero;
        }

        double inlet = Roots.Reach(
            trial => rising(network.SolveAt(trial)),
            target,
            GuessedPressure,
            Physics.MaxPressure
        );
        return network.SolveAt(Math.Min(inlet, Physics.MaxPressure));
    }

    /// <summary>
    /// The same for something that may rise and then fall, which is scanned upward for the first pressure that will do.
    /// Where none of those tried will, it is the solution that came nearest.
    /// </summary>
    public static NetworkSolution Scan(Network network, Func<NetworkSolution, double> value, double target)
    {
        double Shortfall(double inlet) => (target - value(network.SolveAt(inlet))) / target;

        var last = new Sample(0, Shortfall(0));
        Sample nearest = last;
        while (last.Value > 0 && last.X < Physics.MaxPressure)
        {
            double inlet = Math.Clamp(last.X * ScanStride, FirstScanned, Physics.MaxPressure);
            var next = new Sample(inlet, Shortfall(inlet));
            if (next.Value <= 0)
            {
                return network.SolveAt(Roots.Edge(Shortfall, next, last, ScanAccuracy * inlet));
            }

            nearest = next.Value < nearest.Value ? next : nearest;
            last = next;
        }

        return network.SolveAt(nearest.X);
    }

    public static NetworkSolution ForLeastPressure(Network network, double least)
    {
        NetworkSolution found = Reach(network, solution => solution.EmitterPressures.Least, least);
        Phrase asked = $"No inlet pressure gives the worst emitter {Say.Pressure(least, Say.AsGiven)}";
        EmitterPressure worst = found.LeastPressure;
        if (worst.Pressure.Pascals < least)
        {
            throw new DesignException(
                $"{asked}; even {Say.MaxPressure} gives only {worst}. Use a shorter line or a larger pipe, "
                    + $"or set any regulator higher.",
                worst.OutletNumber
            );
        }

        if (found.Raw.InletPressure == 0 && worst.Pressure.Pascals > least)
        {
            throw new DesignException($"{asked}; the fall of the ground alone gives {worst}.", worst.OutletNumber);
        }

        return found;
    }
}
