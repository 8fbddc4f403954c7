using System.Globalization;

namespace Microtube.Hydraulics.Maps;

/// <summary>The numbers 1, 2 and 5 times a power of ten, which scales are marked in.</summary>
internal static class RoundNumber
{
    private static readonly double[] Leads = [1, 2, 5, 10];

    public static double AtLeast(double value) => Near(value).First(round => round >= value);

    public static double AtMost(double value) => Near(value).LastOrDefault(round => round <= value, value);

    /// <summary>A multiple of a round step, with the decimals that the step needs.</summary>
    public static string Text(double value, double step)
    {
        int decimals = Math.Clamp(-(int)Math.Floor(Math.Log10(step) + 1e-9), 0, 15);
        return (Math.Round(value, decimals) + 0.0).ToString(Invariant($"F{decimals}"), CultureInfo.InvariantCulture);
    }

    private static IEnumerable<double> Near(double value)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return Leads.Select(lead => lead * power);
    }
}
