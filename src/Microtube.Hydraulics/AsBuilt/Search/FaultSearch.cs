namespace Microtube.Hydraulics.AsBuilt;

/// <summary>
/// Adds the best fault for as long as one gains enough, and then weighs each again with the others in place, since the
/// first was chosen while they were still unexplained.
/// </summary>
internal sealed class FaultSearch
{
    private const int MostFaults = 8;
    private const int ReadingsForFault = 3;
    private const int OtherStarts = 2;
    private const int UsualContests = 3;

    /// <summary>
    /// With no gauge, the inlet pressure is held where its logarithm's standard error would be larger.
    /// </summary>
    private const double LoosestInlet = 0.05;

    private readonly Explainer _explainer;
    private int _contestsHeld;

    public FaultSearch(Baseline design, Reading[] readings, Unknowns unknowns)
    {
        Model = new(design, readings, unknowns);
        Fit = Refitted(Hypothesis.AsDesigned);
        bool hasGauge = Array.Exists(readings, reading => !reading.IsFlow);
        HoldsInlet = unknowns.FitsInlet && !hasGauge && Fit.ErrorOf(Hypothesis.Inlet) > LoosestInlet;
        if (HoldsInlet)
        {
            Model = new(design, readings, unknowns with { FitsInlet = false });
            Fit = Refitted(Hypothesis.AsDesigned);
        }

        Spread = [.. SiteGrid.Spread(design)];
        IEnumerable<FaultSite> sites = Spread.Union(SiteGrid.Beside(design, readings));
        AllSignatures = new Signatures(design, readings).Of(sites, readings.Length + Hypothesis.Levels);
        Weights = new(Model);
        _explainer = new(Model, AllSignatures, Weights);
    }

    public LineModel Model { get; }

    public Evidence Weights { get; }

    /// <summary>The sites that lie evenly through the network.</summary>
    public HashSet<FaultSite> Spread { get; }

    public Signature[] AllSignatures { get; }

    /// <summary>Whether the inlet pressure was to be fitted, and could not be told from the emitters' level.</summary>
    public bool HoldsInlet { get; }

    /// <summary>The fit with every fault that was named.</summary>
    public BestFit Fit { get; private set; }

    /// <summary>The contest that each of those faults won, in the fit's order.</summary>
    public List<Contest> Won { get; } = [];

    /// <summary>Where no fault was named, the contest that none won.</summary>
    public Contest? Lost { get; private set; }

    public void Run()
    {
        AddFaults();
        if (Won.Count > 1)
        {
            WeighAgain();
        }
    }

    private BestFit Refitted(Hypothesis hypothesis) => GaussNewton.Fit(Model, Model.Try(hypothesis)!);

    private Contest Hold(BestFit fit, Proposal? known = null)
    {
        Job.ReportOpenEnded(this, ++_contestsHeld, UsualContests);
        return _explainer.Explain(fit, known);
    }

    /// <summary>
    /// Two faults may look most like one of a third kind, as two steps look like a slope. So where the best first fault
    /// ends in doubt, the next best are followed too.
    /// </summary>
    private void AddFaults()
    {
        Contest first = Hold(Fit);
        Contest[] won = Follow(first);
        BestFit fit = FitAfter(won);
        if (Weights.LeavesTooMuch(fit) || fit.Hypothesis.Sites.Count(site => site.Kind != FaultKind.Clog) > 1)
        {
            IEnumerable<Contest[]> others = first
                .Explanations.Skip(1)
                .Where(other => other.Margin > 0)
                .Take(OtherStarts)
                .Select(other => Follow(first with { Explanations = [other] }))
                .Where(other => other.Length > 1);
            won = others.Prepend(won).MaxBy(contests => contests.Sum(contest => contest.Best!.Margin))!;
        }

        Won.AddRange(won);
        Fit = FitAfter(won);
        Lost = won.Length > 0 ? null : first;
    }

    private BestFit FitAfter(Contest[] won) => won.Length > 0 ? won[^1].Best!.Fit : Fit;

    /// <summary>
    /// Several faults pass for scatter until the last of them is named. So faults are added by the stated scatter, and
    /// kept up to the last that also stands out from the scatter that it leaves.
    /// </summary>
    private Contest[] Follow(Contest first)
    {
        int most = Math.Clamp(Model.Readings.Length / ReadingsForFault, 1, MostFaults);
        List<Contest> held = [first];
        while (held[^1].Best is { Margin: > 0 } best && held.Count < most)
        {
            held.Add(Hold(best.Fit));
        }

        return [.. held[..(held.FindLastIndex(contest => StandsOut(contest.Best)) + 1)]];
    }

    private bool StandsOut(Explanation? explanation) =>
        explanation is not null && explanation.Gain > explanation.Needed * Weights.Inflation(explanation.Fit);

    /// <summary>
    /// Takes out the first fault each time, and puts the best in its stead last, if any is still needed.
    /// </summary>
    private void WeighAgain()
    {
        for (int left = Won.Count; left > 0; left--)
        {
            FaultSite site = Fit.Hypothesis.Sites[0];
            var known = new Proposal(site, Fit.Hypothesis.SizeOf(0), Gain: 0, Error: 0, site.FullSizeIn(Model.Design));
            Won.RemoveAt(0);
            Fit = Refitted(Fit.Hypothesis.Without(0));
            Contest contest = Hold(Fit, known);
            if (StandsOut(contest.Best))
            {
                Won.Add(contest);
                Fit = contest.Best!.Fit;
            }
            else if (Won.Count == 0)
            {
                Lost = contest;
            }
        }
    }
}
