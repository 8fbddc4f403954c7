using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>What a search found, what it could not rule out, and the catch that would tell those apart.</summary>
internal sealed class Findings
{
    /// <summary>A stretch is stood for by so many places along it.</summary>
    private const int PlacesInStretch = 4;

    private readonly FaultSearch _search;
    private readonly double _inflation;

    /// <summary>For each doubt, of kind or of place, the trials that the readings do not rule out.</summary>
    private readonly List<Trial[]> _doubts = [];

    public Findings(FaultSearch search)
    {
        _search = search;
        _inflation = search.Weights.Inflation(search.Fit);
        Named =
        [
            .. search
                .Won.Select((won, fault) => Describe(won.Best!, search.Fit.Trial, fault))
                .OrderByDescending(fault => fault.ChiSquareGain),
        ];
        Explanation[] rivals = [.. search.Won.SelectMany(RivalsIn), .. Suspects()];
        Rivals = [.. rivals.Select(rival => Describe(rival, rival.Fit.Trial, rival.Fit.Hypothesis.Sites.Length - 1))];
        _doubts.Add([search.Fit.Trial, .. rivals.Select(rival => rival.Fit.Trial)]);
    }

    public LineFault[] Named { get; }

    public LineFault[] Rivals { get; }

    private Network Network => _search.Model.Design.Network;

    /// <summary>
    /// The outlet, of those not caught, at which the possible trials differ most, or null where no two differ by the
    /// scatter of a catch. Of outlets that are all but equal in that, it is the middle one.
    /// </summary>
    public int? NextCatch()
    {
        const double AllButEqual = 0.9;
        Reading[] catches = Array.FindAll(_search.Model.Readings, reading => reading.Kind == ReadingKind.Catch);
        double[] spreads = [.. Enumerable.Range(0, Network.OutletCount).Select(SpreadAt)];
        Array.ForEach(catches, caught => spreads[caught.Index] = 0);
        double widest = Spans.BoundsOf(spreads).Greatest;
        if (2 * widest < catches.Min(caught => caught.Scatter))
        {
            return null;
        }

        int[] best = [.. Enumerable.Range(0, spreads.Length).Where(outlet => spreads[outlet] >= AllButEqual * widest)];
        return best[best.Length / 2];
    }

    private static double VarianceAt(int outlet, Trial[] trials)
    {
        double sum = 0;
        double squares = 0;
        foreach (Trial trial in trials)
        {
            double flow = trial.Flows.Span[outlet];
            sum += flow;
            squares += flow * flow;
        }

        return trials.Length > 1 ? Math.Max(squares - (sum * sum / trials.Length), 0) / trials.Length : 0;
    }

    /// <summary>The standard deviation that all doubts give an outlet's flow, as a share of the design's.</summary>
    private double SpreadAt(int outlet)
    {
        double designed = _search.Model.Design.FlowOf(outlet);
        return designed > 0 ? Math.Sqrt(_doubts.Sum(trials => VarianceAt(outlet, trials))) / designed : 0;
    }

    private IEnumerable<Explanation> RivalsIn(Contest won) =>
        won.Explanations.Skip(1).Where(other => other.Gain >= won.Best!.Gain - (Evidence.RulesOut * _inflation));

    private IEnumerable<Explanation> Suspects() =>
        _search.Lost?.Explanations.Where(each => each.Gain >= Evidence.Noticeable * _inflation) ?? [];

    private LineFault Describe(Explanation explanation, Trial trial, int fault)
    {
        FaultSite site = explanation.Site;
        (int First, int Last) places = (site.Index, site.Index);
        if (explanation.Profile is { } profile)
        {
            (int first, int last) = profile.Stretch(Evidence.RulesOut * _inflation);
            places = (Math.Min(first, site.Index), Math.Max(last, site.Index));
            IEnumerable<int> along = SiteGrid.Evenly(places.Last - places.First + 1, PlacesInStretch);
            _doubts.Add([.. along.Select(index => profile.TrialAt(places.First + index)).OfType<Trial>()]);
        }

        return new(Network, site, FaultSize.Of(_search.Model, trial, fault), places, explanation.Gain);
    }
}
