using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// The exact lengths that solve a sizing problem, the lengths as cut, and the solution that they give.
/// </summary>
internal sealed record SizedTubes(SizingProblem Problem, double[] Exact, double[] Lengths, NetworkSolution Solution)
{
    /// <summary>A hair under 5 cm, so that a tube sized to just that length passes.</summary>
    private const double DoubtfullyShort = 0.05 * (1 - 1e-9);

    private const double DoubtfullyLong = 10;
    private const double DoubtfulFlowError = 0.1;

    /// <summary>The solutions under every condition, where the tubes were sized for several.</summary>
    public GoalOutcome? Outcome { get; init; }

    /// <summary>The flow that each outlet gives with the exact lengths.</summary>
    public double[] Wanted { get; init; } = Problem.Flows;

    /// <summary>The doubts of the search that chose the lengths as cut.</summary>
    public HydraulicWarning[] SearchWarnings { get; init; } = [];

    /// <summary>The network with these tubes, in the sizing's own fluid and heating.</summary>
    public Network Built => Outcome?.Built ?? Solution.Network;

    /// <summary>The variation that it is judged by.</summary>
    public double Variation => Outcome?.Variation ?? Solution.VariationOverTarget.DecimalFractions;

    public string Measure => Outcome?.Goal.Measure ?? FlowOverTarget.Name(Built.Targets);

    public IReadOnlyList<OperatingCondition> Conditions => Outcome?.Goal.Conditions ?? [];

    /// <summary>The same problem with other lengths, solved again as the design was.</summary>
    public SizedTubes CutTo(double[] lengths)
    {
        if (Outcome is not null)
        {
            return Outcome.Goal.Judge(Problem, Exact, lengths) with { Wanted = Wanted };
        }

        double inlet = Solution.Raw.InletPressure;
        double atRest = Solution.InletAtRest;
        NetworkSolution cut = Problem.Cut(lengths, inlet).SolveAt(inlet).With(Solution.Given).RestingAt(() => atRest);
        return this with { Lengths = lengths, Solution = cut };
    }

    /// <summary>What a design or a plan shows of how its tubes lie and of what they deliver.</summary>
    public (string, string)[] Facts(UnitSet units)
    {
        (string, string) lying = ("Tubes lie", Problem.Tubing.Winding.Describe(units));
        if (Outcome is null)
        {
            return [lying, .. Solution.Facts(units)];
        }

        SizingGoal goal = Outcome.Goal;
        string judged =
            $"{Say.Count(Conditions.Count, goal.Noun)}, over which the {Measure} is {Say.Percent(Variation)}";
        string shown = goal.NameOf(Array.IndexOf(Outcome.Solutions, Solution)).Describe(units);
        (string, string)[] proof = goal.IsProven ? [] : [("Steadiest", "the best found by descent; not proven")];
        return [lying, ("Sized for", judged), .. proof, ("Shown in", shown), .. Solution.Facts(units)];
    }

    public IReadOnlyList<Length> AsQuantities() =>
        new LazyList<Length>(Lengths.Length, outlet => Length.FromMeters(Lengths[outlet]));

    /// <summary>How far an outlet's flow is from the one it was sized for, either way, as a share of it.</summary>
    public double FlowError(int outlet) =>
        Math.Abs(((Outcome?.Flows[outlet] ?? Solution.FlowsInCubicMetersPerSecond[outlet]) / Wanted[outlet]) - 1);

    /// <summary>The solution's warnings, and what most often follows from a slipped unit.</summary>
    public IEnumerable<HydraulicWarning> Warnings() =>
        [
            .. Outcome?.Warnings() ?? Solution.Warnings,
            .. SearchWarnings,
            .. Doubt(
                outlet => Lengths[outlet] < DoubtfullyShort,
                $"shorter than {Say.TubeLength(DoubtfullyShort, "G2")}, "
                    + $"where a small error in the cut or the entrance loss is a large one in flow.",
                $"Use more pressure, less flow or wider tubing."
            ),
            .. Doubt(
                outlet => Lengths[outlet] > DoubtfullyLong,
                $"longer than {Say.Distance(DoubtfullyLong, "G2")}.",
                $"Check the units, or use narrower tubing."
            ),
            .. Doubt(
                outlet => FlowError(outlet) > DoubtfulFlowError,
                $"more than 10 % off the flow wanted, as cut.",
                $"Use more lengths or a finer step."
            ),
        ];

    /// <summary>One warning for all the outlets that a doubt applies to, or none.</summary>
    private HydraulicWarning[] Doubt(Func<int, bool> applies, Phrase text, Phrase advice)
    {
        int[] outletNumbers = [.. Enumerable.Range(0, Lengths.Length).Where(applies).Select(outlet => outlet + 1)];
        if (outletNumbers.Length == 0)
        {
            return [];
        }

        string verb = outletNumbers.Length == 1 ? "is" : "are";
        string where = Built.NameOutlets(outletNumbers);
        Phrase what = $"At {where}, {outletNumbers.Length:N0} of {Say.Count(Lengths.Length, "tube")} {verb} {text}";
        return [new(WarningKind.DoubtfulDesign, what, advice, outletNumbers)];
    }
}
