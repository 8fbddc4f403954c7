using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Epanet;

/// <summary>
/// Expresses a pump's whole curve, from no flow to no head, as points between which EPANET draws straight lines.
/// </summary>
internal static class PumpMapper
{
    /// <summary>The lines keep within this share of the head at no flow.</summary>
    private const double Tolerance = 5e-4;

    /// <summary>The curve is looked at in so many steps between each two points of its data sheet.</summary>
    private const int StepsBetweenPoints = 64;

    /// <summary>A curve's head must fall from point to point, also once EPANET has saved it to four decimals.</summary>
    private const double LeastFall = 1e-3;

    /// <summary>The curve reaches at least so many times the operating flow.</summary>
    private const double LeastReach = 1.25;

    /// <summary>A curve that ends level is followed to so many times the operating flow.</summary>
    private const double MostReach = 1000;

    /// <summary>The curve at the pump's speed. The operating flow is one of its points, with the exact head.</summary>
    public static PumpPoint[] CurveOf(Supply supply, double flow)
    {
        double[] given = FlowsGiven(supply);
        double runOut = given.Length > 0 ? RunOut(supply, given[^1]) : SearchRunOut(supply, flow);
        double end = Math.Max(runOut, LeastReach * flow);

        // Through three points EPANET would fit a power law, so there are always four.
        double[] kept = [0, flow, (flow + end) / 2, end];
        double[] corners = [.. kept.Union(given.Where(each => each < end)).Order()];
        PumpPoint[] samples = [.. Subdivided(corners).Select(each => new PumpPoint(each, supply.PumpHead(each)))];
        double tolerance = Tolerance * samples[0].Head;

        List<PumpPoint> points = [samples[0]];
        foreach ((double from, double to) in kept.Zip(kept.Skip(1)))
        {
            AddLines(Array.FindAll(samples, sample => sample.Flow >= from && sample.Flow <= to), tolerance, points);
        }

        return Falling([.. points], points.FindIndex(point => point.Flow == flow));
    }

    /// <summary>The efficiency at the operating flow, or null where it is not known, or is none.</summary>
    public static double? EfficiencyOf(Supply supply, double flow, Fluid fluid)
    {
        double? atFlow = fluid.Weight * flow * supply.PumpHead(flow) / supply.Source.Watts(flow, fluid);
        return supply.Efficiency?.DecimalFractions ?? (atFlow > 0 ? atFlow : null);
    }

    /// <summary>The flows of the data sheet's points, where the supply is one pump at a set speed.</summary>
    private static double[] FlowsGiven(Supply supply) =>
        supply.Source is PumpSource { Drive: null } pump
            ? [.. pump.Curve.Points.Select(point => pump.Speed * point.Flow.CubicMetersPerSecond)]
            : [];

    /// <summary>The flow at which several pumps, or one on a panel, have no head left.</summary>
    private static double SearchRunOut(Supply supply, double flow)
    {
        double shutOff = supply.PumpHead(0);
        double limit = MostReach * flow;
        return Math.Min(Roots.Reach(each => shutOff - supply.PumpHead(each), shutOff, flow, limit), limit);
    }

    /// <summary>The flow at which no head is left, or the last that was given, where the curve ends level.</summary>
    private static double RunOut(Supply supply, double lastGiven)
    {
        // Past its last point, head is linear in the square of flow.
        double atLast = supply.PumpHead(lastGiven);
        double fallToTwice = atLast - supply.PumpHead(2 * lastGiven);
        return fallToTwice < LeastFall ? lastGiven : lastGiven * Math.Sqrt(1 + (3 * atLast / fallToTwice));
    }

    private static IEnumerable<double> Subdivided(double[] corners)
    {
        foreach ((double from, double to) in corners.Zip(corners.Skip(1)))
        {
            for (int step = 0; step < StepsBetweenPoints; step++)
            {
                yield return from + ((to - from) * step / StepsBetweenPoints);
            }
        }

        yield return corners[^1];
    }

    /// <summary>Adds the far end of each of the few lines that follow some samples (Douglas and Peucker 1973).</summary>
    private static void AddLines(PumpPoint[] samples, double tolerance, List<PumpPoint> points)
    {
        PumpPoint first = samples[0];
        PumpPoint last = samples[^1];
        double OffLine(int index)
        {
            double share = (samples[index].Flow - first.Flow) / (last.Flow - first.Flow);
            return Math.Abs(samples[index].Head - double.Lerp(first.Head, last.Head, share));
        }

        int farthest = Enumerable.Range(0, samples.Length).MaxBy(OffLine);
        if (OffLine(farthest) <= Math.Max(tolerance, LeastFall))
        {
            points.Add(last);
            return;
        }

        AddLines(samples[..(farthest + 1)], tolerance, points);
        AddLines(samples[farthest..], tolerance, points);
    }

    /// <summary>Tilts each level stretch a little, outward from the one point that must stay as it is.</summary>
    private static PumpPoint[] Falling(PumpPoint[] points, int exact)
    {
        for (int i = exact - 1; i >= 0; i--)
        {
            points[i] = points[i] with { Head = Math.Max(points[i].Head, points[i + 1].Head + LeastFall) };
        }

        for (int i = exact + 1; i < points.Length; i++)
        {
            points[i] = points[i] with { Head = Math.Min(points[i].Head, points[i - 1].Head - LeastFall) };
        }

        return points;
    }
}
