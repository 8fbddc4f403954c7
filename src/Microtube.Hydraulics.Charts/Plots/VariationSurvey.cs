using Microtube.Hydraulics.Laterals;
using OxyPlot;
using UnitsNet;

namespace Microtube.Hydraulics.Charts;

/// <summary>Solves a network through its operating range and some way past each end, to draw its variation.</summary>
internal static class VariationSurvey
{
    private const int Steps = 64;

    /// <summary>Variation in percent against inlet pressure in pascals, by rising pressure.</summary>
    public static DataPoint[] Of<T>(OperatingRange<T> range)
        where T : NetworkSolution
    {
        var bounds = RangePressures.Of(range);
        double low = Math.Max(bounds.From / 4, bounds.Lowest);
        double high = Math.Min(bounds.To * (range.Exists ? 1.3 : 3), bounds.Highest);

        T[] known = [.. new[] { range.Minimum, range.Optimum, range.Maximum }.OfType<T>()];
        IEnumerable<Pressure> unknown = Across(low, high)
            .Except(known.Select(solution => solution.InletPressure.Pascals))
            .Order()
            .Select(pascals => Pressure.FromPascals(pascals));
        IReadOnlyList<T> solved = ((Network<T>)range.Optimum.Network).SolveAtInletPressures(unknown);

        return [.. known.Concat(solved).Select(PointOf).OrderBy(point => point.X)];
    }

    /// <summary>
    /// Points even in pressure suit the axis, and points even in its logarithm catch the quick changes at its low end.
    /// </summary>
    private static IEnumerable<double> Across(double low, double high)
    {
        yield return low;
        for (int step = 1; step < Steps; step++)
        {
            double share = (double)step / Steps;
            yield return double.Lerp(low, high, share);
            yield return low * Math.Pow(high / low, share);
        }

        yield return high;
    }

    private static DataPoint PointOf(NetworkSolution solution) =>
        new(solution.InletPressure.Pascals, solution.VariationOverTarget.Percent);
}
