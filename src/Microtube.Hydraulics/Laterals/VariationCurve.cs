using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Flow variation against the logarithm of inlet pressure. It keeps the points solved so far, in order.</summary>
internal sealed class VariationCurve(Network network)
{
    private readonly List<double> _x = new(160), _variation = new(160);

    public int Count => _x.Count;

    public (double X, double Variation) this[int index] => (_x[index], _variation[index]);

    /// <summary>The variation of interleaved flows, lane by lane. Flows that have targets are divided by them first, in place.</summary>
    public static void Measure(Network network, Span<double> flows, Span<double> variations)
    {
        for (int i = 0; network.Targets is { } targets && i < flows.Length; i++)
        {
            flows[i] /= targets[i / variations.Length];
        }

        var loop = new Loop(flows, variations);
        Hot.Run(ref loop, variations.Length);
    }

    public static double Of(NetworkSolution solution)
    {
        double variation = 0;
        Measure(solution.Network, solution.FlowsInCubicMetersPerSecond.ToArray(), new(ref variation));
        return variation;
    }

    public int IndexOf(double x) => _x.BinarySearch(x);

    public double At(double x)
    {
        Add([x]);
        return _variation[IndexOf(x)];
    }

    /// <summary>Solves points together, across vector lanes.</summary>
    public void Add(double[] points) => network.Circuit.Sweep(Array.ConvertAll(points, Math.Exp), (first, _, flows, inletFlows) =>
    {
        Span<double> variations = stackalloc double[inletFlows.Length];
        Measure(network, flows, variations);
        for (int lane = 0; lane < variations.Length && first + lane < points.Length; lane++)
        {
            if (~IndexOf(points[first + lane]) is >= 0 and int place)
            {
                _x.Insert(place, points[first + lane]);
                _variation.Insert(place, variations[lane]);
            }
        }
    });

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
