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
        Bounds bounds = BoundsOf(amounts, targets);
        return IndexSet.Variation<Real>(bounds.Least, bounds.Greatest).Value;
    }

    /// <summary>Turns interleaved flows into flows over their targets.</summary>
    public static void Divide(Span<double> flows, double[] targets, int lanes)
    {
        for (int i = 0; i < flows.Length; i++)
        {
            flows[i] /= targets[i / lanes];
        }
    }

    /// <summary>The bounds of interleaved flows, lane by lane. It may change the flows.</summary>
    public static void BoundsOfLanes(Span<double> flows, double[]? targets, Span<double> least, Span<double> greatest)
    {
        if (least.Length == 1)
        {
            (least[0], greatest[0]) = BoundsOf(flows, targets);
            return;
        }

        if (targets is not null)
        {
            Divide(flows, targets, least.Length);
        }

        var loop = new Loop(flows, least, greatest[..least.Length]);
        Hot.Run(ref loop, least.Length);
    }

    /// <summary>The least and the greatest of flows over their targets, or of the flows where there are none.</summary>
    public static Bounds BoundsOf(ReadOnlySpan<double> flows, double[]? targets)
    {
        if (targets is null)
        {
            return Spans.BoundsOf(flows);
        }

        var bounds = new Bounds(double.PositiveInfinity, double.NegativeInfinity);
        for (int outlet = 0; outlet < flows.Length; outlet++)
        {
            double ratio = flows[outlet] / targets[outlet];
            bounds = new(Math.Min(bounds.Least, ratio), Math.Max(bounds.Greatest, ratio));
        }

        return bounds;
    }

    /// <summary>What the variation is called in a sentence.</summary>
    public static string Name(double[]? targets) =>
        targets is null ? "flow variation" : "variation of flow over target";

    public static string ColumnTitle(double[]? targets) =>
        targets is null ? "Variation (%)" : "Variation over target (%)";

    private readonly ref struct Loop(ReadOnlySpan<double> flows, Span<double> least, Span<double> greatest) : ILoop
    {
        private readonly ReadOnlySpan<double> _flows = flows;
        private readonly Span<double> _least = least;
        private readonly Span<double> _greatest = greatest;

        public void Run<T>()
            where T : struct, IReal<T>
        {
            (T min, T max, _) = IndexSet.Extremes<T>(_flows);
            T.Store(min, _least, 0);
            T.Store(max, _greatest, 0);
        }
    }
}
