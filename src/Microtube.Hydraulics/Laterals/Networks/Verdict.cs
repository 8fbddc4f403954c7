using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Whether a search may offer a solution: it must meet the limit, and be sound.</summary>
internal sealed class Verdict(NetworkSolution solution, DesignLimit limit)
{
    public NetworkSolution Solution => solution;

    public LimitFigures Figures { get; } = solution.Figures;

    public bool IsAccepted => limit.Data.IsMetBy(Figures) && solution.PipePressures.IsSound;

    /// <summary>The largest share by which it fails, which ranks those that do.</summary>
    public double Excess => Math.Max(limit.Data.Excess(Figures), Soundness.Excess(solution));

    /// <summary>All that it fails by, to follow "has" or "with".</summary>
    public Phrase Failures
    {
        get
        {
            List<Phrase> failures = limit.Data.IsMetBy(Figures) ? [] : [limit.Data.Failures(Figures)];
            if (Soundness.Fault(solution) is { } fault)
            {
                failures.Add(fault);
            }

            return Phrase.Join(" and ", failures);
        }
    }

    /// <summary>
    /// What follows a limit in a refusal, where meeting it is not all that is asked of this solution.
    /// </summary>
    public string Proviso => solution.PipePressures.IsSound ? "" : " with every crest passed and every rating kept";
}
