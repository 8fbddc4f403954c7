using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// The variation that limits apply to: that of flow over target, where outlets were sized for different flows.
/// </summary>
internal static class FlowOverTarget
{
    /// <param name="amounts">The outlets' flows or volumes.</param>
    /// <param name="targets">What each was sized for, or null where all were sized alike or not at all.</param>
    public static double Variation(ReadOnlySpan<double> amounts, double[]? targets)
    {
        if (targets is null)
        {
            return IndexSet.Variation(amounts);
        }

        double variation = 0;
        OfLanes(amounts.ToArray(), targets, new(ref variation));
        return variation;
    }

    /// <summary>
    /// The variation of interleaved flows, lane by lane. Any targets are divided out of them first, in place.
    /// </summary>
    public static void OfLanes(Span<double> flows, double[]? targets, Span<double> variations)
    {
        if (targets is not null)
        {
            for (int i = 0; i < flows.Length; i++)
            {
                flows[i] /= targets[i / variations.Length];
            }
        }

        var loop = new Loop(flows, variations);
        Hot.Run(ref loop, variations.Length);
    }

    /// <summary>What the variation is called in a sentence.</summary>
    public static string Name(double[]? targets) =>
        targets is null ? "flow variation" : "variation of flow over target";

    public static string ColumnTitle(double[]? targets) =>
        targets is null ? "Variation (%)" : "Variation over target (%)";

    private readonly ref struct Loop(ReadOnlySpan<double> flows, Span<double> variations) : ILoop
    {
        private readonly ReadOnlySpan<double> _flows = flows;
        private readonly Span<double> _variations = variations;

        public void Run<T>()
            where T : struct, IReal<T>
        {
            (T min, T max, _) = IndexSet.Extremes<T>(_flows);
            T.Store(IndexSet.Variation(min, max), _variations, 0);
        }
    }
}
