using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Emitters;

/// <summary>
/// Laminar friction in a coil, by White (1929). A coil's curvature is its tube's bore over its own diameter.
/// </summary>
internal static class CoilFriction
{
    public const double LeastCurvature = 3.878e-4;
    public const double MostCurvature = 0.066;
    public const double MostDean = 2000;

    /// <summary>Below this Dean number, a coil is as a straight tube.</summary>
    public const double LeastDean = 11.6;

    private const double Power = 0.45;

    /// <summary>f·Re², with f = (64/Re) / (1 − (1 − (11.6/De)^0.45)^(1/0.45)) and De = Re √curvature.</summary>
    [MethodImpl(Hot.Inline)]
    public static Sloped<T> At<T>(T reynolds, T rootOfCurvature)
        where T : struct, IReal<T>
    {
        T dean = T.Max(reynolds * rootOfCurvature, LeastDean);
        T inner = T.Pow(LeastDean / dean, Power);
        T rest = T.Max(1.0 - inner, Hot.Tiny);
        T outer = T.Pow(rest, 1 / Power);
        T factor = 1.0 / (1.0 - outer);

        T fRe = factor * Regimes.Poiseuille;
        return new(fRe * reynolds, fRe * T.MulAdd(factor * outer, inner / rest, 1.0));
    }

    /// <summary>The Reynolds number up to which flow in a coil stays laminar, by Ito.</summary>
    public static double LaminarLimit(double curvature) =>
        Math.Max(Physics.LaminarLimit, 20_000 * Math.Pow(curvature, 0.32));
}
