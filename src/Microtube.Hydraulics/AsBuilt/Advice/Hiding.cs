namespace Microtube.Hydraulics.AsBuilt;

/// <summary>
/// Finds how large a fault could still hide. Signatures rank the places, and real solves find the size at the one that
/// nine in ten are better watched than.
/// </summary>
internal sealed class Hiding(FaultSearch search)
{
    private const double Covered = 0.9;
    private const int MostSolves = 12;

    /// <summary>The size is found to this ratio, and the larger end is given.</summary>
    private const double Closeness = 1.1;

    /// <summary>
    /// A size is that at the design's flow or pressure, which a large fault lowers, so it can pass the full one.
    /// </summary>
    private const double MostFullSizes = 30;

    private readonly double _allowed = Evidence.Noticeable * search.Weights.Inflation(search.Fit);

    public HiddenFault[] All()
    {
        FaultSite[] found = search.Fit.Hypothesis.Sites;
        ILookup<FaultKind, Proposal> byKind = Proposal
            .All(search.AllSignatures, search.Fit)
            .Where(each => each.Site.Kind == FaultKind.Clog || search.Spread.Contains(each.Site))
            .Where(each => !Array.Exists(found, site => site.Excludes(each.Site, search.Model.Design.Network)))
            .ToLookup(each => each.Site.Kind);
        FaultKind[] kinds = [FaultKind.Pinch, FaultKind.Leak, FaultKind.Clog, FaultKind.Slope];
        return
        [
            .. kinds.Where(kind => byKind.Contains(kind) || !IsFound(kind)).Select(kind => Of(kind, [.. byKind[kind]])),
        ];
    }

    private bool IsFound(FaultKind kind) => Array.Exists(search.Fit.Hypothesis.Sites, site => site.Kind == kind);

    private double Bound(Proposal proposal) => proposal.Size + (Math.Sqrt(_allowed) * proposal.Error);

    private HiddenFault Of(FaultKind kind, Proposal[] proposals)
    {
        Proposal[] watched = [.. proposals.Where(each => Bound(each) < each.FullSize).OrderBy(Bound)];
        if (watched.Length == 0)
        {
            return new(kind, size: null, unwatched: 1);
        }

        int places = kind == FaultKind.Clog ? search.Model.Design.Network.OutletCount : proposals.Length;
        Proposal chosen = watched[(int)Math.Ceiling(Covered * watched.Length) - 1];
        return new(kind, LeastRuledOut(chosen), 1 - ((double)watched.Length / places));
    }

    private FaultSize? LeastRuledOut(Proposal proposal)
    {
        BestFit fit = search.Fit;
        double most = Math.Min(MostFullSizes * proposal.FullSize, proposal.Site.LargestSize);
        double hidden = 0;
        double size = Bound(proposal);
        Trial? shown = null;
        for (int solve = 0; solve < MostSolves; solve++)
        {
            Trial? trial = search.Model.Try(fit.Hypothesis.With(proposal.Site, size));
            if (trial is not null && trial.Misfit - fit.Span.Explained(trial.Misses) > fit.Misfit + _allowed)
            {
                shown = trial;
            }
            else
            {
                hidden = size;
            }

            double? least = shown?.Hypothesis.Values[^1];
            if (least <= Closeness * hidden || hidden == most)
            {
                break;
            }

            size = least is null ? Math.Min(2 * size, most) : (hidden + least.Value) / 2;
        }

        return shown is null ? null : FaultSize.Of(search.Model, shown, fit.Hypothesis.Sites.Length);
    }
}
