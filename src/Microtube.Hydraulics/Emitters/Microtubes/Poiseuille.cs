using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;

namespace Microtube.Hydraulics.Emitters;

/// <summary>
/// Poiseuille's law, which has laminar friction alone. Turbulence, the entrance and the exit only add to the loss, so
/// no tube passes more.
/// </summary>
internal static class Poiseuille
{
    /// <summary>A model is doubted when it gives more than this many times the law's flow.</summary>
    public const double Allowance = 1.1;

    public static double Flow(Conduit tube, double length, double pressure)
    {
        double reynolds = pressure / tube.UnitPressure / (Regimes.Poiseuille * length / tube.Diameter);
        return reynolds * tube.UnitFlow;
    }
}
