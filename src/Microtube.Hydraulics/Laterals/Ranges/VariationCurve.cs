using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Solving;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Flow variation against x, the logarithm of inlet pressure, between two bounds. It keeps the points solved so far, in
/// order.
/// </summary>
internal sealed class VariationCurve(Network network, double low, double high)
{
    private readonly List<double> _x = new(192);
    private readonly List<(double Variation, double End)> _points = new(192);

    public int Count => _x.Count;

    public (double X, double Variation) this[int index] => (_x[index], _points[index].Variation);

    public static double Of(NetworkSolution solution)
    {
        double variation = 0;
        Measure(solution.Network, solution.FlowsInCubicMetersPerSecond.ToArray(), new(ref variation));
        return variation;
    }

    public int IndexOf(double x) => _x.BinarySearch(x);

    public double At(double x)
    {
        Solve([x]);
        return _points[IndexOf(x)].Variation;
    }

    /// <summary>
    /// Adds a point within <paramref name="slack"/> of each of some. On a lateral it marches from the end pressures
    /// that the known points suggest, which is exact wherever it lands, and solves only for the points that this
    /// misses.
    /// </summary>
    public void Survey(double[] points, double slack)
    {
        if (network.Compiled is not CompiledLine line)
        {
            Solve(points);
            return;
        }

        List<double> landed = new(points.Length);
        Span<double> pressures = stackalloc double[LaneMarch.Width];
        Span<double> least = stackalloc double[LaneMarch.Width];
        Span<double> greatest = stackalloc double[LaneMarch.Width];
        foreach (double[] ends in Array.ConvertAll(points, x => EndPressureNear(x, line)).Chunk(LaneMarch.Width))
        {
            pressures.Fill(ends[^1]);
            ends.CopyTo(pressures);
            LaneMarch.Run(line, network.Targets, pressures[..((ends.Length + 7) / 8 * 8)], least, greatest);
            for (int lane = 0; lane < ends.Length; lane++)
            {
                if (Math.Log(pressures[lane]) is var x && x >= low && x <= high)
                {
                    landed.Add(x);
                    Insert(x, IndexSet.Variation<Real>(least[lane], greatest[lane]).Value, ends[lane]);
                }
            }
        }

        Solve(Array.FindAll(points, point => !landed.Exists(x => Math.Abs(x - point) <= slack)));
    }

    /// <summary>
    /// The variation of interleaved flows, lane by lane. Flows that have targets are divided by them first, in place.
    /// </summary>
    private static void Measure(Network network, Span<double> flows, Span<double> variations)
    {
        for (int i = 0; network.Targets is { } targets && i < flows.Length; i++)
        {
            flows[i] /= targets[i / variations.Length];
        }

        var loop = new Loop(flows, variations);
        Hot.Run(ref loop, variations.Length);
    }

    private void Solve(double[] wanted)
    {
        double[] points = Array.FindAll(wanted, x => IndexOf(x) < 0);
        network.Compiled.Sweep(Array.ConvertAll(points, Math.Exp), (first, pressures, flows, inletFlows) =>
        {
            Span<double> variations = stackalloc double[inletFlows.Length];
            Measure(network, flows, variations);
            for (int lane = 0; lane < variations.Length && first + lane < points.Length; lane++)
            {
                Insert(points[first + lane], variations[lane], pressures[flows.Length - variations.Length + lane]);
            }
        });
    }

    private void Insert(double x, double variation, double end)
    {
        if (~IndexOf(x) is >= 0 and int place)
        {
            _x.Insert(place, x);
            _points.Insert(place, (variation, end));
        }
    }

    /// <summary>
    /// Linear between the known points. Before there are any between the bounds, it is that of still water.
    /// </summary>
    private double EndPressureNear(double x, CompiledLine line)
    {
        if (Count <= 2)
        {
            return Math.Exp(x) - line.Pipe.Heads[^1] + line.Pipe.Rise;
        }

        int above = Math.Clamp(IndexOf(x) is var found && found < 0 ? ~found : found, 1, Count - 1);
        (double from, double to) = (Math.Exp(_x[above - 1]), Math.Exp(_x[above]));
        return double.Lerp(
            _points[above - 1].End,
            _points[above].End,
            to > from ? (Math.Exp(x) - from) / (to - from) : 0
        );
    }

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
