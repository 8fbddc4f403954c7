using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Finds the smallest of some bores that meets a limit and is sound. On a slope a wider pipe can do worse, so each is
/// tried in turn.
/// </summary>
internal static class SmallestBoreSearch
{
    private const int MaxBores = 10_000;

    /// <param name="pipe">The lateral's pipe, or the manifold.</param>
    /// <param name="withPipe">The network with another pipe in its place.</param>
    /// <param name="innerDiameters">The bores.</param>
    /// <param name="limit">The limit.</param>
    /// <param name="inletPressure">The inlet pressure.</param>
    public static NetworkSolution Find(
        PipeLayout pipe,
        Func<PipeLayout, Network> withPipe,
        IEnumerable<Length> innerDiameters,
        DesignLimit limit,
        Pressure inletPressure
    )
    {
        double[] bores = FromSmallest(innerDiameters);
        Guard.NotNull(limit);
        double inlet = Guard.NotNegative(inletPressure);

        (double Bore, Verdict Verdict)? nearest = null;
        foreach ((int index, double bore) in bores.Index())
        {
            Job.Report(bores, index, bores.Length);
            NetworkSolution solution = withPipe(pipe.WithInnerDiameter(Length.FromMeters(bore))).SolveAt(inlet);
            var verdict = new Verdict(solution, limit);
            if (verdict.IsAccepted)
            {
                return solution.With(InsertionLossCheck.Find(solution.Network));
            }

            if (nearest is null || verdict.Excess < nearest.Value.Verdict.Excess)
            {
                nearest = (bore, verdict);
            }
        }

        throw NoneMeets(limit, nearest!.Value.Bore, nearest.Value.Verdict);
    }

    /// <summary>Checks the bores that a search is given, and puts them in order.</summary>
    public static double[] FromSmallest(IEnumerable<Length> innerDiameters) =>
        [.. Guard.List(innerDiameters, MaxBores).Select(bore => Guard.Bore(bore, nameof(innerDiameters))).Order()];

    private static DesignException NoneMeets(DesignLimit limit, double bore, Verdict nearest)
    {
        string cure = nearest.Solution.PipePressures.IsSound
            ? "Try other bores, a shorter lateral or more pressure."
            : Soundness.Cure(nearest.Solution);
        return new(
            $"None of the bores gives {limit}{nearest.Proviso}. "
                + $"The nearest is {Say.Bore(bore)}, with {nearest.Failures}. {cure}"
        );
    }
}
