namespace Microtube.Hydraulics.AsBuilt;

/// <summary>What one more fault would do for a fit, were its effects in proportion to its size.</summary>
/// <param name="Site">The fault.</param>
/// <param name="Size">Its best size.</param>
/// <param name="Gain">The fall in χ².</param>
/// <param name="Error">The standard error of its size.</param>
/// <param name="FullSize">The size that would take all the pressure, or all the flow, at its place.</param>
internal sealed record Proposal(FaultSite Site, double Size, double Gain, double Error, double FullSize)
{
    /// <summary>
    /// On the scale of the misses, which is logarithmic, a catch of nothing lies at about three times its flow.
    /// </summary>
    private const double MostFullSizes = 3;

    public static Proposal[] All(Signature[] signatures, BestFit fit)
    {
        double[] left = fit.Span.Rest(fit.Trial.Misses);

        Proposal Of(Signature signature)
        {
            double[] effects = signature.Effects;
            double own = Math.Max(Basis.Dot(effects, effects) - fit.Span.Explained(effects), double.Epsilon);
            double along = Basis.Dot(effects, left);
            double most = signature.FullSize * (signature.Site.Kind == FaultKind.Leak ? 1 : MostFullSizes);
            double size = Math.Clamp(along / own, 0, most);
            return new(
                signature.Site,
                size,
                size * ((2 * along) - (size * own)),
                1 / Math.Sqrt(own),
                signature.FullSize
            );
        }

        return Array.ConvertAll(signatures, Of);
    }
}
