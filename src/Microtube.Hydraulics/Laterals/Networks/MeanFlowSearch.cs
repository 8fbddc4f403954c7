using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Finds the lowest inlet pressure that gives a mean flow.</summary>
internal static class MeanFlowSearch
{
    /// <summary>
    /// The search aims this share under, since compensating emitters reach their rated flow only to within rounding.
    /// </summary>
    private const double Hair = 1e-11;

    private const double Rounding = 1e-9;

    /// <summary>
    /// The small jumps of the papers' laws are let pass. That of an emitter which opens all at once is not.
    /// </summary>
    private const double LargestJump = 1e-3;

    private const double GuessedPressure = 5e4;

    /// <summary>A pressure that is all but zero, and yet opens an emitter.</summary>
    private const double LeastPressure = 1e-30;

    public static NetworkSolution Find(Network network, double meanFlow)
    {
        IDescribed Mean(double total) => Say.Flow(total / network.OutletCount, Say.AsGiven);
        double InletFlow(double inlet) => Solver.InletFlow(network.Compiled, inlet);

        double wanted = meanFlow * network.OutletCount * (1 - Hair);
        Phrase asked = $"No inlet pressure gives a mean flow of {Mean(wanted)}";
        NetworkSolution atZero = network.SolveAt(0);
        if (atZero.Raw.InletFlow > wanted * (1 + Rounding))
        {
            IDescribed found = Mean(atZero.Raw.InletFlow);
            throw new DesignException($"{asked}; the fall of the ground alone gives {found}. Use smaller emitters.");
        }

        if (atZero.Raw.InletFlow >= wanted)
        {
            return atZero;
        }

        double inlet = Roots.Reach(InletFlow, wanted, GuessedPressure, Physics.MaxPressure);
        if (double.IsInfinity(inlet))
        {
            IDescribed most = Mean(InletFlow(Physics.MaxPressure));
            throw new DesignException(
                $"{asked}; even {Say.MaxPressure} gives only {most}. Use larger emitters or a larger pipe."
            );
        }

        NetworkSolution solution = network.SolveAt(Math.Max(inlet, LeastPressure));
        if (solution.Raw.InletFlow > wanted * (1 + LargestJump))
        {
            IDescribed found = Mean(solution.Raw.InletFlow);
            throw new DesignException($"{asked}; at {Say.Pressure(inlet, "F3")} the flow jumps past it, to {found}.");
        }

        return solution;
    }
}
