using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Finds the longest lateral or manifold that meets a limit and is sound. On a slope or in the sun the lengths that do
/// need not be one interval.
/// </summary>
/// <param name="whole">The network that was given.</param>
/// <param name="withCount">
/// The same with so many outlets or take-offs. A shorter one's emitters are the first of a longer one's.
/// </param>
/// <param name="known">The most that it may have.</param>
/// <param name="limit">The limit.</param>
/// <param name="inlet">The inlet pressure.</param>
internal sealed class LongestSearch(
    Network whole,
    Func<int, Network> withCount,
    KnownLength known,
    DesignLimit limit,
    double inlet
) : CountSearch<Verdict>(known.Outlets)
{
    /// <summary>A pressure under this share of the greatest is rounding, so the line has run dry.</summary>
    private const double Dry = 1e-9;

    private readonly LengthBounds _bounds = new(whole, limit.Data);

    private string Pipe => whole is Lateral ? "lateral" : "manifold";

    private string Outlet => whole is Lateral ? "outlet" : "take-off";

    public static LongestSearch Of(Lateral lateral, DesignLimit limit, double inlet) =>
        new(
            lateral,
            count => LateralResizer.WithCount(lateral, count),
            LateralResizer.MostOutlets(lateral),
            limit,
            inlet
        );

    public NetworkSolution Find() => TryFind() ?? throw NoneMeets();

    /// <summary>The same, or null where no length was found to meet the limit.</summary>
    public NetworkSolution? TryFind()
    {
        if (FindGreatest() is not { } longest)
        {
            return null;
        }

        NetworkSolution solution = longest.Trial.Solution;
        return solution.With([
            .. InsertionLossCheck.Find(solution.Network),
            .. known.WarningsAt(longest.Count),
            .. Doubts(),
        ]);
    }

    /// <summary>A warning if the search has left longer lines open.</summary>
    public IEnumerable<HydraulicWarning> Doubts()
    {
        if (HasGivenUp)
        {
            Phrase message =
                $"The search stopped at {Say.Count(Ladder[^1].Count, Outlet)}, where the {Pipe} has run dry, "
                + $"without proof that no longer one meets the limit. Add a least pressure to the limit.";
            yield return new(WarningKind.SearchCutShort, message);
        }
    }

    protected override Verdict Try(int count) => new(withCount(count).SolveAt(inlet), limit);

    protected override bool WillDo(Verdict trial) => trial.IsAccepted;

    protected override bool MayDoBetween(Verdict fewer, Verdict more) => _bounds.MayMeet(fewer, more);

    protected override bool MayDoBeyond(Verdict trial) => _bounds.MayMeet(trial, longer: null);

    /// <summary>Lines that have run dry are slow to solve, and there may be a million of them.</summary>
    protected override bool IsWorthGoingBeyond(Verdict trial) =>
        trial.Figures.LeastPressure > Dry * trial.Figures.GreatestPressure || trial.IsAccepted;

    private DesignException NoneMeets()
    {
        Rung nearest = Ladder.MinBy(rung => rung.Trial.Excess)!;
        string tried = HasGivenUp ? $", up to {Say.Count(Ladder[^1].Count, Outlet)}," : "";
        Phrase none = $"No length of this {Pipe}{tried} has {limit} at {Say.Pressure(inlet)}{nearest.Trial.Proviso}.";
        if (Ladder[0].Trial.Solution.Raw.InletFlow == 0)
        {
            return new($"{none} Its first outlet gives no water.", outletNumber: 1);
        }

        if (limit.Data.Emission?.LeastMinOverMean > 1)
        {
            return new($"{none} The emitters' manufacturing CV alone fails it.", outletNumber: 1);
        }

        return new(
            $"{none} The nearest of those tried has {Say.Count(nearest.Count, Outlet)}, with {nearest.Trial.Failures}."
        );
    }
}
