using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// What tubes are sized for where that is several conditions, and so what their cut plans are judged by.
/// </summary>
internal abstract class SizingGoal(OperatingCondition[] conditions, int copies)
{
    /// <summary>Every condition's solution is kept, so conditions times outlets is limited.</summary>
    private const long MostOutletsInAll = 50_000_000;

    public const int MaxConditions = 10_000;

    public IReadOnlyList<OperatingCondition> Conditions { get; } = Array.AsReadOnly(conditions);

    public int Copies => copies;

    /// <summary>What one of its conditions is called.</summary>
    public abstract string Noun { get; }

    /// <summary>What it keeps small, in a sentence.</summary>
    public abstract string Measure { get; }

    /// <summary>
    /// Whether lengths that reach it are known to be the best, and not only the best that were found.
    /// </summary>
    public abstract bool IsProven { get; }

    public NetworkSolution Solve(Network built, int condition) =>
        conditions[condition].Solve(conditions[condition].Apply(built, Noun + "s"), copies);

    public NetworkSolution[] SolveAll(Network built) =>
        [.. Enumerable.Range(0, conditions.Length).Select(condition => Solve(built, condition))];

    /// <summary>The variation that it keeps small.</summary>
    public abstract double Variation(NetworkSolution[] solutions);

    /// <summary>The flow of each outlet that its target stands for.</summary>
    public abstract double[] Flows(NetworkSolution[] solutions);

    /// <summary>The index of the condition whose solution stands for the design.</summary>
    public abstract int Leading(NetworkSolution[] solutions);

    /// <summary>How what it keeps even answers a change in each tube's length.</summary>
    public abstract LengthResponse Response(SizingProblem problem, double[] lengths, NetworkSolution[] solutions);

    /// <summary>The lengths that reach it, solved under every condition.</summary>
    public abstract SizedTubes Reach(SizingProblem problem);

    public SizedTubes Size(SizingProblem problem)
    {
        long size = (long)conditions.Length * problem.Flows.Length;
        if (size > MostOutletsInAll)
        {
            throw new ArgumentException(
                Invariant(
                    $"There are {size:N0} outlets over all the {Noun}s; there may be at most {MostOutletsInAll:N0}."
                ),
                Noun + "s"
            );
        }

        SizedTubes sized = Reach(problem);
        double[] lengths = sized.Lengths;
        foreach (NetworkSolution solution in problem.RequireLaminar ? sized.Outcome!.Solutions : [])
        {
            ReadOnlySpan<double> flows = solution.FlowsInCubicMetersPerSecond;
            LaminarRequirement.Check(solution.Network, new(solution.Network, problem.Tubing, flows), flows, lengths);
        }

        return sized with
        {
            Wanted = Flows(sized.Outcome!.Solutions),
        };
    }

    /// <summary>Solves some lengths under every condition.</summary>
    public SizedTubes Judge(SizingProblem problem, double[] exact, double[] lengths)
    {
        Network built = problem.Cut(lengths, inlet: 0);
        NetworkSolution[] solutions = SolveAll(built);
        return new(problem, exact, lengths, solutions[Leading(solutions)]) { Outcome = new(this, built, solutions) };
    }

    /// <summary>A condition as a message names it.</summary>
    public virtual Phrase NameOf(int condition) => $"{Noun} {condition + 1} ({conditions[condition]})";

    /// <summary>The warnings of its conditions' solutions, each kind told once.</summary>
    public virtual IEnumerable<HydraulicWarning> Warnings(NetworkSolution[] solutions)
    {
        var tally = new WarningTally(Noun);
        foreach ((int index, NetworkSolution solution) in solutions.Index())
        {
            tally.Add($"In {Noun} {index + 1}", solution.Warnings);
        }

        return tally.ToWarnings();
    }
}

/// <summary>Some lengths, solved under every condition of a goal.</summary>
/// <param name="Goal">The goal.</param>
/// <param name="Built">The network with those tubes, in the sizing's own fluid and heating.</param>
/// <param name="Solutions">Its solution under each condition.</param>
internal sealed record GoalOutcome(SizingGoal Goal, Network Built, NetworkSolution[] Solutions)
{
    public double Variation { get; } = Goal.Variation(Solutions);

    public double[] Flows { get; } = Goal.Flows(Solutions);

    public IEnumerable<HydraulicWarning> Warnings() => Goal.Warnings(Solutions);
}
