using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Warns where the pressure in a pipe is below atmospheric.</summary>
internal static class SuctionCheck
{
    /// <summary>A pressure within this share of the inlet's of zero is rounding.</summary>
    private const double Rounding = 1e-9;

    public static HydraulicWarning? Find(NetworkSolution solution)
    {
        double inlet = solution.Raw.InletPressure;
        double noise = Rounding * Math.Max(Math.Abs(inlet), 1);
        double lowest = Math.Min(inlet, Spans.BoundsOf(solution.Raw.Pressures.Span).Least);
        if (lowest >= -noise)
        {
            return null;
        }

        int[] numbers = SolvedEmitter.NumbersOf(solution, outlet => outlet.PipePressure < -noise);
        string feed =
            solution.Arms.Count > 0
                ? $"the inlet or {string.Join(" or ", solution.Arms.Select(arm => arm.Role).Distinct())}"
                : "the inlet";
        string where = numbers.Length > 0 ? solution.Network.NameOutlets(numbers) : feed;
        Phrase message =
            $"Pressure is below atmospheric at {where}, down to {Say.Pressure(lowest, "G3")}. "
            + $"The pipe is taken to stay full, but air would enter.";
        return new(WarningKind.BelowAtmosphericPressure, message, numbers);
    }
}
