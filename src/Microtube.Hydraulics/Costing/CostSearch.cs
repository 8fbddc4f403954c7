using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Costing;

/// <summary>
/// Finds the cheapest sizes by branch and bound, always splitting the box with the lowest bound. No design is accepted
/// but on a full solve. Its work is limited by counts and not by time, so every machine gives the same answer.
/// </summary>
internal sealed class CostSearch(CostProblem problem)
{
    /// <summary>The segments of all boxes that are bounded.</summary>
    private const double SegmentBudget = 1e6;

    /// <summary>The emitters of all designs that are solved.</summary>
    private const double EmitterBudget = 1e7;

    /// <summary>The share of the budgets for a search that follows another, only to prove it.</summary>
    private const double ProofShare = 0.1;

    private const int FewestSolves = 200;
    private const int MostSolves = 20_000;
    private const double Rounding = 1e-12;

    private readonly CostBound _bound = new(problem);
    private readonly Dictionary<string, bool> _meets = [];
    private CostTrial? _best;
    private CostTrial? _nearest;
    private int _bounded;

    private double ToBeat => _best?.Cost * (1 - Rounding) ?? double.PositiveInfinity;

    /// <summary>How much of the budgets is used, as the greater share of either.</summary>
    private double Spent
    {
        get
        {
            double cases = Math.Max(problem.Tree.Shifts.Length, 1);
            double solves = Math.Clamp(
                EmitterBudget / cases / Math.Max(problem.Tree.Network.OutletCount, 1),
                FewestSolves,
                MostSolves
            );
            return Math.Max(_meets.Count / solves, _bounded / (SegmentBudget / problem.Segments.Length));
        }
    }

    /// <summary>The cheapest design found, and what no design can cost less than.</summary>
    public (CostTrial Best, double LowerBound) Run()
    {
        TryEveryPriceOfLoss();
        if (_nearest!.Verdicts[^1].Solution.PipePressures.AtRest is { IsOverRating: true })
        {
            // The pressure at rest is the same in pipes of any bore.
            throw NoneFound(isProven: true);
        }

        // With more pressure a heated tube can give less, in cooler water. Bounds that ignore this find good pipes
        // sooner, but prove nothing, so a search that allows for it follows.
        double spread = problem.Limit.Data.LimitsUniformity ? ViscositySpread.OfEmitters(problem.Tree.Network) : 1;
        double lowest = Search(spread: 1, budget: 1);
        if (spread > 1 && problem.Tree.HasIndependentOutlets)
        {
            lowest = Search(spread, budget: Spent + ProofShare);
        }

        return _best is null
            ? throw NoneFound(isProven: double.IsInfinity(lowest))
            : (_best, Math.Min(lowest, _best.Cost));
    }

    /// <summary>The lowest bound of the boxes that are left, which is infinite where none is.</summary>
    private double Search(double spread, double budget)
    {
        var open = new PriorityQueue<SizeBox, double>();
        Examine(SizeBox.All(problem), inherited: 0, open, spread);
        while (Spent < budget && open.TryPeek(out SizeBox? box, out double bound) && bound < ToBeat)
        {
            open.Dequeue();
            if (box.IsOneDesign)
            {
                Meets(box.Widest);
                continue;
            }

            Array.ForEach(box.Split(problem), half => Examine(half, bound, open, spread));
        }

        return open.TryPeek(out _, out double least) && least < ToBeat ? least : double.PositiveInfinity;
    }

    private void Examine(SizeBox box, double inherited, PriorityQueue<SizeBox, double> open, double spread)
    {
        (double bound, byte[] promising) = BoundOf(box, spread);
        if (bound >= ToBeat)
        {
            return;
        }

        open.Enqueue(box, Math.Max(bound, inherited));
        if (
            !box.IsOneDesign
            && problem.Cost(promising) < ToBeat
            && !_meets.ContainsKey(Convert.ToBase64String(promising))
            && BoundOf(new(promising, promising), spread).Cost < ToBeat
        )
        {
            Meets(promising);
        }
    }

    private (double Cost, byte[] Promising) BoundOf(SizeBox box, double spread)
    {
        Job.ReportOpenEnded(this, _bounded++, usualSteps: 1000);
        return _bound.Of(box, spread);
    }

    /// <summary>
    /// A first design: each segment takes the size whose cost and priced loss are least, at the lowest price that meets
    /// the limit.
    /// </summary>
    private void TryEveryPriceOfLoss()
    {
        const int Rungs = 24;
        const int Bisections = 12;
        double[] flows = _bound.MostFlows();
        byte[] widest = SizeBox.All(problem).Widest;
        double widestLoss = Enumerable
            .Range(0, flows.Length)
            .Sum(segment => problem.Loss(segment, widest[segment], flows[segment]));
        double highestPrice = 100 * problem.Cost(widest) / (widestLoss + Hot.Tiny);

        bool MeetsAt(double rung) => Meets(SizesAt(highestPrice * Math.Pow(2, -rung), flows));
        double enough = Meets(widest) ? 0 : Enumerable.Range(0, Rungs).FirstOrDefault(rung => MeetsAt(rung), Rungs);
        double tooLow = Rungs;
        for (int i = 0; i < Bisections && enough < tooLow; i++)
        {
            double rung = (enough + tooLow) / 2;
            (enough, tooLow) = MeetsAt(rung) ? (rung, tooLow) : (enough, rung);
        }
    }

    private byte[] SizesAt(double priceOfLoss, double[] flows)
    {
        byte Best(int segment) =>
            (byte)
                Enumerable
                    .Range(0, problem.Sizes.Length)
                    .MinBy(size =>
                        problem.Cost(segment, size) + (priceOfLoss * problem.Loss(segment, size, flows[segment]))
                    );
        byte[] sizes = [.. Enumerable.Range(0, flows.Length).Select(Best)];
        problem.WidenUpstream(sizes);
        return sizes;
    }

    private bool Meets(byte[] sizes)
    {
        string key = Convert.ToBase64String(sizes);
        if (_meets.TryGetValue(key, out bool known))
        {
            return known;
        }

        CostTrial trial = problem.Solve(sizes);
        if (trial.IsAccepted && trial.Cost < ToBeat)
        {
            _best = trial;
        }

        _nearest = _nearest?.Excess <= trial.Excess ? _nearest : trial;
        return _meets[key] = trial.IsAccepted;
    }

    private DesignException NoneFound(bool isProven)
    {
        CostTrial nearest = _nearest!;
        string shift =
            problem.Tree.Shifts.Length == 0
                ? ""
                : $" in the shift \"{problem.Tree.Shifts[nearest.Verdicts.Length - 1].Name}\"";
        IDescribed bores = Say.In(units =>
            units.Bore.Span(problem.Sizes[nearest.Sizes.Min()].Bore, problem.Sizes[nearest.Sizes.Max()].Bore)
        );
        Verdict failing = nearest.Verdicts[^1];
        string cure = failing.Solution.PipePressures.IsSound
            ? "Pipes cannot mend what the ground, the supply or a regulator's setting holds back."
            : Soundness.Cure(failing.Solution);
        return new(
            $"No pipes of the catalogue {(isProven ? "give" : "were found that give")} "
                + $"{problem.Limit}{failing.Proviso}. "
                + $"The nearest of those tried, of {bores}, have {failing.Failures}{shift}. {cure}"
        );
    }
}
