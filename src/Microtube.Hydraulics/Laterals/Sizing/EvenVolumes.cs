using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Gives every outlet its volume over a series of periods. Each tube is set to what would give its volume if the
/// pressures stayed, and Anderson's method allows for their moving.
/// </summary>
internal sealed class EvenVolumes(SupplyPeriod[] periods, int copies)
    : SizingGoal(Array.ConvertAll(periods, period => period.Condition), copies)
{
    private const int MostRounds = 200;
    private const double Tolerance = 1e-8;

    /// <summary>A law that jumps may keep the volumes from coming nearer than this.</summary>
    private const double WithinJump = 1e-3;

    /// <summary>The most that one round moves the logarithm of a length.</summary>
    private const double LongestStep = 1.5;

    private const double ShortestTube = 1e-4;
    private const double LongestTube = 1e6;

    private readonly double _seconds = periods.Sum(period => period.Duration.Seconds);

    public override string Noun => "period";

    public override string Measure => "variation in volume";

    public override bool IsProven => true;

    public override double Variation(NetworkSolution[] solutions) =>
        FlowOverTarget.Variation(Flows(solutions), solutions[0].Network.Targets);

    /// <summary>Each outlet's volume over the whole time.</summary>
    public override double[] Flows(NetworkSolution[] solutions) =>
        MeanOverTime(solutions, (period, outlet) => solutions[period].FlowsInCubicMetersPerSecond[outlet]);

    public override int Leading(NetworkSolution[] solutions) =>
        Enumerable
            .Range(0, periods.Length)
            .MaxBy(period => solutions[period].Raw.InletFlow * periods[period].Duration.Seconds);

    public override LengthResponse Response(SizingProblem problem, double[] lengths, NetworkSolution[] solutions)
    {
        double[] means = Flows(solutions);
        double[][] ofPeriods = Array.ConvertAll(solutions, solution =>
            LengthResponse.ElasticitiesOf(solution, problem.Tubing, lengths)
        );
        double[] weighted = MeanOverTime(solutions, (period, outlet) =>
            solutions[period].FlowsInCubicMetersPerSecond[outlet] * ofPeriods[period][outlet]
        );

        double[] deviations = [.. means.Zip(problem.Flows, LengthResponse.Deviation)];
        return new(
            [deviations],
            [
                [.. weighted.Zip(means, (sum, mean) => mean > 0 ? sum / mean : 1)],
            ]
        );
    }

    public override double[] FindLengths(SizingProblem problem)
    {
        double[] logs = new double[problem.Flows.Length];
        var anderson = new Anderson();
        (double Error, double[] Lengths, NetworkSolution[] Solutions) best = (double.PositiveInfinity, [], []);
        for (int round = 0; round < MostRounds && best.Error > Tolerance; round++)
        {
            Job.ReportOpenEnded(this, round, usualSteps: 10);
            double[] lengths = Array.ConvertAll(logs, Math.Exp);
            NetworkSolution[] solutions = SolveAll(problem.Cut(lengths, inlet: 0));
            LengthResponse response = Response(problem, lengths, solutions);
            double[] steps =
            [
                .. logs.Select((log, i) => StepFrom(log, response.Deviations[0][i] / response.Elasticities[0][i])),
            ];

            double error = response.Deviations[0].Max(Math.Abs);
            double longestStep = steps.Max(Math.Abs);
            best = error < best.Error || longestStep < WithinJump * error ? (error, lengths, solutions) : best;
            if (longestStep < WithinJump * error)
            {
                // The tubes that miss their volume can go no further.
                break;
            }

            logs = [.. anderson.Next(logs, steps, LongestStep).Select(Within)];
        }

        if (best.Error > WithinJump)
        {
            throw Impossible(problem, best.Lengths, Flows(best.Solutions));
        }

        return best.Lengths;
    }

    private static double Within(double log) => Math.Clamp(log, Math.Log(ShortestTube), Math.Log(LongestTube));

    private static double StepFrom(double log, double wanted) =>
        Within(log + Math.Clamp(wanted, -LongestStep, LongestStep)) - log;

    private double[] MeanOverTime(NetworkSolution[] solutions, Func<int, int, double> value)
    {
        double[] means = new double[solutions[0].Network.OutletCount];
        for (int period = 0; period < periods.Length; period++)
        {
            double share = periods[period].Duration.Seconds / _seconds;
            for (int outlet = 0; outlet < means.Length; outlet++)
            {
                means[outlet] += share * value(period, outlet);
            }
        }

        return means;
    }

    private DesignException Impossible(SizingProblem problem, double[] lengths, double[] means)
    {
        int outlet = Enumerable
            .Range(0, means.Length)
            .MaxBy(index => Math.Abs(LengthResponse.Deviation(means[index], problem.Flows[index])));
        IDescribed Volume(double flow) => Say.In(units => units.Volume.Text(flow * _seconds));

        Phrase failing = $"No tube gives {problem.Network.NameOutlet(outlet)} its {Volume(problem.Flows[outlet])}";
        if (means[outlet] > problem.Flows[outlet])
        {
            return new($"{failing}: even the longest gives {Volume(means[outlet])}. Use narrower tubing.", outlet + 1);
        }

        if (means[outlet] == 0)
        {
            return new($"{failing}: it has no pressure in any period. Use more pressure or a wider pipe.", outlet + 1);
        }

        Phrase why =
            $"it has so little pressure that a tube of "
            + $"{Say.TubeLength(lengths[outlet], "G2")} gives only {Volume(means[outlet])}";
        return new($"{failing}: {why}. Use more pressure, more time, a wider pipe or wider tubing.", outlet + 1);
    }
}
