using MathNet.Numerics;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Calibration;

/// <summary>Student's t. Math.NET's own quantile gives up far out in the tails of few degrees of freedom.</summary>
internal static class Student
{
    /// <summary>The t such that a share of the distribution lies between −t and t.</summary>
    public static double HalfWidth(double confidence, double freedom)
    {
        // Each side is computed from the share that is small there, which keeps its digits.
        double Inside(double t) => SpecialFunctions.BetaRegularized(0.5, freedom / 2, t * t / (freedom + (t * t)));
        double Outside(double t) => SpecialFunctions.BetaRegularized(freedom / 2, 0.5, freedom / (freedom + (t * t)));

        if (confidence < 0.5)
        {
            return Roots.Reach(Inside, confidence, guess: 1, limit: 2);
        }

        return Roots.Reach(t => 1 / Math.Max(Outside(t), 1e-100), 1 / (1 - confidence), guess: 2, limit: 1e100);
    }
}
