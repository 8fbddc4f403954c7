namespace Microtube.Hydraulics.AsBuilt;

/// <summary>One more fault, fitted.</summary>
/// <param name="Fit">The fit, whose last fault it is.</param>
/// <param name="Gain">The fall in χ² that it brought.</param>
/// <param name="Needed">The fall that names a fault of its kind.</param>
internal sealed record Explanation(BestFit Fit, double Gain, double Needed)
{
    public FaultSite Site => Fit.Hypothesis.Sites[^1];

    /// <summary>What explanations are ranked by.</summary>
    public double Margin => Gain - Needed;

    /// <summary>Its misfit along its pipe, where its place had to be found.</summary>
    public PlaceProfile? Profile { get; init; }
}

/// <summary>The explanations of what one fit leaves, the best first.</summary>
/// <param name="Explanations">Those that were fitted.</param>
/// <param name="Untried">Faults on further laterals whose signatures are as good as that of the best.</param>
internal sealed record Contest(Explanation[] Explanations, FaultSite[] Untried)
{
    public Explanation? Best => Explanations.FirstOrDefault();
}
