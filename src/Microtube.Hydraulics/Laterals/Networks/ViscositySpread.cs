using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// The greater of two viscosities over the lesser. At one pressure, no outlet's flow changes by more than that factor:
/// viscous flow changes by just that, and any other by less.
/// </summary>
internal static class ViscositySpread
{
    public static double Between(double oneCelsius, double otherCelsius)
    {
        double ratio = Water.Viscosity(oneCelsius) / Water.Viscosity(otherCelsius);
        return Math.Max(ratio, 1 / ratio);
    }

    /// <summary>The most that any change of flow can make at one of a network's outlets.</summary>
    public static double Of(Network network) =>
        FollowsFlow(network) ? Between(network.Fluid.Celsius!.Value, ((IHeatBalance)network.Heating).StillCelsius) : 1;

    /// <summary>The same, or 1 where its emitters ignore temperature, as the built-in drippers do.</summary>
    public static double OfEmitters(Network network) =>
        network.HasAny(emitter => emitter is TubeEmitter or not PublishedEmitter) ? Of(network) : 1;

    private static bool FollowsFlow(Network network) => network.Heating is IHeatBalance;
}
