using MathNet.Numerics.LinearAlgebra;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Calibration;

/// <summary>The reasons to doubt a fit.</summary>
internal static class FitDoubts
{
    /// <summary>A pure number is well enough fixed with this standard error, however near zero it is.</summary>
    private const double HarmlessError = 0.05;

    /// <summary>A reading is far from the fit beyond this factor, either way.</summary>
    private const double FarFactor = 1.25;

    public static IEnumerable<HydraulicWarning> Of(Estimate[] estimates, Vector<double> residuals, bool isAbsolute)
    {
        if (residuals.Count == estimates.Count(estimate => !estimate.IsHeld))
        {
            yield return Doubt(
                "There are only as many readings as coefficients, "
                    + "so nothing checks the fit and it has no standard errors."
            );
        }

        foreach (Estimate estimate in estimates.Where(IsPoorlyFixed))
        {
            yield return Doubt($"The readings fix {estimate.Name} poorly: {estimate}.");
        }

        // A slipped decimal point or unit in one row would otherwise move the answer in silence.
        int worst = residuals.AbsoluteMaximumIndex();
        if (!isAbsolute && Math.Abs(residuals[worst]) > Math.Log(FarFactor))
        {
            yield return Doubt(
                Invariant($"Reading {worst + 1} is {Math.Exp(residuals[worst]):G3} times what the fit predicts. ")
                    + "Check it, or whether the model suits the readings."
            );
        }
    }

    private static bool IsPoorlyFixed(Estimate estimate)
    {
        double harmless = estimate.Unit.Length > 0 ? 0 : HarmlessError;
        return estimate.StandardError > Math.Max(Math.Abs(estimate.Value) / 2, harmless);
    }

    private static HydraulicWarning Doubt(string message) => new(WarningKind.DoubtfulFit, message);
}
