using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Finds the longest lateral or manifold that meets a limit. On a slope the lengths that meet it need not be one
/// interval, so this is a branch and bound, with the bounds of <see cref="LengthBounds"/>.
/// </summary>
/// <param name="withCount">
/// The network with so many outlets or take-offs. A shorter one's emitters are the first of a longer one's.
/// </param>
/// <param name="known">The most that it may have.</param>
/// <param name="limit">The limit.</param>
/// <param name="inlet">The inlet pressure.</param>
internal sealed class LongestSearch(Func<int, Network> withCount, KnownLength known, DesignLimit limit, double inlet)
{
    /// <summary>A line with this variation has all but run dry somewhere, which no longer one mends.</summary>
    private const double HopelessVariation = 0.999;

    private int _solves;

    public static LongestSearch Of(Lateral lateral, DesignLimit limit, double inlet) =>
        new(count => LateralResizer.WithCount(lateral, count), LateralResizer.MostOutlets(lateral), limit, inlet);

    public NetworkSolution Find()
    {
        List<Rung> ladder = SolveDoublingLengths();
        return FindIn(ladder) ?? throw NoneMeets(ladder);
    }

    /// <summary>The same, or null where no length meets the limit.</summary>
    public NetworkSolution? TryFind() => FindIn(SolveDoublingLengths());

    private NetworkSolution? FindIn(List<Rung> ladder)
    {
        for (int rung = ladder.Count - 1; rung >= 0; rung--)
        {
            Rung? longest = Meets(ladder[rung])
                ? ladder[rung]
                : LongestBetween(ladder[Math.Max(rung - 1, 0)], ladder[rung]);
            if (longest is not null)
            {
                return longest.Solution.With([
                    .. InsertionLossCheck.Find(longest.Solution.Network),
                    .. known.WarningsAt(longest.Count),
                ]);
            }
        }

        return null;
    }

    private DesignException NoneMeets(List<Rung> ladder)
    {
        bool isLateral = ladder[0].Solution is LateralSolution;
        Phrase none = $"No length of this {(isLateral ? "lateral" : "manifold")} has {limit} at {Say.Pressure(inlet)}.";
        if (ladder[0].Solution.Raw.InletFlow == 0)
        {
            return new($"{none} Its first outlet gives no water.", outletNumber: 1);
        }

        if (limit.Data.Emission?.LeastMinOverMean > 1)
        {
            return new($"{none} The emitters' manufacturing CV alone fails it.", outletNumber: 1);
        }

        Rung nearest = ladder.MinBy(rung => limit.Data.Excess(rung.Figures))!;
        string count = Say.Count(nearest.Count, isLateral ? "outlet" : "take-off");
        return new($"{none} The nearest of those tried has {count}, with {limit.Data.Failures(nearest.Figures)}.");
    }

    private List<Rung> SolveDoublingLengths()
    {
        List<Rung> ladder = [Solve(1)];
        while (ladder[^1].Count < known.Outlets && !IsHopeless(ladder[^1]))
        {
            ladder.Add(Solve(Math.Min(2 * ladder[^1].Count, known.Outlets)));
        }

        return ladder;
    }

    /// <summary>The longest line strictly between two that meets the limit, or null.</summary>
    private Rung? LongestBetween(Rung shorter, Rung longer)
    {
        if (
            longer.Count - shorter.Count < 2
            || !limit.Data.IsMetBy(LengthBounds.Between(shorter.Solution, shorter.Figures, longer.Solution))
        )
        {
            return null;
        }

        Rung middle = Solve((shorter.Count + longer.Count) / 2);
        Rung? beyondMiddle = LongestBetween(middle, longer);
        if (beyondMiddle is not null)
        {
            return beyondMiddle;
        }

        return Meets(middle) ? middle : LongestBetween(shorter, middle);
    }

    private bool IsHopeless(Rung rung)
    {
        bool hasRunDry =
            rung.Figures.PressureVariation >= HopelessVariation
            || (limit.Data.LimitsUniformity && rung.Figures.Variation >= HopelessVariation);
        return (hasRunDry && !Meets(rung)) || !limit.Data.IsMetBy(LengthBounds.Beyond(rung.Solution, rung.Figures));
    }

    private bool Meets(Rung rung) => limit.Data.IsMetBy(rung.Figures);

    private Rung Solve(int count)
    {
        Job.ReportOpenEnded(this, _solves++, usualSteps: 20);
        NetworkSolution solution = withCount(count).SolveAt(inlet);
        return new(count, solution, solution.FiguresOverTarget);
    }

    private sealed record Rung(int Count, NetworkSolution Solution, LimitFigures Figures);
}
