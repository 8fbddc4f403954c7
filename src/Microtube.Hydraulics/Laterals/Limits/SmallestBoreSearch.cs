using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Finds the smallest of some bores that meets a limit. On a slope a wider pipe can do worse, so each is tried in turn.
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
        double[] bores = Array.ConvertAll(Guard.List(innerDiameters, MaxBores), bore =>
            Guard.Bore(bore, nameof(innerDiameters))
        );
        LimitData limits = Guard.NotNull(limit).Data;
        double inlet = Guard.NotNegative(inletPressure);

        List<(double Bore, LimitFigures Figures)> failed = [];
        foreach (double bore in bores.Order())
        {
            Job.Report(failed, failed.Count, bores.Length);
            NetworkSolution solution = withPipe(pipe.WithInnerDiameter(Length.FromMeters(bore))).SolveAt(inlet);
            LimitFigures found = solution.FiguresOverTarget;
            if (limits.IsMetBy(found))
            {
                return solution.With(InsertionLossCheck.Find(solution.Network));
            }

            failed.Add((bore, found));
        }

        (double nearest, LimitFigures figures) = failed.MinBy(trial => limits.Excess(trial.Figures));
        throw new DesignException(
            $"None of the bores gives {limit}. The nearest is {Say.Bore(nearest)}, with {limits.Failures(figures)}. "
                + $"Try other bores, a shorter lateral or more pressure."
        );
    }
}
