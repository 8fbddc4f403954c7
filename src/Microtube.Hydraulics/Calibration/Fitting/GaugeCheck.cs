using MathNet.Numerics.LinearAlgebra;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Calibration;

/// <summary>
/// Looks for a gauge that does not read zero at no pressure. That error is the same in every reading, so it moves the
/// answer and leaves its interval narrow.
/// </summary>
/// <param name="Effect">How much each reading's logarithm rises for each pascal by which the gauge reads high.</param>
/// <param name="LeastPressure">The least pressure that was read.</param>
internal sealed record GaugeCheck(Vector<double> Effect, double LeastPressure)
{
    private const double GreatestChance = 0.02;

    /// <summary>An offset below this share of the least pressure does not matter.</summary>
    private const double Harmless = 0.01;

    public HydraulicWarning? Find(Leftover leftover)
    {
        if (leftover.PatternOf(Effect).Chance > GreatestChance)
        {
            return null;
        }

        double offset = leftover.AmountOf(Effect);
        if (Math.Abs(offset) < Harmless * LeastPressure)
        {
            return null;
        }

        Phrase what =
            $"The gauge's zero seems to be off, which moves the answer though its interval does not show it: "
            + $"the readings fit better if it reads about "
            + $"{Say.Pressure(Math.Abs(offset), "G2")} {(offset > 0 ? "high" : "low")}.";
        Phrase advice = $"Check the zero and the height of the tubes' ends, or use FitBoreAndGaugeOffset.";
        return new(WarningKind.GaugeOffset, what, advice);
    }
}
