using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Turns exact lengths into ones that can be cut, and solves the result at the design's inlet pressure.
/// </summary>
internal static class CutPlanner
{
    /// <summary>
    /// Counts are tried one by one until they make so many tubes in all. Then they are doubled, and bisected.
    /// </summary>
    private const int TubesTriedOneByOne = 200_000;

    private const int FewestTriedOneByOne = 32;

    private const double FinestStep = 1e-6;
    private const double CoarsestStep = 1e3;

    /// <summary>Rounds each tube to the nearest step, and to at least one.</summary>
    public static SizedTubes ToStep(SizedTubes exact, Length step)
    {
        double stepMeters = CheckStep(step);
        double[] rounded = Array.ConvertAll(exact.Lengths, length => RoundToStep(length, stepMeters));
        return exact.CutTo(rounded);
    }

    /// <summary>Uses at most <paramref name="count"/> different lengths.</summary>
    public static SizedTubes ToLengths(SizedTubes exact, int count, Length? step)
    {
        var chooser = new LengthChooser(exact, CheckStep(step));
        Guard.Between(count, 1, int.MaxValue);
        return exact.CutTo(chooser.Choose(count));
    }

    /// <summary>Uses the fewest different lengths that meet a limit.</summary>
    public static SizedTubes ToFewest(SizedTubes exact, Ratio maxFlowVariation, Length? step)
    {
        double limit = Guard.Proper(maxFlowVariation);
        var chooser = new LengthChooser(exact, CheckStep(step));
        SizedTubes finest = step is null ? exact.CutTo(exact.Lengths) : ToStep(exact, step.Value);

        SizedTubes? PlanWithinLimit(int count)
        {
            SizedTubes plan = exact.CutTo(chooser.Choose(count));
            return plan.Variation <= limit ? plan : null;
        }

        int mostLengths = finest.Lengths.Distinct().Count();
        int oneByOne = Math.Max(TubesTriedOneByOne / exact.Lengths.Length, FewestTriedOneByOne);
        SizedTubes? fewest = FindFewest(PlanWithinLimit, mostLengths, oneByOne);
        fewest ??= finest.Variation <= limit ? finest : null;
        if (fewest is not null)
        {
            return fewest with { SearchWarnings = [.. UntriedCounts(fewest, oneByOne)] };
        }

        string keeps = mostLengths <= oneByOne + 1 ? "keeps" : "was found that keeps";
        throw new DesignException(
            $"No cut plan {keeps} {finest.Measure} to {limit * 100:G4} %; "
                + $"with every tube cut as closely as it can be, it is {UnitSet.Percent.Text(finest.Variation)}. "
                + $"Use a finer step, or longer tubes."
        );
    }

    /// <summary>A plan of more lengths can vary more once it is solved again, so bisection can pass one over.</summary>
    private static IEnumerable<HydraulicWarning> UntriedCounts(SizedTubes plan, int oneByOne)
    {
        int count = plan.Lengths.Distinct().Count();
        if (count > oneByOne + 1)
        {
            Phrase message =
                $"Not every count from {oneByOne + 1:N0} to {count - 1:N0} was tried, so fewer than {count:N0} lengths "
                + $"may meet the limit too. Try a count with CutToLengths.";
            yield return new(WarningKind.SearchCutShort, message);
        }
    }

    /// <summary>Raises the count until a plan will do, then narrows it down. Null if none will.</summary>
    private static SizedTubes? FindFewest(Func<int, SizedTubes?> planWithinLimit, int mostLengths, int oneByOne)
    {
        int tooFew = 0;
        int enough = 1;
        SizedTubes? best = planWithinLimit(enough);
        while (best is null)
        {
            if (enough >= mostLengths)
            {
                return null;
            }

            tooFew = enough;
            int next = enough < oneByOne ? enough + 1 : 2 * enough;
            enough = Math.Min(next, mostLengths);
            best = planWithinLimit(enough);
        }

        while (enough - tooFew > 1)
        {
            int middle = (tooFew + enough) / 2;
            SizedTubes? plan = planWithinLimit(middle);
            if (plan is null)
            {
                tooFew = middle;
            }
            else
            {
                enough = middle;
                best = plan;
            }
        }

        return best;
    }

    private static double RoundToStep(double length, double step)
    {
        double steps = Math.Round(length / step, MidpointRounding.AwayFromZero);
        return LengthChooser.WholeSteps(Math.Max(steps, 1), step);
    }

    /// <summary>The step in metres, or zero where there is none.</summary>
    private static double CheckStep(Length? step)
    {
        if (step is null)
        {
            return 0;
        }

        return Guard.Between(step.Value, FinestStep, CoarsestStep, nameof(step));
    }
}
