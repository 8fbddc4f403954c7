using MathNet.Numerics.Distributions;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>How large a fall in χ² names a fault, or rules one out.</summary>
internal sealed class Evidence(LineModel model)
{
    /// <summary>
    /// An account that is worse than the best by more is ruled out. It lies between the 3.84 of a 95 % interval on a
    /// smooth value, and the 7.35, or −2 ln(1 − √0.95), of one on the place of a step.
    /// </summary>
    public const double RulesOut = 6;

    /// <summary>
    /// Two standard errors: a fault that gains as much is worth a mention, and one that costs it is too large.
    /// </summary>
    public const double Noticeable = 4;

    /// <summary>The chance that a sound line shows each of the four kinds.</summary>
    private const double FalseAlarm = 0.01;

    /// <summary>A further fault must gain so much more.</summary>
    private const double ForAnother = 3;

    /// <summary>Leaks all along a lateral look much alike, and count as so many tries.</summary>
    private const int LeaksTold = 3;

    /// <summary>The gain that a fault needs, which grows with the number of places at which it was tried.</summary>
    public double Needed(FaultKind kind, int faultsBefore)
    {
        double deviations = Normal.InvCDF(0, 1, FalseAlarm / Math.Max(Tries(kind), 1));
        return (deviations * deviations) + (faultsBefore > 0 ? ForAnother : 0);
    }

    /// <summary>The number of readings, less that of the values fitted to them.</summary>
    public int Freedom(BestFit fit) => model.Readings.Length - fit.Columns.Count(column => column is not null);

    /// <summary>
    /// How many times the stated variance the readings show at least, and never under one. It goes by their median
    /// miss, so a fault that is still unnamed does not count as scatter.
    /// </summary>
    public double Inflation(BestFit fit)
    {
        const double MedianOfNormal = 0.6745;
        const double ErrorOfMedian = 1.2;
        const int LeastFreedom = 4;
        int freedom = Freedom(fit);
        if (freedom < LeastFreedom)
        {
            return 1;
        }

        // Each value that is fitted takes up one of the least misses.
        double[] misses = [.. fit.Trial.Misses.Take(model.Readings.Length).Select(Math.Abs).Order().TakeLast(freedom)];
        double deviation = misses[(freedom - 1) / 2] / MedianOfNormal / (1 + (ErrorOfMedian / Math.Sqrt(freedom)));
        return Math.Max(deviation * deviation, 1);
    }

    /// <summary>
    /// Whether readings of the stated scatter would miss by so much less than once in a hundred surveys.
    /// </summary>
    public bool LeavesTooMuch(BestFit fit) =>
        Freedom(fit) > 0 && ChiSquared.CDF(Freedom(fit), fit.Misfit) > 1 - FalseAlarm;

    private int Tries(FaultKind kind)
    {
        bool isBlock = model.Design.Network is Subunit;
        int catches = model.Readings.Count(reading => reading.Kind == ReadingKind.Catch);
        return kind switch
        {
            FaultKind.Clog => catches,
            FaultKind.Pinch => model.Readings.Length + (isBlock ? catches : 0),
            FaultKind.Leak => Math.Min(LeaksTold * model.Design.Network.AllLaterals.Count, model.Readings.Length),
            _ => isBlock ? 4 : 2,
        };
    }
}
