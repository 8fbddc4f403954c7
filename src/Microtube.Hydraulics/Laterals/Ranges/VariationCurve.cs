using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Solving;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The flow variation at x, the logarithm of an inlet pressure.</summary>
internal readonly record struct CurvePoint(double X, double Variation);

/// <summary>
/// Flow variation against x, the logarithm of inlet pressure, between two bounds. It keeps the points solved so far, in
/// order.
/// </summary>
internal sealed class VariationCurve(Network network, double low, double high)
{
    private const int UsualCount = 192;

    private readonly List<double> _x = new(UsualCount);
    private readonly List<(double Variation, double EndPressure)> _points = new(UsualCount);

    public int Count => _x.Count;

    public CurvePoint this[int index] => new(_x[index], _points[index].Variation);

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
            int lanes = (ends.Length + Lanes512.Width - 1) / Lanes512.Width * Lanes512.Width;
            LaneMarch.Run(line, network.Targets, pressures[..lanes], least, greatest);
            for (int lane = 0; lane < ends.Length; lane++)
            {
                double x = Math.Log(pressures[lane]);
                if (x >= low && x <= high)
                {
                    landed.Add(x);
                    Insert(x, IndexSet.Variation<Real>(least[lane], greatest[lane]).Value, ends[lane]);
                }
            }
        }

        Solve(Array.FindAll(points, point => !landed.Exists(x => Math.Abs(x - point) <= slack)));
    }

    private void Solve(double[] wanted)
    {
        double[] points = Array.FindAll(wanted, x => IndexOf(x) < 0);
        void Keep(int first, Span<double> pressures, Span<double> flows, ReadOnlySpan<double> inletFlows)
        {
            int lanes = inletFlows.Length;
            Span<double> variations = stackalloc double[lanes];
            FlowOverTarget.OfLanes(flows, network.Targets, variations);
            Span<double> endPressures = pressures[(flows.Length - lanes)..];
            for (int lane = 0; lane < lanes && first + lane < points.Length; lane++)
            {
                Insert(points[first + lane], variations[lane], endPressures[lane]);
            }
        }

        network.Compiled.Sweep(Array.ConvertAll(points, Math.Exp), Keep);
    }

    private void Insert(double x, double variation, double endPressure)
    {
        Job.ReportOpenEnded(this, Count, usualSteps: 100);
        int found = IndexOf(x);
        if (found >= 0)
        {
            return;
        }

        _x.Insert(~found, x);
        _points.Insert(~found, (variation, endPressure));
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

        int found = IndexOf(x);
        int above = Math.Clamp(found < 0 ? ~found : found, 1, Count - 1);
        double from = Math.Exp(_x[above - 1]);
        double to = Math.Exp(_x[above]);
        double share = to > from ? (Math.Exp(x) - from) / (to - from) : 0;
        return double.Lerp(_points[above - 1].EndPressure, _points[above].EndPressure, share);
    }
}
