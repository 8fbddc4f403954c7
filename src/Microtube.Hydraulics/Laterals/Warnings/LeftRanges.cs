using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The ranges of validity that were left, model by model, with where and by what values.</summary>
internal sealed class LeftRanges
{
    private const int MostModelsNamed = 4;

    private readonly Dictionary<Correlation, StrayedModel> _byObject = new(ReferenceEqualityComparer.Instance);

    /// <summary>Models that read the same are one to a reader.</summary>
    private readonly OrderedDictionary<string, StrayedModel> _byWords = [];

    /// <summary>Notes each range of a model that its use at an outlet leaves, and tells whether there is any.</summary>
    public bool CheckOutlet(Correlation model, in ModelUse use, int outletNumber)
    {
        StrayedModel? strayed = Check(model, use);
        strayed?.AddOutlet(outletNumber);
        return strayed is not null;
    }

    /// <summary>The same for its use in a pipe that has no emitters, which goes by its name.</summary>
    public void CheckPipe(Correlation model, in ModelUse use, string pipeName) => Check(model, use)?.AddPipe(pipeName);

    /// <summary>The warning, or null where no range was left.</summary>
    /// <param name="network">The network whose outlets were checked, if any were.</param>
    /// <param name="outletNumbers">The outlets at which any range was left.</param>
    public HydraulicWarning? ToWarning(Network? network = null, int[]? outletNumbers = null)
    {
        if (_byWords.Count == 0)
        {
            return null;
        }

        Finding[] findings = [.. _byWords.Values.Take(MostModelsNamed).Select(model => model.ToFinding(network))];
        int untold = _byWords.Count - findings.Length;
        if (untold > 0)
        {
            findings[^1] = findings[^1] with { Aside = $"likewise for {Say.Count(untold, "more model")}" };
        }

        return new(WarningKind.OutsideModelRange, findings, outletNumbers);
    }

    private StrayedModel? Check(Correlation model, in ModelUse use)
    {
        if (use.IsWithin(model))
        {
            return null;
        }

        if (!_byObject.TryGetValue(model, out StrayedModel? strayed))
        {
            string words = model.ToString();
            _byWords.TryAdd(words, new(model));
            strayed = _byWords[words];
            _byObject.Add(model, strayed);
        }

        strayed.Add(use);
        return strayed;
    }
}
