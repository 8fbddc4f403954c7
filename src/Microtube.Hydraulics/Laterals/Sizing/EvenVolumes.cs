using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Gives every outlet its volume over a series of periods. Each tube is set to what would give its volume if the
/// pressures stayed, and Anderson's method allows for their moving.
/// </summary>
/// <param name="periods">The periods.</param>
/// <param name="copies">How many networks share their supplies.</param>
/// <param name="seconds">The time that the flows are means over, where that is more than the periods last.</param>
internal class EvenVolumes(SupplyPeriod[] periods, int copies, double? seconds = null)
    : SizingGoal(Array.ConvertAll(periods, period => period.Condition), copies)
{
    private const int MostRounds = 200;
    private const double Tolerance = 1e-8;

    /// <summary>A law that jumps may keep the volumes from coming nearer than this.</summary>
    private const double WithinJump = 1e-3;

    /// <summary>The most that one round moves the logarithm of a length.</summary>
    private const double LongestStep = 1.5;

    /// <summary>More periods than this are sized through a sample of them.</summary>
    private const int FewPeriods = 200;

    private const int MostCorrections = 10;
    private const double SampledTolerance = 1e-6;

    private const double ShortestTube = 1e-4;
    private const double LongestTube = 1e6;

    private readonly double _seconds = seconds ?? periods.Sum(period => period.Duration.Seconds);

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

    public override SizedTubes Reach(SizingProblem problem)
    {
        double[] start = [.. problem.Flows.Select(_ => 1.0)];
        SupplyPeriod[] sample = periods.Length > FewPeriods ? PeriodSample.Of(periods, problem, Copies) : [];
        SizedTubes best =
            sample.Length > 0 ? ThroughSample(problem, new(sample, Copies, _seconds), start) : Approach(problem, start);
        return ErrorOf(best) > WithinJump ? throw Impossible(problem, best.Lengths, best.Outcome!.Flows) : best;
    }

    private static double Within(double log) => Math.Clamp(log, Math.Log(ShortestTube), Math.Log(LongestTube));

    private static double StepFrom(double log, double wanted) =>
        Within(log + Math.Clamp(wanted, -LongestStep, LongestStep)) - log;

    /// <summary>The most that any outlet misses its volume by, as a logarithm.</summary>
    private static double ErrorOf(SizedTubes tubes) =>
        tubes.Outcome!.Flows.Zip(tubes.Problem.Flows, LengthResponse.Deviation).Max(Math.Abs);

    /// <summary>
    /// Sizes for the sample, solves all periods, and moves the sample's targets by what it got wrong. A sample that
    /// does not lead to the answer only gives a start.
    /// </summary>
    private SizedTubes ThroughSample(SizingProblem problem, EvenVolumes sample, double[] lengths)
    {
        SizingProblem corrected = problem;
        double errorBefore = double.PositiveInfinity;
        for (int round = 0; round < MostCorrections; round++)
        {
            Job.ReportOpenEnded(this, round, usualSteps: 3);
            SizedTubes sampled = sample.Approach(corrected, lengths);
            lengths = sampled.Lengths;
            SizedTubes whole = Judge(problem, lengths, lengths);
            double error = ErrorOf(whole);

            // Both agree that some tube which can go no further misses its volume.
            bool isOutOfReach = ErrorOf(sampled) > WithinJump && Math.Abs(error - ErrorOf(sampled)) < error / 10;
            if (error <= SampledTolerance || (round > 0 && isOutOfReach))
            {
                return whole;
            }

            if (round > 1 && error > errorBefore / 2)
            {
                break;
            }

            errorBefore = error;
            IEnumerable<double> biases = sampled.Outcome!.Flows.Zip(whole.Outcome!.Flows, (some, all) =>
                some > 0 && all > 0 ? some / all : 1
            );
            corrected = problem with { Flows = [.. problem.Flows.Zip(biases, (flow, bias) => flow * bias)] };
        }

        return Approach(problem, lengths);
    }

    /// <summary>The lengths that come nearest to the volumes, from some first ones.</summary>
    private SizedTubes Approach(SizingProblem problem, double[] start)
    {
        double[] logs = Array.ConvertAll(start, Math.Log);
        var anderson = new Anderson();
        (double Error, SizedTubes? Tubes) best = (double.PositiveInfinity, null);
        for (int round = 0; round < MostRounds && best.Error > Tolerance; round++)
        {
            Job.ReportOpenEnded(this, round, usualSteps: 10);
            double[] lengths = Array.ConvertAll(logs, Math.Exp);
            SizedTubes tubes = Judge(problem, lengths, lengths);
            LengthResponse response = Response(problem, lengths, tubes.Outcome!.Solutions);
            double[] steps =
            [
                .. logs.Select((log, i) => StepFrom(log, response.Deviations[0][i] / response.Elasticities[0][i])),
            ];

            double error = response.Deviations[0].Max(Math.Abs);
            double longestStep = steps.Max(Math.Abs);
            best = error < best.Error || longestStep < WithinJump * error ? (error, tubes) : best;
            if (longestStep < WithinJump * error)
            {
                // The tubes that miss their volume can go no further.
                break;
            }

            logs = [.. anderson.Next(logs, steps, LongestStep).Select(Within)];
        }

        return best.Tubes!;
    }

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
