using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Finds the lowest inlet pressure at which something that rises with it reaches a value.</summary>
internal static class InletSearch
{
    private const double GuessedPressure = 5e4;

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
