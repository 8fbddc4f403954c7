using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Makes the worst flow variation over some conditions least, with the mean flow kept at its target in the first. In
/// logarithms that is the best uniform fit of a table by a term for each outlet and one for each condition, which
/// alternate centring finds (Diliberto and Straus 1951). The line is then solved again, and a step is kept only if it
/// helps.
/// </summary>
internal sealed class SteadiestFlow(OperatingCondition[] conditions, int copies) : SizingGoal(conditions, copies)
{
    private const int MostRounds = 40;
    private const int MostSweeps = 60;

    /// <summary>A step that gains less than this share of the variation is the last.</summary>
    private const double LeastGain = 2e-5;

    private const double ShortestStep = 1.0 / 16;
    private const double LongestStep = 1;
    private const double MeanTolerance = 1e-9;

    public override string Noun => "condition";

    public override string Measure => "worst flow variation";

    public override bool IsProven => false;

    public override double Variation(NetworkSolution[] solutions) =>
        solutions.Max(solution => solution.VariationOverTarget.DecimalFractions);

    public override double[] Flows(NetworkSolution[] solutions) => solutions[0].FlowsInCubicMetersPerSecond.ToArray();

    public override int Leading(NetworkSolution[] solutions) => 0;

    public override LengthResponse Response(SizingProblem problem, double[] lengths, NetworkSolution[] solutions)
    {
        double[] DeviationsIn(NetworkSolution solution) =>
            [
                .. problem.Flows.Select(
                    (target, outlet) => LengthResponse.Deviation(solution.FlowsInCubicMetersPerSecond[outlet], target)
                ),
            ];

        double[][] elasticities = Array.ConvertAll(solutions, solution =>
            LengthResponse.ElasticitiesOf(solution, problem.Tubing, lengths)
        );
        return new LengthResponse(Array.ConvertAll(solutions, DeviationsIn), elasticities).Centred();
    }

    public override SizedTubes Reach(SizingProblem problem)
    {
        double[] lengths = FindLengths(problem);
        return Judge(problem, lengths, lengths);
    }

    private double[] FindLengths(SizingProblem problem)
    {
        Trial best = Try(problem, ExactInFirst(problem));
        RequireWater(problem, best.Solutions);

        double stride = 1;
        Direction? direction = null;
        for (int round = 0; round < MostRounds && stride >= ShortestStep; round++)
        {
            Job.ReportOpenEnded(this, round + 1, usualSteps: 6);
            // A step that is refused is tried again, shorter, in the same direction.
            direction ??= DirectionFrom(problem, best);
            Trial? next = TryStep(
                problem,
                best.Lengths,
                Array.ConvertAll(direction.Steps, step => stride * Math.Clamp(step, -LongestStep, LongestStep)),
                direction.Elasticities
            );
            if (next is null || next.Variation >= best.Variation)
            {
                stride /= 2;
                continue;
            }

            bool hasGained = next.Variation < best.Variation * (1 - LeastGain);
            best = next;
            direction = null;
            if (!hasGained)
            {
                break;
            }
        }

        return best.Lengths;
    }

    /// <summary>The change in the logarithm of each length that makes the widest row of a response narrowest.</summary>
    private static double[] Centre(LengthResponse response)
    {
        double[][] table = Array.ConvertAll(response.Deviations, row => row.ToArray());
        double[] steps = new double[table[0].Length];
        for (int sweep = 0; sweep < MostSweeps; sweep++)
        {
            double moved = 0;
            for (int outlet = 0; outlet < steps.Length; outlet++)
            {
                Job.CheckCancelled(outlet);
                double step = CentreOutlet(table, response.Elasticities, outlet);
                steps[outlet] += step;
                moved = Math.Max(moved, Math.Abs(step));
            }

            table = Array.ConvertAll(table, LengthResponse.FromMiddle);

            if (moved < 1e-6)
            {
                break;
            }
        }

        return steps;
    }

    /// <summary>
    /// Moves one outlet until its highest deviation and its lowest are as large, and returns the step.
    /// </summary>
    private static double CentreOutlet(double[][] table, double[][] elasticities, int outlet)
    {
        int highest = 0;
        int lowest = 0;
        for (int row = 1; row < table.Length; row++)
        {
            highest = table[row][outlet] > table[highest][outlet] ? row : highest;
            lowest = table[row][outlet] < table[lowest][outlet] ? row : lowest;
        }

        double step =
            (table[highest][outlet] + table[lowest][outlet])
            / (elasticities[highest][outlet] + elasticities[lowest][outlet]);
        for (int row = 0; row < table.Length; row++)
        {
            table[row][outlet] -= elasticities[row][outlet] * step;
        }

        return step;
    }

    private Direction DirectionFrom(SizingProblem problem, Trial trial)
    {
        LengthResponse response = Response(problem, trial.Lengths, trial.Solutions);
        return new(Centre(response), response.Elasticities[0]);
    }

    private double[] ExactInFirst(SizingProblem problem)
    {
        OperatingCondition first = Conditions[0];
        SizingProblem inFirst = problem with
        {
            Network = first.Apply(problem.Network, "conditions"),
            RequireLaminar = false,
        };
        double inlet = first.InletPressure?.Pascals ?? inFirst.InletOn(first.Supply!, Copies);
        return new TubeSizer(inFirst).At(inlet).Lengths;
    }

    /// <summary>A dry outlet makes the variation 100 % whatever the lengths.</summary>
    private void RequireWater(SizingProblem problem, NetworkSolution[] solutions)
    {
        foreach ((int condition, NetworkSolution solution) in solutions.Index())
        {
            int dry = solution.FlowsInCubicMetersPerSecond.IndexOf(0.0);
            if (dry >= 0)
            {
                throw new DesignException(
                    $"No lengths make the flow steady: "
                        + $"{problem.Network.NameOutlet(dry)} has no pressure in {NameOf(condition)}. "
                        + $"Raise that pressure, or leave the condition out.",
                    dry + 1
                );
            }
        }
    }

    private Trial Try(SizingProblem problem, double[] lengths)
    {
        NetworkSolution[] solutions = SolveAll(problem.Cut(lengths, inlet: 0));
        return new(lengths, solutions, Variation(solutions));
    }

    /// <summary>
    /// Takes some steps, and then a common one that brings the first condition's mean flow back. Null if none does.
    /// </summary>
    private Trial? TryStep(SizingProblem problem, double[] lengths, double[] steps, double[] elasticities)
    {
        const int MostSecants = 12;

        double[] Lengths(double shift) =>
            [
                .. lengths.Select(
                    (length, i) => length * Math.Exp(Math.Clamp(steps[i] + (shift / elasticities[i]), -5, 5))
                ),
            ];
        double Excess(double shift) =>
            Math.Log(Solve(problem.Cut(Lengths(shift), inlet: 0), 0).Raw.InletFlow / Spans.Sum(problem.Flows));

        var last = new Sample(0, Excess(0));
        double slope = -1;
        for (int secant = 0; secant < MostSecants && Math.Abs(last.Value) > MeanTolerance && slope < 0; secant++)
        {
            double shift = last.X - (last.Value / slope);
            var next = new Sample(shift, Excess(shift));
            slope = (next.Value - last.Value) / (next.X - last.X);
            last = next;
        }

        return Math.Abs(last.Value) <= MeanTolerance ? Try(problem, Lengths(last.X)) : null;
    }

    private sealed record Trial(double[] Lengths, NetworkSolution[] Solutions, double Variation);

    /// <summary>The full step of each length from a trial, and its elasticity in the first condition.</summary>
    private sealed record Direction(double[] Steps, double[] Elasticities);
}
