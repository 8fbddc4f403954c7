using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

namespace Microtube.Hydraulics.Charts;

/// <summary>
/// Every search and solve behind a report, whatever its kind of network. Each runs when it is first needed, and is kept
/// for all the reports that are made from that one.
/// </summary>
internal abstract class ReportSearches
{
    /// <summary>Roughly how much of a report's time they take. The rest is its charts.</summary>
    public const double ShareOfReport = 0.8;

    /// <summary>The chart that shows this kind of network.</summary>
    public required Chart Overview { get; init; }

    public static ReportSearches Of(NetworkSolution solution, Ratio limit, Pressure lowest, Pressure highest)
    {
        ReportSearches For<T>(T solved, Func<T, Chart> overview)
            where T : NetworkSolution =>
            new ReportSearches<T>(solved, limit, lowest, highest) { Overview = overview(solved) };

        return solution switch
        {
            FarmSolution farm => For(farm, Chart.Mainline),
            SubunitSolution block => For(block, Chart.FlowMap),
            LateralSolution { TailFlow: not null } => throw new ArgumentException(
                "solution is of one lateral that a footer joins, which has no operating range of its own. "
                    + "Report on its whole block.",
                nameof(solution)
            ),
            _ => For((LateralSolution)solution, Chart.Profile),
        };
    }

    public abstract ReportFindings Find(ReportJob job);

    /// <summary>A network of this kind under each of some conditions. Those that differ only in name share a solve.</summary>
    public SolvedCondition[] SolveUnder(Network built, OperatingCondition[] conditions, int copies, ReportJob job)
    {
        Dictionary<OperatingCondition, NetworkSolution> known = [];
        var solved = new SolvedCondition[conditions.Length];
        foreach ((int index, OperatingCondition condition) in conditions.Index())
        {
            job.Reach((double)index / conditions.Length);
            OperatingCondition unnamed = condition.WithName("");
            if (!known.TryGetValue(unnamed, out NetworkSolution? solution))
            {
                solution = Solve(built, condition, copies, job.Cancellation);
                known.Add(unnamed, solution);
            }

            solved[index] = new(condition, solution);
        }

        return solved;
    }

    protected abstract NetworkSolution Solve(
        Network built,
        OperatingCondition condition,
        int copies,
        CancellationToken cancellation
    );
}
