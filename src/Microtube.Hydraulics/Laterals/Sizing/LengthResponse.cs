using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// How outlets answer a change in their own tube's length while every pressure stays. Each row is one thing that is
/// kept even, such as the flow in one condition, and is taken to be a power of the length.
/// </summary>
/// <param name="Deviations">For each row and outlet, the logarithm of what it gives over its target.</param>
/// <param name="Elasticities">The share by which that falls for each share that its tube is lengthened.</param>
internal sealed record LengthResponse(double[][] Deviations, double[][] Elasticities)
{
    /// <summary>A tube too short to matter still gets a finite step.</summary>
    private const double LeastElasticity = 1e-3;

    private const double Step = 1e-4;

    /// <summary>A dry outlet still gets a finite deviation.</summary>
    private const double LeastShare = 1e-9;

    /// <summary>The logarithm of what an outlet gives over its target.</summary>
    public static double Deviation(double given, double target) => Math.Log(Math.Max(given / target, LeastShare));

    /// <summary>A row's deviations, taken from the middle of their range.</summary>
    public static double[] FromMiddle(double[] row)
    {
        Bounds bounds = Spans.BoundsOf(row);
        double[] centred = new double[row.Length];
        Spans.Add(row, -(bounds.Least + bounds.Greatest) / 2, centred);
        return centred;
    }

    /// <summary>The elasticity of each tube in one solution.</summary>
    public static double[] ElasticitiesOf(NetworkSolution solution, Tubing tubing, double[] lengths)
    {
        var places = new TubePlaces(solution.Network, tubing, solution.FlowsInCubicMetersPerSecond);
        double[] elasticities = new double[lengths.Length];
        for (int outlet = 0; outlet < lengths.Length; outlet++)
        {
            double flow = solution.FlowsInCubicMetersPerSecond[outlet];
            elasticities[outlet] =
                flow > 0
                    ? Math.Max(Elasticity(tubing.Model, places[outlet].Site, flow, lengths[outlet]), LeastElasticity)
                    : 1;
        }

        return elasticities;
    }

    /// <summary>The same response, with each row's deviations taken from the middle of their range.</summary>
    public LengthResponse Centred() => this with { Deviations = Array.ConvertAll(Deviations, FromMiddle) };

    /// <summary>
    /// The logarithms of the least and the greatest factor on a tube's length that keep all its deviations within a
    /// width.
    /// </summary>
    public (double Least, double Greatest) Allowed(int outlet, double width)
    {
        double least = double.NegativeInfinity;
        double greatest = double.PositiveInfinity;
        for (int row = 0; row < Deviations.Length; row++)
        {
            least = Math.Max(least, (Deviations[row][outlet] - width) / Elasticities[row][outlet]);
            greatest = Math.Min(greatest, (Deviations[row][outlet] + width) / Elasticities[row][outlet]);
        }

        return (least, greatest);
    }

    /// <summary>At one pressure, what more length adds to it is what less flow takes off.</summary>
    private static double Elasticity(MicrotubeModel model, TubeSite site, double flow, double length)
    {
        double pressure = model.PressureFor(site, flow, length);
        double byLength = model.PressureFor(site, flow, length * (1 + Step)) - pressure;
        double byFlow = model.PressureFor(site, flow * (1 + Step), length) - pressure;
        return byFlow > 0 ? byLength / byFlow : 1;
    }
}
